namespace HxPlugins.Dimple;

/// <summary>
/// Cesur's Nu, with f fitted to the pressure drops that he measured: a laminar and an inertial asymptote, for Re 20 to 1300.
/// DimpleReadingsTests repeats the fit.
/// </summary>
internal sealed class ReadingsModel : ISurfaceModel
{
    /// <summary>f m^0.14 tends to Laminar / Re, and to Inertial Re^InertialExponent.</summary>
    public const double Laminar = 11.86, Inertial = 1.507, InertialExponent = -0.2462;

    // f and h are on the whole area of plates and bumps. Over 4 Ac L / dh, that is 1.13 and 1.12 on the two sides of Cesur's core.
    private const double AreaRatio = 1.125;

    private static readonly BlendParameter Friction = new("friction", 2, "Laminar and inertial f");

    public ModelDescription Description { get; } = new()
    {
        Id = "dimple/readings",
        Title = "Plate passage with spherical bumps, with f from the measured pressure drops",
        Source = "Nu of Cesur 1986, section V; f fitted to the readings in that thesis",
        Parameters = [.. DimpledPassage.Parameters, CommonParameters.ViscosityRatio],
        Ranges = [ValidRange.Reynolds(20, 1300), ValidRange.Prandtl(0.69, 113), .. DimpledPassage.Ranges],
        Blends = [Friction],
        ExpectedError = new(0.054, 0.056, "Cesur's 45 runs in water, air and glycol, to which it was fitted")
        {
            Source = ErrorSource.Measured,
        },
        Warnings = ["The measured pressure drops may include the headers, so f may be too high for a core longer than Cesur's 0.1 m."],
        Example = """{ "hydraulicDiameter": "2.36 mm" }""",
    };

    public Surface Bind(Arguments arguments) => new Bound(
        DimpledPassage.From(arguments) with { HeatedAreaRatio = AreaRatio, FrictionLengthRatio = AreaRatio },
        CesurModel.ViscosityFactor(arguments),
        arguments[Friction]);

    private sealed class Bound(Passage passage, double viscosityFactor, Blend friction) : VectorSurface(passage)
    {
        public override (double F, double J)? ViscosityPowers => (-CesurModel.ViscosityPower, CesurModel.ViscosityPower);

        public override Spread SpreadAt(double re, double pr) => new(0.058, 0.061);

        protected override (T F, T J) Formula<T>(T re, T pr)
        {
            T logRe = T.Log(re);
            T f = friction.Join(Laminar / re, Inertial * T.Exp(InertialExponent * logRe));
            return (f / viscosityFactor, CesurModel.J(logRe, viscosityFactor));
        }
    }
}
