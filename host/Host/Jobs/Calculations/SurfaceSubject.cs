namespace HxPlugins.Hosting.Jobs.Calculations;

/// <summary>A surface as in a job's case: at Re and Pr, or with a fluid flowing over it. Its slots follow those of the flow.</summary>
internal sealed class SurfaceSubject : ISubject
{
    private static readonly string[] Columns = ["re", "pr", "f", "j", "nu", "dh", "h", "dpdx", "fSlope", "jSlope"];

    private readonly BindingMemo bindings;
    private readonly int[] varying;
    private readonly FluidReader fluids;
    private readonly Column[] wanted;
    private readonly BandEnd?[]? ends;
    private readonly bool hasFlow, hasFluid;

    public SurfaceSubject(Node root, OpenInputs open, string[] outputs, Catalog catalog, InputContext context)
    {
        Members members = root.AsObject([.. SurfaceReader.Keys, MeasuredReader.Key, .. FlowKeys.Inputs.Names()]);
        var reader = new SurfaceReader(root, members, catalog, context) { Open = open };
        LoadedModel model = reader.Models is [var only] ? only : throw root.Error("give one model here, not a list.");
        List<Variable> geometry = reader.Read(model, []);
        bindings = new BindingMemo(model, reader.ReadMeasured(model, geometry, []));
        varying = [.. geometry.Where(variable => variable.Axis.IsSwept).Select(variable => variable.Slot)];

        hasFluid = members[FluidKeys.Fluid.Name] is not null || open.Has(FluidKeys.Fluid.Name);
        IEnumerable<string> own = model.Description.Outputs.Select(output => output.Name);
        string[] known = [.. Columns, .. own.Union(BandEnd.All(hasFluid: true).Select(end => end.Name), Names.Comparer)];
        int[] indices = OutputNames.Find(outputs is [] ? Columns[..(int)(hasFluid ? Column.FSlope : Column.H)] : outputs, known);
        Outputs = Array.ConvertAll(indices, index => known[index]);
        reader.NoteBlankBands(model, Outputs);

        // An end of a band is first given the result that it belongs to.
        BandEnd?[] asked = [.. Outputs.Select(name => BandEnd.Find(name, model))];
        ends = Array.Exists(asked, end => end is not null) ? asked : null;
        wanted = [.. indices.Zip(asked, (index, end) => (Column)(end is null ? index : Array.IndexOf(Columns, end.Of)))];
        hasFlow = Array.Exists(wanted, column => column != Column.Dh);
        fluids = new FluidReader(catalog, context);
        List<Variable> flow = OwnKeys.Read(FlowKeys.Inputs, root, open, fluids, context);
        if (hasFlow)
        {
            CheckFlow(members, open, flow, geometry.Find(variable => variable.Slot == model.SlotOf(CommonParameters.ViscosityRatio)));
        }

        IEnumerable<Variable> shifted = geometry.Select(variable => variable with { Slot = FirstSlot + variable.Slot });
        Combinations = new Combinations([.. flow, .. shifted], FirstSlot + model.SlotCount);
    }

    /// <summary>In the order of <see cref="Columns"/>. Greater values are the model's own outputs.</summary>
    private enum Column
    {
        Re,
        Pr,
        F,
        J,
        Nu,
        Dh,
        H,
        Dpdx,
        FSlope,
        JSlope,
    }

    public Combinations Combinations { get; }

    public IReadOnlyList<string> Outputs { get; }

    private static int FirstSlot => FlowKeys.Inputs.Length;

    public RowStatus Compute(ArgumentValue[] slots, Span<double> outputs, bool explains)
    {
        BindingMemo.Binding binding = bindings.Bind(slots.AsSpan(FirstSlot), varying, bindings.Last);
        bindings.Last = binding;
        if (binding.Surface is not { } surface)
        {
            return RowStatus.Error(binding.Problem!);
        }

        if (!hasFlow)
        {
            outputs.Fill(surface.HydraulicDiameter);
            return default;
        }

        var flow = new Values(FlowKeys.Inputs, slots);
        return hasFluid ? WithFluid(surface, flow, outputs, explains) : AtReynolds(surface, flow, outputs, explains);
    }

