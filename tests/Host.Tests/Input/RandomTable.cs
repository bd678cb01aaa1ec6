using System.Globalization;
using System.Text;

namespace HxPlugins.Host.Tests.Input;

/// <summary>Random measurements, written in a random combination of the layouts that files come in.</summary>
internal sealed class RandomTable
{
    private readonly Random random;
    private readonly List<string[]> lines = [];
    private readonly List<Column> columns;
    private readonly string form, unitPlace, surfacePlace;
    private readonly bool hasCommas, hasOwnRe, hasWordyLabels;

    public RandomTable(int seed)
    {
        random = new Random(seed);
        form = Any(",", ";", "\t", "|", "lined up", "spaces", "workbook");
        unitPlace = Any("[]", "()", "_", "below", "above", IsSpaced ? "[]" : "wrapped", IsSpaced ? "_" : "cells");
        surfacePlace = Any("none", "column", "merged", "titles");
        (hasCommas, hasOwnRe, hasWordyLabels) = (form is ";" or "\t" && Maybe(), Maybe(), Maybe());
        columns = ChooseColumns();
        if (Maybe())
        {
            Aside(Any("Wind tunnel results", "# Re and f, from the rig", "Exported 2025-01-31"));
            lines.Add([]);
        }

        foreach (string surface in surfacePlace == "none" ? [""] : new[] { "Wavy", "1/8-15.2", "Pin-3" })
        {
            WriteSurface(surface);
        }
    }

    /// <summary>What was measured, with f and j apart.</summary>
    public List<Point> Points { get; } = [];

    /// <summary>The lines that are neither header, units nor data, counted from 1.</summary>
    public List<int> Asides { get; } = [];

    /// <summary>Whether a blank cell leaves no trace, so that a row may be refused.</summary>
    public bool LosesBlanks => form == "spaces";

    public string Text => string.Join(Any("\n", "\r\n"), lines.Select(Join));

    public byte[] Bytes => form == "workbook" ? Workbooks.Of(("Runs", Workbooks.Sheet(lines))) : Encoding.UTF8.GetBytes(Text);

    private bool IsSpaced => form is "lined up" or "spaces";

    private bool IsDarcy => columns.Exists(column => column.Name == "darcy");

    private int NextLine => 1 + lines.Sum(cells => 1 + (form == "workbook" ? 0 : cells.Count(cell => cell.Contains('\n'))));

    private T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private bool Maybe() => random.Next(3) == 0;

    private List<Column> ChooseColumns()
    {
        (string Name, decimal Times) re = Any(("Re", 1m), ("Reynolds", 1m), ("Re*10^-3", 0.001m), ("N_Re", 1m));
        (string Name, decimal Times) f = Any(("f", 1m), ("darcy", 4m), ("f_exp", 1m), ("100f", 100m));
        (string Name, decimal Times) unit = Any(("mm", 1000m), ("cm", 100m), ("um", 1e6m), ("m", 1m));
        string inCell = unitPlace == "cells" ? unit.Name : "";
        return
        [
            new(re.Name, "-", row => Number(row.Re * re.Times)),
            new(f.Name, "-", row => Number(row.F * f.Times)),
            new(Any("j", "Colburn", "StPr^2/3"), "-", row => Number(row.J)),
            new(Any("finHeight", "FIN_HEIGHT"), unit.Name, row => Number(row.Height * unit.Times) + inCell),
            .. hasOwnRe ? [new Column("Re_j", "-", row => Number(row.HeatRe))] : Array.Empty<Column>(),
            .. Maybe() ? [new Column("stamp", "-", _ => "2025-01-31 08:15:00")] : Array.Empty<Column>(),
        ];
    }

