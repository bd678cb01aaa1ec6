namespace HxPlugins.Hosting.Jobs.Sweeps;

/// <summary>
/// Reads the <c>model</c>, <c>parameters</c> and <c>blending</c> of one object into variables for each model that it names.
/// A key is accepted if any of those models has it.
/// </summary>
internal sealed class SurfaceReader
{
    public const string BlendingPrefix = SettingReader.BlendingPrefix;

    private readonly Node owner;
    private readonly Node? parameters;
    private readonly Node? blending;
    private readonly Catalog catalog;
    private readonly InputContext context;

    /// <param name="owner">The object.</param>
    /// <param name="members">Its members.</param>
    /// <param name="catalog">The models.</param>
    /// <param name="context">Gathers notes.</param>
    /// <param name="usual">The model to read by, if the object need not name one.</param>
    public SurfaceReader(Node owner, Members members, Catalog catalog, InputContext context, LoadedModel? usual = null)
    {
        this.owner = owner;
        this.catalog = catalog;
        this.context = context;
        Models = members["model"] is null && usual is not null
            ? [usual]
            : [.. members.Required("model", "\"osf/muzychka\"").OneOrMany().Select(catalog.ModelAt)];
        parameters = members["parameters"];
        blending = members["blending"];
        parameters?.AsObject([.. Parameters.Select(parameter => parameter.Name).Distinct()], "parameter");
        blending?.AsObject([.. Models.SelectMany(model => model.Description.Blends).Select(blend => blend.Name).Distinct()], "blend");
    }

    public static IReadOnlyList<string> Keys { get; } = ["model", "parameters", "blending"];

    public IReadOnlyList<LoadedModel> Models { get; }

    /// <summary>The inputs within the object that names the model.</summary>
    public OpenInputs Open { get; init; } = OpenInputs.None;

    public IEnumerable<Parameter> Parameters => Models.SelectMany(model => model.Description.Parameters);

    /// <summary>The variables of one model, in the order written, with that model's slots.</summary>
    /// <param name="model">One of <see cref="Models"/>.</param>
    /// <param name="suppliedElsewhere">Parameters that will be filled in row by row, as from the columns of a file.</param>
    public List<Variable> Read(LoadedModel model, IReadOnlyCollection<string> suppliedElsewhere)
    {
        OpenInputs open = Open.Under("parameters");
        List<Variable> variables = [];
        foreach ((NumberParameter key, int input) in open.TakeAll(model.Description.Parameters))
        {
            variables.Add(new Variable(key.Name, model.SlotOf(key), Axis.Open(parameters ?? owner, key, input)));
        }

        List<string> unused = [];
        foreach (Node member in parameters?.Children ?? [])
        {
            if (open.Has(member.Key!))
            {
                continue;
            }

            if (model.SlotOf(member.Key!) is >= 0 and int slot)
            {
                Parameter parameter = model.ParameterRules[slot].Parameter;
                variables.Add(new Variable(parameter.Name, slot, Axis.Read(member, parameter, context)));
            }
            else
            {
                unused.Add(member.Key!);
            }
        }

        new ParameterCheck(model.Parameters, variables, suppliedElsewhere).Apply(parameters ?? owner, Models.Count == 1 ? null : context);
        foreach (Node member in blending?.Children ?? [])
        {
            if (model.Description.Blends.FirstOrDefault(blend => Names.Same(blend.Name, member.Key)) is { } blend)
            {
                ReadBlend(member, model, blend, variables);
            }
            else
            {
                unused.Add(BlendingPrefix + member.Key);
            }
        }

        foreach (BlendParameter blend in model.Description.Blends)
        {
            if ((Open.Take(BlendingPrefix + blend.Name) ?? Open.Take($"{BlendingPrefix}{blend.Name}.exponent")) is { } input)
            {
                variables.RemoveAll(written => written.Slot == model.ExponentSlot(blend));
                variables.Add(new(BlendingPrefix + blend.Name, model.ExponentSlot(blend), Axis.Open(owner, LoadedModel.Exponent, input)));
            }
        }

        // Whatever else is there names no blend, and is refused.
        Open.Under("blending").TakeAll([.. model.Description.Blends.Select(blend => new NumberParameter(blend.Name, default, ""))]);
        foreach (string warning in owner.Member("model") is null ? [] : model.Description.Warnings)
        {
            context.Note($"{model.Id}: {warning}");
        }

        if (unused.Count > 0)
        {
            context.Note($"{model.Id} has no {Wording.List(unused)}, and is evaluated without.");
        }

        return variables;
    }

