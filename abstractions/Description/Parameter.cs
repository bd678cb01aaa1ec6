namespace HxPlugins;

/// <summary>One input of a model. Keep it in a static field: it is also the key to its value in <see cref="Arguments"/>.</summary>
public abstract class Parameter
{
    private protected Parameter(string name, string summary)
    {
        Name = name;
        Summary = summary;
    }

    /// <summary>Its key in a job, in camelCase.</summary>
    public string Name { get; }

    /// <summary>One line for users. For an optional parameter, say what leaving it out means.</summary>
    public string Summary { get; }

    /// <summary>Whether it may be left out although it has no default.</summary>
    public bool IsOptional { get; init; }

    /// <summary>The choices that it belongs to. With any other it is not asked for and has no value.</summary>
    public Condition? AppliesWhen { get; init; }

    /// <summary>A parameter that this one may be given in place of. The host lets through exactly one of the two.</summary>
    public Parameter? Replaces { get; init; }
}
