using System.Diagnostics.CodeAnalysis;

namespace HxPlugins.Hosting.Binding;

/// <summary>
/// A plugin's model as the host uses it. A geometry is a row of values in slots: one for each parameter, then an exponent and a
/// strategy for each blend. Binding a row is quick, because a sweep may bind a million.
/// </summary>
internal sealed class LoadedModel
{
    public const string ZeroExponent =
        "a blend's exponent cannot be 0. Give a positive one to follow the larger asymptote, a negative one for the smaller.";

    private readonly ISurfaceModel model;
    private readonly Parameter[] parameters;
    private readonly BlendParameter[] blends;
    private readonly Blend[]? publishedBlends;
    private readonly RangeRule[] geometryRules;
    private readonly RangeRule[] flowRules;
    private readonly RangeCheck usualRanges;

    // Kept, since every correction for the wall's temperature asks for it.
    private readonly int viscosityRatioSlot;

    // The latest on any thread. Nearly every model binds to one type of surface.
    private SurfaceKind? latestKind;

    public LoadedModel(ISurfaceModel model, ModelDescription description, string plugin)
    {
        this.model = model;
        Description = description;
        Plugin = plugin;
        Parameters = new ParameterSet(description.Id, description.Parameters);
        parameters = Parameters.Parameters;
        viscosityRatioSlot = Array.IndexOf(parameters, CommonParameters.ViscosityRatio);
        TakesAnyViscosityRatio =
            viscosityRatioSlot >= 0 && description.Ranges.All(range => range.Quantity != CommonParameters.ViscosityRatio.Name);
        WallSlot = Array.FindIndex(parameters, parameter => parameter is ChoiceParameter { EvenHeating: not null });
        blends = [.. description.Blends];
        RangeRule[] rules = [.. description.Ranges.Select(range => new RangeRule(range))];
        geometryRules = Array.FindAll(rules, rule => rule.Range.Measure is not null);
        flowRules = Array.FindAll(rules, rule => rule.Range.Measure is null);
        usualRanges = new RangeCheck(flowRules, []);
        publishedBlends = Array.TrueForAll(blends, blend => blend.Alternatives.Count == 0) ? ResolveBlends(null, []) : null;
    }

    /// <summary>What the exponent of a blend is read as.</summary>
    public static NumberParameter Exponent { get; } = new("exponent", Dimension.None, "") { Minimum = double.MinValue };

    public ModelDescription Description { get; }

    /// <summary>The strategies that a setting may name for a blend.</summary>
    public IReadOnlyList<IBlendingStrategy> Strategies { get; init; } = [];

    /// <summary>Finds the host's models of a family, which may load their plugins.</summary>
    public Func<string, IEnumerable<LoadedModel>> Families { private get; init; } = _ => [];

    /// <summary>How a flag of another model names this one.</summary>
    public string Recommendation => field ??= $"Use {Id}, which covers this point";

    public string Plugin { get; }

    public string Id => Description.Id;

    public string Family => Id[..Id.IndexOf('/')];

    public ParameterSet Parameters { get; }

    public IReadOnlyList<ParameterRule> ParameterRules => Parameters.Rules;

    /// <summary>For a duct, the slot of its choice of wall; otherwise -1.</summary>
    public int WallSlot { get; }

    /// <summary>Whether it has that parameter, and no range of it, which only binding it again would check.</summary>
    public bool TakesAnyViscosityRatio { get; }

    public int SlotCount => parameters.Length + (2 * blends.Length);

    /// <summary>The slot of a parameter, or -1.</summary>
    public int SlotOf(string parameter) => Parameters.SlotOf(parameter);

    /// <inheritdoc cref="SlotOf(string)"/>
    public int SlotOf(Parameter parameter) =>
        ReferenceEquals(parameter, CommonParameters.ViscosityRatio) ? viscosityRatioSlot : Array.IndexOf(parameters, parameter);

    public int ExponentSlot(BlendParameter blend) => parameters.Length + (2 * Array.IndexOf(blends, blend));

    public int StrategySlot(BlendParameter blend) => ExponentSlot(blend) + 1;

    /// <summary>The models of its family, itself among them.</summary>
    public LoadedModel[] Relatives => field ??= [.. Families(Family)];

    public Output? FindOutput(string name) => Description.Outputs.FirstOrDefault(output => Names.Same(output.Name, name));

    /// <summary>The message for something that the model threw.</summary>
    /// <exception cref="OperationCanceledException">The caller has cancelled, which is no fault of the model's.</exception>
    public string Explain(Exception e)
    {
        SolveScope.CancellationToken.ThrowIfCancellationRequested();
        return e is SurfaceException ? e.Message : $"{Id} (plugin {Plugin}) {Faults.WithAdvice(e)}";
    }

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
        if (Parameters.Resolve(slots, out ArgumentValue[] values) is { } problem)
        {
            throw new SurfaceException(problem);
        }

