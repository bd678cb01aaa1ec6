namespace HxPlugins.Hosting.Jobs.Validate;

/// <summary>Tells whether two rows of measurements have one geometry.</summary>
internal sealed class SameSlots : IEqualityComparer<ArgumentValue[]>
{
    public static SameSlots Instance { get; } = new();

    public bool Equals(ArgumentValue[]? x, ArgumentValue[]? y) => x!.Select(KeyOf).SequenceEqual(y!.Select(KeyOf));

    public int GetHashCode(ArgumentValue[] obj) => obj.Aggregate(0, (hash, slot) => HashCode.Combine(hash, KeyOf(slot)));

    /// <summary>A polygon is read anew from every row, so it is compared as text.</summary>
    private static (double, string?) KeyOf(ArgumentValue slot) => (slot.Number, ValueText.Show(slot));
}
