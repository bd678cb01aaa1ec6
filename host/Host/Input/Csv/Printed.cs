namespace HxPlugins.Hosting.Input.Csv;

/// <summary>A number as a table prints it.</summary>
/// <param name="Value">The number.</param>
/// <param name="Digit">What one in its last place is worth.</param>
internal readonly record struct Printed(double Value, double Digit)
{
    /// <summary>How far it may have been rounded. A number of one digit is not taken for everything within half of itself.</summary>
    public double Rounding => Math.Min(Digit / 2, 0.05 * Math.Abs(Value));

    /// <summary>The distance between numbers that are as round as this one: 100 for 3800.</summary>
    public double Step => Digit == 1 && Value != 0 && Value % 10 == 0 ? 10 * new Printed(Value / 10, 1).Step : Digit;

    /// <summary>Null if the text does not start with a number.</summary>
    public static Printed? AtStart(ReadOnlySpan<char> text, DecimalMark mark)
    {
        ReadOnlySpan<char> numeral = text[..Numeral.LengthAtStart(text)];
        ReadOnlySpan<char> digits = numeral.IndexOfAny('e', 'E') is >= 0 and int end ? numeral[..end] : numeral;
        int decimals = digits.LastIndexOf(mark == DecimalMark.Comma ? ',' : '.') is >= 0 and int point ? digits.Length - point - 1 : 0;

        // The last zero of 1.2340 may be there only to show that the point is no thousands mark.
        decimals -= decimals > 3 && digits[^1] == '0' && Numeral.IsAmbiguous(digits[..^1]) ? 1 : 0;
        double power = digits.Length < numeral.Length ? Numeral.ParsePlain(numeral[(digits.Length + 1)..]) ?? 0 : 0;
        return Numeral.Parse(numeral, mark) is { } value ? new Printed(value, Math.Pow(10, power - decimals)) : null;
    }
}
