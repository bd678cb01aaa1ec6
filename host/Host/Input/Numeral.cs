using System.Globalization;

namespace HxPlugins.Hosting.Input;

/// <summary>A number as people and spreadsheets write it: 1500.25, 1500,25, 1 500,25, 1,500.25 or 1.5E+03.</summary>
internal static class Numeral
{
    private const int Longest = 400;
    private const int ExactDigits = 15;

    /// <summary>How many characters at the start of the text belong to a number.</summary>
    public static int LengthAtStart(ReadOnlySpan<char> text)
    {
        int end = 0;
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (char.IsAsciiDigit(c) || (c == '.' && i == end && i > 0))
            {
                end = i + 1;
            }
            else if (!(IsMark(c) || c is 'e' or 'E' || (c is '+' or '-' or '\u2212' && (i == 0 || text[i - 1] is 'e' or 'E'))))
            {
                break;
            }
        }

        return end;
    }

    /// <summary>The decimal mark that this number proves, if any. 0,5 proves a comma; 1,500 proves nothing.</summary>
    public static DecimalMark Evidence(ReadOnlySpan<char> numeral)
    {
        int last = numeral.LastIndexOfAny('.', ',');
        if (last < 0)
        {
            return DecimalMark.Unknown;
        }

        var (mark, other) = numeral[last] == '.' ? (DecimalMark.Point, DecimalMark.Comma) : (DecimalMark.Comma, DecimalMark.Point);
        return !IsGrouped(Unsigned(numeral)) ? mark
            : numeral[..last].Contains(numeral[last]) ? other
            : HasMark(numeral[..last]) ? mark
            : DecimalMark.Unknown;
    }

    /// <summary>Whether its one point or comma could equally be a decimal or a thousands mark.</summary>
    public static bool IsAmbiguous(ReadOnlySpan<char> numeral) => numeral.ContainsAny('.', ',') && Evidence(numeral) == DecimalMark.Unknown;

    /// <summary>The finite value, or null. An ambiguous numeral is read with the file's mark, and has no value without one.</summary>
    public static double? Parse(ReadOnlySpan<char> numeral, DecimalMark fileMark)
    {
        DecimalMark mark = Evidence(numeral) is var own and not DecimalMark.Unknown ? own : fileMark;
        if (numeral.Length > Longest || (mark is DecimalMark.Unknown or DecimalMark.Mixed && numeral.ContainsAny('.', ',')))
        {
            return null;
        }

        char point = mark == DecimalMark.Comma ? ',' : '.';
        int wholeEnd = numeral.IndexOfAny(point, 'e', 'E') is >= 0 and var index ? index : numeral.Length;
        ReadOnlySpan<char> whole = Unsigned(numeral[..wholeEnd]);
        if (HasMark(whole) && !IsGrouped(whole))
        {
            return null;
        }

        Span<char> plain = stackalloc char[numeral.Length];
        int length = 0;
        for (int i = 0; i < numeral.Length; i++)
        {
            if (i >= wholeEnd || !IsMark(numeral[i]))
            {
                plain[length++] = numeral[i] == point ? '.' : numeral[i] == '\u2212' ? '-' : numeral[i];
            }
        }

        return ParsePlain(plain[..length]);
    }

    /// <summary>The finite value of a number with a decimal point and no grouping, or null.</summary>
    public static double? ParsePlain(ReadOnlySpan<char> text) => ParseShort(text) ?? ParseAny(text);

    private static double? ParseAny(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;

    /// <summary>
    /// The usual cell, of a few digits and a point; null for any other. Up to 15 digits are exact in a double, as is the power of ten,
    /// so their quotient is correctly rounded (Clinger 1990).
    /// </summary>
    private static double? ParseShort(ReadOnlySpan<char> text)
    {
        if (text.Length > ExactDigits || text is "" or ".")
        {
            return null;
        }

        long digits = 0, power = 0;
        foreach (char c in text)
        {
            if (char.IsAsciiDigit(c))
            {
                (digits, power) = ((10 * digits) + (c - '0'), 10 * power);
            }
            else if (c == '.' && power == 0)
            {
                power = 1;
            }
            else
            {
                return null;
            }
        }

        return power == 0 ? digits : (double)digits / power;
    }

    private static bool IsMark(char c) => c is '.' or ',' or ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '\u2019';

    private static bool HasMark(ReadOnlySpan<char> text)
    {
        foreach (char c in text)
        {
            if (IsMark(c))
            {
                return true;
            }
        }

        return false;
    }

    private static ReadOnlySpan<char> Unsigned(ReadOnlySpan<char> numeral) =>
        numeral is ['+' or '-' or '\u2212', .. var rest] ? rest : numeral;

    /// <summary>One to three digits that do not start with zero, then groups of three behind a mark each.</summary>
    private static bool IsGrouped(ReadOnlySpan<char> text)
    {
        if (text.Length < 5 || text.Length % 4 == 0 || text[0] == '0')
        {
            return false;
        }

        for (int i = 0; i < text.Length; i++)
        {
            if ((text.Length - i) % 4 == 0 ? !IsMark(text[i]) : !char.IsAsciiDigit(text[i]))
            {
                return false;
            }
        }

        return true;
    }
}
