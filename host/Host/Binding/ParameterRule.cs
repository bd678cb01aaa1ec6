using HxPlugins.Hosting.Input;

namespace HxPlugins.Hosting.Binding;

/// <summary>When one parameter of a model is needed, and the value that it then has.</summary>
internal sealed class ParameterRule
{
    private readonly int[] alternativeSlots;
    private readonly string eitherName;

    public ParameterRule(Parameter parameter, Parameter[] all)
    {
        Parameter = parameter;
        Slot = Array.IndexOf(all, parameter);
        ChoiceSlot = parameter.AppliesWhen is { } condition ? Array.IndexOf(all, condition.Choice) : -1;
        Parameter head = parameter.Replaces ?? parameter;
        Parameter[] alternatives = Array.FindAll(all, other => other != parameter && (other == head || other.Replaces == head));
        alternativeSlots = new int[alternatives.Length];
        eitherName = parameter.Name;
        for (int i = 0; i < alternatives.Length; i++)
        {
            alternativeSlots[i] = Array.IndexOf(all, alternatives[i]);
            eitherName += $" or {alternatives[i].Name}";
        }

        Default = parameter switch
        {
            NumberParameter { Default: { } number } => ArgumentValue.Of(number),
            ChoiceParameter { Default: { } choice } => ArgumentValue.Of(choice),
            _ => default,
        };
    }

    public Parameter Parameter { get; }

    public int Slot { get; }

    /// <summary>The slot of the choice that decides whether this applies, or -1.</summary>
    public int ChoiceSlot { get; }

    /// <summary>The slots of parameters that may be given in its place.</summary>
    public IReadOnlyList<int> AlternativeSlots => alternativeSlots;

    public ArgumentValue Default { get; }

    /// <summary>Whether it, or an alternative to it, must be given where it applies.</summary>
    public bool IsRequired => !Parameter.IsOptional && !Default.IsGiven && Parameter.Replaces is null;

    public string MissingMessage => $"{eitherName} is missing ({Meaning}){Where}. Add it to the parameters.";

    public string BothMessage => $"give only one of {eitherName}.";

    private string Meaning => Parameter is ChoiceParameter choice ? Wording.List(choice.Choices) : Parameter.Summary;

    /// <summary>", needed when shape is circle", or nothing.</summary>
    private string Where => Parameter.AppliesWhen is { } condition ? $", needed when {Describe(condition)}" : "";

    public static string Describe(Condition condition) => $"{condition.Choice.Name} is {Wording.List(condition.Values)}";

    /// <param name="given">What the user gave, by slot.</param>
    /// <param name="resolved">The values of the earlier parameters.</param>
    /// <exception cref="SurfaceException">It is missing, or given along with an alternative.</exception>
    public ArgumentValue Resolve(ReadOnlySpan<ArgumentValue> given, ArgumentValue[] resolved)
    {
        if (ChoiceSlot >= 0 && !Parameter.AppliesWhen!.Values.Contains(resolved[ChoiceSlot].Reference as string))
        {
            return default;
        }

        foreach (int alternative in alternativeSlots)
        {
            if (given[alternative].IsGiven)
            {
                return given[Slot].IsGiven ? throw new SurfaceException(BothMessage) : default;
            }
        }

        return given[Slot].IsGiven ? given[Slot] : IsRequired ? throw new SurfaceException(MissingMessage) : Default;
    }
}
