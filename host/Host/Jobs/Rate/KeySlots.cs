namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>Lays the slots of a row over a typed object, by the setters of the keys that the job gives.</summary>
internal sealed class KeySlots<TOwner>
{
    private readonly (Key<TOwner> Key, int Slot)[] given;

    /// <param name="table">The keys that the slots stand for.</param>
    /// <param name="variables">The given ones, with slots counted from the first key.</param>
    /// <param name="offset">The first key's slot in a row.</param>
    public KeySlots(Key[] table, IEnumerable<Variable> variables, int offset)
    {
        Variable[] own = [.. variables.Where(variable => table[variable.Slot] is Key<TOwner>)];
        given = Array.ConvertAll(own, variable => ((Key<TOwner>)table[variable.Slot], offset + variable.Slot));
        Varying = [.. own.Where(variable => variable.Axis.IsSwept).Select(variable => offset + variable.Slot)];
    }

    /// <summary>The slots that can differ from row to row.</summary>
    public int[] Varying { get; }

    public TOwner Over(TOwner owner, ArgumentValue[] slots)
    {
        foreach ((Key<TOwner> key, int slot) in given)
        {
            owner = key.Set(owner, slots[slot].Typed);
        }

        return owner;
    }
}
