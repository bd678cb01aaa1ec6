using System.Globalization;

namespace HxPlugins.Hosting.Results;

/// <summary>Text for people to read.</summary>
internal static class PlainText
{
    /// <summary>Spells out control characters, so that a name can neither break a row nor command a terminal.</summary>
    public static string Of(string text)
    {
        foreach (char c in text)
        {
            if (IsControl(c))
            {
                return string.Concat(text.Select(each => IsControl(each) ? Invariant($"\\u{(int)each:x4}") : each.ToString()));
            }
        }

        return text;
    }

    /// <summary>A cell with six significant digits.</summary>
    public static string Of(Cells cells, int row) => cells.TextAt(row) is { } text ? Of(text) : cells.NumberAt(row) switch
    {
        var number when !double.IsFinite(number) => "",
        >= 999_999.5 and < 1e10 and var number => number.ToString("F0", CultureInfo.InvariantCulture),
        var number => number.ToString("g6", CultureInfo.InvariantCulture),
    };

    private static bool IsControl(char c) => char.IsControl(c) || c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
