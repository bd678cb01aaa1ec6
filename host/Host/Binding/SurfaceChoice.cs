namespace HxPlugins.Hosting.Binding;

/// <summary>What the user has said of the surface on one side of a construction, which gives the rest.</summary>
/// <param name="Model">The model that was named; or, where only values were given, a default one that has them all.</param>
/// <param name="IsNamed">Whether it was named.</param>
/// <param name="Slots">The user's values, in that model's slots.</param>
internal sealed record SurfaceChoice(LoadedModel Model, bool IsNamed, ArgumentValue[] Slots)
{
    /// <summary>The default model that has most of these names. It reads the user's values until the construction has chosen.</summary>
    public static LoadedModel? DefaultWith(IEnumerable<LoadedModel> defaults, IReadOnlyList<string> names) => defaults.MaxBy(model =>
        names.Count(name => model.SlotOf(name) >= 0 || model.Description.Blends.Any(blend => Names.Same(blend.Name, name))));

    /// <summary>The user's values in the slots of the model that is used.</summary>
    /// <exception cref="SurfaceException">It lacks one of them.</exception>
    public ArgumentValue[] SlotsFor(LoadedModel used)
    {
        if (used == Model)
        {
            return [.. Slots];
        }

        var slots = new ArgumentValue[used.SlotCount];
        for (int from = 0; from < Slots.Length; from++)
        {
            Parameter? given = Model.Description.Parameters.ElementAtOrDefault(from);
            if (Slots[from].IsGiven)
            {
                int slot = given is null ? -1 : used.SlotOf(given.Name);
                slots[slot >= 0 ? slot : throw Lacks(used, given?.Name ?? "such blend")] = Slots[from];
            }
        }

        return slots;

        static SurfaceException Lacks(LoadedModel model, string what) =>
            new($"its surface is {model.Id}, which has no {what}. Remove it, or name a model.");
    }
}