        return Bind(values, BlendSlotsOf(slots));
    }

    /// <summary>Binds an embedder's settings.</summary>
    /// <param name="settings">The settings.</param>
    /// <param name="slots">The values that they are laid over.</param>
    /// <exception cref="InputException">A name, a unit or a value is wrong, or one is missing.</exception>
    /// <exception cref="SurfaceException">The model refuses the geometry or fails on it.</exception>
    public BoundSurface Bind(ReadOnlySpan<Setting> settings, ArgumentValue[] slots) =>
        TryBind(settings, slots, out BoundSurface? surface, out Issue? issue) ? surface : throw new InputException(issue.Message);

    /// <summary>Binds an embedder's settings, unless one of them is wrong.</summary>
    /// <exception cref="SurfaceException">The model refuses the geometry or fails on it.</exception>
    public bool TryBind(
        ReadOnlySpan<Setting> settings,
        ArgumentValue[] slots,
        [NotNullWhen(true)] out BoundSurface? surface,
        [NotNullWhen(false)] out Issue? issue)
    {
        issue = SettingReader.Read(Parameters, this, settings, slots, out ArgumentValue[] values);
        surface = issue is null ? Bind(values, BlendSlotsOf(slots)) : null;
        return surface is not null;
    }

    /// <param name="values">The parameters' values, with their defaults.</param>
    /// <param name="blendSlots">The overrides of the blends, or null if there are none.</param>
    /// <exception cref="SurfaceException">The model refuses the geometry or fails on it.</exception>
    public BoundSurface Bind(ArgumentValue[] values, ArgumentValue[]? blendSlots)
    {
        Blend[] resolved = (blendSlots is null ? publishedBlends : null) ?? ResolveBlends(blendSlots, values);
        var arguments = new Arguments(parameters, values, blends, resolved);
        try
        {
            Surface surface = model.Bind(arguments)
                ?? throw new SurfaceException($"{Id} (plugin {Plugin}) returned no surface. {Faults.TellAuthor}");
            if (surface.Passage is { HydraulicDiameter: not (> 0 and <= double.MaxValue) })
            {
                throw new SurfaceException($"{Id} gives no finite, positive hydraulic diameter. Check the sizes and their units.");
            }

            if (surface.Passage is { HeatedAreaRatio: not (null or (> 0 and <= double.MaxValue)) }
                or { FrictionLengthRatio: not (null or (> 0 and <= double.MaxValue)) })
            {
                throw new SurfaceException(
                    $"{Id} (plugin {Plugin}) gives no finite, positive HeatedAreaRatio or FrictionLengthRatio. {Faults.TellAuthor}");
            }

            return new BoundSurface(this, arguments, blendSlots, surface, RangesOf(surface, arguments));
        }
        catch (Exception e) when (e is not SurfaceException)
        {
            throw new SurfaceException(Explain(e), e);
        }
    }

    /// <summary>Whether a surface overrides <see cref="Surface.CaveatAt"/>. One that does not is spared the call at every point.</summary>
    public bool HasPointCaveats(Surface surface)
    {
        Type type = surface.GetType();
        SurfaceKind? kind = latestKind;
        if (kind?.Type != type)
        {
            Func<double, double, string?> caveatAt = surface.CaveatAt;
            latestKind = kind = new SurfaceKind(type, caveatAt.Method.DeclaringType != typeof(Surface));
        }

        return kind.HasPointCaveats;
    }

    private ArgumentValue[]? BlendSlotsOf(ReadOnlySpan<ArgumentValue> slots)
    {
        ReadOnlySpan<ArgumentValue> overrides = slots[parameters.Length..SlotCount];
        foreach (ArgumentValue slot in overrides)
        {
            if (slot.IsGiven)
            {
                return [.. overrides];
            }
        }

        return null;
    }

    private Blend[] ResolveBlends(ArgumentValue[]? blendSlots, ArgumentValue[] values)
    {
        var resolved = new Blend[blends.Length];
        for (int i = 0; i < resolved.Length; i++)
        {
            ArgumentValue exponent = blendSlots?[2 * i] ?? default, strategy = blendSlots?[(2 * i) + 1] ?? default;
            if (exponent is { IsGiven: true, Number: 0 })
            {
                throw new SurfaceException($"the exponent of the blend {blends[i].Name} is 0. Give any other number.");
            }

            resolved[i] = new Blend(
                strategy.Reference as IBlendingStrategy ?? BlendingStrategies.ChurchillUsagi,
                exponent.IsGiven ? exponent.Number : PublishedExponent(blends[i], values));
        }

        return resolved;
    }

    private RangeCheck RangesOf(Surface surface, Arguments arguments)
    {
        Issue[] issues = surface.Caveat is { } caveat ? [new Issue(IssueCode.ModelCaveat, caveat)] : [];
        if (surface.Passage is { Sigma: not (null or (> 0 and <= 1)) } or { Fin.AreaFraction: not (>= 0 and <= 1) })
        {
            // This is only flagged, since f and j may well be right.
            string message = $"{Id} gives a Sigma or a fin AreaFraction that is not between 0 and 1. Check the sizes and their units";
            issues = [.. issues, new Issue(IssueCode.ModelCaveat, message)];
        }

        RangeRule[] rules = flowRules;
        foreach (RangeRule rule in geometryRules)
        {
            issues = WithIssueOf(rule, arguments, issues);
        }

        IReadOnlyList<ValidRange> own = surface.Ranges;
        for (int i = 0; i < own.Count; i++)
        {
            var rule = new RangeRule(own[i]);
            (rules, issues) = own[i].Measure is null ? ([.. rules, rule], issues) : (rules, WithIssueOf(rule, arguments, issues));
        }

        return rules == flowRules && issues.Length == 0 ? usualRanges : new RangeCheck(rules, issues);
    }

    private static Issue[] WithIssueOf(RangeRule rule, Arguments arguments, Issue[] issues) =>
        rule.Range.Measure!(arguments) is { } value && rule.IssueAt(value) is { } issue ? [.. issues, issue] : issues;

    private sealed record SurfaceKind(Type Type, bool HasPointCaveats);
}
