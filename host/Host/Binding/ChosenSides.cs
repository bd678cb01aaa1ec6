namespace HxPlugins.Hosting.Binding;

/// <summary>Binds the surfaces of one construction as it asks for them, and keeps them.</summary>
/// <param name="description">The construction's.</param>
/// <param name="findModel">Gives the model of an id.</param>
/// <param name="hot">What the user chose for one side, if anything.</param>
/// <param name="cold">For the other.</param>
internal sealed class ChosenSides(
    ConstructionDescription description, Func<string, LoadedModel?> findModel, SurfaceChoice? hot, SurfaceChoice? cold) : ISides
{
    private readonly string owner = description.Id;

    /// <summary>The names that the construction knows and a model lacks.</summary>
    public List<string> Skipped { get; } = [];

    /// <summary>What a surface may have assumed in place of something that the construction knows, or null.</summary>
    public string? Caveat { get; private set; }

    public required bool AreCrossed { get; init; }

    public BoundSurface? Hot { get; private set; }

    public BoundSurface? Cold { get; private set; }

    public Passage Fit(bool isHot, string? model, params ReadOnlySpan<(string Name, object Value)> known)
    {
        try
        {
            BoundSurface surface = Bind(isHot ? hot : cold, model, known);
            (Hot, Cold) = isHot ? (surface, Cold) : (Hot, surface);
            return surface.Passage ?? new Passage(surface.HydraulicDiameter);
        }
        catch (SurfaceException e)
        {
            string message = e.Message.Replace("to the parameters", "to this side's parameters", StringComparison.Ordinal);
            throw new IssueException(IssueCode.InvalidInput, message, isHot ? SideName.Hot : SideName.Cold);
        }
    }

    private LoadedModel DefaultModel(string? id) =>
        id is null ? throw new SurfaceException($"{owner} has no surface of its own. Give the side a model, with its parameters.")
        : !description.Models.Contains(id) ? throw new SurfaceException($"{owner} uses {id}, and must list it in its Models.")
        : findModel(id) ?? throw new SurfaceException($"{owner} needs the model {id}, which is not loaded. Load it, or name another.");

    private BoundSurface Bind(SurfaceChoice? choice, string? usual, ReadOnlySpan<(string Name, object Value)> known)
    {
        LoadedModel model = choice is { IsNamed: true } ? choice.Model : DefaultModel(usual);
        ArgumentValue[] users = choice?.SlotsFor(model) ?? new ArgumentValue[model.SlotCount], slots = [.. users];

        // Only a model that the construction does not list needs checking, since its author has tried the others.
        bool isForeign = !description.Models.Contains(model.Id);
        foreach ((string name, object value) in known)
        {
            if (model.SlotOf(name) is not (>= 0 and int slot))
            {
                Skipped.Add(name);
                continue;
            }

            ParameterRule rule = model.ParameterRules[slot];
            if (isForeign && rule.Parameter is NumberParameter taker && MeaningOf(name) is NumberParameter size
                && size.Dimension != taker.Dimension)
            {
                throw new SurfaceException($"{owner} gives {name} in SI, and {model.Id} takes it with another dimension. "
                    + $"Give that parameter \"dimension\": \"{Units.KeyOf(size.Dimension)}\", "
                    + "and divide it by any unit that its formulas need, as in angle / deg.");
            }

            if (rule.AlternativeSlots.Prepend(slot).FirstOrDefault(each => users[each].IsGiven, -1) is >= 0 and int fixedSlot)
            {
                throw new SurfaceException(
                    $"{owner} fixes {model.ParameterRules[fixedSlot].Parameter.Name}. Remove it from the side's parameters.");
            }

            // A construction may know one size in two ways, such as the gap between fins and their density.
            if (!Array.Exists(rule.AlternativeSlots, each => slots[each].IsGiven))
            {
                slots[slot] = ValueFor(rule.Parameter, value, model.Id);
            }
        }

        BoundSurface surface = model.Bind(slots);
        foreach ((string name, object value) in isForeign ? known : [])
        {
            Caveat ??= model.SlotOf(name) < 0 ? DoubtOf(name, value, model, slots) : null;
        }

        return surface;
    }

    /// <summary>What the construction means by a name: a parameter of its own, or of one of its models.</summary>
    private Parameter? MeaningOf(string name) => description.Parameters
        .Concat(description.Models.SelectMany(id => findModel(id)?.Description.Parameters ?? []))
        .FirstOrDefault(parameter => Names.Same(parameter.Name, name));

    /// <summary>Why it may matter that a model has no parameter of this name, or null.</summary>
    private string? DoubtOf(string name, object value, LoadedModel model, ArgumentValue[] slots)
    {
        Parameter? meaning = MeaningOf(name);
        if (meaning is ChoiceParameter { Default: { } usual } && description.Parameters.Contains(meaning) && !usual.Equals(value))
        {
            return $"{model.Id} has no {name}, so it may not hold for {value}. Choose a model that has, or state it in the formula file";
        }

        // A pure number that is 0 or 1 by default is a switch or a margin, and no size.
        model.Parameters.Resolve(slots, out ArgumentValue[] values);
        NumberParameter? assumed = model.Description.Parameters.OfType<NumberParameter>().FirstOrDefault(each =>
            meaning is NumberParameter size && (each.Dimension, each.IsInteger) == (size.Dimension, size.IsInteger)
            && each is not { Dimension: Dimension.None, IsInteger: false, Default: 0 or 1 }
            && values[model.SlotOf(each)].IsGiven && !slots[model.SlotOf(each)].IsGiven);
        return assumed is null ? null
            : $"{model.Id} has no {name}, which {owner} knows, and took its default {assumed.Name}. If they are the same thing, "
                + $"call it {name} in the model. Otherwise give {assumed.Name} in the side's parameters";
    }

    private ArgumentValue ValueFor(Parameter parameter, object value, string model) => (parameter, value) switch
    {
        (NumberParameter number, double or int) => Convert.ToDouble(value, null) is var x && Bounds.Check(number, x) is { } problem
            ? throw new SurfaceException($"for {model}, {problem}")
            : ArgumentValue.Of(x),
        (ChoiceParameter choice, string word) when Names.Find(choice.Choices, word) is { } spelt => ArgumentValue.Of(spelt),
        _ => throw new SurfaceException(
            Invariant($"{model} does not fit {owner}, whose {parameter.Name} is {value}. Choose another model.")),
    };
}
