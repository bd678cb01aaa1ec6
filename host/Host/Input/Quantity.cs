namespace HxPlugins.Hosting.Input;

/// <summary>A number with or without its unit, such as "1.5 mm", "1/8 in" or "19.86 /in". The readers return a problem, or null.</summary>
internal static class Quantity
{
    /// <summary>Reads text from a job or the command line, where the decimal mark is a point.</summary>
    public static string? Read(ReadOnlySpan<char> text, Dimension dimension, out double value)
    {
        value = 0;
        return text.Contains(',')
            ? $"{Wording.Quote(text)} has a comma. Write a decimal point and no thousands mark."
            : Read(text, dimension, null, DecimalMark.Point, out value);
    }

    /// <summary>Reads text whose column may give the unit, and whose file may use decimal commas.</summary>
    public static string? Read(ReadOnlySpan<char> text, Dimension dimension, Unit? columnUnit, DecimalMark mark, out double value)
    {
        value = 0;
        if (mark == DecimalMark.Point && Numeral.ParsePlain(text) is { } plain)
        {
            return Convert(plain, columnUnit, dimension, out value);
        }

        ReadOnlySpan<char> rest = text.Trim();
        double? number = TakeNumber(ref rest, mark);
        if (dimension == Dimension.Length && rest is ['/', >= '1' and <= '9', ..])
        {
            // Only with a unit, as in "1/8 in": alone it is more likely a date that a spreadsheet made of a number.
            rest = rest[1..];
            number /= TakeNumber(ref rest, mark);
            number = rest.IsEmpty ? null : number;
        }

        if (number is null)
        {
            return $"{Wording.Quote(text)} is not a finite number. Write it like {Example(dimension)}.";
        }

        Unit? unit = rest.IsEmpty ? columnUnit : Units.Find(rest, dimension);
        return rest.IsEmpty || (unit is not null && rest is not ("-" or "1"))
            ? Convert(number.Value, unit, dimension, out value)
            : Units.Refusal(rest.ToString(), dimension);
    }

    /// <summary>Converts to SI; without a unit the number is SI already.</summary>
    public static string? Convert(double number, Unit? unit, Dimension dimension, out double value)
    {
        value = unit?.ToSi(number) ?? number;
        return unit is null && Units.MustBeWritten(dimension)
            ? $"{Wording.Number(number)} needs its unit, as every {Units.NameOf(dimension)} does. Write it like {Example(dimension)}."
            : double.IsFinite(value) ? null : $"{Wording.Number(number)} is too large.";
    }

    private static double? TakeNumber(ref ReadOnlySpan<char> text, DecimalMark mark)
    {
        int length = Numeral.LengthAtStart(text);

        // In "19.86 1/in" the 1 belongs to the unit.
        length -= text[..length].EndsWith(" 1") && text[length..].StartsWith('/') ? 2 : 0;
        double? number = Numeral.Parse(text[..length], mark);
        text = text[length..].Trim();
        return number;
    }

    private static string Example(Dimension dimension) => dimension switch
    {
        Dimension.None => "2.5 or 1e4",
        Dimension.Length => "0.0015 or \"1.5 mm\"",
        Dimension.Angle => "\"35 deg\"",
        Dimension.Temperature => "\"80 degC\" or \"353.15 K\"",
        _ => $"2.5 or \"2.5 {Units.SiSymbol(dimension)}\"",
    };
}
