namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>
/// The data sheet's point in the rows of an exchanger. Its slots are its own keys, each side's, and then its construction's.
/// </summary>
internal sealed class NominalSweep
{
    // These do not change what the point says of the exchanger.
    private static readonly Key[] Harmless =
        [CoreKeys.Segments, CoreKeys.WallDensity, SideKeys.MaxPressureDrop, SideKeys.PressureDrop, SideKeys.PressureDropFlow];

    private readonly KeySlots<Nominal> own;
    private readonly (KeySlots<ProcessStream> Stream, KeySlots<NominalSide> Others)[] sides =
        new (KeySlots<ProcessStream>, KeySlots<NominalSide>)[2];
    private readonly List<(Parameter Parameter, int Slot)> sizes = [];
    private readonly List<Parameter> bySlot = [];
    private readonly int offset;

    /// <param name="node">The value of <c>nominal</c>.</param>
    /// <param name="offset">Its first slot.</param>
    /// <param name="construction">The exchanger's, if it has one.</param>
    /// <param name="rules">Those of the exchanger.</param>
    /// <param name="read">Reads the keys of an object, given the inputs within it.</param>
    /// <param name="open">The inputs within the point.</param>
    public NominalSweep(
        Node node, int offset, ConstructionSweep? construction, CoreRules rules, KeyReader read, OpenInputs open)
    {
        this.offset = offset;
        Members point = node.AsObject(["hot", "cold", .. NominalKeys.Own.Names(), .. construction is null ? [] : (string[])["parameters"]]);
        own = new KeySlots<Nominal>(NominalKeys.Own, Add("", NominalKeys.Own.Parameters(), node, open, out int first), first);
        foreach (SideName name in (SideName[])[SideName.Hot, SideName.Cold])
        {
            const string Example = "{ \"massFlow\": \"5 kg/s\", \"inletTemperature\": \"20 degC\" }";
            OpenInputs inputs = open.Under(name.Word());
            Members side = (inputs.IsEmpty ? point.Required(name.Word(), Example) : Within(name.Word())).AsObject(NominalKeys.Side.Names());
            RequireSaturation(rules.Of(name), side, inputs);
            WrittenKeys.CheckNominal(name, side, inputs, hasSurfaces: !rules.IsOffDesign);
            List<Variable> keys = Add($"{name.Word()}.", NominalKeys.Side.Parameters(), side.Owner, inputs, out first);
            sides[(int)name] = (new(NominalKeys.Side, keys, first), new(NominalKeys.Side, keys, first));
        }

        if (!Variables.Exists(variable => variable.Name is "nominal.duty" or "nominal.effectiveness"
            || variable.Name.EndsWith(SideKeys.OutletTemperature.Name, StringComparison.Ordinal)))
        {
            throw node.Error(CoreRules.NoNominalTarget);
        }

        if (construction is { Loaded.Parameters.Parameters: var all })
        {
            Node parameters = Within("parameters").AsObject(all.Names(), "parameter").Owner;
            List<Variable> given = Add("parameters.", all, parameters, open.Under("parameters"), out first);
            sizes.AddRange(given.Select(each => (all[each.Slot], first + each.Slot)));
            if (construction.Sought is { } sought && !sizes.Exists(size => size.Parameter == sought))
            {
                throw node.Error(
                    $"{sought.Name} is to be found, so the point needs its own. Add it, like \"parameters\": {{ \"{sought.Name}\": 20 }}.");
            }
        }

        Node Within(string key) => point[key] ?? Node.Root($"nominal.{key}").MakeObject();

        List<Variable> Add(string prefix, Parameter[] keys, Node owner, OpenInputs inputs, out int start)
        {
            (List<Variable> given, int from) = (read(keys, owner, inputs), start = End);
            Variables.AddRange(given.Select(each => new Variable($"nominal.{prefix}{each.Name}", from + each.Slot, each.Axis)));
            bySlot.AddRange(keys);
            return given;
        }
    }

    public delegate List<Variable> KeyReader(Parameter[] keys, Node owner, OpenInputs inputs);

    public List<Variable> Variables { get; } = [];

