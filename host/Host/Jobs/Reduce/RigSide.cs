namespace HxPlugins.Hosting.Jobs.Reduce;

/// <summary>One side of a rig as the job gives it: the keys of a rated side, or a passage with no model in place of one.</summary>
internal sealed class RigSide
{
    private readonly Catalog catalog;
    private readonly InputContext context;
    private readonly Dictionary<string, ArgumentValue> parameters = [];

    public RigSide(SideName name, Members rig, Catalog catalog, InputContext context, FluidReader fluids)
    {
        this.catalog = catalog;
        this.context = context;
        Side = name;
        Node = rig.Required(Name, "{ \"fluid\": \"water\" }");
        Keys = Node.AsObject([FluidKeys.Fluid.Name, .. RigKeys.Side.Names(), .. SurfaceReader.Keys]);
        Values = Values.Read(RigKeys.Side, Keys, context);
        Fluid = Keys[FluidKeys.Fluid.Name] is { } fluid ? fluids.Read(fluid) : null;
    }

    public SideName Side { get; }

    public string Name => Side.Word();

    public Members Keys { get; }

    public Node Node { get; }

    public Values Values { get; }

    /// <summary>Null if the readings name it.</summary>
    public IFluid? Fluid { get; }

    /// <summary>Whether its h is given or has a model.</summary>
    public bool IsKnown => (Keys["model"] ?? Keys[SideKeys.H.Name]) is not null;

    public bool HasHardware => HardwareKeys.Any(key => Keys[key] is not null);

    private static string[] HardwareKeys => [.. SurfaceReader.Keys, .. RigKeys.Hardware.Names(), .. RigKeys.OwnPassage.Names()];

    public void RefuseHardware(string because) => KeyRules.Refuse(Keys, HardwareKeys, because);

    public void RefuseGivenH(string because) => KeyRules.Refuse(Keys, [SideKeys.H.Name], because);

    /// <exception cref="SurfaceException">The model refuses the geometry.</exception>
    public CoreSide ToCoreSide(WrittenKeys written)
    {
        CoreSide side = Values.Over(new CoreSide(), SideKeys.Hardware);
        written.Check(rules => rules.CheckFilm(rules.Of(Side)));
        if (IsKnown)
        {
            KeyRules.Refuse(Keys, RigKeys.OwnPassage.Names(), side.H is null ? "the model gives the passage" : "h is given");
            return side.H is null ? side with { Surface = ReadSurface() } : side;
        }

        if (!written.Rules.HasLength(written.Rules.Of(Side)))
        {
            Keys.Required(SideKeys.Length.Name, SideKeys.Length.Example);
        }

        return side with { UntestedPassage = OwnPassage() };
    }

    /// <summary>Its model's parameters by column heading, once <see cref="ToCoreSide"/> has read them.</summary>
    public IReadOnlyDictionary<string, ArgumentValue> ParametersIn(SideGeometry geometry)
    {
        if (geometry.Surface?.Model.Parameters.Contains(CommonParameters.Length) == true)
        {
            parameters[CommonParameters.Length.Name] = ArgumentValue.Of(geometry.Length!.Value);
        }

        return parameters;
    }

    private Passage OwnPassage()
    {
        Keys.Required(RigKeys.HydraulicDiameter.Name, "\"2 mm\"");
        var passage = new Passage(Values[RigKeys.HydraulicDiameter]);
        return RigKeys.Fin.Select(Values.Find).ToArray() switch
        {
            [null, null, null] => passage,
            [{ } length, { } thickness, { } fraction] => passage with { Fin = new Fin(length, thickness, fraction) },
            _ => throw Node.Error($"fins need all of {Wording.List(RigKeys.Fin.Names(), "and")}. Add the others."),
        };
    }

    private BoundSurface ReadSurface()
    {
        SingleSurface single = SingleSurface.Read(Node, new SurfaceReader(Node, Keys, catalog, context).InCore(), []);
        foreach ((Parameter parameter, ArgumentValue value) in single.Model.Description.Parameters.Zip(single.Slots))
        {
            if (value.IsGiven && parameter is not TableParameter)
            {
                string unit = parameter is NumberParameter { Dimension: var kind } && Units.MustBeWritten(kind)
                    ? $" [{Units.SiSymbol(kind)}]"
                    : "";
                parameters[parameter.Name + unit] = value;
            }
        }

        return single.Bind();
    }
}