    private void CheckFlow(Members members, OpenInputs open, List<Variable> flow, Variable? viscosityRatio)
    {
        Parameter[] others = hasFluid ? FlowKeys.Dimensionless : FlowKeys.Dimensional;
        if (flow.Find(variable => others.Contains(FlowKeys.Inputs[variable.Slot])) is { } unused)
        {
            string because = hasFluid ? "it follows from the fluid" : "no fluid is given";
            throw unused.Axis.Origin.Error($"{unused.Name} has no use here, because {because}. Remove it.");
        }

        if (!hasFluid)
        {
            if (Array.Exists(wanted, column => column is Column.H or Column.Dpdx))
            {
                throw members.Owner.Error("h and dpdx need a fluid. Give fluid, temperature and massFlux in place of re and pr.");
            }

            KeyRules.Require(members, open, FlowKeys.Re, "1000");
            KeyRules.Require(members, open, FlowKeys.Pr, "0.71");
            return;
        }

        KeyRules.Require(members, open, FluidKeys.Temperature, "\"20 degC\"");
        if (Has(FlowKeys.MassFlux) == Has(FlowKeys.Velocity))
        {
            throw members.Owner.Error("give exactly one of massFlux and velocity.");
        }

        if (Has(FlowKeys.WallTemperature) && viscosityRatio is not null)
        {
            throw viscosityRatio.Axis.Origin.Error("the viscosity ratio follows from the wall temperature. Remove one of them.");
        }

        bool Has(Parameter key) => flow.Exists(variable => variable.Name == key.Name);
    }

    private RowStatus AtReynolds(BoundSurface surface, Values flow, Span<double> outputs, bool explains)
    {
        double re = flow[FlowKeys.Re], pr = flow[FlowKeys.Pr];
        SurfaceResult result = surface.Evaluate(re, pr);
        Status status = result.Status;
        for (int i = 0; i < wanted.Length && status != Status.Error; i++)
        {
            outputs[i] = wanted[i] switch
            {
                Column.F => result.F,
                Column.J => result.J,
                Column.Nu => result.Nu,
                _ => Shared(i, surface, re, pr),
            };
        }

        if (ends is not null && status != Status.Error)
        {
            MoveToEnds(outputs, BandEnd.SpreadAt(surface, re, pr));
        }

        return new RowStatus(status, status == Status.Error || (explains && status != Status.Ok) ? result.Message : null);
    }

    private RowStatus WithFluid(BoundSurface surface, Values flow, Span<double> outputs, bool explains)
    {
        (FilmState state, FluidProperties bulk) = FlowKeys.ToFilmState(flow, fluids);
        FilmResult film = FilmResult.Of(surface, state, bulk);
        Status status = film.Status;
        for (int i = 0; i < wanted.Length && status != Status.Error; i++)
        {
            outputs[i] = wanted[i] switch
            {
                Column.F => film.F,
                Column.J => film.J,
                Column.Nu => film.Nu,
                Column.H => film.H,
                Column.Dpdx => film.Dpdx,
                >= Column.FSlope when film.Re == 0 => double.NaN,
                _ => Shared(i, film.Surface, film.Re, bulk.Prandtl),
            };
        }

        if (ends is not null && status != Status.Error)
        {
            MoveToEnds(outputs, BandEnd.SpreadAt(film.Surface, film.Re, bulk.Prandtl));
        }

        return new RowStatus(status, status == Status.Error || explains ? film.Message : null);
    }

    private void MoveToEnds(Span<double> outputs, Spread spread)
    {
        for (int i = 0; i < ends!.Length; i++)
        {
            outputs[i] = ends[i]?.At(outputs[i], spread) ?? outputs[i];
        }
    }

    private double Shared(int output, BoundSurface surface, double re, double pr) => wanted[output] switch
    {
        Column.Re => re,
        Column.Pr => pr,
        Column.Dh => surface.Passage?.HydraulicDiameter ?? double.NaN,
        Column.FSlope => surface.EvaluateSlopes(re, pr).F,
        Column.JSlope => surface.EvaluateSlopes(re, pr).J,
        _ => surface.EvaluateOutput(Outputs[output], re, pr) ?? double.NaN,
    };
}
