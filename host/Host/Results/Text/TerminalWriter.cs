using System.Text;

namespace HxPlugins.Hosting.Results.Text;

/// <summary>
/// A table for a terminal of a known width. Rows are laid out a page at a time, so any number can be written. Messages that do not
/// fit beside their rows are numbered, and come last, where they stay on the screen.
/// </summary>
internal sealed class TerminalWriter(Stream output, ResultTable table, int width) : ResultWriter
{
    private const int PageLength = 2000;

    private readonly Page page = new(table);
    private int numbered;

    public override void Write(RowBlock block)
    {
        for (int row = 0; row < block.Count; row++)
        {
            if (page.Count == PageLength)
            {
                WritePage([], "\n");
            }

            page.Add(block, row);
        }
    }

    public override void End()
    {
        var canvas = new Canvas(width);
        DataSheet[] sheets = [.. table.DataSheets(table.Shown)];
        Array.ForEach(sheets, sheet => TextSheet.Write(sheet, canvas));
        output.Write(Encoding.UTF8.GetBytes(canvas.ToString()));

        // A lone sheet says it all. Several are followed by the table, which sets them side by side.
        if (sheets.Length == 0 || table.RowCount > 1)
        {
            output.Write(sheets.Length == 0 ? [] : "\n"u8);
            WritePage(sheets.Length == table.RowCount ? [] : table.FixedInputs, "");
        }
    }

    private void WritePage(IEnumerable<FixedInputs> inputs, string end)
    {
        var canvas = new Canvas(width);
        var marks = new MessageGroups();
        if (page.Count == 0)
        {
            canvas.Paragraph(["There are no rows."]);
        }
        else
        {
            WriteRows(page.TakeColumns(), canvas, marks);
        }

        canvas.Remark(page.Bands.Key);

        canvas.List(inputs);
        if (marks.All.Count > 0)
        {
            canvas.Break();
        }

        foreach (MessageGroups.Group group in marks.All)
        {
            string mark = Invariant($"[{++numbered}]");
            canvas.Paragraph($"{mark} {group.Text}".Split(' '), mark.Length + 1);
        }

        output.Write(Encoding.UTF8.GetBytes(canvas + end));
    }

    private void WriteRows(TextColumn[] columns, Canvas canvas, MessageGroups marks)
    {
        var rows = new FittedRows(canvas, page.HasStatus);
        bool fits = rows.Fits(FittedRows.WithoutBlanks(columns));
        if (!page.HasStatus)
        {
            // In a listing, a column of problems that is empty needs no remark.
            columns = FittedRows.WithoutBlanks(columns);
            if (!fits && Listing.TryWrite(columns, canvas))
            {
                return;
            }
        }
        else if (!fits || columns[^1].IsBlank)
        {
            columns = [new TextColumn(columns[0].Heading, columns[0].Cells.Zip(columns[^1].Cells, Marked)), .. columns[1..^1]];
        }

        rows.Write(columns);

        string Marked(string status, string message) =>
            message.Length == 0 ? status : Invariant($"{status} [{numbered + 1 + marks.Add(message)}]");
    }
}
