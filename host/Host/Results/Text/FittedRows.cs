namespace HxPlugins.Hosting.Results.Text;

/// <summary>
/// Lays out rows in a terminal's width, in the first of these ways that fits. None leaves a value out: the table as it is; with what is
/// the same in every row said once; in sections; with fewer digits; on its side; and as several tables of the same rows.
/// </summary>
/// <param name="canvas">Where they are written.</param>
/// <param name="hasStatus">Whether the first column is a status, which then stands beside every value.</param>
internal sealed class FittedRows(Canvas canvas, bool hasStatus)
{
    private const int FewestDigits = 4, MostTurnedRows = 8, MostTurnedPanels = 2, FewestRowsInSection = 3;

    private int Pinned => hasStatus ? 1 : 0;

    public static TextColumn[] WithoutBlanks(TextColumn[] columns) => Array.FindAll(columns, column => !column.IsBlank);

    public bool Fits(TextColumn[] columns) => new AlignedColumns(columns).Width <= canvas.Width;

    public void Write(TextColumn[] all)
    {
        TextColumn[] columns = WithoutBlanks(all);
        WriteValues(columns, columns[0].Cells.Length);
        string[] blank = [.. all.Except(columns).Where(column => !column.Heading.IsKey).Select(column => column.Label)];
        if (blank.Length > 0)
        {
            canvas.Paragraph(["No value:", .. Wrap.Listed(blank)]);
        }
    }

    /// <summary>The runs of rows that have one value of a key, for the first key whose runs are not too short.</summary>
    private static Range[]? Sections(TextColumn[] varying, int rows) => (
        from key in varying
        where key.Heading.IsKey
        let starts = Enumerable.Range(0, rows).Where(row => row == 0 || key.Cells[row] != key.Cells[row - 1]).ToArray()
        where starts.Length * FewestRowsInSection <= rows
        select starts.Zip(starts.Skip(1).Append(rows), (start, end) => start..end).ToArray()).FirstOrDefault();

    private void WriteValues(TextColumn[] columns, int rows)
    {
        TextColumn[] constant = rows > 1 ? [.. columns.Skip(Pinned).Where(column => column.IsConstant)] : [];
        TextColumn[] varying = [.. columns.Except(constant)];
        if (TryAligned([], columns) || TryAligned(constant, varying))
        {
            return;
        }

        varying = rows > 1 ? Array.ConvertAll(varying, column => column.Narrowed()) : varying;
        if (TryAligned(constant, varying))
        {
            return;
        }

        if (Sections(varying[Pinned..], rows) is { } sections)
        {
            Array.ForEach(sections, section => Write(Array.ConvertAll(columns, column => column.Slice(section))));
            return;
        }

        for (int digits = PlainText.Digits - 1; digits >= FewestDigits && rows > 1; digits--)
        {
            if (TryAligned(constant, Array.ConvertAll(varying, column => column.Rounded(digits))))
            {
                return;
            }
        }

        if (rows <= MostTurnedRows && new TurnedRows(columns, canvas) is { Panels.Count: <= MostTurnedPanels } turned)
        {
            turned.Write();
            return;
        }

        WriteConstants(constant);
        WritePanels(varying, rows);
    }

    private bool TryAligned(TextColumn[] constant, TextColumn[] varying)
    {
        if (varying.Length == 0 || !Fits(varying))
        {
            return false;
        }

        WriteConstants(constant);
        new AlignedColumns(varying).WriteTo(canvas);
        return true;
    }

    private void WriteConstants(TextColumn[] columns)
    {
        canvas.Break();
        if (columns.Length > 0)
        {
            canvas.Paragraph(Wrap.Listed([.. columns.Select(column => $"{column.Label} = {column.Heading.Show(column.Cells[0])}")]));
        }
    }

    /// <summary>Each panel repeats the keys, or numbers the rows where the keys would leave no room.</summary>
    private void WritePanels(TextColumn[] columns, int rows)
    {
        TextColumn[] repeated = [.. columns.Where((column, i) => i < Pinned || column.Heading.IsKey)];
        if (repeated.Length == Pinned || new AlignedColumns(repeated).Width > canvas.Width * 3 / 5)
        {
            var numbers = new TextColumn("row", Enumerable.Range(1, rows).Select(row => new TextColumn.Entry(null, row, double.NaN)));
            repeated = [.. columns.Take(Pinned), numbers];
        }

        TextColumn[] others = [.. columns.Except(repeated)];
        int room = canvas.Width - new AlignedColumns(repeated).Width - Canvas.Gap;
        foreach ((int index, Range panel) in Canvas.Panels(new AlignedColumns(others).Widths, room).DefaultIfEmpty(..).Index())
        {
            if (index > 0)
            {
                canvas.Break();
            }

            var aligned = new AlignedColumns([.. repeated, .. others[panel]]);
            aligned.Widths[^1] -= Math.Max(0, aligned.Width - canvas.Width);
            aligned.WriteTo(canvas);
        }
    }
}
