using HxPlugins.Sections;

namespace HxPlugins.Compact.Fins;

/// <summary>
/// Plain fins as they were measured: <see cref="CalibratedSurface"/> with constants fitted to 18 fins of Kays and London, in air from
/// Re 200 to 60000. PlainCalibrationTests repeats the fit.
/// </summary>
internal sealed class PlainCalibrated(SectionSolver solver) : ISurfaceModel
{
    public const double FrictionExponent = 4.292, HeatExponent = 3;

    private static readonly BlendParameter Friction = new("friction", FrictionExponent, "Laminar and turbulent f");
    private static readonly BlendParameter Heat = new("heat", HeatExponent, "Laminar and turbulent j");

    public static CalibratedLaw FittedF => new(Developed: 4.463, ShapeExponent: 0.4805, Entrance: 1.286, Turbulent: 0.04781);

    public static CalibratedLaw FittedJ => new(Developed: 2.520, ShapeExponent: 0.3059, Entrance: 0.6712, Turbulent: 0.02112, Onset: 1205);

    public ModelDescription Description { get; } = new()
    {
        Id = "plain/calibrated",
        Title = "Plain fin, fitted to tests of real cores in air",
        Source = "Solved laminar values and turbulent asymptotes, with ten constants fitted to Kays and London, Compact Heat Exchangers",
        Parameters = [.. PlainFin.Parameters, CommonParameters.Length],
        Ranges =
        [
            ValidRange.Reynolds(200, 60000),
            Common.Gases,
            ValidRange.Derived("finSpacing/finHeight", arguments => PlateFin.From(arguments).SpacingOverHeight, 0.07, 1),
            ValidRange.Derived("length/dh", arguments => LengthRatio(arguments, PlainFin.From(arguments)), 9, double.PositiveInfinity),
        ],
        Blends = [Friction, Heat],
        ExpectedError = new(0.117, 0.109, "18 plain fins of Kays and London, each left out of its own fit")
        {
            Source = ErrorSource.Measured,
        },
        Warnings = ["Its f goes with Kays and London's Kc and Ke. In laminar flow they add up to 0.4 heads to the default entranceLoss."],
        Example = PlainFin.Example,
    };

    public Surface Bind(Arguments arguments)
    {
        PlainFin fin = PlainFin.From(arguments);
        var channel = IdealChannel.Of(solver.Solve(fin.Section), LengthRatio(arguments, fin) ?? double.PositiveInfinity);
        return new CalibratedSurface(fin.Passage, channel, FittedF, FittedJ, arguments[Friction], arguments[Heat]);
    }

    private static double? LengthRatio(Arguments arguments, PlainFin fin) =>
        arguments.Find(CommonParameters.Length) / fin.Passage.HydraulicDiameter;
}
