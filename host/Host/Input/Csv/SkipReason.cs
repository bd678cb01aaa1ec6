namespace HxPlugins.Hosting.Input.Csv;

/// <summary>Why a line that is not plainly a row is passed over, in the words of the note.</summary>
internal static class SkipReason
{
    /// <summary>Null for a line that is a row after all, if perhaps a faulty one.</summary>
    public static string? Of(CsvLine line, CsvHeader header, Next next, bool hasRows)
    {
        const string Text = "text, not data";
        bool isApart = line.IsAfterGap || next == Next.Header, isWords = line is { Numbers: 0, Words: > 1 };
        return line.Kind switch
        {
            LineKind.Comment => "commented out",
            LineKind.Lone => isApart || line.Cells.Length < header.Width || header.Matcher.Wants("f") ? Text : null,
            LineKind.Odd when next == Next.Header => line.IsAfterGap || line.Numbers == 0 ? Text : null,
            LineKind.Odd when isWords && !hasRows => Text,
            LineKind.Odd when line is { IsAfterGap: true, Numbers: 0 } && next == Next.End => Text,
            LineKind.Odd when isWords && next == Next.Row && line.Cells.Distinct().Count() == line.Cells.Length && line.IsAfterGap =>
                throw (header.Place with { Line = line.Record.Line }).Error(
                    "this looks like the header of another table, and no column of it is known. Move that table to a file of its own, "
                    + "or start the line with # if the rows below it belong to the table above."),
            LineKind.Odd => null,
            _ => Text,
        };
    }
}
