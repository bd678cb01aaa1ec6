namespace HxPlugins.Hosting;

/// <summary>
/// A piece of hardware as its data sheet has it: a construction with its parameters, and any surfaces that replace its own. It is immutable
/// and thread-safe. Make an <see cref="Exchanger"/> of it to rate it; sizes that cannot be built give an error there.
/// </summary>
public sealed class Construction
{
    private readonly LoadedConstruction loaded;
    private readonly Catalog catalog;
    private readonly ArgumentValue[] slots;
    private readonly SurfaceChoice? hot, cold;

    internal Construction(LoadedConstruction loaded, Catalog catalog, ArgumentValue[] slots, SurfaceChoice? hot, SurfaceChoice? cold) =>
        (this.loaded, this.catalog, this.slots, this.hot, this.cold) = (loaded, catalog, slots, hot, cold);

    /// <summary>The kind of hardware that it is.</summary>
    public ConstructionDescription Description => loaded.Description;

    /// <summary>The numbers, in SI, that were given or that sizing has found, by name.</summary>
    public IReadOnlyDictionary<string, double> Values => loaded.Parameters.Parameters.Zip(slots).Where(pair => pair.Second.IsNumber)
        .ToDictionary(pair => pair.First.Name, pair => pair.Second.Number, Names.Comparer);

    internal IReadOnlyList<ArgumentValue> Slots => slots;

    /// <summary>The same with some parameters changed.</summary>
    /// <exception cref="InputException">A name, a unit or a value is wrong.</exception>
    public Construction With(params ReadOnlySpan<Setting> settings) =>
        new(loaded, catalog, SettingReader.LayOver(loaded.Parameters, null, settings, slots), hot, cold);

    /// <summary>The same with another surface on one side. The construction gives the model the sizes that it knows.</summary>
    /// <param name="side">Which side.</param>
    /// <param name="model">An id or a family; null for the construction's own.</param>
    /// <param name="settings">The model's other parameters, and any overrides of its blends.</param>
    /// <exception cref="InputException">A name, a unit or a value is wrong.</exception>
    public Construction WithSurface(SideName side, string? model, params ReadOnlySpan<Setting> settings)
    {
        string[] names = [.. settings.ToArray().Select(setting => setting.Name?.Split('.')[^1] ?? "")];
        LoadedModel chosen = model is not null
            ? catalog.Model(model)
            : SurfaceChoice.DefaultWith(Description.Models.Select(catalog.Model), names)
                ?? throw new InputException($"{loaded.Id} has no surface of its own. Name a model.");
        ArgumentValue[] values = SettingReader.LayOver(chosen.Parameters, chosen, settings, new ArgumentValue[chosen.SlotCount]);
        var choice = new SurfaceChoice(chosen, IsNamed: model is not null, values);
        return side == SideName.Hot ? new(loaded, catalog, slots, choice, cold) : new(loaded, catalog, slots, hot, choice);
    }

    /// <inheritdoc/>
    public override string ToString() =>
        string.Join(' ', loaded.Parameters.Parameters.Zip(slots).Where(pair => pair.Second.IsGiven)
            .Select(pair => $"{pair.First.Name}={ValueText.Show(pair.Second) ?? Wording.Number(pair.Second.Number)}").Prepend(loaded.Id));

    internal SurfaceChoice? ChoiceOf(SideName side) => side == SideName.Hot ? hot : cold;

    /// <summary>The number that a sizing is to find.</summary>
    /// <exception cref="SurfaceException">There is no such number.</exception>
    internal NumberParameter Sought(string name)
    {
        NumberParameter[] numbers = [.. Description.Parameters.OfType<NumberParameter>()];
        return Array.Find(numbers, number => Names.Same(number.Name, name))
            ?? throw new IssueException(Inputs.Invalid("find", Wording.Unknown("number", name, numbers.Names())));
    }

    internal Construction With(NumberParameter parameter, double value) => With(parameter, ArgumentValue.Of(value));

    internal Construction With(Parameter parameter, ArgumentValue value)
    {
        (ArgumentValue[] changed, int slot) = ([.. slots], loaded.Parameters.SlotOf(parameter.Name));
        Array.ForEach(loaded.Parameters.Rules[slot].AlternativeSlots, alternative => changed[alternative] = default);
        changed[slot] = value;
        return new Construction(loaded, catalog, changed, hot, cold);
    }

    /// <exception cref="SurfaceException">It cannot be built.</exception>
    internal (Hardware Hardware, ChosenSides Sides) Build(bool isCrossed)
    {
        var sides = new ChosenSides(Description, catalog.Models.Find, hot, cold) { AreCrossed = isCrossed };
        Hardware hardware = loaded.Build(slots, sides);
        return (sides.Caveat is null ? hardware : hardware with { Caveat = RangeCheck.Join(hardware.Caveat, sides.Caveat) }, sides);
    }
}
