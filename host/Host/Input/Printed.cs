namespace HxPlugins.Hosting.Input;

/// <summary>A number as a table prints it, and by how much that may have been rounded.</summary>
internal readonly record struct Printed(double Value, double Rounding)
{
    /// <summary>Null if the text does not start with a number.</summary>
    public static Printed? AtStart(ReadOnlySpan<char> text, DecimalMark mark)
    {
        ReadOnlySpan<char> numeral = text[..Numeral.LengthAtStart(text)];
        ReadOnlySpan<char> digits = numeral.IndexOfAny('e', 'E') is >= 0 and int end ? numeral[..end] : numeral;
        int decimals = digits.LastIndexOf(mark == DecimalMark.Comma ? ',' : '.') is >= 0 and int point ? digits.Length - point - 1 : 0;
        double power = digits.Length < numeral.Length ? Numeral.ParsePlain(numeral[(digits.Length + 1)..]) ?? 0 : 0;
        return Numeral.Parse(numeral, mark) is { } value ? new Printed(value, 0.5 * Math.Pow(10, power - decimals)) : null;
    }

    /// <summary>Whether it is that number, rounded. A number of one digit is not taken for everything within half of itself.</summary>
    public bool Shows(double exact) => Math.Abs(exact - Value) <= Math.Min(Rounding, 0.05 * Math.Abs(Value)) + (1e-9 * Math.Abs(Value));
}
