namespace HxPlugins.Hosting.Binding;

/// <summary>The parameters of a model or of a fluid, with the rules that say which are needed.</summary>
/// <remarks>
/// Values travel in <b>slots</b>: an array with one <see cref="ArgumentValue"/> for each parameter, in the order of the description.
/// A name is looked up once, when the input is read. After that a million rows can be bound with no dictionary and no boxing.
/// </remarks>
internal sealed class ParameterSet
{
    public ParameterSet(string owner, IEnumerable<Parameter> parameters)
    {
        Owner = owner;
        Parameters = [.. parameters];
        Rules = Array.ConvertAll(Parameters, parameter => new ParameterRule(parameter, Parameters));
    }

    /// <summary>The id of the model or the fluid.</summary>
    public string Owner { get; }

    public Parameter[] Parameters { get; }

    public ParameterRule[] Rules { get; }

    /// <summary>The slot of a parameter, or -1.</summary>
    public int SlotOf(string name)
    {
        for (int slot = 0; slot < Parameters.Length; slot++)
        {
            if (Names.Same(Parameters[slot].Name, name))
            {
                return slot;
            }
        }

        return -1;
    }

    /// <summary>Fills in the defaults and drops what does not apply. It returns a problem, or null.</summary>
    /// <param name="given">What the user gave, by slot.</param>
    /// <param name="values">What the model will see.</param>
    public string? Resolve(ReadOnlySpan<ArgumentValue> given, out ArgumentValue[] values)
    {
        values = new ArgumentValue[Parameters.Length];
        foreach (ParameterRule rule in Rules)
        {
            if (rule.Resolve(given, values) is { } problem)
            {
                return problem;
            }
        }

        return null;
    }
}
