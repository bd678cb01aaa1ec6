namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>Reads and checks one exchanger of a job, which gives a sweep for each pair of models that it names.</summary>
internal sealed class ExchangerReader
{
    private readonly Members core, hot, cold;
    private readonly OpenInputs open;
    private readonly Catalog catalog;
    private readonly InputContext context;
    private readonly FluidReader fluids;
    private readonly WrittenKeys written;
    private readonly ConstructionSweep? construction;

    private ExchangerReader(Node node, OpenInputs open, Catalog catalog, InputContext context, FluidReader fluids)
    {
        (this.open, this.catalog, this.context, this.fluids) = (open, catalog, context, fluids);
        core = node.AsObject(
            ["name", "hot", "cold", "outputs", CoreKeys.Nominal.Name, .. CoreKeys.All.Names(), .. CoreKeys.OfConstructions.Names()]);
        (hot, cold) = (OpenSide(SideName.Hot), OpenSide(SideName.Cold));
        written = new WrittenKeys(core, hot, cold, open);
        if (written.Rules.IsConstruction)
        {
            construction = new ConstructionSweep(core, CoreKeys.All.Length, open.Under("parameters"), catalog, context);
        }
    }

    public static List<ExchangerSweep> ReadAll(JobFile job, Catalog catalog)
    {
        List<ExchangerSweep> sweeps = [];
        long rows = 0;
        var fluids = new FluidReader(catalog, job.Context);
        foreach ((int index, Node item) in job.Items("exchangers").Index())
        {
            foreach (ExchangerSweep sweep in new ExchangerReader(item, OpenInputs.None, catalog, job.Context, fluids).Read(index))
            {
                sweeps.Add(sweep);
                rows = Combinations.WithinLimit(rows + sweep.Combinations.Count, item);
            }
        }

        return sweeps;
    }

    /// <summary>Reads an exchanger that stands by itself, with one model on each side.</summary>
    public static ExchangerSweep ReadOne(Node exchanger, OpenInputs open, Catalog catalog, InputContext context)
    {
        ExchangerSweep[] sweeps = [.. new ExchangerReader(exchanger, open, catalog, context, new FluidReader(catalog, context)).Read(0)];
        return sweeps is [var only] ? only : throw exchanger.Error("give each side one model here, not a list.");
    }

    private IEnumerable<ExchangerSweep> Read(int index)
    {
        string name = JobFile.NameOf(core, "exchanger", index);

        // A swept duty is headed targetDuty, since the plain name is a result's; and so is each other target.
        List<Variable> own = ReadKeys(core, CoreKeys.All, open).ConvertAll(each =>
            CoreKeys.All[each.Slot].Group == KeyGroup.Target ? each with { Name = $"target{SheetText.Capital(each.Name)}" } : each);
        List<Variable> hotKeys = ReadKeys(hot, SideKeys.All, open.Under("hot"));
        List<Variable> coldKeys = ReadKeys(cold, SideKeys.All, open.Under("cold"));
        written.Check(rules =>
        {
            CoreRules.CheckStream(rules.Hot);
            CoreRules.CheckStream(rules.Cold);
            rules.CheckHardware();
        });
        RateColumn[] outputs = ReadOutputs();
        foreach (SideSweep first in ReadSide(SideName.Hot, hotKeys, construction?.End ?? CoreKeys.All.Length))
        {
            foreach (SideSweep second in ReadSide(SideName.Cold, coldKeys, first.End))
            {
                NominalSweep? nominal = ReadNominal(second.End);
                var sweep = new ExchangerSweep(name, own, construction, first, second, nominal) { Outputs = outputs, Context = context };
                if (construction is null)
                {
                    CheckLength(SideName.Hot, first, sweep);
                    CheckLength(SideName.Cold, second, sweep);
                }
                else if (open.IsEmpty)
                {
                    written.Check(_ => CoreRules.CheckArrangement(sweep.HardwareAt(sweep.Combinations.At(0).Slots)));
                }

                first.Measured ??= SideMeasurements.Read(hot[SideKeys.Measured.Name], SideName.Hot, sweep, written.Rules, catalog);
                second.Measured = SideMeasurements.Read(cold[SideKeys.Measured.Name], SideName.Cold, sweep, written.Rules, catalog);
                yield return sweep;
            }
        }
    }

    private NominalSweep? ReadNominal(int offset) => !written.Rules.Core.Has(CoreKeys.Nominal) ? null : new NominalSweep(
        core[CoreKeys.Nominal.Name] ?? Node.Root(CoreKeys.Nominal.Name).MakeObject(),
        offset,
        construction,
        written.Rules,
        (keys, owner, inputs) => OwnKeys.Read(keys, owner, inputs, fluids, context),
        open.Under(CoreKeys.Nominal.Name));

    private Members OpenSide(SideName name)
    {
        const string Example = "{ \"fluid\": \"water\", \"massFlow\": \"5 kg/s\", \"inletTemperature\": \"20 degC\" }";
        bool isAllInputs = core[name.Word()] is null && open.Has(name.Word());
        Node side = isAllInputs ? Node.Root(name.Word()).MakeObject() : core.Required(name.Word(), Example);
        return side.AsObject([.. SideKeys.All.Names(), .. SurfaceReader.Keys, SideKeys.Measured.Name]);
    }

