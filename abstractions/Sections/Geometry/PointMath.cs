namespace HxPlugins.Sections;

/// <summary>Points as vectors.</summary>
internal static class PointMath
{
    extension(Point p)
    {
        public double Length => Math.Sqrt(p.Dot(p));

        public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

        public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

        public static Point operator *(double factor, Point a) => new(factor * a.X, factor * a.Y);

        public double Dot(Point q) => (p.X * q.X) + (p.Y * q.Y);

        /// <summary>Recovers the rounding error of one product, so that the sign is exact however near to parallel the two are.</summary>
        public double Cross(Point q)
        {
            double product = p.Y * q.X;
            return Math.FusedMultiplyAdd(p.X, q.Y, -product) - Math.FusedMultiplyAdd(p.Y, q.X, -product);
        }

        /// <summary>The anticlockwise turn from this direction to another, in (-pi, pi].</summary>
        public double AngleTo(Point q) => Math.Atan2(p.Cross(q), p.Dot(q));

        public double DistanceToLine(Point start, Point end)
        {
            Point along = end - start;
            double fraction = Math.Clamp((p - start).Dot(along) / along.Dot(along), 0, 1);
            return (p - start - (fraction * along)).Length;
        }
    }

    public static Point Polar(double radius, double angle) => new(radius * Math.Cos(angle), radius * Math.Sin(angle));

    /// <summary>Twice the area of the triangle: positive if c lies to the left of the line from a to b.</summary>
    public static double Orientation(Point a, Point b, Point c) => (b - a).Cross(c - a);

    /// <summary>Whether ab and cd pass through each other. Touching does not count.</summary>
    public static bool LinesCross(Point a, Point b, Point c, Point d) =>
        Orientation(a, b, c) * Orientation(a, b, d) < 0 && Orientation(c, d, a) * Orientation(c, d, b) < 0;

    public static double DistanceBetweenLines(Point a, Point b, Point c, Point d) =>
        LinesCross(a, b, c, d)
            ? 0
            : Math.Min(Math.Min(a.DistanceToLine(c, d), b.DistanceToLine(c, d)), Math.Min(c.DistanceToLine(a, b), d.DistanceToLine(a, b)));
}
