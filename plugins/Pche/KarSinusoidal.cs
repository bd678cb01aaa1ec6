using static System.Math;

namespace HxPlugins.Pche;

/// <summary>Kar 2007, Table 8.2, row 3: a sinusoidal channel, for Re 50 to 500, a 0.3 to 0.7 and A/L 0.3 to 0.5 in air.</summary>
/// <remarks>
/// With a the depth over the width, f = 139.805 a^-0.121 (A/L)^1.721 Re^-0.880 and j = 1.123 a^0.508 (A/L)^0.122 Re^-0.612.
/// A semicircle with A/L = 0.4 has f = 0.2966 and j = 0.02759 at Re = 200.
/// </remarks>
internal sealed class KarSinusoidal : ISurfaceModel
{
    private static readonly NumberParameter AmplitudeRatio = new("amplitudeRatio", Dimension.None, "Amplitude over half a wavelength, A/L");

    public ModelDescription Description { get; } = new()
    {
        Id = "pche/kar-sinusoidal",
        Title = "Developed flow in a sinusoidal etched channel",
        Source = "Kar 2007, Table 8.2, row 3",
        Parameters = [.. Channel.Parameters, AmplitudeRatio],
        Ranges = [.. Channel.KarRanges, ValidRange.Of(AmplitudeRatio, 0.3, 0.5)],
        ExpectedError = new(0.042, 0.093, "Kar's own simulations with H2 walls, Tables 7.3 and 7.4") { Source = ErrorSource.Measured },
        Warnings =
        [
            "It is for a wavelength of 18 widths, and a section whose throat narrows along the wave. "
                + "An etched channel of constant section should lose much less pressure.",
        ],
        Example = """{ "width": "2 mm", "depth": "1 mm", "amplitudeRatio": 0.4 }""",
    };

    public Surface Bind(Arguments arguments)
    {
        double a = Channel.AspectRatio(arguments), wave = arguments[AmplitudeRatio];
        return new PowerLawSurface(
            Channel.PassageOf(arguments),
            f: (139.805 * Pow(a, -0.121) * Pow(wave, 1.721), -0.880),
            j: (1.123 * Pow(a, 0.508) * Pow(wave, 0.122), -0.612))
        {
            Spread = new(0.045, 0.092),
        };
    }
}
