namespace HxPlugins.Hosting.Input;

/// <summary>Composes a unit from <see cref="UnitNames"/> by products, quotients, powers and brackets.</summary>
/// <remarks>All that follows a slash is below the line, as engineers mean it: J/g*K and Btu/hr-ft-F need no brackets.</remarks>
internal sealed class UnitParser
{
    private const int Longest = 60;

    private static readonly (string Written, string Read)[] Spellings =
    [
        ("\u00B5", "u"), ("**", "^"), (" per ", "/"), ("deg ", "deg"), ("sq ", "sq"), ("cu ", "cu"), ("{", "("), ("}", ")"),
        ("w.g", "WG"), ("w.c", "WC"), ("mWC", "m WC"), ("mWG", "m WG"), ("mWS", "m WC"), ("cmH2O", "cm H2O"), ("cmHg", "cm Hg"),
    ];

    private string rest;

    private UnitParser(string text) => rest = text;

    /// <summary>Null if the text is no unit.</summary>
    public static Measure? Parse(string symbol)
    {
        if (symbol.Length > Longest)
        {
            return null;
        }

        string text = $" {Glyphs.Fold(symbol)}";
        foreach ((string written, string read) in Spellings)
        {
            text = text.Replace(written, read, StringComparison.OrdinalIgnoreCase);
        }

        var parser = new UnitParser(text.Trim().TrimEnd('.'));
        return parser.Quotient() is { } measure && parser.rest.Length == 0 ? measure : null;
    }

    private Measure? Quotient()
    {
        var product = new Measure(1);
        bool isBelow = Take("1/") || Take("/");
        while (true)
        {
            rest = rest.TrimStart();
            if (Factor() is not { } factor || Exponent() is not { } exponent)
            {
                return null;
            }

            product *= factor.Pow(isBelow ? -exponent : exponent);
            if (rest is "" or [')', ..])
            {
                return product;
            }

            rest = rest.TrimStart(' ', '*', '.', '-');
            isBelow |= Take("/");
        }
    }

    private Measure? Factor()
    {
        if (Take("("))
        {
            return Quotient() is { } inner && Take(")") ? inner : null;
        }

        if (UnitNames.AtStart(rest) is not var (length, measure))
        {
            return null;
        }

        rest = rest[length..];
        return measure;
    }

    /// <summary>Reads 2, -1, ^2 or ^(-1). It is 1 where none is written, and null where it is malformed.</summary>
    private int? Exponent()
    {
        bool isMarked = Take("^"), isBracketed = isMarked && Take("(");
        int sign = rest is ['-', >= '1' and <= '9', ..] && Take("-") ? -1 : 1;
        if (rest is not [>= '1' and <= '9' and var digit, ..])
        {
            return isMarked ? null : 1;
        }

        rest = rest[1..];
        return isBracketed && !Take(")") ? null : sign * (digit - '0');
    }

    private bool Take(string text)
    {
        bool isNext = rest.StartsWith(text, StringComparison.Ordinal);
        rest = isNext ? rest[text.Length..] : rest;
        return isNext;
    }
}
