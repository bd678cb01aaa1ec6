namespace HxPlugins.Hosting.Results.Text;

/// <summary>Columns side by side, under a line of names and a line of units.</summary>
internal sealed class AlignedColumns(IReadOnlyList<TextColumn> columns)
{
    public int[] Widths { get; } = [.. columns.Select(WidthOf)];

    public int Width => Canvas.Span(Widths);

    public static int WidthOf(TextColumn column) =>
        Aligned(column).Append(column.Label).Append(UnitOf(column)).Max(Wrap.WidthOf);

    /// <param name="canvas">Where it is written.</param>
    /// <param name="afterRow">Writes whatever stands under a row.</param>
    public void WriteTo(Canvas canvas, Action<int>? afterRow = null)
    {
        Write(i => columns[i].Label);
        if (columns.Any(column => column.Heading.Unit.Length > 0))
        {
            Write(i => UnitOf(columns[i]));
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

    /// <summary>Pads uncertainties, so that the values before them line up.</summary>
    private static string[] Aligned(TextColumn column)
    {
        if (column.Heading.Uncertainty is null)
        {
            return column.Cells;
        }

        int longest = column.Cells.Select(Tail).DefaultIfEmpty().Max();
        return Array.ConvertAll(column.Cells, cell => cell + new string(' ', longest - Tail(cell)));

        static int Tail(string cell) =>
            cell.IndexOf(TextColumn.PlusMinus, StringComparison.Ordinal) is >= 0 and int at ? cell.Length - at : 0;
    }
}
