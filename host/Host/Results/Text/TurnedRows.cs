namespace HxPlugins.Hosting.Results.Text;

/// <summary>A few wide rows, turned on their side: a line for each column, with its unit and its value in every row.</summary>
internal sealed class TurnedRows
{
    private const int NarrowestText = 12;

    private readonly Canvas canvas;
    private readonly TextColumn[] lines;
    private readonly int labelWidth, unitWidth, room;
    private readonly int[] widths;

    public TurnedRows(IEnumerable<TextColumn> columns, Canvas canvas)
    {
        this.canvas = canvas;
        lines = [.. columns];
        labelWidth = Math.Min(canvas.Width / 3, lines.Max(line => Wrap.WidthOf(line.Label)));
        unitWidth = lines.Max(line => line.Heading.Unit.Length);
        room = canvas.Width - Canvas.Span([labelWidth, unitWidth, 0]);

        // Long text is wrapped, so that it does not push other rows into a further panel.
        int rows = lines[0].Cells.Length, share = Math.Max(NarrowestText, ((room + Canvas.Gap) / rows) - Canvas.Gap);
        widths = [.. Enumerable.Range(0, rows).Select(row => Math.Min(room, lines.Max(line => WidthIn(line, row, share))))];
        Panels = Canvas.Panels(widths, room);
    }

    /// <summary>The rows that stand side by side.</summary>
    public List<Range> Panels { get; }

    public void Write()
    {
        foreach (Range rows in Panels)
        {
            canvas.Break();
            foreach (TextColumn line in lines)
            {
                var values = line.Cells[rows].Zip(widths[rows], (cell, width) => (cell, width, true));
                canvas.Row(
                [
                    (line.Label, labelWidth, false),
                    (line.Heading.Unit, unitWidth, false),
                    .. IsSaidOnce(line) ? [(line.Cells[0], room, false)] : values,
                ]);
            }
        }
    }

    private static bool IsSaidOnce(TextColumn line) => line is { Heading.IsKey: true, IsNumeric: false, IsConstant: true };

    private static int WidthIn(TextColumn line, int row, int share) =>
        IsSaidOnce(line) ? 0 : Math.Min(Wrap.WidthOf(line.Cells[row]), line.IsNumeric ? int.MaxValue : share);
}
