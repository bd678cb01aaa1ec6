namespace HxPlugins.Hosting.Input;

/// <summary>The values that a number can have at all, as against those that a model was tested for.</summary>
internal static class Bounds
{
    /// <summary>The problem with a value, or null.</summary>
    public static string? Check(NumberParameter parameter, double value)
    {
        bool fits = (parameter.Minimum is { } minimum ? value >= minimum : value > 0)
            && !(value > parameter.Maximum)
            && (!parameter.IsInteger || double.IsInteger(value));
        return fits
            ? null
            : $"{parameter.Name} is {Units.Show(value, parameter.Dimension)}, but must be {Describe(parameter)}. Correct the value.";
    }

    public static string Describe(NumberParameter parameter)
    {
        string? lower = parameter.Minimum switch
        {
            null => "positive",
            <= double.MinValue => null,
            double minimum => $"at least {Units.Show(minimum, parameter.Dimension)}",
        };
        string? upper = parameter.Maximum is { } maximum ? $"at most {Units.Show(maximum, parameter.Dimension)}" : null;
        string[] parts = [.. new[] { parameter.IsInteger ? "a whole number" : null, lower, upper }.OfType<string>()];
        return parts.Length == 0 ? "any number" : Wording.List(parts, "and");
    }
}