    /// <summary>The surface that the object's <c>measured</c> belongs to, scaled to those points; null if it has none.</summary>
    public BoundSurface? ReadMeasured(LoadedModel model, List<Variable> variables, IEnumerable<string> suppliedElsewhere) =>
        MeasuredReader.ReadSurface(owner.Member(MeasuredReader.Key), model, variables, suppliedElsewhere, catalog, context);

    /// <summary>Says so if some outputs ask for a band that the model does not know.</summary>
    public void NoteBlankBands(LoadedModel model, IEnumerable<string> outputs)
    {
        ExpectedError? error = model.Description.ExpectedError;
        if (error is not { F: not null, J: not null } && outputs.Any(name => BandEnd.Find(name, model) is not null))
        {
            string unknown = error?.F is not null ? "j" : error?.J is not null ? "f" : "f and j";
            context.Note($"{model.Id} states no error for {unknown}. Where a band is blank, points under \"measured\" would give one.");
        }
    }

    /// <summary>Refuses the parameters that rating fills in. A model's own parameter of the same name is the user's to give.</summary>
    public SurfaceReader InCore()
    {
        Refuse(CommonParameters.Length, "the model is given the side's length. Move length out of the parameters, to stand beside model.");
        Refuse(CommonParameters.ViscosityRatio, "the viscosity ratio follows from the wall temperature, which is worked out. Remove it.");
        return this;

        void Refuse(Parameter common, string message)
        {
            Node? given = Open.Has($"parameters.{common.Name}") ? owner : parameters?.Member(common.Name);
            if (given is not null && Parameters.Contains(common))
            {
                throw given.Error(message);
            }
        }
    }

    /// <summary>Reads an exponent, a strategy's name, a list or range of either, or an object with both.</summary>
    private void ReadBlend(Node node, LoadedModel model, BlendParameter blend, List<Variable> variables)
    {
        if (node.IsList && node.OneOrMany().FirstOrDefault(IsBlendObject) is { } item)
        {
            throw item.Error(
                "put the lists inside one object, like { \"strategy\": [\"max\", \"churchill-usagi\"], \"exponent\": [2, 3] }.");
        }

        Members? both = IsBlendObject(node) ? node.AsObject(["strategy", "exponent"]) : null;
        bool isName = both is null && node.OneOrMany()[0].Text is [var first, ..] && char.IsLetter(first);
        if ((both is not null ? both["strategy"] : isName ? node : null) is { } strategy)
        {
            variables.Add(
                new Variable($"{BlendingPrefix}{blend.Name}.strategy", model.StrategySlot(blend), Axis.Read(strategy, catalog.StrategyAt)));
        }

        if ((both is not null ? both["exponent"] : isName ? null : node) is { } exponent)
        {
            Axis axis = Axis.Read(exponent, LoadedModel.Exponent, context);
            variables.Add(new Variable(BlendingPrefix + blend.Name, model.ExponentSlot(blend), axis));
            if (exponent.OneOrMany().FirstOrDefault(value => value.Number == 0) is { } zero)
            {
                throw zero.Error(LoadedModel.ZeroExponent);
            }
        }
    }

    private static bool IsBlendObject(Node node) => node.IsObject && node.Member("from") is null && node.Member("to") is null;
}
