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

    private ExchangerReader(Node node, OpenInputs open, Catalog catalog, InputContext context, FluidReader fluids)
    {
        (this.open, this.catalog, this.context, this.fluids) = (open, catalog, context, fluids);
        core = node.AsObject(["name", "hot", "cold", "outputs", .. CoreKeys.All.Names()]);
        (hot, cold) = (OpenSide(SideName.Hot), OpenSide(SideName.Cold));
        written = new WrittenKeys(core, hot, cold, open);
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
        List<Variable> own = ReadKeys(core, CoreKeys.All, open).ConvertAll(each => CoreKeys.All[each.Slot].Group == KeyGroup.Target
            ? each with { Name = $"target{char.ToUpperInvariant(each.Name[0])}{each.Name[1..]}" }
            : each);
        List<Variable> hotKeys = ReadKeys(hot, SideKeys.All, open.Under("hot"));
        List<Variable> coldKeys = ReadKeys(cold, SideKeys.All, open.Under("cold"));
        written.Check(rules =>
        {
            CoreRules.CheckStream(rules.Hot);
            CoreRules.CheckStream(rules.Cold);
            rules.CheckHardware();
        });
        RateColumn[] outputs = ReadOutputs();
        foreach (SideSweep first in ReadSide(SideName.Hot, hotKeys, CoreKeys.All.Length))
        {
            foreach (SideSweep second in ReadSide(SideName.Cold, coldKeys, first.End))
            {
                var sweep = new ExchangerSweep(name, own, first, second) { Outputs = outputs };
                CheckLength(SideName.Hot, first, sweep);
                CheckLength(SideName.Cold, second, sweep);
                yield return sweep;
            }
        }
    }

    private Members OpenSide(SideName name) => core
        .Required(name.Word(), "{ \"fluid\": \"water\", \"massFlow\": \"5 kg/s\", \"inletTemperature\": \"20 degC\" }")
        .AsObject([.. SideKeys.All.Names(), .. SurfaceReader.Keys]);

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

    /// <summary>Where the size across the flow is sought, it is among the results unasked, counted as the job counts it.</summary>
    private RateColumn[] ReadOutputs()
    {
        CoreRules rules = written.Rules;
        string[] known = [.. RateColumns.Optional.Select(column => column.Name)];
        List<string> names = [.. rules.HasLimit ? SizesOf(SideName.Hot).Concat(SizesOf(SideName.Cold)) : []];
        foreach (Node output in core["outputs"]?.OneOrMany() ?? [])
        {
            names.Add(output.AsChoice("output", known));
            if (names[^1] == RateColumns.Mass && !rules.GivesMass)
            {
                throw output.Error("the mass needs wallDensity, like \"2700 kg/m3\", and wallThickness or conductionArea. Add them.");
            }
        }

        return [.. names.Distinct().Select(name => RateColumns.Optional[Array.IndexOf(known, name)])];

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
        if (side["model"] is not { } models)
        {
            return [new SideSweep(name, offset, keys, null, []) { WrittenFlow = WrittenFlow(name, keys) }];
        }

        NoteBends(name, keys);
        SurfaceReader surfaces = new SurfaceReader(side.Owner, side, catalog, context) { Open = open.Under(name.Word()) }.InCore();
        return [.. surfaces.Models.Select(Sweep)];

        SideSweep Sweep(LoadedModel model) => new(name, offset, keys, model, surfaces.Read(model, [])) { SweepsModel = models.IsList };
    }

    /// <summary>A given drop holds at the flow that is written beside it, also where an input then changes that flow.</summary>
    private double? WrittenFlow(SideName name, List<Variable> keys)
    {
        Axis? flow = AxisOf(keys, SideKeys.MassFlow) ?? AxisOf(keys, SideKeys.VolumeFlow);
        if (AxisOf(keys, SideKeys.PressureDrop) is not { IsSwept: false } || AxisOf(keys, SideKeys.PressureDropFlow) is not null)
        {
            return null;
        }

        if (flow is { Count: > 1 })
        {
            context.Note($"{name.Word()}: pressureDrop is taken to hold at each of the flows. If it holds at one, give pressureDropFlow.");
        }

        try
        {
            ExchangerSweep? whole = flow!.Input is null ? null : ReadOne(core.Owner, OpenInputs.None, catalog, new InputContext());
            SideSweep? side = name == SideName.Hot ? whole?.Hot : whole?.Cold;
            return side?.StreamAt(whole!.Combinations.At(0).Slots).ToInlet().MassFlow is { } written and not 0 ? Math.Abs(written) : null;
        }
        catch (InputException)
        {
            // The JSON is no whole exchanger without its inputs, so the drop holds at the flow of each row.
            return null;
        }
    }

    private void NoteBends(SideName name, List<Variable> keys)
    {
        bool turns = AxisOf(keys, SideKeys.Passes) is { } passes && (passes.IsSwept || passes[0].Number > 1);
        if (turns && AxisOf(keys, SideKeys.EntranceLoss) is null && AxisOf(keys, SideKeys.FrontalArea) is null)
        {
            context.Note(
                $"{name.Word()}: the bends between passes lose no pressure. Give their loss as entranceLoss, which counts in each pass.");
        }
    }

    private static Axis? AxisOf(List<Variable> variables, Key key) => variables.Find(variable => variable.Name == key.Name)?.Axis;
}
