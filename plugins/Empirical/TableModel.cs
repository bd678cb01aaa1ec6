using static System.FormattableString;
using Table = System.Collections.Generic.IReadOnlyDictionary<string, System.Collections.Generic.IReadOnlyList<double?>>;

namespace HxPlugins.Empirical;

/// <summary>The user's own f and j against Re, each interpolated by a <see cref="Curve"/> and valid as far as its points reach.</summary>
internal sealed class TableModel : ISurfaceModel
{
    // j barely depends on Pr, and one fluid's Pr moves this much with temperature.
    private const double PrandtlMargin = 1.25;

    private static readonly NumberParameter Re = new("re", Dimension.None, "Reynolds number");
    private static readonly NumberParameter F = new("f", Dimension.None, "Fanning friction factor");
    private static readonly NumberParameter J = new("j", Dimension.None, "Colburn factor") { IsOptional = true };
    private static readonly NumberParameter Nu = new("nu", Dimension.None, "Nusselt number, in place of j") { IsOptional = true };
    private static readonly NumberParameter Pr = new("pr", Dimension.None, "Prandtl number; needed with nu") { IsOptional = true };

    private static readonly TableParameter File =
        new("file", [Re, F, J, Nu, Pr], "Measurements of one surface: re, f, and j or nu with pr");

    public ModelDescription Description { get; } = new()
    {
        Id = "empirical/table",
        Title = "Your own table of f and j",
        Source = "The user's data, with monotone cubic interpolation (PCHIP) in log-log coordinates",
        Parameters = [File, .. OwnPassage.Parameters, .. OwnError.Parameters],
        ExpectedError = OwnError.Unknown,
        Warnings = ["Unless the table has a pr column, its j is used at any Pr without a flag."],
        Example = """{ "file": { "re": [100, 1000, 10000], "f": [0.25, 0.055, 0.028], "j": [0.055, 0.015, 0.006] } }""",
    };

    public Surface Bind(Arguments arguments)
    {
        Table table = arguments[File];
        var f = new Curve("f", Points(table, row => Cell(table, F, row)));
        var j = new Curve("j (or nu with pr)", Points(table, row => Cell(table, J, row) ?? ColburnFromNusselt(table, row)));
        return new TableSurface(arguments, f, j, [.. ReynoldsRanges(f, j), .. PrandtlRanges(table)]);
    }

    private static IEnumerable<int> Rows(Table table) => Enumerable.Range(0, table[Re.Name].Count);

    private static double? Cell(Table table, NumberParameter column, int row) => table.GetValueOrDefault(column.Name)?[row];

    private static double Needed(Table table, NumberParameter column, int row, string purpose) => Cell(table, column, row)
        ?? throw new SurfaceException(Invariant($"Data row {row + 1} of the table has no {column.Name}, {purpose}: add it."));

    private static double? ColburnFromNusselt(Table table, int row) => Cell(table, Nu, row) is { } nu
        ? nu / (Needed(table, Re, row, "which its nu needs") * Math.Cbrt(Needed(table, Pr, row, "which turns its nu into j")))
        : null;

    private static List<(double Re, double Value)> Points(Table table, Func<int, double?> valueIn) =>
    [
        .. from row in Rows(table)
           let value = valueIn(row)
           where value.HasValue
           select (Needed(table, Re, row, "which its other values need"), value.Value),
    ];

    private static ValidRange[] ReynoldsRanges(Curve f, Curve j) => f.Extent == j.Extent
        ? [Within(f, "the table ends there")]
        : [Within(f, "the table's f ends there"), Within(j, "the table's j ends there")];

    private static ValidRange Within(Curve curve, string note) => ValidRange.Reynolds(curve.Extent.From, curve.Extent.To, note);

    private static ValidRange[] PrandtlRanges(Table table)
    {
        IEnumerable<int> heated = Rows(table).Where(row => (Cell(table, J, row) ?? Cell(table, Nu, row)).HasValue);
        double[] tested = [.. heated.Select(row => Cell(table, Pr, row)).OfType<double>()];
        return tested.Length == 0
            ? []
            : [ValidRange.Prandtl(tested.Min() / PrandtlMargin, tested.Max() * PrandtlMargin, "the table's pr, with a margin")];
    }

    private sealed class TableSurface(Arguments given, Curve friction, Curve colburn, ValidRange[] ranges)
        : Surface(OwnPassage.From(given))
    {
        public override IReadOnlyList<ValidRange> Ranges => ranges;

        public override string? Caveat { get; } = friction.Zigzags || colburn.Zigzags
            ? "the table jumps up and down with Re, as if it held several surfaces; keep the rows of one, or fit a power law"
            : OwnPassage.Caveat(given);

        public override Factors Evaluate(double re, double pr)
        {
            double logRe = Math.Log(re);
            return new Factors(friction.ValueAt(logRe), colburn.ValueAt(logRe));
        }

        public override Spread SpreadAt(double re, double pr) => OwnError.From(given);

        public override Slopes EvaluateSlopes(double re, double pr)
        {
            double logRe = Math.Log(re);
            return new Slopes(friction.SlopeAt(logRe), colburn.SlopeAt(logRe));
        }
    }
}
