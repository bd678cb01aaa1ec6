using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace HxPlugins.Sections;

/// <summary>
/// The shape and size of a straight passage. Immutable. Lengths are in m and angles in rad, and a factory throws
/// <see cref="SurfaceException"/> for dimensions that make no passage.
/// </summary>
public sealed partial class CrossSection
{
    // Perimeter over hydraulic diameter, which is about the aspect ratio of a slot. Beyond it rounding spoils the solution.
    private const double MostSlender = 1e5;

    private CrossSection(Outline outline, Outline normalised)
    {
        Area = outline.Area();
        Perimeter = outline.Perimeter();
        if (!double.IsNormal(Area) || !double.IsNormal(Perimeter))
        {
            throw Outline.OutOfScale();
        }

        if (Area < 0 || Perimeter > MostSlender * HydraulicDiameter)
        {
            throw new SurfaceException(
                Invariant($"The section is too slender: its perimeter is over {MostSlender} hydraulic diameters. ")
                + "Check its dimensions, or treat it as parallel plates.");
        }

        Shape = normalised;
    }

    private CrossSection(CrossSection section, Outline shape, Annular annular) =>
        (Area, Perimeter, Shape, Annular) = (section.Area, section.Perimeter, shape, annular);

    /// <summary>The flow area in m2; for parallel plates, that of a strip as wide as the gap.</summary>
    public double Area { get; }

    /// <summary>The wetted perimeter in m, holes included; for parallel plates, that of a strip as wide as the gap.</summary>
    public double Perimeter { get; }

    /// <summary>4 x area / perimeter, in m.</summary>
    public double HydraulicDiameter => 4 * Area / Perimeter;

    /// <summary>The sharpest corner, measured in the fluid: 0 at a cusp, and pi if there is none.</summary>
    public double SmallestCorner => Math.Min(Math.PI, Shape.Corners().Min());

    /// <summary>The passage of a plain duct with this section.</summary>
    public Passage Passage => new(HydraulicDiameter)
    {
        FlowArea = Annular is { IsPlates: true } ? null : Area,
        FlowAreaPerWidth = Annular is { IsPlates: true } ? HydraulicDiameter / 2 : null,
        HeatedAreaRatio = Annular?.HeatedShare,
    };

    /// <summary>The outline without its size: all that the solver sees.</summary>
    internal Outline Shape { get; }

    /// <summary>Null unless this is an annulus or parallel plates.</summary>
    internal Annular? Annular { get; }

    /// <summary>Any polygon, with holes if need be, of either winding and anywhere in the plane.</summary>
    /// <param name="vertices">The outer wall. Repeated vertices and those along a straight edge are ignored.</param>
    /// <param name="holes">Solid cores, which touch neither the outer wall nor each other.</param>
    public static CrossSection Polygon(IReadOnlyList<Point> vertices, IReadOnlyList<IReadOnlyList<Point>>? holes = null)
    {
        ArgumentNullException.ThrowIfNull(vertices);
        (Outline given, Outline normalised) = PolygonOutlines.Read(vertices, holes ?? []);
        return new CrossSection(given, normalised);
    }

    /// <summary>Two plates of unlimited width.</summary>
    public static CrossSection ParallelPlates(double gap)
    {
        Positive(gap);
        Wall[] sides = Outline.Through(new(0, 0), new(gap, 0), new(gap, gap), new(0, gap));
        CrossSection plates = Of([sides[0], sides[1] with { IsMirror = true }, sides[2], sides[3] with { IsMirror = true }]);
        return new CrossSection(plates, plates.Shape, new Annular(DiameterRatio: 1, Eccentricity: 0));
    }

    /// <summary>A rectangle.</summary>
    public static CrossSection Rectangle(double width, double height)
    {
        (double longer, double shorter) = Sorted(Positive(width), Positive(height));
        return Of(Outline.Through(new(0, 0), new(longer, 0), new(longer, shorter), new(0, shorter)));
    }

    /// <summary>A polygon with equal sides and angles.</summary>
    public static CrossSection RegularPolygon(int sides, double side)
    {
        Require(sides is >= 3 and <= PolygonOutlines.MostVertices, Invariant($"sides must be from 3 to {PolygonOutlines.MostVertices}."));
        double radius = Positive(side) / (2 * Math.Sin(Math.PI / sides));
        var vertices = new Point[sides];
        for (int i = 0; i < sides; i++)
        {
            vertices[i] = PointMath.Polar(radius, 2 * Math.PI * i / sides);
        }

        return Of(Outline.Through(vertices));
    }

    /// <summary>A triangle with its apex above the middle of its base.</summary>
    public static CrossSection IsoscelesTriangle(double @base, double height) =>
        Of(Outline.Through(new(-Positive(@base, "base") / 2, 0), new(@base / 2, 0), new(0, Positive(height))));

    /// <summary>A triangle with a right angle between its width and its height.</summary>
    public static CrossSection RightTriangle(double width, double height)
    {
        (double longer, double shorter) = Sorted(Positive(width), Positive(height));
        return Of(Outline.Through(new(0, 0), new(longer, 0), new(0, shorter)));
    }

    /// <summary>A symmetric trapezoid.</summary>
    public static CrossSection Trapezoid(double bottom, double top, double height)
    {
        (double longer, double shorter) = Sorted(Positive(bottom), Positive(top));
        return shorter < Ring.Resolution * Math.Max(longer, Positive(height))
            ? IsoscelesTriangle(longer, height)
            : Of(Outline.Through(new(-longer / 2, 0), new(longer / 2, 0), new(shorter / 2, height), new(-shorter / 2, height)));
    }

    /// <summary>A rhombus with the given angle at two of its corners.</summary>
    public static CrossSection Rhombus(double side, double angle)
    {
        Require(Positive(angle) < Math.PI, "angle must be less than 180 deg.");
        Point half = PointMath.Polar(Positive(side), Math.Min(angle, Math.PI - angle) / 2);
        return Of(Outline.Through(new(-half.X, 0), new(0, -half.Y), new(half.X, 0), new(0, half.Y)));
    }

    /// <summary>
    /// This annulus, or these parallel plates, with only some walls heated. Nu is then that of the heated wall, still on the hydraulic
    /// diameter, and the other wall is no heat-transfer area.
    /// </summary>
    /// <exception cref="SurfaceException">The section is of another kind, or has an adiabatic wall already.</exception>
    public CrossSection WithHeated(HeatedWalls walls)
    {
        if (Annular is not { Heated: HeatedWalls.Both } annular)
        {
            throw new SurfaceException("The heated walls can be chosen only for an annulus or parallel plates, and only once.");
        }

        Outline shape = walls switch
        {
            HeatedWalls.Both => Shape,
            HeatedWalls.Inner => Shape.Insulating(Shape.Loops[0][0]),
            HeatedWalls.Outer => Shape.Insulating(Shape.Loops[^1][0]),
            _ => throw new ArgumentOutOfRangeException(nameof(walls)),
        };
        return new CrossSection(this, shape, annular with { Heated = walls });
    }

    private static CrossSection Of(Wall[] outer, Wall? core = null)
    {
        var outline = new Outline(core is null ? [outer] : [outer, [core]]);
        return new CrossSection(outline, outline.Normalised());
    }

    private static (double Larger, double Smaller) Sorted(double a, double b) => (Math.Max(a, b), Math.Min(a, b));

    private static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value > 0 && double.IsFinite(value) ? value : throw new SurfaceException(Invariant($"{name} must be above zero, but is {value}."));

    private static void Require(bool condition, string remedy)
    {
        if (!condition)
        {
            throw new SurfaceException(remedy);
        }
    }
}
