namespace HxPlugins.Hosting.Jobs.Manual;

/// <summary>The parts of a description in words, for <c>hxp describe</c>, the schema and the docs.</summary>
internal static class ParameterText
{
    public static string Of(Parameter parameter) => $"{parameter.Summary}. {Kind(parameter)}; {Need(parameter)}";

    public static string Of(ValidRange range) => RangeRule.Describe(range) + (range.Note is null ? "" : $" ({range.Note})");

    public static string Of(Output output) =>
        output.Dimension == Dimension.None ? output.Summary : $"{output.Summary} [{Units.SiSymbol(output.Dimension)}]";

    /// <summary>What to write: a unit, the choices, or a shape.</summary>
    public static string Kind(Parameter parameter) => parameter switch
    {
        NumberParameter { Dimension: Dimension.None } number => number.IsInteger ? "whole number" : "number",
        NumberParameter { Dimension: var dimension } when Units.MustBeWritten(dimension) => $"{Units.NameOf(dimension)} with its unit",
        NumberParameter number => $"{Units.NameOf(number.Dimension)} [{Units.SiSymbol(number.Dimension)}]",
        ChoiceParameter choice => Wording.List(choice.Choices),
        PolygonParameter => "list of [x, y]",
        PolygonListParameter => "list of lists of [x, y]",
        TableParameter table => $"CSV file with {Wording.List(table.Columns.Select(column => column.Name), "and")}",
        _ => "",
    };

    /// <summary>Whether and when it has to be given.</summary>
    public static string Need(Parameter parameter)
    {
        string need = parameter switch
        {
            NumberParameter { Default: { } value } number => $"default {Units.Show(value, number.Dimension)}",
            ChoiceParameter { Default: { } choice } => $"default {choice}",
            { Replaces: { } other } => $"in place of {other.Name}",
            _ => parameter.IsOptional ? "optional" : "required",
        };
        return parameter.AppliesWhen is { } condition ? $"{need} when {ParameterRule.Describe(condition)}" : need;
    }

    public static string Exponents(BlendParameter blend) => Wording.Number(blend.Exponent)
        + string.Concat(
            from other in blend.Alternatives select $"; {Wording.Number(other.Exponent)} when {ParameterRule.Describe(other.When)}");

    public static string Error(ExpectedError error)
    {
        string?[] parts =
            [error.F is { } f ? Invariant($"f {100 * f:0.#} % RMS") : null, error.J is { } j ? Invariant($"j {100 * j:0.#} % RMS") : null];
        return parts is [null, null] ? error.Basis : $"{string.Join(", ", parts.OfType<string>())} ({error.Basis})";
    }
}
