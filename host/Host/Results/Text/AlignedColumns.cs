namespace HxPlugins.Hosting.Results.Text;

/// <summary>Columns side by side, under lines of names, of units and of shared bands.</summary>
internal sealed class AlignedColumns(IReadOnlyList<TextColumn> columns)
{
    public int[] Widths { get; } = [.. columns.Select(WidthOf)];

    public int Width => Canvas.Span(Widths);

    public static int WidthOf(TextColumn column) =>
        Aligned(column).Append(column.Label).Append(UnitOf(column)).Concat(BandOf(column)).Max(Wrap.WidthOf);

    /// <param name="canvas">Where it is written.</param>
    /// <param name="afterRow">Writes whatever stands under a row.</param>
    public void WriteTo(Canvas canvas, Action<int>? afterRow = null)
    {
        Write(i => columns[i].Label);
        if (columns.Any(column => column.Heading.Unit.Length > 0))
        {
            Write(i => UnitOf(columns[i]));
        }

        if (columns.Any(column => column.SharedBand is not null))
        {
            Write(i => BandOf(columns[i])[0]);
            Write(i => BandOf(columns[i])[1]);
        }

        string[][] cells = [.. columns.Select(Aligned)];
        for (int row = 0; row < cells[0].Length; row++)
        {
            Write(i => cells[i][row]);
            afterRow?.Invoke(row);
        }

        void Write(Func<int, string> cell) => canvas.Row(columns.Select((column, i) => (cell(i), Widths[i], column.IsNumeric)));
    }

    private static string UnitOf(TextColumn column) => column.Heading.Unit.Length == 0 ? "" : $"[{column.Heading.Unit}]";

    /// <summary>On two lines, so that it is no wider than the values.</summary>
    private static string[] BandOf(TextColumn column) =>
        column.SharedBand?.Split(" to ") is [var low, var high] ? [$"{low} to", high] : ["", ""];

    /// <summary>Pads uncertainties and bands, so that the values before them line up.</summary>
    private static string[] Aligned(TextColumn column)
    {
        if (column.Heading is { Uncertainty: null, HasBand: false })
        {
            return column.Cells;
        }

        int longest = column.Cells.Select(Tail).DefaultIfEmpty().Max();
        return Array.ConvertAll(column.Cells, cell => cell + new string(' ', longest - Tail(cell)));

        static int Tail(string cell) => cell.IndexOf(' ') is >= 0 and int at ? cell.Length - at : 0;
    }
}
