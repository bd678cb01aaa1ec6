using System.Text;

namespace HxPlugins.Hosting.Results.Text;

/// <summary>Text under construction for a terminal of some width.</summary>
internal sealed class Canvas(int width)
{
    /// <summary>The space between two columns.</summary>
    public const int Gap = 2;

    private readonly StringBuilder text = new();

    public int Width => width;

    /// <summary>The room that columns of these widths take side by side.</summary>
    public static int Span(IEnumerable<int> widths) => widths.Sum(each => each + Gap) - Gap;

    /// <summary>Cuts a run of columns into as few panels as will hold them, with one column at least in each.</summary>
    public static List<Range> Panels(IReadOnlyList<int> widths, int room)
    {
        List<Range> panels = [];
        for (int start = 0, end = 1; start < widths.Count; end++)
        {
            if (end == widths.Count || Span(widths.Take(start..(end + 1))) > room)
            {
                panels.Add(start..end);
                start = end;
            }
        }

        return panels;
    }

    /// <summary>An empty line, unless nothing has been written.</summary>
    public void Break() => text.Append(text.Length > 0 ? "\n" : "");

    public void Paragraph(IEnumerable<string> phrases, int indent = Gap, int margin = 0)
    {
        string lines = Wrap.Hanging(phrases, width - margin, indent), space = new(' ', margin);
        text.Append(space).Append(lines.Replace("\n", "\n" + space, StringComparison.Ordinal)).Append('\n');
    }

    /// <summary>Some sentences after an empty line, or nothing.</summary>
    public void Remark(string? sentences)
    {
        if (sentences is not null)
        {
            Break();
            Paragraph(sentences.Split(' '), indent: 0);
        }
    }

    /// <summary>Cells side by side, on as many lines as the longest needs.</summary>
    public void Row(IEnumerable<(string Text, int Width, bool IsRight)> cells)
    {
        var wrapped = cells.Select(cell => (Lines: Wrap.Lines(cell.Text, cell.Width), cell.Width, cell.IsRight)).ToList();
        for (int i = 0; wrapped.Exists(cell => i < cell.Lines.Count); i++)
        {
            var line = new StringBuilder();
            foreach ((List<string> lines, int room, bool isRight) in wrapped)
            {
                string part = i < lines.Count ? lines[i] : "";
                int spare = Math.Max(0, room - Wrap.WidthOf(part));
                line.Append(' ', isRight ? spare : 0).Append(part).Append(' ', Gap + (isRight ? 0 : spare));
            }

            text.Append(line.ToString().TrimEnd()).Append('\n');
        }
    }

    public void List(IEnumerable<FixedInputs> all)
    {
        foreach (FixedInputs inputs in FixedInputs.Listed(all))
        {
            Break();
            Paragraph([$"Fixed in {PlainText.Of(inputs.Owner)}:", .. Wrap.Listed(inputs.Values)]);
        }
    }

    public override string ToString() => text.ToString();
}
