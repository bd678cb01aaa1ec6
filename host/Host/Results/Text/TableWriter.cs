using System.Text;

namespace HxPlugins.Hosting.Results.Text;

/// <summary>
/// Aligned columns with one line for each row, however long, for a file or a pipe. Rows are held back a page at a time to find the
/// widths, so any number can be written.
/// </summary>
internal sealed class TableWriter(Stream output, ResultTable table) : ResultWriter
{
    private const int PageLength = 2000, ProseWidth = 100;

    private readonly BandColumns bands = new(table);
    private readonly int[] widths = new int[table.Columns.Count];
    private readonly bool[] isNumeric = new bool[table.Columns.Count];
    private readonly List<string[]> page = [];

    private int[] Shown => field ??= [.. Enumerable.Range(0, widths.Length).Where(column => !bands.IsEnd(column))];

    public override void Begin()
    {
        string[] titles = [.. table.Headings.Select(heading => PlainText.Of(heading.Label == heading.Name ? heading.Title : heading.Name))];
        Add(Array.ConvertAll(Shown, column => titles[column]));
    }

    public override void Write(RowBlock block)
    {
        for (int row = 0; row < block.Count; row++)
        {
            string[] cells = new string[Shown.Length];
            for (int i = 0; i < cells.Length; i++)
            {
                Cells column = block[Shown[i]];
                cells[i] = bands.Read(block, Shown[i], row) is { } band
                    ? TextColumn.WithBand(column.NumberAt(row), band)
                    : PlainText.Of(column, row);
                isNumeric[i] |= double.IsFinite(column.NumberAt(row));
            }

            Add(cells);
            if (page.Count == PageLength)
            {
                WritePage();
            }
        }
    }

    public override void End()
    {
        WritePage();
        var canvas = new Canvas(ProseWidth);
        canvas.List(table.FixedInputs);
        canvas.Remark(bands.Key);
        output.Write(Encoding.UTF8.GetBytes(canvas.ToString() is { Length: > 0 } inputs ? "\n" + inputs : ""));
    }

    private void WritePage()
    {
        var text = new StringBuilder();
        foreach (string[] cells in page)
        {
            IEnumerable<string> padded = cells.Select((cell, i) => isNumeric[i] ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]));
            text.Append(string.Join("  ", padded).TrimEnd()).Append('\n');
        }

        page.Clear();
        output.Write(Encoding.UTF8.GetBytes(text.ToString()));
    }

    private void Add(string[] cells)
    {
        page.Add(cells);
        for (int i = 0; i < cells.Length; i++)
        {
            widths[i] = Math.Max(widths[i], cells[i].Length);
        }
    }
}
