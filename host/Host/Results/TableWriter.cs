using System.Text;

namespace HxPlugins.Hosting.Results;

/// <summary>Aligned columns for a terminal. Rows are held back a page at a time to find the widths, so any number can be written.</summary>
internal sealed class TableWriter(Stream output, IReadOnlyList<string> columns) : ResultWriter
{
    private const int PageLength = 2000;

    private readonly int[] widths = new int[columns.Count];
    private readonly bool[] isNumeric = new bool[columns.Count];
    private readonly List<string[]> page = [];

    public override void Begin() => Add([.. columns]);

    public override void Write(RowBlock block)
    {
        for (int row = 0; row < block.Count; row++)
        {
            string[] cells = new string[columns.Count];
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = PlainText.Of(block[column], row);
                isNumeric[column] |= double.IsFinite(block[column].NumberAt(row));
            }

            Add(cells);
            if (page.Count == PageLength)
            {
                End();
            }
        }
    }

    public override void End()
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
