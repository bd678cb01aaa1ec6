using System.Globalization;

namespace HxPlugins.Hosting.Results;

/// <summary>Names and numbers as a data sheet prints them.</summary>
internal static class SheetText
{
    private const int Digits = 4;

    /// <summary>"tubes per row", for tubesPerRow.</summary>
    public static string Words(string name) =>
        string.Concat(name.Select(c => c == '.' ? " " : char.IsUpper(c) ? $" {char.ToLowerInvariant(c)}" : $"{c}")).Trim();

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>A value in SI, shown in a unit. A value with a band loses the digits that are far finer than that band.</summary>
    public static string Of(double value, Unit unit, (double Low, double High)? band = null, int digits = Digits)
    {
        double shown = unit.FromSi(value), place = PlaceOf(shown) - digits + 1;
        string symbol = unit.Symbol.Length == 0 ? "" : $" {unit.Symbol}";
        if (band is not var (low, high) || !(high > low) || !double.IsFinite(high - low))
        {
            return double.IsFinite(shown) ? Rounded(shown, place, "#") + symbol : "";
        }

        // The last digit is about a tenth of the band, but a value keeps two digits however wide that is.
        double from = unit.FromSi(low), to = unit.FromSi(high);
        place = Math.Max(place, Math.Min(place + digits - 2, PlaceOf((to - from) / 3)));
        return $"{Rounded(shown, place, "0")}{symbol} ({Rounded(from, place, "0")} to {Rounded(to, place, "0")})";
    }

    /// <summary>The power of ten of the first digit.</summary>
    private static double PlaceOf(double number) => number == 0 ? 0 : Math.Floor(Math.Log10(Math.Abs(number)));

    private static string Rounded(double number, double place, string decimalDigit)
    {
        if (place is < -9 or > 9)
        {
            return PlainText.Of(number, Digits);
        }

        double step = Math.Pow(10, place), rounded = Math.Round(number / step) * step;
        string decimals = string.Concat(Enumerable.Repeat(decimalDigit, (int)Math.Max(0, -place)));
        return rounded.ToString($"{(Math.Abs(rounded) < 1e4 ? "" : "#,")}0.{decimals}", CultureInfo.InvariantCulture);
    }
}
