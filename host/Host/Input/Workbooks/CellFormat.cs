using System.Globalization;
using System.Text.RegularExpressions;

namespace HxPlugins.Hosting.Input.Workbooks;

/// <summary>
/// What a cell's number format adds to its number: a percent sign, a unit, or the meaning of a date. No digit is dropped.
/// </summary>
internal sealed partial class CellFormat
{
    private const double LastDate = 2_958_465;

    private readonly bool isDate;
    private readonly decimal scale = 1;
    private readonly string unit = "";

    /// <param name="code">Such as <c>0.0" L/min"</c> or <c>0.0%_);(0.0%)</c>. Its first section speaks for the others.</param>
    public CellFormat(string code)
    {
        Match[] parts = [.. Parts().Matches(code).TakeWhile(part => part.Value != ";")];
        string signs = string.Concat(parts.Select(part => part.Groups["sign"].Value));
        isDate = signs.Any("ymdhsYMDHS".Contains);
        string suffix = string.Concat(parts.Select(part => part.Groups["text"].Value)).Trim();
        if (signs.Contains('%'))
        {
            (scale, unit) = (100, " %");
        }
        else if (Units.IsUnit(suffix))
        {
            // Each comma after the digits shows the number in thousands, as for watts shown in kW.
            (scale, unit) = ((decimal)Math.Pow(1e-3, Math.Min(4, signs.Length - signs.TrimEnd(',').Length)), $" {suffix}");
        }
    }

    public static CellFormat General { get; } = new("");

    /// <summary>Enough of a format that has only a number, from ECMA-376 part 1, 18.8.30.</summary>
    public static string BuiltIn(int id) => id switch
    {
        9 or 10 => "0%",
        (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) => "d",
        _ => "",
    };

    public string Show(double number)
    {
        if (isDate && number is >= 0 and <= LastDate)
        {
            return DateTime.FromOADate(number).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
        }

        // A stored 1.234 has a decimal point, so it is written in a way that cannot be read as 1234.
        double shown = scale != 1 && Math.Abs(number) < 1e15 ? (double)((decimal)number * scale) : number * (double)scale;
        string numeral = Invariant($"{shown}");
        return (Numeral.IsAmbiguous(numeral) ? $"{numeral}0" : numeral) + unit;
    }

    // Text is quoted or escaped. Padding, fills and what stands in square brackets show nothing.
    [GeneratedRegex("""
        "(?<text>[^"]*)"|\\(?<text>.)|[_*].|\[[^\]]*\]|General|(?<sign>[0#?.,%a-zA-Z])|(?<text>[ /°])|.
        """)]
    private static partial Regex Parts();
}
