namespace HxPlugins.Hosting.Thermal.Keys;

/// <summary>What a key describes. The rules speak of whole groups, so a new key falls under those of its group.</summary>
[Flags]
internal enum KeyGroup
{
    None = 0,

    /// <summary>The stream that enters: what a simulator changes from step to step.</summary>
    Inlet = 1,

    /// <summary>What a core is sized for.</summary>
    Target = 2,

    /// <summary>The wall's resistance and mass.</summary>
    Wall = 4,

    /// <summary>Which surface a side has.</summary>
    Surface = 8,

    /// <summary>The heat transfer of a side, with or without a surface.</summary>
    Film = 16,

    /// <summary>What only a side with a surface has, apart from its sizes.</summary>
    Passage = 32,

    /// <summary>The sizes of a side with a surface, which a construction fixes.</summary>
    Size = 64,

    /// <summary>What only a construction has.</summary>
    Construction = 128,

    /// <summary>What multiplies a side's h or its f.</summary>
    Factor = 256,
}

/// <summary>A key of an exchanger, as a job, Python, C and an FMU all know it.</summary>
/// <param name="parameter">Its name, dimension and bounds.</param>
/// <param name="group">What it describes.</param>
/// <param name="example">A value as a job would write it, for the message that asks for one.</param>
internal class Key(Parameter parameter, KeyGroup group, string example = "")
{
    public Parameter Parameter => parameter;

    public string Name => parameter.Name;

    public KeyGroup Group => group;

    public string Example => example;

    public static NumberParameter Positive(string name, Dimension dimension, string summary, double? most = null) =>
        new(name, dimension, summary) { IsOptional = true, Maximum = most };

    public static NumberParameter AtLeast(double least, string name, Dimension dimension, string summary) =>
        new(name, dimension, summary) { IsOptional = true, Minimum = least };

    public static NumberParameter Signed(string name, Dimension dimension, string summary) =>
        AtLeast(double.MinValue, name, dimension, summary);
}

/// <summary>A key with the property that it stands for.</summary>
/// <typeparam name="TOwner">The immutable type that has the property.</typeparam>
internal sealed class Key<TOwner> : Key
{
    /// <summary>A choice, a fluid or a surface.</summary>
    public Key(Parameter parameter, KeyGroup group, Func<TOwner, object?> get, Func<TOwner, object, TOwner> set, string example = "")
        : base(parameter, group, example) => (Get, Set) = (get, set);

    /// <summary>A number in SI. One that has its default counts as not given.</summary>
    public Key(NumberParameter number, KeyGroup group, Func<TOwner, double?> get, Func<TOwner, double, TOwner> set, string example = "")
        : this(
            (Parameter)number,
            group,
            owner => get(owner) is { } value && value != number.Default ? value : null,
            (owner, value) => set(owner, (double)value),
            example)
    {
    }

    /// <summary>Gives null where the key is not given.</summary>
    public Func<TOwner, object?> Get { get; }

    /// <summary>Gives a copy with the value.</summary>
    public Func<TOwner, object, TOwner> Set { get; }
}
