namespace HxPlugins;

/// <summary>Holds when a choice has one of some values. Made by <see cref="ChoiceParameter.Is"/>.</summary>
public sealed class Condition
{
    internal Condition(ChoiceParameter choice, IReadOnlyList<string> values)
    {
        Choice = choice;
        Values = values;
    }

    /// <summary>The choice that decides. It comes earlier in the model's parameters than any that depend on it.</summary>
    public ChoiceParameter Choice { get; }

    /// <summary>The values for which the condition holds.</summary>
    public IReadOnlyList<string> Values { get; }
}
