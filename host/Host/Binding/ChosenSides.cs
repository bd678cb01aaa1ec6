namespace HxPlugins.Hosting.Binding;

/// <summary>Binds the surfaces of one construction as it asks for them, and keeps them.</summary>
/// <param name="description">The construction's.</param>
/// <param name="findModel">Gives the model of an id.</param>
/// <param name="hot">What the user chose for one side, if anything.</param>
/// <param name="cold">For the other.</param>
internal sealed class ChosenSides(
    ConstructionDescription description, Func<string, LoadedModel?> findModel, SurfaceChoice? hot, SurfaceChoice? cold)
    : ISides
{
    private readonly string owner = description.Id;

    /// <summary>The names that the construction knows and a model lacks.</summary>
    public List<string> Skipped { get; } = [];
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
            throw new IssueException(IssueCode.InvalidInput, e.Message.Replace("to the parameters", "to this side's "
                + "parameters", StringComparison.Ordinal), isHot ? SideName.Hot : SideName.Cold);
        }
    }

    private BoundSurface Bind(SurfaceChoice? choice, string? usual, ReadOnlySpan<(string Name, object Value)> known)
    {
        LoadedModel model = choice is { IsNamed: true } ? choice.Model
            : usual is null ? throw new SurfaceException($"{owner} has no surface of its own. Give the side a model, with its parameters.")
            : !description.Models.Contains(usual) ? throw new SurfaceException($"{owner} uses {usual}, and must list it in its Models.")
            : findModel(usual)
            ?? throw new SurfaceException($"{owner} needs the model {usual}, which is not loaded. Load it, or name another.");
        ArgumentValue[] users = choice?.SlotsFor(model) ?? new ArgumentValue[model.SlotCount], slots = [.. users];
        foreach ((string name, object value) in known)
        {
            if (model.SlotOf(name) is not (>= 0 and int slot))
            {
                Skipped.Add(name);
                continue;
            }

            ParameterRule rule = model.ParameterRules[slot];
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

        return model.Bind(slots);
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
