namespace HxPlugins.Hosting.Results.Text;

/// <summary>Lays out a data sheet in a terminal's width.</summary>
internal static class TextSheet
{
    public static void Write(DataSheet sheet, Canvas canvas)
    {
        canvas.Break();
        Sentence(sheet.Title);
        Sentence(sheet.Lead);
        DataSheet.Section[] sections = [sheet.Streams, sheet.Performance, sheet.Hardware];
        int labels = Math.Min(canvas.Width * 2 / 5, sections.SelectMany(part => part.Lines).Max(line => Wrap.WidthOf(line[0])));
        foreach (DataSheet.Section section in sections.Where(section => section.Lines.Count > 0))
        {
            canvas.Break();
            foreach (string[] line in section.Lines.Prepend([section.Heading[0].ToUpperInvariant(), .. section.Heading[1..]]))
            {
                int width = Math.Max(2, ((Math.Min(canvas.Width, 100) - labels) / Math.Max(1, line.Length - 1)) - Canvas.Gap);
                canvas.Row(line.Select((cell, i) => (PlainText.Of(cell), i == 0 ? labels : width, false)));
            }
        }

        foreach ((string heading, IReadOnlyList<string> items) in sheet.Remarks.Where(remarks => remarks.Items.Count > 0))
        {
            canvas.Break();
            Sentence(heading.ToUpperInvariant());
            items.ToList().ForEach(item => Sentence($"- {item}", Canvas.Gap));
        }

        canvas.Break();
        if (sheet.BasisText is { } basis)
        {
            Sentence(basis);
            canvas.Break();
        }

        Sentence(sheet.Origin);

        void Sentence(string text, int indent = 0) => canvas.Paragraph(PlainText.Of(text).Split(' '), indent);
    }
}
