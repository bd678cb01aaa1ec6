using System.Globalization;
using System.Text.RegularExpressions;

namespace HxPlugins.Hosting.Input.Columns;

/// <summary>The scale in a header, as in "Re x 10^-3", "100 j" or "[10^-6 m2/s]".</summary>
/// <param name="Factor">What the printed numbers are multiplied by, if the header is taken at its word.</param>
internal sealed partial record Scaling(double Factor)
{
    private const string Number = @"(?:10\s*(?:\^|\*\*)\s*[({]?(?<power>[+-]?1?\d)[)}]?|10(?<power>-1?\d)"
        + @"|1(?:\.0*)?[eE](?<power>[+-]?0*1?\d)|(?<plain>10{1,9}|0\.0{0,9}1|[248]))(?![\d.])";

    /// <summary>Whether it is only a number beside the name, which could as well be that of a channel.</summary>
    public bool IsPlain { get; private init; }

    /// <summary>Whether it is like "(x 10^3)" or "k x 10^-2", which is used both for what was done and for what is to be done.</summary>
    public bool IsTwoWay { get; private init; }

    private bool IsPowerOfTen => Math.Abs(Math.Log10(Factor) - Math.Round(Math.Log10(Factor))) < 1e-9;

    /// <summary>Separates a name from a scale before or after it.</summary>
    public static (string Name, Scaling Scaling)? Beside(string text)
    {
        Match match = !text.AsSpan().ContainsAnyInRange('1', '8') ? Match.Empty
            : After().Match(text) is { Success: true } after ? after
            : Before().Match(text);
        if (!match.Success)
        {
            return null;
        }

        string sign = match.Groups["sign"].Value;
        double factor = sign == "/" ? ValueOf(match, 1) : ValueOf(match, -1);
        bool isPlain = match.Groups["plain"].Success && sign is "" or "/";
        return (match.Groups["name"].Value, new Scaling(factor) { IsPlain = isPlain, IsTwoWay = sign != "/" && factor > 1 });
    }

    /// <summary>Separates a unit from a scale before it. Either may be missing.</summary>
    public static (Scaling? Scaling, string Symbol) InUnit(string text)
    {
        if (text is not ['x' or 'X' or '*' or '0' or '1', _, ..] || BeforeUnit().Match(text) is not { Success: true } match)
        {
            return (null, text);
        }

        string symbol = match.Groups["unit"].Value;
        bool isMarked = match.Groups["sign"].Success, isPlain = match.Groups["plain"].Success && !isMarked && symbol.Length == 0;
        return (new Scaling(ValueOf(match, 1)) { IsPlain = isPlain, IsTwoWay = isMarked }, symbol);
    }

    /// <summary>Whether it makes sense for this quantity: 4f and f/2 are customary, and 2 hotIn is a channel.</summary>
    public bool Suits(Meaning meaning) => meaning.Parameter is NumberParameter
        && (IsPowerOfTen ? !IsPlain || meaning.Dimension == Dimension.None : meaning.Parameter.Name == "f");

    /// <summary>The factor that is meant, or null if the header leaves that open.</summary>
    /// <remarks>A scale shortens the numbers, so its direction is known for a quantity that is always large or always small.</remarks>
    public double? FactorFor(Parameter parameter, Unit? unit) => parameter.Name switch
    {
        _ when !IsPowerOfTen => Factor,
        "re" => Math.Max(Factor, Inverse),
        "f" or "j" => Math.Min(Factor, Inverse),
        "viscosity" or "kinematicViscosity" when unit is null || unit.ToSi(1) == 1 => Math.Min(Factor, Inverse),
        _ => IsTwoWay ? null : Factor,
    };

    private double Inverse => PowerOfTen(-(int)Math.Round(Math.Log10(Factor)));

    private static double PowerOfTen(int power) => double.Parse(Invariant($"1e{power}"), CultureInfo.InvariantCulture);

    private static double ValueOf(Match match, int sign) => match.Groups["power"].Success
        ? PowerOfTen(sign * int.Parse(match.Groups["power"].Value, CultureInfo.InvariantCulture))
        : Math.Pow(double.Parse(match.Groups["plain"].Value, CultureInfo.InvariantCulture), sign);

    [GeneratedRegex($@"^(?<name>.{{1,60}}?)(?:\s*(?<sign>[xX*/])\s*|\s+(?=10\^)){Number}$", RegexOptions.ECMAScript)]
    private static partial Regex After();

    [GeneratedRegex($@"^{Number}\s*(?<sign>\*|[xX](?=\s))?\s*(?<name>\D.*)$", RegexOptions.ECMAScript)]
    private static partial Regex Before();

    [GeneratedRegex($@"^(?<sign>[xX*])?\s*{Number}\s*[x*]?\s*(?<unit>.*)$", RegexOptions.ECMAScript)]
    private static partial Regex BeforeUnit();
}
