namespace HxPlugins.Hosting.Loading;

/// <summary>What a description must get right for the host to use it at all. The conformance checks ask for more.</summary>
internal static class DescriptionRules
{
    /// <summary>Keys of a case and columns of a result, which a parameter or an output would be confused with.</summary>
    private static readonly string[] Reserved =
    [
        "case", "model", "re", "pr", "f", "j", "nu", "dh", "h", "dpdx", "status", "message", "surface",
        "fluid", "temperature", "pressure", "velocity", "massFlux", "wallTemperature",
    ];

    public static bool IsReserved(string name) => Names.Find(Reserved, name) is not null;

    public static bool IsModelId(string? id) => id?.Split('/') is [var family, var source] && IsName(family) && IsName(source);

    /// <exception cref="PluginException">A rule is broken.</exception>
    public static void Check(ModelDescription description)
    {
        if (FirstProblem(description) is { } problem)
        {
            throw new PluginException($"its model '{description.Id}' is not usable: {problem}.");
        }
    }

    /// <inheritdoc cref="Check(ModelDescription)"/>
    public static void Check(ConstructionDescription description)
    {
        // A parameter that is sought becomes a column of the results.
        string[] columns = ["case", "duty", "effectiveness", "ntu", "ua", "pinch", "volume", "mass", "status", "message"];
        string? problem = description.Id is null || !IsName(description.Id)
            ? "an id is made of letters, digits, '-', '_' and '.'"
            : ProblemOf(description.Parameters, []) ?? BadName([.. columns, .. description.Parameters.Select(parameter => parameter.Name)]);
        if (problem is not null)
        {
            throw new PluginException($"its construction '{description.Id}' is not usable: {problem}.");
        }
    }

    private static string? ProblemOf(IReadOnlyList<Parameter?> parameters, List<Parameter> earlier)
    {
        foreach (Parameter? parameter in parameters)
        {
            if (parameter is null)
            {
                return "a parameter is null; declare static fields before the description";
            }

            if (ProblemOf(parameter, earlier) is { } problem)
            {
                return problem;
            }

            earlier.Add(parameter);
        }

        return null;
    }

    private static string? FirstProblem(ModelDescription description)
    {
        if (!IsModelId(description.Id))
        {
            return "an id is family/source, in letters, digits, '-', '_' and '.'";
        }

        List<Parameter> earlier = [];
        if (ProblemOf(description.Parameters, earlier) is { } problem)
        {
            return problem;
        }

        return BadName([.. Reserved, .. earlier.Select(parameter => parameter.Name), .. description.Outputs.Select(output => output.Name)])
            ?? BadName([.. description.Blends.Select(blend => blend.Name)])
            ?? description.Blends.Select(blend => ProblemOf(blend, earlier)).FirstOrDefault(problem => problem is not null)
            ?? description.Ranges.Where(range => !(range.Minimum <= range.Maximum))
                .Select(range => $"the range of {range.Quantity} is empty").FirstOrDefault();
    }

    private static string? ProblemOf(Parameter parameter, List<Parameter> earlier) => parameter switch
    {
        { AppliesWhen: { } condition } when !IsDeclared(condition, earlier) =>
            $"{parameter.Name} depends on a choice that is not listed before it",
        { Replaces: { } other } when !earlier.Contains(other) => $"{parameter.Name} replaces a parameter that is not listed before it",
        NumberParameter { Default: { } value } number when Bounds.Check(number, value) is not null =>
            $"the default of {number.Name} is outside its bounds",
        ChoiceParameter { Choices.Count: 0 } => $"{parameter.Name} has no choices",
        ChoiceParameter { Default: { } word } choice when !choice.Choices.Contains(word) =>
            $"the default of {choice.Name} is not among its choices",
        ChoiceParameter { EvenHeating: { } word } choice when !choice.Choices.Contains(word) =>
            $"the EvenHeating of {choice.Name} is not among its choices",
        _ => null,
    };

    private static string? ProblemOf(BlendParameter blend, List<Parameter> parameters) =>
        !double.IsFinite(blend.Exponent) || blend.Exponent == 0 ? $"the exponent of the blend {blend.Name} must be finite and not zero"
        : blend.Alternatives.Count > 0 && !blend.Alternatives.All(alternative => IsDeclared(alternative.When, parameters))
            ? $"the blend {blend.Name} depends on a choice that is not listed"
        : null;

    private static bool IsDeclared(Condition condition, List<Parameter> parameters) =>
        parameters.Contains(condition.Choice) && condition.Values.All(condition.Choice.Choices.Contains);

    private static string? BadName(string[] names)
    {
        HashSet<string> seen = new(Names.Comparer);
        return Array.Find(names, name => !IsName(name) || !seen.Add(name)) is { } bad
            ? $"the name '{bad}' is repeated, reserved, or not made of letters and digits"
            : null;
    }

    private static bool IsName(string name)
    {
        foreach (char c in name)
        {
            if (!char.IsLetterOrDigit(c) && c is not ('-' or '_' or '.'))
            {
                return false;
            }
        }

        return name.Length > 0;
    }
}
