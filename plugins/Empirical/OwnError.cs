namespace HxPlugins.Empirical;

/// <summary>How sure the user is of their own surface. Without it there is no band.</summary>
internal static class OwnError
{
    private static readonly NumberParameter F = Optional("fError", "RMS error of f, such as 0.1 or \"10 %\"; it gives f a band");
    private static readonly NumberParameter J = Optional("jError", "The same for j");

    public static IReadOnlyList<Parameter> Parameters { get; } = [F, J];

    public static ExpectedError Unknown { get; } = new(null, null, "not known, unless you give fError and jError");

    public static Spread From(Arguments given) => new(SpreadOf(given.Find(F)), SpreadOf(given.Find(J)));

    private static double? SpreadOf(double? error) => error is { } known ? Math.Log(1 + known) : null;

    // The maximum catches 10 where 10 % is meant.
    private static NumberParameter Optional(string name, string summary) =>
        new(name, Dimension.None, summary) { IsOptional = true, Minimum = 0, Maximum = 1 };
}
