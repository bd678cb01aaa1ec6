namespace HxPlugins.Sections;

/// <summary>
/// A smooth piece of boundary with the fluid on its left: Origin + t Drift + (Radii.X cos a, Radii.Y sin a), where the angle a
/// runs from Start through Sweep as t runs from 0 to 1. That one form is a line, an elliptic arc or a sine wave.
/// </summary>
internal sealed record Wall(Point Origin, Point Drift, Point Radii, double Start, double Sweep)
{
    // Coordinates are rounded to multiples of 2^-40. A power of two makes their differences exact.
    private const double StepsPerUnit = 1L << 40;

    /// <summary>A plane of symmetry: it bounds the mesh, but is not wetted, and neither shear nor heat crosses it.</summary>
    public bool IsMirror { get; init; }

    /// <summary>A wall that is wetted, but passes no heat.</summary>
    public bool IsAdiabatic { get; init; }

    public bool IsHeated => !IsMirror && !IsAdiabatic;

    public bool IsCurved => Sweep != 0;

    public static Wall Line(Point from, Point to) => new(from, to - from, default, 0, 0);

    public static Wall Arc(Point centre, double radius, double start, double sweep) =>
        new(centre, default, new Point(radius, radius), start, sweep);

    /// <summary>
    /// Rounds to about twelve decimals, which makes scaled copies of a shape equal and differences between vertices exact.
    /// </summary>
    public static Point Snap(Point point) => new(Snap(point.X), Snap(point.Y));

    public Point At(double t)
    {
        (double sin, double cos) = Math.SinCos(Start + (t * Sweep));
        return Origin + (t * Drift) + new Point(Radii.X * cos, Radii.Y * sin);
    }

    /// <summary>The derivative of <see cref="At"/>.</summary>
    public Point Tangent(double t)
    {
        (double sin, double cos) = Math.SinCos(Start + (t * Sweep));
        return Drift + (Sweep * new Point(-Radii.X * sin, Radii.Y * cos));
    }

    public double Length() => IsCurved ? GaussLegendre.Integrate(t => Tangent(t).Length, 0, 1) : Drift.Length;

    /// <summary>The area swept by a ray from the pole. Over a closed loop these add up to the area inside it.</summary>
    public double SweptArea(Point pole) =>
        (IsCurved ? GaussLegendre.Integrate(t => (At(t) - pole).Cross(Tangent(t)), 0, 1) : (Origin - pole).Cross(Drift)) / 2;

    /// <summary>
    /// The angle in the fluid between the end of this wall and the start of the next: 0 at a cusp, pi where they join smoothly.
    /// At a mirror it is the angle between the wall and its image.
    /// </summary>
    public double CornerWith(Wall next)
    {
        if (IsMirror && next.IsMirror)
        {
            return Math.PI;
        }

        double turn = Tangent(1).AngleTo(next.Tangent(0));
        bool isCusp = (IsCurved || next.IsCurved) && Math.PI - Math.Abs(turn) < 1e-9;
        return isCusp ? 0 : (IsMirror || next.IsMirror ? 2 : 1) * (Math.PI - turn);
    }

    /// <summary>The part between two values of t.</summary>
    public Wall Between(double from, double to) => this with
    {
        Origin = Origin + (from * Drift),
        Drift = (to - from) * Drift,
        Start = Start + (from * Sweep),
        Sweep = (to - from) * Sweep,
    };

    public Wall InUnitsOf(double size) => this with
    {
        Origin = Snap(1 / size * Origin),
        Drift = Snap(1 / size * Drift),
        Radii = Snap(1 / size * Radii),
        Start = Snap(Start),
        Sweep = Snap(Sweep),
    };

    private static double Snap(double value) => (Math.Round(value * StepsPerUnit) / StepsPerUnit) + 0.0;
}
