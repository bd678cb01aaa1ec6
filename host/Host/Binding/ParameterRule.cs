namespace HxPlugins.Hosting.Binding;

/// <summary>When one parameter of a model is needed, and the value that it then has.</summary>
internal sealed class ParameterRule
{
    private readonly string eitherName;

    public ParameterRule(Parameter parameter, Parameter[] all)
    {
        Parameter = parameter;
        Slot = Array.IndexOf(all, parameter);
        ChoiceSlot = parameter.AppliesWhen is { } condition ? Array.IndexOf(all, condition.Choice) : -1;
        Parameter head = parameter.Replaces ?? parameter;
        Parameter[] alternatives = Array.FindAll(all, other => other != parameter && (other == head || other.Replaces == head));
        AlternativeSlots = new int[alternatives.Length];
        eitherName = parameter.Name;
        for (int i = 0; i < alternatives.Length; i++)
        {
            AlternativeSlots[i] = Array.IndexOf(all, alternatives[i]);
            eitherName += $" or {alternatives[i].Name}";
        }

        Default = parameter switch
        {
            NumberParameter { Default: { } number } => ArgumentValue.Of(number),
            ChoiceParameter { Default: { } choice } => ArgumentValue.DefaultChoice(choice),
            _ => default,
        };
    }

    public Parameter Parameter { get; }

    public int Slot { get; }

    /// <summary>The slot of the choice that decides whether this applies, or -1.</summary>
    public int ChoiceSlot { get; }

    /// <summary>The slots of parameters that may be given in its place.</summary>
    public int[] AlternativeSlots { get; }

    public ArgumentValue Default { get; }

    /// <summary>Whether it, or an alternative to it, must be given where it applies.</summary>
    public bool IsRequired => !Parameter.IsOptional && !Default.IsGiven && Parameter.Replaces is null;

    public string MissingMessage => $"{eitherName} is missing ({Meaning}){Where}. Add it to the parameters.";

    public string BothMessage => $"give only one of {eitherName}.";

    private string Meaning => Parameter is ChoiceParameter choice ? Wording.List(choice.Choices) : Parameter.Summary;

    /// <summary>", needed when shape is circle", or nothing.</summary>
    private string Where => Parameter.AppliesWhen is { } condition ? $", needed when {Describe(condition)}" : "";

    public static string Describe(Condition condition) => $"{condition.Choice.Name} is {Wording.List(condition.Values)}";

    public string UnusedMessage(string owner) => $"{owner} uses {Parameter.Name} only when {Describe(Parameter.AppliesWhen!)}.";

    /// <summary>Sets its value, and returns a problem if it is missing or is given along with an alternative.</summary>
    /// <param name="given">What the user gave, by slot.</param>
    /// <param name="values">The values of the earlier parameters, to which this one's is added.</param>
    public string? Resolve(ReadOnlySpan<ArgumentValue> given, ArgumentValue[] values)
    {
        if (ChoiceSlot >= 0 && !Parameter.AppliesWhen!.Values.Contains(values[ChoiceSlot].Reference as string))
        {
            return null;
        }

        bool isGiven = given[Slot].IsGiven;
        foreach (int alternative in AlternativeSlots)
        {
            if (given[alternative].IsGiven)
            {
                return isGiven ? BothMessage : null;
            }
        }

        values[Slot] = isGiven ? given[Slot] : Default;
        return isGiven || !IsRequired ? null : MissingMessage;
    }
}
