namespace HxPlugins.Dimple;

/// <summary>
/// Cesur 1986, section V: Nu = 0.113 Re^0.62 Pr^(1/3) m^0.14 and f = 0.549 Re^-0.40 m^-0.14, where m is bulk viscosity over wall
/// viscosity. Nu holds for Re 20-1300, and f from Re 250.
/// </summary>
internal sealed class CesurModel : ISurfaceModel
{
    public ModelDescription Description { get; } = new()
    {
        Id = "dimple/cesur",
        Title = "Plate passage with spherical bumps",
        Source = "Cesur 1986, sections IV and V",
        Parameters = [.. DimpledPassage.Parameters, CommonParameters.ViscosityRatio],
        Ranges =
        [
            ValidRange.Reynolds(20, 1300),
            ValidRange.Reynolds(250, double.PositiveInfinity, "f misses the measurements below Re 100 by 35 %; j holds down to Re 20"),
            ValidRange.Prandtl(0.7, 113),
        ],
        ExpectedError = new(0.066, 0.056, "Cesur's own measurements: f in water and air, j in water, air and glycol"),
        Warnings =
        [
            "It was measured on one core. Other bump geometries change only the hydraulic diameter, not f or j.",
            "f follows Cesur's printed values, but his raw pressure drops are about seven times as high. Do not rely on it.",
        ],
        Example = """{ "hydraulicDiameter": "2.36 mm" }""",
    };

    public Surface Bind(Arguments arguments) =>
        new CesurSurface(DimpledPassage.From(arguments), Math.Pow(arguments[CommonParameters.ViscosityRatio], 0.14));

    private sealed class CesurSurface(Passage passage, double viscosityFactor) : VectorSurface(passage)
    {
        protected override (T F, T J) Formula<T>(T re, T pr)
        {
            T logRe = T.Log(re);
            return (0.549 / viscosityFactor * T.Exp(-0.40 * logRe), 0.113 * viscosityFactor * T.Exp((0.62 - 1) * logRe));
        }
    }
}