    private void WriteSurface(string surface)
    {
        bool isFirst = Points.Count == 0;
        if (surfacePlace == "titles")
        {
            lines.AddRange(isFirst ? [] : [[]]);
            Aside(surface);
        }

        if (isFirst || (surfacePlace != "merged" && Maybe()))
        {
            WriteHeader();
        }

        decimal height = random.Next(11, 99) / 10000m;
        List<Row> rows = [];
        for (int i = 0, count = random.Next(2, 5); i < count; i++)
        {
            decimal re = random.Next(200, 20000), heatRe = hasOwnRe ? re + 37 : re;
            int blank = random.Next(6);
            var row = new Row(
                re, heatRe, blank == 0 ? null : random.Next(11, 400) / 1000m, blank == 1 ? null : random.Next(11, 400) / 10000m, height);
            Points.AddRange(row.F is { } f ? [new Point(surface, (double)re, "f", (double)f, (double)height)] : []);
            Points.AddRange(row.J is { } j ? [new Point(surface, (double)heatRe, "j", (double)j, (double)height)] : []);
            rows.Add(row);
            string label =
                hasWordyLabels ? Any("25%", "50%", "min", "max", "average", "mean", "total", IsSpaced ? "std" : "5 min") : $"{i + 1}";
            lines.Add(Cells(surfacePlace == "column" || i == 0 ? surface : "", label, row));
            if (random.Next(12) == 0)
            {
                Aside("# pump restarted");
            }
        }

        // Among numbered rows any word may label a summary, since its numbers show what it is.
        if (!hasWordyLabels && Maybe() && !(LosesBlanks && rows.Exists(row => row.F is null || row.J is null)))
        {
            Func<decimal[], decimal>[] statistics = [Enumerable.Average, Enumerable.Sum, Deviation, Enumerable.Min, Enumerable.Max];
            string[] labels = ["mean", "Gesamt", "std", "lo", "result"];
            Row[] unrounded = [.. rows.Select(Unrounded)];
            int first = random.Next(2);
            foreach (int i in Maybe() ? [first, 2, 3, 4] : new[] { first })
            {
                decimal? Of(Func<Row, decimal?> cell, int digits) =>
                    unrounded.Select(cell).OfType<decimal>().ToArray() is [_, _, ..] numbers
                    ? Math.Round(statistics[i](numbers), digits)
                    : null;
                Row summary = new(
                    Of(row => row.Re, 0)!.Value, Of(row => row.HeatRe, 0)!.Value, Of(row => row.F, IsDarcy ? 5 : 3), Of(row => row.J, 4),
                    Of(row => row.Height, 4)!.Value);
                Aside(Cells("", labels[i], summary));
            }
        }
    }

    private static decimal Deviation(decimal[] numbers) =>
        (decimal)Math.Sqrt((double)numbers.Sum(x => (x - numbers.Average()) * (x - numbers.Average())) / (numbers.Length - 1));

    /// <summary>A row as a spreadsheet holds it, with the digits that its export leaves out.</summary>
    private Row Unrounded(Row row)
    {
        decimal Hidden(decimal digit) => digit * random.Next(-49, 50) / 100;
        decimal re = Hidden(1);
        return new Row(row.Re + re, row.HeatRe + re, row.F + Hidden(IsDarcy ? 0.00025m : 0.001m), row.J + Hidden(0.0001m), row.Height);
    }

    private void WriteHeader()
    {
        Column[] order = [.. columns];
        random.Shuffle(order);
        columns.Clear();
        columns.AddRange(order);
        string[] names = Lead("surface", "no", columns.Select(column => (column.Unit, unitPlace) switch
        {
            ("-", _) or (_, "below" or "above" or "cells") => column.Name,
            (_, "[]") => $"{column.Name} [{column.Unit}]",
            (_, "()") => $"{column.Name}({column.Unit})",
            (_, "_") => $"{column.Name}_{column.Unit}",
            _ => $"{column.Name}\n({column.Unit})",
        }));
        string[] units = Lead("-", "-", columns.Select(column => column.Unit));
        lines.AddRange(unitPlace switch { "above" => [units, names], "below" => [names, units], _ => [names] });
    }

    private string[] Cells(string surface, string index, Row row) => Lead(surface, index, columns.Select(column => column.Cell(row)));

    private string[] Lead(string surface, string index, IEnumerable<string> rest) =>
        surfacePlace is "column" or "merged" ? [index, surface, .. rest] : [index, .. rest];

    private void Aside(params string[] cells)
    {
        Asides.Add(NextLine);
        lines.Add(cells);
    }

    private string Number(decimal? value) =>
        value?.ToString("0.############", CultureInfo.InvariantCulture).Replace('.', hasCommas ? ',' : '.') ?? "";

    private string Join(string[] cells) => form switch
    {
        "lined up" => string.Concat(cells.Select(cell => cell.PadRight(22))).TrimEnd(),
        "spaces" => string.Join(' ', cells.Where(cell => cell.Length > 0)),
        _ => string.Join(form, cells.Select(cell => cell.Contains('\n') ? $"\"{cell}\"" : cell)),
    };

    public sealed record Point(string Surface, double Re, string Quantity, double Value, double Height);

    private sealed record Row(decimal Re, decimal HeatRe, decimal? F, decimal? J, decimal Height);

    private sealed record Column(string Name, string Unit, Func<Row, string> Cell);
}
