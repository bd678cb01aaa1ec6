using HxPlugins.Sections;

namespace HxPlugins.Duct;

/// <summary>The parameters that give a duct's section.</summary>
internal static class Shapes
{
    public const string Example = """{ "shape": "rectangle", "width": "2 mm", "height": "1 mm" }""";

    public static readonly ChoiceParameter Shape = new(
        "shape",
        [
            "circle", "rectangle", "parallel-plates", "ellipse", "semi-ellipse", "regular-polygon", "isosceles-triangle",
            "right-triangle", "trapezoid", "rhombus", "circular-sector", "circular-segment", "annular-sector", "stadium",
            "modified-stadium", "sine", "annulus", "square-with-core", "cusp", "polygon",
        ],
        "The cross-section");

    public static readonly NumberParameter Diameter = Length("diameter", "Diameter of the circle", "circle", "modified-stadium");
    public static readonly NumberParameter Gap = Length("gap", "Distance between the plates", "parallel-plates");

    public static readonly NumberParameter Width =
        Length("width", "Overall width", "rectangle", "ellipse", "semi-ellipse", "right-triangle", "stadium", "sine");

    public static readonly NumberParameter Height = Length(
        "height",
        "Overall height",
        "rectangle", "ellipse", "isosceles-triangle", "right-triangle", "trapezoid", "stadium", "modified-stadium", "sine");

    public static readonly NumberParameter Depth = Length("depth", "From the flat side to the bottom", "semi-ellipse");
    public static readonly NumberParameter Sides = Count("sides", "Number of sides", "regular-polygon");
    public static readonly NumberParameter Side = Length("side", "Length of a side", "regular-polygon", "rhombus", "square-with-core");
    public static readonly NumberParameter Base = Length("base", "The side between the two equal ones", "isosceles-triangle");
    public static readonly NumberParameter Bottom = Length("bottom", "One parallel side", "trapezoid");
    public static readonly NumberParameter Top = Length("top", "The other parallel side", "trapezoid");

    public static readonly NumberParameter Radius =
        Length("radius", "Radius of the curved wall", "circular-sector", "circular-segment", "cusp");

    public static readonly NumberParameter Angle = new("angle", Dimension.Angle, "Whole angle at the centre, or at a corner of a rhombus")
    {
        AppliesWhen = Shape.Is("rhombus", "circular-sector", "circular-segment", "annular-sector"),
    };

    public static readonly NumberParameter InnerRadius = Length("innerRadius", "Radius of the inner wall", "annular-sector");
    public static readonly NumberParameter OuterRadius = Length("outerRadius", "Radius of the outer wall", "annular-sector");
    public static readonly NumberParameter OuterDiameter = Length("outerDiameter", "Diameter of the outer wall", "annulus");
    public static readonly NumberParameter InnerDiameter = Length("innerDiameter", "Diameter of the core", "annulus");

    public static readonly NumberParameter Offset =
        new("offset", Dimension.Length, "Distance between the two centres") { AppliesWhen = Shape.Is("annulus"), Default = 0, Minimum = 0 };

    public static readonly NumberParameter Core = Length("core", "Diameter of the round core", "square-with-core");
    public static readonly NumberParameter Cusps = Count("cusps", "Number of touching rods round the passage", "cusp");

    public static readonly PolygonParameter Vertices =
        new("vertices", "The outer wall, as [x, y] pairs in order") { AppliesWhen = Shape.Is("polygon") };

    public static readonly PolygonListParameter Holes =
        new("holes", "Solid cores, each as [x, y] pairs; none if left out") { AppliesWhen = Shape.Is("polygon"), IsOptional = true };

    public static IReadOnlyList<Parameter> Parameters { get; } =
    [
        Shape, Diameter, Gap, Width, Height, Depth, Sides, Side, Base, Bottom, Top, Radius, Angle, InnerRadius, OuterRadius,
        OuterDiameter, InnerDiameter, Offset, Core, Cusps, Vertices, Holes,
    ];

    public static CrossSection SectionOf(Arguments a) => a[Shape] switch
    {
        "circle" => CrossSection.Circle(a[Diameter]),
        "rectangle" => CrossSection.Rectangle(a[Width], a[Height]),
        "parallel-plates" => CrossSection.ParallelPlates(a[Gap]),
        "ellipse" => CrossSection.Ellipse(a[Width], a[Height]),
        "semi-ellipse" => CrossSection.SemiEllipse(a[Width], a[Depth]),
        "regular-polygon" => CrossSection.RegularPolygon((int)a[Sides], a[Side]),
        "isosceles-triangle" => CrossSection.IsoscelesTriangle(a[Base], a[Height]),
        "right-triangle" => CrossSection.RightTriangle(a[Width], a[Height]),
        "trapezoid" => CrossSection.Trapezoid(a[Bottom], a[Top], a[Height]),
        "rhombus" => CrossSection.Rhombus(a[Side], a[Angle]),
        "circular-sector" => CrossSection.CircularSector(a[Radius], a[Angle]),
        "circular-segment" => CrossSection.CircularSegment(a[Radius], a[Angle]),
        "annular-sector" => CrossSection.AnnularSector(a[InnerRadius], a[OuterRadius], a[Angle]),
        "stadium" => CrossSection.Stadium(a[Width], a[Height]),
        "modified-stadium" => CrossSection.ModifiedStadium(a[Diameter], a[Height]),
        "sine" => CrossSection.Sine(a[Width], a[Height]),
        "annulus" => CrossSection.Annulus(a[OuterDiameter], a[InnerDiameter], a[Offset]),
        "square-with-core" => CrossSection.SquareWithCore(a[Side], a[Core]),
        "cusp" => CrossSection.Cusp((int)a[Cusps], a[Radius]),
        _ => CrossSection.Polygon(a[Vertices], a.Has(Holes) ? a[Holes] : null),
    };

    private static NumberParameter Length(string name, string summary, params string[] shapes) =>
        new(name, Dimension.Length, summary) { AppliesWhen = Shape.Is(shapes) };

    private static NumberParameter Count(string name, string summary, string shape) =>
        new(name, Dimension.None, summary) { AppliesWhen = Shape.Is(shape), IsInteger = true, Minimum = 3 };
}