    /// <summary>The slot after its last.</summary>
    public int End => offset + bySlot.Count;

    /// <summary>What a slot stands for, if it is one of the point's.</summary>
    public Parameter? ParameterAt(int slot) => bySlot.ElementAtOrDefault(slot - offset);

    /// <summary>
    /// The point takes from the exchanger whatever it does not give itself. If that varied, each row would be fitted to the sheet anew,
    /// and all would give the sheet's duty.
    /// </summary>
    /// <exception cref="InputException">Something that the point takes varies.</exception>
    public void RequireOnePoint(ExchangerSweep sweep)
    {
        foreach (Variable variable in sweep.Combinations.Variables.Except(Variables))
        {
            if (variable.Axis.Varies && AdviceFor(variable, sweep) is { } advice)
            {
                throw variable.Axis.Origin.Error($"the nominal point is of one exchanger, but {variable.Name} varies. {advice}");
            }
        }
    }

    /// <summary>A side's fluid and pressure are by default those of the exchanger's.</summary>
    /// <exception cref="SurfaceException">A fluid has no density for a volume flow.</exception>
    public Nominal At(ArgumentValue[] slots, ProcessStream hot, ProcessStream cold, Construction? construction)
    {
        return own.Over(new Nominal(SideAt(SideName.Hot, hot), SideAt(SideName.Cold, cold)), slots) with
        {
            Construction =
                sizes is [] ? null : sizes.Aggregate(construction!, (built, size) => built.With(size.Parameter, slots[size.Slot])),
        };

        NominalSide SideAt(SideName name, ProcessStream usual)
        {
            ProcessStream stream =
                sides[(int)name].Stream.Over(new ProcessStream { Fluid = usual.Fluid, Pressure = usual.Pressure }, slots);
            const string NoFluid = "the nominal side has no fluid. Give it one, or its saturationTemperature.";
            return stream is { Fluid: null, SaturationTemperature: null }
                ? throw Inputs.Problem("fluid", NoFluid, name)
                : sides[(int)name].Others.Over(new NominalSide(stream.ToInlet()) { OutletTemperature = stream.OutletTemperature }, slots);
        }
    }

    private static void RequireSaturation(GivenKeys usual, Members side, OpenInputs inputs)
    {
        Key[] ways = [SideKeys.SaturationTemperature, SideKeys.Saturated];
        if (Array.Exists(ways, usual.Has) && !ways.Append(SideKeys.InletTemperature).Any(IsGiven))
        {
            throw side.Owner.Error("this side is at saturation, so give the sheet's, like \"saturationTemperature\": \"120 degC\".");
        }

        bool IsGiven(Key key) => side[key.Name] is not null || inputs.Has(key.Name);
    }

    /// <summary>What to do about an input of the exchanger that varies; null if the point does not take it.</summary>
    private string? AdviceFor(Variable variable, ExchangerSweep sweep)
    {
        Key? key = sweep.KeyOf(variable);
        string[] path = variable.Name.Split('.');
        string addIt = $"Give it one value, or say which the sheet has: add \"{path[^1]}\": ... to nominal.{path[0]}.";
        if (path[0] == "parameters")
        {
            ParameterSet all = sweep.Construction!.Loaded.Parameters;
            ParameterRule rule = all.Rules[all.SlotOf(path[1])];
            return rule.AlternativeSlots.Append(rule.Slot).Any(slot => Gives(all.Parameters[slot].Name)) ? null : addIt;
        }

        if (key == SideKeys.Fluid || key == SideKeys.Pressure || key == SideKeys.Fouling)
        {
            return Gives(key.Name) || (key.Group == KeyGroup.Inlet && Gives(SideKeys.SaturationTemperature.Name)) ? null : addIt;
        }

        bool isOfTheRow = key is { Group: KeyGroup.Inlet or KeyGroup.Target or KeyGroup.Factor } || path is [_, "blending", ..]
            || Array.IndexOf(Harmless, key) >= 0;
        return isOfTheRow ? null : "Give it one value, since the point cannot have its own.";

        bool Gives(string name) => Variables.Exists(each => each.Name == $"nominal.{path[0]}.{name}");
    }
}
