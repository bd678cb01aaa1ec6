using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace HxPlugins.Hosting.Binding;

/// <summary>
/// Flags such as "re is below the range 120 to 10000 (it is 119)". A sweep may raise a million, so a value has few digits, and a text
/// that was made lately is used again.
/// </summary>
internal static partial class RangeText
{
    private const int FewestDigits = 3, MostDigits = 7;

    // An entry is immutable, so threads that overwrite each other lose only time.
    private static readonly Entry?[] Recent = new Entry?[1 << 14];

    /// <summary>A finding, followed by the value with as few digits as tell it from the limit, and by any note.</summary>
    public static string Of(string finding, double value, double limit, Dimension dimension, string? note = null)
    {
        double unit = dimension == Dimension.Angle ? Math.PI / 180 : 1;
        return Recall(finding, Rounded(value / unit, limit / unit) * unit, note ?? "", dimension, static (finding, shown, note, of) =>
            $"{finding} (it is {Units.Show(shown, of)}{(note.Length == 0 ? "" : $"; {note}")})");
    }

    /// <summary>Two texts with a mark between them, such as "; ".</summary>
    public static string Join(string first, char mark, string second) =>
        Recall(first, mark, second, default, static (first, mark, second, _) => $"{first}{(char)mark} {second}");

    /// <summary>Whether two messages differ at most in the values that left their ranges.</summary>
    public static bool AreAlike(string? one, string? other)
    {
        if (one == other || one is null || other is null)
        {
            return one == other;
        }

        (int start, int otherStart) = (0, 0);
        Regex.ValueMatchEnumerator others = Values().EnumerateMatches(other);
        foreach (ValueMatch value in Values().EnumerateMatches(one))
        {
            if (!others.MoveNext() || !one.AsSpan(start..value.Index).SequenceEqual(other.AsSpan(otherStart..others.Current.Index)))
            {
                return false;
            }

            (start, otherStart) = (value.Index + value.Length, others.Current.Index + others.Current.Length);
        }

        return one.AsSpan(start).SequenceEqual(other.AsSpan(otherStart));
    }

    /// <summary>Finds the values that left their ranges.</summary>
    [GeneratedRegex(@"(?<=\(it is )-?[0-9]+(?:\.[0-9]+)?(?:e-?[0-9]+)?")]
    public static partial Regex Values();

    private static double Rounded(double value, double limit)
    {
        double step = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) + 1 - FewestDigits);
        for (int digits = FewestDigits; digits <= MostDigits && double.IsNormal(step); digits++, step /= 10)
        {
            double rounded = Math.Round(value / step) * step;
            if ((rounded - limit) * Math.CopySign(1, value - limit) > step / 10)
            {
                return rounded;
            }
        }

        return value;
    }

    private static string Recall(
        string first, double number, string second, Dimension dimension, Func<string, double, string, Dimension, string> make)
    {
        int hash = HashCode.Combine(RuntimeHelpers.GetHashCode(first), number, RuntimeHelpers.GetHashCode(second));
        ref Entry? place = ref Recent[hash & (Recent.Length - 1)];
        return place is { } entry && entry.Number == number && ReferenceEquals(entry.First, first) && ReferenceEquals(entry.Second, second)
            ? entry.Text
            : (place = new Entry(first, number, second, make(first, number, second, dimension))).Text;
    }

    private sealed record Entry(string First, double Number, string Second, string Text);
}