    private List<Variable> ReadKeys(Members owner, Key[] keys, OpenInputs inputs) =>
        OwnKeys.Read(keys.Parameters(), owner.Owner, inputs, fluids, context);

    /// <summary>A side needs a length unless it is sought, or its surface fixes one, which only binding the surface can tell.</summary>
    private void CheckLength(SideName name, SideSweep side, ExchangerSweep sweep) => written.Check(rules =>
    {
        bool lacksLength = !rules.Sizes && !rules.HasLength(rules.Of(name)) && !open.Has($"{name.Word()}.parameters");
        if (lacksLength && side.BindingAt(sweep.Combinations.At(0).Slots)?.Surface is { Passage: null or { FlowLength: null } })
        {
            throw SideLayout.NoLength(name);
        }
    });

    /// <summary>The columns that the job's keys bring, such as a construction's mass, and then those that it asks for.</summary>
    private RateColumn[] ReadOutputs()
    {
        CoreRules rules = written.Rules;
        string[] known = [.. RateColumns.Optional.Select(column => column.Name)];
        List<string> names =
        [
            .. rules.Hot.Has(SideKeys.Saturated) || rules.Cold.Has(SideKeys.Saturated) ? [RateColumns.PhaseChangeFlow] : (string[])[],
            .. rules.IsHumid ? RateColumns.OfAir.Select(column => column.Name) : [],
            .. construction is not null ? ["hotFittingsDrop", "coldFittingsDrop", "volume", RateColumns.Mass]
                : rules.HasLimit ? SizesOf(SideName.Hot).Concat(SizesOf(SideName.Cold))
                : [],
            .. rules.Core.Has(CoreKeys.Nominal) && !rules.IsOffDesign ? RateColumns.OfCalibration.Select(column => column.Name) : [],
        ];
        foreach (Node output in core["outputs"]?.OneOrMany() ?? [])
        {
            names.Add(output.AsChoice("output", known));
            if (names[^1] == RateColumns.Mass && !rules.GivesMass)
            {
                throw output.Error("the mass needs wallDensity, like \"2700 kg/m3\", and wallThickness or conductionArea. Add them.");
            }
        }

        RateColumn[] found = construction?.Sought is { } sought ? [RateColumns.Found(sought)] : [];
        return [.. found, .. names.Distinct().Select(name => RateColumns.Optional[Array.IndexOf(known, name)])];

        IEnumerable<string> SizesOf(SideName name)
        {
            GivenKeys side = rules.Of(name);
            string[] counts = side.Has(SideKeys.Layers) ? ["Layers", "Width"] : side.Has(SideKeys.Channels) ? ["Channels"] : [];
            return side.Has(SideKeys.Model) ? counts.Prepend("FlowArea").Select(size => name.Word() + size) : [];
        }
    }

    private List<SideSweep> ReadSide(SideName name, List<Variable> keys, int offset)
    {
        Members side = name == SideName.Hot ? hot : cold;
        OpenInputs inputs = open.Under(name.Word());
        LoadedModel? usual = side["model"] is null && written.Rules.Of(name).Of(KeyGroup.Surface).Any() ? UsualModel(side, inputs) : null;
        if (side["model"] is null && usual is null)
        {
            NoteGivenDrop(name, keys);
            return [new SideSweep(name, offset, keys, null, [])];
        }

        SurfaceReader surfaces = new SurfaceReader(side.Owner, side, catalog, context, usual) { Open = inputs }.InCore();
        string[] supplied = construction is null ? [] : surfaces.Parameters.Names();
        return [.. surfaces.Models.Select(model => new SideSweep(name, offset, keys, model, surfaces.Read(model, supplied))
        {
            NamesModel = usual is null,
            SweepsModel = side["model"]?.IsList == true,
        })];
    }

    /// <summary>For a side of a construction that gives values for its surface, and names none.</summary>
    private LoadedModel UsualModel(Members side, OpenInputs inputs)
    {
        IEnumerable<Node> values = [.. side["parameters"]?.Children ?? [], .. side["blending"]?.Children ?? []];
        string[] opened =
            [.. construction!.Models.SelectMany(model => model.Description.Parameters).Names().Where(inputs.Under("parameters").Has)];
        return SurfaceChoice.DefaultWith(construction.Models, [.. values.Select(value => value.Key ?? ""), .. opened])
            ?? throw side.Owner.Error($"{construction.Loaded.Id} has no surface of its own. Add a model, like \"model\": \"osf\".");
    }

    private void NoteGivenDrop(SideName name, List<Variable> keys)
    {
        Axis? flow = AxisOf(keys, SideKeys.MassFlow) ?? AxisOf(keys, SideKeys.VolumeFlow);
        if (flow is { IsSwept: true } && AxisOf(keys, SideKeys.PressureDrop) is { IsSwept: false }
            && AxisOf(keys, SideKeys.PressureDropFlow) is null)
        {
            context.Note($"{name.Word()}: pressureDrop is taken to hold at each of the flows. If it holds at one, give pressureDropFlow.");
        }
    }

    private static Axis? AxisOf(List<Variable> variables, Key key) => variables.Find(variable => variable.Name == key.Name)?.Axis;
}
