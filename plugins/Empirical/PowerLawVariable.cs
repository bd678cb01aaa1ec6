using static System.FormattableString;

namespace HxPlugins.Empirical;

/// <summary>One of a power law's variables x1 to x4, with its exponents and limits.</summary>
internal sealed class PowerLawVariable
{
    // A value that equals its limit but for rounding is not flagged.
    private const double Slack = 1e-9;

    private readonly NumberParameter value, fExponent, jExponent;
    private readonly PowerLawLimits limits;

    public PowerLawVariable(char number)
    {
        value = new($"x{number}", Dimension.None, "A further variable, such as a ratio of two lengths") { IsOptional = true };
        fExponent = Exponent($"fExponent{number}", $"Exponent of {value.Name} in f", 0);
        jExponent = Exponent($"jExponent{number}", $"Exponent of {value.Name} in j", 0);
        limits = new PowerLawLimits(value.Name);
    }

    public IEnumerable<Parameter> Parameters => [value, fExponent, jExponent, limits.Min, limits.Max];

    /// <summary>Declares a number of either sign.</summary>
    public static NumberParameter Exponent(string name, string summary, double? byDefault = null) =>
        new(name, Dimension.None, summary) { Minimum = double.NegativeInfinity, Default = byDefault };

    public double FactorOfF(Arguments given) => Power(given, fExponent);

    public double FactorOfJ(Arguments given) => Power(given, jExponent);

    /// <summary>Says which limit the variable is beyond, or null if none.</summary>
    public string? LimitPassed(Arguments given) => (limits.In(given), given.Find(value)) switch
    {
        ({ From: var from }, double x) when x < from * (1 - Slack) =>
            Invariant($"{value.Name} = {x} is below {limits.Min.Name} = {from}; lower that limit if the law holds here"),
        ({ To: var to }, double x) when x > to * (1 + Slack) =>
            Invariant($"{value.Name} = {x} is above {limits.Max.Name} = {to}; raise that limit if the law holds here"),
        _ => null,
    };

    private double Power(Arguments given, NumberParameter exponent) =>
        given[exponent] == 0 ? 1
        : given.Find(value) is { } x ? Math.Pow(x, given[exponent])
        : throw new SurfaceException($"{exponent.Name} is not zero, but {value.Name} is missing: add it to the parameters.");
}
