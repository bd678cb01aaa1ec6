using HxPlugins.Hosting.Input;

namespace HxPlugins.Hosting.Binding;

/// <summary>
/// A plugin's model as the host uses it. A geometry is a row of values in slots: one for each parameter, then an exponent and a
/// strategy for each blend. Binding a row is quick, because a sweep may bind a million.
/// </summary>
internal sealed class LoadedModel
{
    private readonly ISurfaceModel model;
    private readonly Parameter[] parameters;
    private readonly ParameterRule[] parameterRules;
    private readonly BlendParameter[] blends;
    private readonly Blend[]? publishedBlends;
    private readonly RangeRule[] geometryRules;
    private readonly RangeRule[] flowRules;
    private readonly RangeCheck usualRanges;

    public LoadedModel(ISurfaceModel model, ModelDescription description, string plugin)
    {
        this.model = model;
        Description = description;
        Plugin = plugin;
        parameters = [.. description.Parameters];
        parameterRules = Array.ConvertAll(parameters, parameter => new ParameterRule(parameter, parameters));
        blends = [.. description.Blends];
        RangeRule[] rules = [.. description.Ranges.Select(range => new RangeRule(range))];
        geometryRules = Array.FindAll(rules, rule => rule.Range.Measure is not null);
        flowRules = Array.FindAll(rules, rule => rule.Range.Measure is null);
        usualRanges = new RangeCheck(flowRules, null);
        publishedBlends = Array.TrueForAll(blends, blend => blend.Alternatives.Count == 0)
            ? ResolveBlends(new ArgumentValue[SlotCount], [])
            : null;
    }

    public ModelDescription Description { get; }

    public string Plugin { get; }

    public string Id => Description.Id;

    public string Family => Id[..Id.IndexOf('/')];

    public IReadOnlyList<ParameterRule> ParameterRules => parameterRules;

    public int SlotCount => parameters.Length + (2 * blends.Length);

    /// <summary>The slot of a parameter, or -1.</summary>
    public int SlotOf(string parameter) => Array.FindIndex(parameters, known => Names.Same(known.Name, parameter));

    /// <inheritdoc cref="SlotOf(string)"/>
    public int SlotOf(Parameter parameter) => Array.IndexOf(parameters, parameter);

    public int ExponentSlot(BlendParameter blend) => parameters.Length + (2 * Array.IndexOf(blends, blend));

    public int StrategySlot(BlendParameter blend) => ExponentSlot(blend) + 1;

    public Output? FindOutput(string name) => Description.Outputs.FirstOrDefault(output => Names.Same(output.Name, name));

    /// <summary>The message for something that the model threw.</summary>
    public string Explain(Exception e) => e is SurfaceException ? e.Message : $"{Id} (plugin {Plugin}) {Faults.Threw(e)}";

    /// <summary>The exponent that a blend has for this geometry when it is not overridden.</summary>
    public double PublishedExponent(BlendParameter blend, ReadOnlySpan<ArgumentValue> slots)
    {
        for (int i = 0; i < blend.Alternatives.Count; i++)
        {
            (Condition when, double exponent) = blend.Alternatives[i];
            if (when.Values.Contains(slots[SlotOf(when.Choice)].Reference as string ?? when.Choice.Default))
            {
                return exponent;
            }
        }

        return blend.Exponent;
    }

    /// <param name="slots">Values that are each within their bounds already; those not given are left at their default.</param>
    /// <exception cref="SurfaceException">A value is missing, or the model refuses the geometry or fails on it.</exception>
    public BoundSurface Bind(ReadOnlySpan<ArgumentValue> slots)
    {
        var values = new ArgumentValue[parameters.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = parameterRules[i].Resolve(slots, values);
        }

        Blend[] resolved = publishedBlends is not null && !OverridesBlends(slots) ? publishedBlends : ResolveBlends(slots, values);
        return Bind(new Arguments(parameters, values, blends, resolved));
    }

    /// <summary>Binds again with one parameter's slot changed.</summary>
    public BoundSurface Rebind(Arguments earlier, int slot, ArgumentValue value)
    {
        ArgumentValue[] values = [.. earlier.Values];
        values[slot] = value;
        return Bind(new Arguments(parameters, values, blends, [.. earlier.Blends]));
    }

    private BoundSurface Bind(Arguments arguments)
    {
        try
        {
            Surface surface = model.Bind(arguments) ?? throw new SurfaceException($"{Id} (plugin {Plugin}) returned no surface");
            return surface.Passage is null or { HydraulicDiameter: > 0 and <= double.MaxValue }
                ? new BoundSurface(this, arguments, surface, RangesOf(surface, arguments))
                : throw new SurfaceException($"{Id} gives no finite, positive hydraulic diameter. Check the sizes and their units.");
        }
        catch (Exception e) when (e is not SurfaceException)
        {
            throw new SurfaceException(Explain(e), e);
        }
    }

    private bool OverridesBlends(ReadOnlySpan<ArgumentValue> slots)
    {
        foreach (ArgumentValue slot in slots[parameters.Length..SlotCount])
        {
            if (slot.IsGiven)
            {
                return true;
            }
        }

        return false;
    }

    private Blend[] ResolveBlends(ReadOnlySpan<ArgumentValue> slots, ArgumentValue[] values)
    {
        var resolved = new Blend[blends.Length];
        for (int i = 0; i < resolved.Length; i++)
        {
            ArgumentValue exponent = slots[parameters.Length + (2 * i)], strategy = slots[parameters.Length + (2 * i) + 1];
            resolved[i] = exponent is { IsGiven: true, Number: 0 }
                ? throw new SurfaceException($"the exponent of the blend {blends[i].Name} is 0. Give any other number.")
                : new Blend(
                    strategy.Reference as IBlendingStrategy ?? BlendingStrategies.ChurchillUsagi,
                    exponent.IsGiven ? exponent.Number : PublishedExponent(blends[i], values));
        }

        return resolved;
    }

    private RangeCheck RangesOf(Surface surface, Arguments arguments)
    {
        string? problem = surface.Caveat;
        foreach (RangeRule rule in geometryRules)
        {
            problem = RangeCheck.Join(problem, rule.Range.Measure!(arguments) is { } value ? rule.Check(value) : null);
        }

        IReadOnlyList<ValidRange> own = surface.Ranges;
        if (own.Count == 0)
        {
            return problem is null ? usualRanges : new RangeCheck(flowRules, problem);
        }

        List<RangeRule> rules = [.. flowRules];
        foreach (ValidRange range in own)
        {
            if (range.Measure is null)
            {
                rules.Add(new RangeRule(range));
            }
            else if (range.Measure(arguments) is { } value)
            {
                problem = RangeCheck.Join(problem, new RangeRule(range).Check(value));
            }
        }

        return new RangeCheck([.. rules], problem);
    }
}
