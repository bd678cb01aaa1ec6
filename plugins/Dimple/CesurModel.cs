namespace HxPlugins.Dimple;

/// <summary>
/// Cesur 1986, section V: Nu = 0.113 Re^0.62 Pr^(1/3) m^0.14 and f = 0.549 Re^-0.40 m^-0.14, where m is bulk viscosity over wall
/// viscosity. Nu holds for Re 20-1300, and f from Re 250.
/// </summary>
internal sealed class CesurModel : ISurfaceModel
{
    public const double ViscosityPower = 0.14;

    public ModelDescription Description { get; } = new()
    {
        Id = "dimple/cesur",
        Title = "Plate passage with spherical bumps, as published",
        Source = "Cesur 1986, sections IV and V",
        Parameters = [.. DimpledPassage.Parameters, CommonParameters.ViscosityRatio],
        Ranges =
        [
            ValidRange.Reynolds(20, 1300),
            ValidRange.Reynolds(250, double.PositiveInfinity, "f misses the measurements below Re 100 by 35 %; j holds down to Re 20"),
            ValidRange.Prandtl(0.7, 113),
            .. DimpledPassage.Ranges,
        ],
        ExpectedError = new(
            0.066, 0.056, "Cesur's printed results, f without glycol. His measured drops give seven times this f: use dimple/readings")
        {
            Source = ErrorSource.Measured,
        },
        Example = """{ "hydraulicDiameter": "2.36 mm" }""",
    };

    public Surface Bind(Arguments arguments) => new CesurSurface(DimpledPassage.From(arguments), ViscosityFactor(arguments));

    /// <summary>The j that follows from Cesur's Nu.</summary>
    public static T J<T>(T logRe, double viscosityFactor)
        where T : struct, IReal<T> => 0.113 * viscosityFactor * T.Exp((0.62 - 1) * logRe);

    /// <summary>m^0.14.</summary>
    public static double ViscosityFactor(Arguments arguments) => Math.Pow(arguments[CommonParameters.ViscosityRatio], ViscosityPower);

    private sealed class CesurSurface(Passage passage, double viscosityFactor) : VectorSurface(passage)
    {
        public override string Caveat =>
            "f is not to be trusted: Cesur's measured pressure drops are seven times what it gives; use dimple/readings";

        public override (double F, double J)? ViscosityPowers => (-ViscosityPower, ViscosityPower);

        // The band of f reaches the measured pressure drops, and not only the printed results.
        public override Spread SpreadAt(double re, double pr) => new(1.3, 0.061);

        protected override (T F, T J) Formula<T>(T re, T pr)
        {
            T logRe = T.Log(re);
            return (0.549 / viscosityFactor * T.Exp(-0.40 * logRe), J(logRe, viscosityFactor));
        }
    }
}
