namespace HxPlugins.Hosting.Binding;

/// <summary>Binds row after row, doing the work only when the geometry has changed.</summary>
/// <param name="model">The model.</param>
/// <param name="measured">A surface with measurements, whose scales every geometry gets.</param>
internal sealed class BindingMemo(LoadedModel model, BoundSurface? measured = null)
{
    /// <summary>Whether a flag may name another model, which must then be bound, and perhaps solved, for each geometry.</summary>
    public bool NamesAlternatives { get; init; } = true;

    /// <summary>The latest binding on any thread, so that the blocks of one geometry share a surface and whatever it has cached.</summary>
    public Binding? Last { get; set; }

    /// <param name="slots">The row's values.</param>
    /// <param name="varying">The slots that can differ from row to row.</param>
    /// <param name="previous">The binding of the row before.</param>
    public Binding Bind(ReadOnlySpan<ArgumentValue> slots, int[] varying, Binding? previous)
    {
        bool same = previous is not null;
        for (int i = 0; same && i < varying.Length; i++)
        {
            same = slots[varying[i]].IsSameAs(previous!.Key[i]);
        }

        return same ? previous! : BindAnew(slots, varying);
    }

    private Binding BindAnew(ReadOnlySpan<ArgumentValue> slots, int[] varying)
    {
        var key = new ArgumentValue[varying.Length];
        for (int i = 0; i < key.Length; i++)
        {
            key[i] = slots[varying[i]];
        }

        try
        {
            BoundSurface surface = model.Bind(slots).ScaledAs(measured);
            if (!NamesAlternatives)
            {
                surface.Alternatives = [];
            }

            return new Binding(key, surface, null);
        }
        catch (SurfaceException e)
        {
            return new Binding(key, null, e.Message);
        }
    }

    /// <summary>A geometry's varying values, with its surface or the reason that it has none.</summary>
    public sealed record Binding(ArgumentValue[] Key, BoundSurface? Surface, string? Problem);
}
