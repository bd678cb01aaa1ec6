using static System.Math;

namespace HxPlugins.Compact.Fins;

/// <summary>
/// Awad and Muzychka 2011: developed flow along the wave, blended with a boundary layer that starts anew at each half wave. Their f has
/// the arc of a whole wave; half of it fits the data better. For Re 400 to 10000 and a height of about 0.21 wavelengths.
/// </summary>
/// <remarks>
/// e is the arc of a wave over its wavelength, and l the arc of half a wave. fRe0, Nu0 and d0 are those of the straight rectangle.
/// <code>
/// f = ((e fRe0 / Re)^2 + (3.44 sqrt(d0 / (l Re)))^2)^(1/2)
/// j = ((Nu0 / (Re Pr^1/3))^5 + (0.664 sqrt(d0 / (l Re)))^5)^(1/5)
/// </code>
/// The example fin, with a wave 1.5 mm high, has f = 0.0834 and j = 0.0157 at Re = 1000 and Pr = 0.7.
/// </remarks>
internal sealed class AwadMuzychka : ISurfaceModel
{
    private static readonly NumberParameter Wavelength = new("wavelength", Dimension.Length, "Length of one wave along the flow");
    private static readonly NumberParameter WaveHeight = new("waveHeight", Dimension.Length, "Height of the wave, from peak to peak");

    private static readonly BlendParameter Friction = new("friction", 2, "Developed and boundary-layer f");
    private static readonly BlendParameter Heat = new("heat", 5, "Developed and boundary-layer j");

    public ModelDescription Description { get; } = new()
    {
        Id = "wavy/awad-muzychka",
        Title = "Wavy fin, as a duct whose boundary layer restarts at each half wave",
        Source = "Awad and Muzychka 2011, Models for pressure drop and heat transfer in air cooled compact wavy fin heat exchangers",
        Parameters = [.. PlateFin.Parameters, Wavelength, WaveHeight],
        Ranges =
        [
            ValidRange.Reynolds(400, 10000),
            Common.Gases,
            Common.Ratio(WaveHeight, Wavelength, 0.15, 0.27, "the data all have 0.21, and the model hardly depends on it"),
        ],
        Blends = [Friction, Heat],
        ExpectedError = new(0.162, 0.147, "3 wavy fins of Kays and London, on which the length in f was chosen")
        {
            Source = ErrorSource.Measured,
        },
        Example = """
            { "finSpacing": "1.8 mm", "finHeight": "7.8 mm", "finThickness": "0.15 mm", "wavelength": "10 mm", "waveHeight": "2 mm" }
            """,
    };

    public Surface Bind(Arguments arguments)
    {
        double wavelength = arguments[Wavelength], arc = ArcOverWavelength(arguments[WaveHeight] / wavelength);
        return new Bound(PlateFin.From(arguments), wavelength, arc, arguments[Friction], arguments[Heat]);
    }

    /// <summary>By the midpoint rule over a quarter wave, which on a periodic integrand converges faster than any power.</summary>
    private static double ArcOverWavelength(double steepness)
    {
        const int Steps = 16;
        double sum = 0;
        for (int i = 0; i < Steps; i++)
        {
            sum += double.Hypot(1, PI * steepness * Cos((i + 0.5) * PI / (2 * Steps)));
        }

        return sum / Steps;
    }

    private sealed class Bound : VectorSurface
    {
        private readonly Blend friction, heat;
        private readonly double developedF, developedNu, diameterOverLength;

        public Bound(PlateFin fin, double wavelength, double arc, Blend friction, Blend heat)
            : base(fin.PassageOf(fin.H, arc))
        {
            (this.friction, this.heat) = (friction, heat);

            // The rectangle's f Re and Nu for an isothermal wall (Shah and London 1978).
            double a = Min(fin.S / fin.H, fin.H / fin.S);
            developedF = arc * 24 * (1 + (a * (-1.3553 + (a * (1.9467 + (a * (-1.7012 + (a * (0.9564 - (0.2537 * a))))))))));
            developedNu = 7.541 * (1 + (a * (-2.610 + (a * (4.970 + (a * (-5.119 + (a * (2.702 - (0.548 * a))))))))));
            diameterOverLength = 2 * fin.S * fin.H / (fin.S + fin.H) / (arc * wavelength / 2);
        }

        public override Spread SpreadAt(double re, double pr) => new(0.176, 0.174);

        protected override (T F, T J) Formula<T>(T re, T pr)
        {
            T layer = T.Sqrt(diameterOverLength / re);
            return (friction.Join(developedF / re, 3.44 * layer), heat.Join(developedNu / (re * T.Pow(pr, 1.0 / 3)), 0.664 * layer));
        }
    }
}
