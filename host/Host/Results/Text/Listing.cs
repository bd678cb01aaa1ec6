namespace HxPlugins.Hosting.Results.Text;

/// <summary>Lays out a table whose width is mostly prose, such as the list of models with their titles.</summary>
internal static class Listing
{
    private const int WidestName = 32, NarrowestProse = 24;

    /// <summary>Wraps a last column of prose where it stands, or else puts the prose under each row. False if neither helps.</summary>
    public static bool TryWrite(TextColumn[] columns, Canvas canvas)
    {
        TextColumn[] prose = [.. columns.Skip(1).Where(column => !column.IsNumeric && AlignedColumns.WidthOf(column) > WidestName)];
        var brief = new AlignedColumns([.. columns.Except(prose)]);
        if (prose.Length == 0 || brief.Width > canvas.Width)
        {
            return false;
        }

        int room = canvas.Width - brief.Width - Canvas.Gap;
        if (prose is [var only] && only == columns[^1] && room >= NarrowestProse)
        {
            var aligned = new AlignedColumns(columns);
            aligned.Widths[^1] = room;
            aligned.WriteTo(canvas);
            return true;
        }

        brief.WriteTo(canvas, row =>
        {
            foreach (TextColumn column in prose.Where(column => column.Cells[row].Length > 0))
            {
                canvas.Paragraph($"{column.Heading.Label}: {column.Cells[row]}".Split(' '), margin: Canvas.Gap);
            }
        });
        return true;
    }
}
