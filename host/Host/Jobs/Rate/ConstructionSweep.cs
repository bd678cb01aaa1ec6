namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>The construction in the rows of an exchanger. Its parameters have their slots in the order of its description.</summary>
internal sealed class ConstructionSweep
{
    private const string Prefix = "parameters.";

    private readonly Catalog catalog;
    private readonly int offset;

    /// <param name="core">The exchanger, which names a construction.</param>
    /// <param name="offset">The first slot.</param>
    /// <param name="open">The inputs within the exchanger's parameters.</param>
    /// <param name="catalog">The constructions, and the models that they use.</param>
    /// <param name="context">Gathers notes.</param>
    public ConstructionSweep(Members core, int offset, OpenInputs open, Catalog catalog, InputContext context)
    {
        (this.catalog, this.offset) = (catalog, offset);
        Node name = core[CoreKeys.Construction.Name]!;
        Loaded = catalog.Constructions.Find(name.AsText("the name of one construction"))
            ?? throw name.Error(Wording.Unknown("construction", name.Text!, catalog.Constructions.Ids));
        Parameter[] all = Loaded.Parameters.Parameters;
        Node parameters = core["parameters"] ?? Node.Root(core.Owner.Place.ToString()).MakeObject();
        RefuseMisplaced(parameters, all);
        parameters.AsObject(all.Names(), "parameter");
        List<Variable> variables = OwnKeys.Read(all, parameters, open, new FluidReader(catalog, context), context);
        if (core[CoreKeys.Find.Name] is { } find)
        {
            Sought = (NumberParameter)all[Loaded.Parameters.SlotOf(find.AsChoice("number", all.OfType<NumberParameter>().Names()))];
            ParameterRule rule = Loaded.Parameters.Rules[Loaded.Parameters.SlotOf(Sought.Name)];
            if (variables.Find(variable => variable.Slot == rule.Slot || rule.AlternativeSlots.Contains(variable.Slot)) is { } given)
            {
                throw given.Axis.Origin.Error($"{Sought.Name} is to be found, so leave {given.Name} out of the parameters.");
            }
        }

        new ParameterCheck(Loaded.Parameters, variables, Sought is null ? [] : [Sought.Name]).Apply(parameters, null);
        Variables = variables.ConvertAll(variable => new Variable(Prefix + variable.Name, offset + variable.Slot, variable.Axis));
    }

    public LoadedConstruction Loaded { get; }

    /// <summary>The parameter that sizing is to find, if there is one.</summary>
    public NumberParameter? Sought { get; }

    public List<Variable> Variables { get; }

    public int SlotOf(Parameter parameter) => offset + Loaded.Parameters.SlotOf(parameter.Name);

    /// <summary>The slot after its last.</summary>
    public int End => offset + Loaded.Parameters.Parameters.Length;

    /// <summary>The models that its sides have by default.</summary>
    public IEnumerable<LoadedModel> Models => Loaded.Description.Models.Select(catalog.Models.Find).OfType<LoadedModel>();

    public Construction At(ArgumentValue[] slots, SurfaceChoice? hot, SurfaceChoice? cold) =>
        new(Loaded, catalog, slots[offset..End], hot, cold);

    private static void RefuseMisplaced(Node parameters, Parameter[] own)
    {
        Key[] ofCore = [CoreKeys.Arrangement, CoreKeys.WallConductivity, CoreKeys.WallDensity];
        Key[] ofSide = [SideKeys.FinConductivity, SideKeys.Fouling];
        foreach (Node member in parameters.IsObject ? parameters.Children.Where(each => Names.Find(own.Names(), each.Key!) is null) : [])
        {
            string? place = Names.Find(ofCore.Names(), member.Key!) is not null ? "beside construction"
                : Names.Find(ofSide.Names(), member.Key!) is not null ? "in the side that it is for"
                : null;
            if (place is not null)
            {
                throw member.Error($"{member.Key} is no parameter. Move it, to stand {place}.");
            }
        }
    }
}
