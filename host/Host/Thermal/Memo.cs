namespace HxPlugins.Hosting.Thermal;

/// <summary>A value that a record works out once. A copy made by <c>with</c> does not inherit it, and equality ignores it.</summary>
internal struct Memo<TOwner, TValue> : IEquatable<Memo<TOwner, TValue>>
    where TOwner : class
{
    private Entry? entry;

    public TValue Of(TOwner owner, Func<TOwner, TValue> compute)
    {
        Entry? known = entry;
        if (known is null || !ReferenceEquals(known.Owner, owner))
        {
            entry = known = new Entry(owner, compute(owner));
        }

        return known.Value;
    }

    public readonly bool Equals(Memo<TOwner, TValue> other) => true;

    public override readonly bool Equals(object? obj) => obj is Memo<TOwner, TValue>;

    public override readonly int GetHashCode() => 0;

    private sealed record Entry(TOwner Owner, TValue Value);
}
