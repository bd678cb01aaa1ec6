using System.Text;
using OxyPlot;

namespace HxPlugins.Hosting.Results.Html;

/// <summary>
/// A field over a rectangle, in bands of colour between round values. The library's heat map is a bitmap, which the page's security
/// policy forbids, or else an element for every cell; here a band is one path.
/// </summary>
/// <param name="title">What the values are, with their unit.</param>
/// <param name="values">By x and then y, with y upwards. NaN is drawn grey, as for a solid.</param>
internal sealed class ColourMap(string title, double[,] values) : IChart
{
    private const int Left = 36, Top = 34, Width = 400, Height = 310, KeyWidth = 16, MostBands = 16;

    public string XTitle { get; init; } = "";

    public string YTitle { get; init; } = "";

    /// <summary>The rectangle's width over its height. One thinner than 8 to 1 is stretched to that, and says so.</summary>
    public double Aspect { get; init; } = 1;

    /// <summary>Values that the colours must cover too, so that several maps can have the same ones.</summary>
    public IReadOnlyList<double> AlsoCovers { get; init; } = [];

    public bool HasValue => values.Cast<double>().Any(double.IsFinite);

    public string Draw(int number)
    {
        double[] finite = [.. values.Cast<double>().Concat(AlsoCovers).Where(double.IsFinite)];
        Bands bands = Bands.Over(finite.Min(), finite.Max());
        IList<OxyColor> colours = OxyPalettes.Plasma(Math.Max(2, bands.Count)).Colors;
        double aspect = Math.Clamp(Aspect, 1.0 / 8, 8), width = Math.Min(Width, Height * aspect), height = width / aspect;
        double left = Left + ((Width - width) / 2), top = Top + ((Height - height) / 2);
        var svg = new StringBuilder($"{Markup.Svg(title)} font-size=\"13\">\n")
            .Append(Label(Left + (Width / 2), Top - 14, title + (aspect == Aspect ? "" : ", not to scale"), "font-weight=\"600\""))
            .Append(Label(Left + (Width / 2), top + height + 20, XTitle))
            .Append(Label(-top - (height / 2), left - 10, YTitle, "transform=\"rotate(-90)\""))
            .Append(Invariant($"<g shape-rendering=\"crispEdges\" transform=\"translate({left:F1} {top + height:F1}) "))
            .Append(Invariant($"scale({width / values.GetLength(0):G6} {-height / values.GetLength(1):G6})\">\n"));
        foreach ((int band, StringBuilder path) in Paths(bands))
        {
            svg.Append(Invariant($"<path fill=\"{(band < 0 ? "#C9CDD3" : Hex(colours[band]))}\" d=\"{path}\"/>\n"));
        }

        return svg.Append("</g>\n").Append(Key(bands, colours)).Append("</svg>").ToString();
    }

    private static string Hex(OxyColor colour) => Invariant($"#{colour.R:X2}{colour.G:X2}{colour.B:X2}");

    private static string Label(double x, double y, string text, string style = "") =>
        Invariant($"<text x=\"{x:F1}\" y=\"{y:F1}\" text-anchor=\"middle\" {style}>{Markup.Text(text)}</text>\n");

    private static StringBuilder Key(Bands bands, IList<OxyColor> colours)
    {
        const int X = Left + Width + 16;
        double step = (double)Height / bands.Count;
        var svg = new StringBuilder();
        for (int band = 0; band <= bands.Count; band++)
        {
            double y = Top + Height - (band * step);
            if (band > 0)
            {
                svg.Append(
                    Invariant($"<path fill=\"{Hex(colours[band - 1])}\" d=\"M{X} {y:F1}h{KeyWidth}v{step + 0.3:F1}h-{KeyWidth}z\"/>"));
            }

            svg.Append(Invariant($"<text x=\"{X + KeyWidth + 6}\" y=\"{y + 4:F1}\">{Wording.Number(bands.Edge(band))}</text>\n"));
        }

        return svg;
    }

    /// <summary>For each band, the runs of cells along x that are in it.</summary>
    private SortedDictionary<int, StringBuilder> Paths(Bands bands)
    {
        SortedDictionary<int, StringBuilder> paths = [];
        for (int y = 0; y < values.GetLength(1); y++)
        {
            for (int start = 0, end = 1; start < values.GetLength(0); end++)
            {
                int band = bands.Of(values[start, y]);
                if (end == values.GetLength(0) || bands.Of(values[end, y]) != band)
                {
                    paths.TryAdd(band, new StringBuilder());
                    paths[band].Append(Invariant($"M{start} {y}H{end}v1H{start}z"));
                    start = end;
                }
            }
        }

        return paths;
    }

    /// <summary>Equal intervals, of which the first starts at <paramref name="First"/> steps.</summary>
    private sealed record Bands(double First, double Step, int Count)
    {
        private static readonly double[] RoundSteps = [1, 2, 2.5, 5, 10];

        public static Bands Over(double least, double greatest)
        {
            double span = Math.Max(greatest - least, Math.Max(1e-4 * Math.Abs(greatest), 1e-30));
            double decade = Math.Pow(10, Math.Floor(Math.Log10(span / MostBands)));
            double step = decade * RoundSteps.FirstOrDefault(round => round * decade * MostBands >= span, 10);
            double first = Math.Floor(least / step);
            return new Bands(first, step, (int)Math.Clamp(Math.Ceiling(greatest / step) - first, 1, MostBands + 1));
        }

        public double Edge(int band) => (First + band) * Step;

        /// <summary>The index of the band that holds a value, or -1 for NaN.</summary>
        public int Of(double value) => double.IsFinite(value) ? (int)Math.Clamp(Math.Floor(value / Step) - First, 0, Count - 1) : -1;
    }
}
