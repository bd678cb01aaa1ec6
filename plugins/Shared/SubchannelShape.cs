using HxPlugins.Sections;

namespace HxPlugins.Shared;

/// <summary>
/// The section between two flanks of a folded fin. Each shape has the height H and the mean width s, and so the area of the rectangle.
/// The fin is taken as thin: its slant does not change the pitch.
/// </summary>
internal static class SubchannelShape
{
    public const string Rectangle = "rectangular";

    public const string TooSlender =
        "the subchannel is too slender for the solver to reach its accuracy; check finSpacing and finHeight, or make it rectangular";

    public static readonly ChoiceParameter Choice =
        new("subchannel", [Rectangle, "trapezoidal", "sine", "triangular"], "The passage between two fins; finSpacing is its mean width")
        {
            Default = Rectangle,
        };

    public static readonly NumberParameter CrestWidth =
        new("crestWidth", Dimension.Length, "Clear width of the trapezoid's narrower side") { AppliesWhen = Choice.Is("trapezoidal") };

    /// <exception cref="SurfaceException">The sizes make no such section.</exception>
    public static CrossSection SectionOf(Arguments arguments, double s, double h)
    {
        if (arguments.Find(CrestWidth) > s)
        {
            throw new SurfaceException("crestWidth is the narrower side of the trapezoid, so it cannot exceed finSpacing, the mean width.");
        }

        return arguments[Choice] switch
        {
            Rectangle => CrossSection.Rectangle(s, h),
            "trapezoidal" => CrossSection.Trapezoid((2 * s) - arguments[CrestWidth], arguments[CrestWidth], h),
            "sine" => CrossSection.Sine(2 * s, h),
            _ => CrossSection.IsoscelesTriangle(2 * s, h),
        };
    }

    /// <summary>The length of one flank of the fin. The plates make up 2 s of the perimeter, and two flanks the rest.</summary>
    public static double FlankOf(CrossSection section, double s) => (section.Perimeter / 2) - s;
}
