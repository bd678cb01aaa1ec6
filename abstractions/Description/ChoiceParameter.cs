namespace HxPlugins;

/// <summary>One of a few words. Users may write it in any letter case.</summary>
/// <param name="name">Its key in a job, in camelCase.</param>
/// <param name="choices">The words.</param>
/// <param name="summary">One line for users.</param>
public sealed class ChoiceParameter(string name, IReadOnlyList<string> choices, string summary) : Parameter(name, summary)
{
    /// <summary>The words.</summary>
    public IReadOnlyList<string> Choices { get; } = choices;

    /// <summary>The choice when none is given.</summary>
    public string? Default { get; init; }

    /// <summary>
    /// For the wall of a laminar duct, whose default is one temperature: the choice that means even heating. A core imposes neither, so
    /// unless the user chooses, rating works out where between the two its wall lies.
    /// </summary>
    public string? EvenHeating { get; init; }

    /// <summary>Makes the condition for another parameter's <see cref="Parameter.AppliesWhen"/>.</summary>
    public Condition Is(params IReadOnlyList<string> values) => new(this, values);
}
