using HxPlugins.Sections;
using static System.Math;
using static HxPlugins.Duct.Shapes;

namespace HxPlugins.Duct;

/// <summary>The aspect ratio of Muzychka 1999, Table 4.4, folded into (0, 1].</summary>
internal static class AspectRatio
{
    /// <summary>Muzychka treats parallel plates as a rectangle of these proportions (section 4.4.3).</summary>
    public const double OfPlates = 0.01;

    public static double Of(Arguments a, CrossSection section)
    {
        double ratio = a[Shape] switch
        {
            "circle" or "regular-polygon" or "cusp" => 1,
            "parallel-plates" => OfPlates,
            "semi-ellipse" => a[Depth] / a[Width],
            "isosceles-triangle" => a[Height] / a[Base],
            "modified-stadium" => a[Height] / a[Diameter],
            "trapezoid" => 2 * a[Height] / (a[Bottom] + a[Top]),
            "rhombus" => Tan(a[Angle] / 2),
            "circular-sector" => Max(1, 1 - Cos(a[Angle] / 2)) / WidthOfUnitArc(a[Angle]),
            "circular-segment" => (1 - Cos(a[Angle] / 2)) / WidthOfUnitArc(a[Angle]),
            "annular-sector" => 2 * (a[OuterRadius] - a[InnerRadius]) / ((a[OuterRadius] + a[InnerRadius]) * a[Angle]),
            "annulus" => OfAnnulus(a[InnerDiameter] / a[OuterDiameter]) * (1 + (2 * a[Offset] / (a[OuterDiameter] - a[InnerDiameter]))),
            "square-with-core" => OfCored(section.Area, a[Side] * a[Side]),
            "polygon" when a.Has(Holes) && a[Holes].Count > 0 => OfCored(section.Area, CrossSection.Polygon(a[Vertices]).Area),
            "polygon" => OfTightestBox(a[Vertices]),
            _ => a[Height] / a[Width],
        };
        return Min(ratio, 1 / ratio);
    }

    private static double WidthOfUnitArc(double angle) => 2 * Sin(Min(angle, PI) / 2);

    private static double OfAnnulus(double radiusRatio) => (1 - radiusRatio) / (PI * (1 + radiusRatio));

    private static double OfCored(double flowArea, double outerArea) => OfAnnulus(Sqrt(1 - (flowArea / outerArea)));

    // Of the boxes that lie along an edge, the one with the shortest perimeter. Turning the polygon then changes nothing.
    private static double OfTightestBox(IReadOnlyList<Point> vertices)
    {
        (double Along, double Across) best = (double.MaxValue, 0);
        for (int i = 0; i < vertices.Count; i++)
        {
            Point from = vertices[i], to = vertices[(i + 1) % vertices.Count];
            (double sin, double cos) = SinCos(Atan2(to.Y - from.Y, to.X - from.X));
            double along = Extent(vertices, cos, sin), across = Extent(vertices, -sin, cos);
            best = from != to && along + across < best.Along + best.Across ? (along, across) : best;
        }

        return best.Across / best.Along;
    }

    private static double Extent(IReadOnlyList<Point> vertices, double x, double y)
    {
        double low = 0, high = 0;
        foreach (Point vertex in vertices)
        {
            double distance = ((vertex.X - vertices[0].X) * x) + ((vertex.Y - vertices[0].Y) * y);
            (low, high) = (Min(low, distance), Max(high, distance));
        }

        return high - low;
    }
}
