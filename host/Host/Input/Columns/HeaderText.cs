namespace HxPlugins.Hosting.Input.Columns;

/// <summary>One way to take a cell of a header apart.</summary>
/// <param name="Name">What may be the name.</param>
/// <param name="Brackets">What follows it: a unit, a scale or remarks.</param>
internal sealed record HeaderText(string Name, string[] Brackets)
{
    private const int Longest = 100;

    public Scaling? Scaling { get; private init; }

    /// <summary>Whether the unit had no brackets, as in finHeight_mm, and so must fit for this to be the right reading.</summary>
    public bool IsSuffix { get; private init; }

    /// <summary>Every way, the plainest first.</summary>
    public static IEnumerable<HeaderText> Readings(string cell)
    {
        string text = Clean(cell);
        HeaderText peeled = Peel(text);
        yield return peeled;
        if (peeled.Brackets.Length > 0)
        {
            yield return new HeaderText(text, []);
        }

        IEnumerable<HeaderText?> others = Suffixes(text).SelectMany(suffixed => new[] { suffixed, suffixed.WithoutScale() });
        foreach (HeaderText other in others.Prepend(peeled.WithoutScale()).OfType<HeaderText>())
        {
            yield return other;
        }
    }

    /// <summary>Takes the brackets off the end of "f (exp) [-]" or "k [W/(m K)]".</summary>
    public static HeaderText Peel(string text)
    {
        List<string> brackets = [];
        while (OpeningBracket(text) is >= 0 and int open && !text.AsSpan(0, open).EndsWith('^'))
        {
            brackets.Insert(0, text[(open + 1)..^1].Trim());
            text = text[..open].TrimEnd(' ', ',', '/');
        }

        return new HeaderText(text, [.. brackets]);
    }

    /// <summary>The cell on one line and as one would type it. Of a logger's "101 &lt;hotIn&gt; (C)" the channel is left out.</summary>
    public static string Clean(string cell)
    {
        string text = Glyphs.Fold(cell).ReplaceLineEndings(" ").Trim();
        return text.IndexOf('<') is >= 0 and int open && text.IndexOf('>', open) is > 0 and int close
            ? text[(open + 1)..close] + text[(close + 1)..]
            : text;
    }

    /// <summary>The start of the bracket that the text ends with, or -1.</summary>
    private static int OpeningBracket(string text)
    {
        int depth = 0;
        for (int i = text.Length - 1; i >= 0 && text[^1] is ')' or ']'; i--)
        {
            depth += text[i] is ')' or ']' ? 1 : text[i] is '(' or '[' ? -1 : 0;
            if (depth == 0)
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>Reads "finHeight_mm", "finHeight / mm", "finHeight, mm" and "finHeight in mm".</summary>
    private static IEnumerable<HeaderText> Suffixes(string text)
    {
        for (int i = 1; i < Math.Min(text.Length - 1, Longest); i++)
        {
            if (text[i] is not (' ' or '_' or '/' or ','))
            {
                continue;
            }

            string symbol = text[i..].TrimStart(' ', '_', '/', ',');
            symbol = symbol.StartsWith("in ", StringComparison.OrdinalIgnoreCase) ? symbol[3..] : symbol;

            // A lone R or P there is more likely right or pump than degrees Rankine or poise.
            foreach (string unit in new[] { symbol.Replace('_', '/'), symbol.Replace('_', ' ') }.Except(["", "R", "r", "P"]))
            {
                yield return new HeaderText(text[..i], [unit]) { IsSuffix = true };
            }
        }
    }

    private HeaderText? WithoutScale() => Scaling.Beside(Name) is var (name, scale) ? this with { Name = name, Scaling = scale } : null;
}
