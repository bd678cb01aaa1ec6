namespace HxPlugins.Hosting.Thermal.Keys;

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

    public static NumberParameter Between(double least, double most, string name, string summary) =>
        new(name, Dimension.None, summary) { IsOptional = true, Minimum = least, Maximum = most };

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
