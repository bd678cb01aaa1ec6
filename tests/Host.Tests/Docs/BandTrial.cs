using static System.FormattableString;

namespace HxPlugins.Host.Tests.Docs;

/// <summary>The bands of one model against measurements, which gives a row of docs/accuracy.md.</summary>
/// <remarks>
/// Each line of bands.csv is one. It has <c>model</c>, and <c>data</c>: files that <see cref="MeasuredData"/> can find. It may have a
/// <c>remark</c> to show in place of their names, the only <c>quantities</c> to use, a stretch of Re, and <c>settings</c>.
/// <c>fewSurfaces</c> says that the width of its band is a prediction interval.
/// </remarks>
internal sealed class BandTrial(CsvRow line)
{
    // The share of its own points that a band is set to hold. It is over nine in ten, since new surfaces lie further out.
    private const double Held = 0.92, NineInTen = 0.9;

    private List<Reading>? readings;

    public static IReadOnlyList<BandTrial> All { get; } =
        [.. CsvRow.Load("tests/Host.Tests/Docs/bands.csv").Select(line => new BandTrial(line))];

    public string Model => line["model"];

    public string Data => (line.Has("remark") ? line["remark"] : line["data"])
        + (IsTransition ? $", Re {line["fromRe"]} to {line["toRe"]}" : "");

    public bool IsTransition => line.Has("fromRe");

    public string Row() => Markdown.Row([$"`{Model}`", Data, .. Cells(SharesOf("f")), .. Cells(SharesOf("j"))]);

    /// <summary>Null if the data do not have the quantity. The test is skipped if they are absent.</summary>
    public Shares? SharesOf(string quantity)
    {
        readings ??= [.. line["data"].Split(';').SelectMany(file => CsvRow.Load(MeasuredData.PathOf(file))).SelectMany(Compare)];
        List<Reading> all = readings.FindAll(reading => reading.Quantity == quantity);
        IGrouping<string, Reading>[] surfaces = [.. all.GroupBy(reading => reading.Surface)];
        return all.Count == 0 ? null : new Shares(
            all.Count,
            100.0 * all.Count(reading => reading.Distance <= 1) / all.Count,
            surfaces.Length == 1 ? null : 100.0 * surfaces.Sum(HeldByTheOthers) / all.Count);

        int HeldByTheOthers(IGrouping<string, Reading> surface)
        {
            double[] others = [.. all.Where(reading => reading.Surface != surface.Key).Select(reading => reading.Distance).Order()];
            double reach = line.Has("fewSurfaces") ? Quantile(NineInTen) * Math.Sqrt(1 + (1.0 / (surfaces.Length - 1))) : Quantile(Held);
            return surface.Count(reading => reading.Distance <= reach);

            double Quantile(double share) => others[(int)Math.Ceiling(share * others.Length) - 1];
        }
    }

    private static string[] Cells(Shares? shares) => shares is null
        ? ["", "", ""]
        : [Invariant($"{shares.Points}"), Invariant($"**{shares.InBand:F0}**"), Invariant($"{shares.LeftOut:F0}")];

    private IEnumerable<Reading> Compare(CsvRow row)
    {
        double re = row.Number("re"), pr = row.Has("pr") ? row.Number("pr") : 0.71;
        BoundSurface surface = Loaded.Host.Bind(Model, [.. GeometryOf(row)]);
        bool isInStretch = !IsTransition || (re >= line.Number("fromRe") && re <= line.Number("toRe"));
        if (!isInStretch || surface.Evaluate(re, pr).Status != Status.Ok)
        {
            return [];
        }

        (Band? f, Band? j) = surface.EvaluateBands(re, pr);
        (string Column, string Quantity, Band Band, double Unit)[] columns =
            [("f", "f", f!.Value, 1), ("j", "j", j!.Value, 1), ("nu", "j", j.Value, re * Math.Cbrt(pr))];
        return from each in columns
               where row.Has(each.Column) && (!line.Has("quantities") || line["quantities"] == each.Quantity)
               let low = Math.Log(each.Band.Low)
               let high = Math.Log(each.Band.High)
               let measured = Math.Log(row.Number(each.Column) / each.Unit)
               select new Reading(row["surface"], each.Quantity, Math.Abs((2 * measured) - low - high) / (high - low));
    }

    private IEnumerable<Setting> GeometryOf(CsvRow row) =>
    [
        .. from parameter in Loaded.Host.Models.Single(model => model.Id == Model).Parameters
           where row.Has(parameter.Name)
           select (Setting)(parameter.Name, row[parameter.Name]),
        .. row.Has("angle [deg]") ? [("angle", row.Number("angle [deg]"), "deg")] : (Setting[])[],
        .. line.Has("settings") && line["settings"].Split('=') is [var name, var value] ? [(name, value)] : (Setting[])[],

        // Pipes that are known only in dimensionless terms.
        .. Model.StartsWith("duct/", StringComparison.Ordinal) && !row.Has("shape")
            ? [("shape", "circle"), ("diameter", 1)]
            : (Setting[])[],
        .. row.Has("relativeRoughness") ? [("roughness", row.Number("relativeRoughness"))] : (Setting[])[],
    ];

    /// <param name="Points">How many are ok.</param>
    /// <param name="InBand">The percentage in the band that ships.</param>
    /// <param name="LeftOut">The percentage in a band whose width is set on the other surfaces alone; null if there are none.</param>
    public sealed record Shares(int Points, double InBand, double? LeftOut);

    /// <param name="Surface">Its name in the data.</param>
    /// <param name="Quantity">f or j.</param>
    /// <param name="Distance">From the middle of the band, in logarithms: 1 at its ends.</param>
    private sealed record Reading(string Surface, string Quantity, double Distance);
}
