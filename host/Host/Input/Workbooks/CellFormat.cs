using System.Globalization;
using System.Text.RegularExpressions;

namespace HxPlugins.Hosting.Input.Workbooks;

/// <summary>What a cell's number format adds to its number: a percent sign, the meaning of a date, or text that may be a unit.</summary>
internal sealed partial class CellFormat
{
    private const double LastDate = 2_958_465;

    private readonly bool isDate, isFraction, isPercent;
    private readonly int thousands;

    /// <param name="code">Such as <c>0.0" L/min"</c> or <c>0.0%_);(0.0%)</c>. Its first section speaks for the others.</param>
    public CellFormat(string code)
    {
        Match[] parts = [.. Parts().Matches(code).TakeWhile(part => part.Value != ";")];
        string signs = string.Concat(parts.Select(part => part.Groups["sign"].Value));
        isDate = signs.Any("ymdhsYMDHS".Contains);
        string text = string.Concat(parts.Select(part => part.Groups["text"].Value)).Trim();
        isFraction = signs.Contains('%');
        isPercent = isFraction || text == "%";
        thousands = Math.Min(4, signs.Length - signs.TrimEnd(',').Length);

        // A degree sign alone names no scale, and the K of 0,"K" only says that thousands are shown.
        if (!isDate && !isPercent && text.Any(char.IsAsciiLetter) && !(thousands > 0 && text is "K" or "k" or "M"))
        {
            Text = HeaderText.Peel(text) is { Name: "", Brackets: [var inner] } ? inner : text;
            Symbol = Units.IsUnit(Text) ? Text : Text.Split(' ')[0];
        }
    }

    public static CellFormat General { get; } = new("");

    /// <summary>What it shows beside the number, without brackets; empty if that cannot be a unit.</summary>
    public string Text { get; } = "";

    /// <summary>The part of <see cref="Text"/> that may be the unit: all of it, or its start, as in "L/min water".</summary>
    public string Symbol { get; } = "";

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
        double shown = !isFraction ? number : Math.Abs(number) < 1e15 ? (double)((decimal)number * 100) : number * 100;
        string numeral = Invariant($"{shown}");
        return (Numeral.IsAmbiguous(numeral) ? $"{numeral}0" : numeral) + (isPercent ? " %" : "");
    }

    /// <summary>The unit of the number as it is shown; null if the column can have no such unit.</summary>
    public Unit? ShownUnitOf(ColumnMatch column) => column.Parameter is NumberParameter number
        ? Units.Find(Symbol, number.Dimension, number.Name)
        : null;

    /// <summary>The unit of the number as it is stored. Each comma after the digits shows it in thousands, as watts are in kW.</summary>
    public Unit? UnitOf(ColumnMatch column) =>
        thousands == 0 ? ShownUnitOf(column) : ShownUnitOf(column)?.Scaled(Math.Pow(1e-3, thousands));

    // Text is quoted, escaped, or written like a currency. Padding, fills and other things in square brackets show nothing.
    [GeneratedRegex("""
        "(?<text>[^"]*)" | \\(?<text>.) | \[\$(?<text>[^\]]*?)(?:-[0-9A-F]+)?\]
        | [_*]. | \[[^\]]*\] | General | (?<sign>[0\#?.,%a-zA-Z]) | (?<text>[\x20/°]) | .
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Parts();
}
