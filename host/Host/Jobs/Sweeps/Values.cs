namespace HxPlugins.Hosting.Jobs.Sweeps;

/// <summary>The values that some of the host's own keys have in one row, by key.</summary>
/// <param name="keys">The keys, in the order of their slots.</param>
/// <param name="slots">The row.</param>
/// <param name="offset">The slot of the first key.</param>
internal readonly struct Values(Parameter[] keys, ArgumentValue[] slots, int offset = 0)
{
    /// <summary>A number that is known to be given, or to have a default.</summary>
    public double this[NumberParameter key] => Find(key)!.Value;

    /// <summary>Reads keys that take one value each.</summary>
    public static Values Read(Parameter[] keys, Members members, InputContext context) =>
        new(keys, [.. keys.Select(key => members[key.Name] is { } node ? ValueReader.Read(node, key, context) : default)]);

    /// <summary>The number or its default; null if it has neither, or is not among the keys.</summary>
    public double? Find(NumberParameter key) => Raw(key) is { IsGiven: true } value ? value.Number : key.Default;

    public string? Choice(ChoiceParameter key) => Raw(key).Reference as string ?? key.Default;

    public ArgumentValue Raw(Parameter key)
    {
        for (int i = 0; i < keys.Length; i++)
        {
            if (ReferenceEquals(keys[i], key))
            {
                return slots[offset + i];
            }
        }

        return default;
    }

    /// <summary>A copy of a typed object, with each of some keys that is given.</summary>
    public TOwner Over<TOwner>(TOwner owner, IEnumerable<Key<TOwner>> table)
    {
        foreach (Key<TOwner> key in table)
        {
            ArgumentValue value = Raw(key.Parameter);
            owner = value.IsGiven ? key.Set(owner, value.Typed) : owner;
        }

        return owner;
    }
}
