namespace HxPlugins.Hosting.Thermal;

/// <summary>Checks of the numbers that an embedder gives. Each returns an issue, or null if the number is good or was left out.</summary>
internal static class Inputs
{
    public static Issue? Positive(string name, double? value) =>
        value is null or (> 0 and <= double.MaxValue) ? null : Refusal(name, value.Value, "a positive number", 0);

    public static Issue? Within(NumberParameter key, double value) => Finite(key.Name, value) ?? (Bounds.Check(key, value) is { } problem
        ? Invalid(key.Name, problem) with { Value = value, Limit = value > key.Maximum ? key.Maximum : key.Minimum ?? 0 }
        : null);

    public static Issue? Finite(string name, double value) => double.IsFinite(value) ? null : Refusal(name, value, "a finite number", null);

    public static Issue Invalid(string name, string message) => new(IssueCode.InvalidInput, message) { Quantity = name };

    /// <summary>The same as an exception.</summary>
    public static IssueException Problem(string name, string message, SideName? side = null) =>
        new(Invalid(name, message) with { Side = side });

    private static Issue Refusal(string name, double value, string wanted, double? limit) =>
        Invalid(name, $"{name} is {Wording.Number(value)}, but must be {wanted}.") with { Value = value, Limit = limit };
}
