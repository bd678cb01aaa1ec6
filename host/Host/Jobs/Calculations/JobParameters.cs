using System.Runtime.InteropServices;

namespace HxPlugins.Hosting.Jobs.Calculations;

/// <summary>The numbers of a job as the parameters of a <see cref="FixedExchanger"/>, each named by its path.</summary>
/// <remarks>
/// Those of a plugin, a fluid or a nominal point go into the job's slots. The exchanger's own keys are then laid over what the slots
/// give. That keeps a size that was found, and spares a tuned value the binding and the calibration.
/// </remarks>
internal sealed class JobParameters
{
    private static readonly Key<CoreSide>[] Tunable = [SideKeys.Fouling, SideKeys.HFactor, SideKeys.FrictionFactor];

    private readonly ExchangerSweep sweep;
    private readonly ArgumentValue[] slots;
    private readonly int firstReference, firstKey;
    private readonly List<Port> ports = [];
    private readonly List<int> numberSlots = [];
    private readonly List<(int Slot, Range Numbers, OpenFluid Fluid)> fluids = [];
    private readonly List<Func<Exchanger, double, Exchanger>> setters = [];
    private readonly List<double> latest;
    private Exchanger bound;

    /// <param name="sweep">The job's exchanger.</param>
    /// <param name="design">What it gives, with any size that was found.</param>
    /// <param name="firstReference">The value reference of the first parameter.</param>
    /// <param name="catalog">The named fluids.</param>
    public JobParameters(ExchangerSweep sweep, Exchanger design, int firstReference, Catalog catalog)
    {
        (this.sweep, this.firstReference, slots) = (sweep, firstReference, sweep.Combinations.At(0).Slots);
        foreach (Variable variable in sweep.Combinations.Variables)
        {
            if (sweep.KeyOf(variable) is null && slots[variable.Slot].IsNumber)
            {
                AddSlot(variable.Name, NumberAt(variable.Slot), variable.Slot, slots[variable.Slot].Number);
            }
        }

        if (sweep.Construction is { Sought: { } sought } construction)
        {
            AddSlot($"parameters.{sought.Name}", sought, construction.SlotOf(sought), design.Construction!.Values[sought.Name]);
        }

        foreach (Variable variable in sweep.Combinations.Variables.Where(variable => slots[variable.Slot].Reference is IFluid))
        {
            AddFluid(variable, catalog);
        }

        firstKey = ports.Count;
        foreach (Key<Exchanger> key in CoreKeys.Hardware)
        {
            AddKey(key.Name, key, key.Get(design), (core, x) => key.Set(core, x));
        }

        AddSide(SideName.Hot, design);
        AddSide(SideName.Cold, design);
        latest = ports.ConvertAll(port => port.Start);
        Exchanger = bound = KeepingFouling(design);
    }

    public IReadOnlyList<Port> Ports => ports;

    /// <summary>As the parameters were last set.</summary>
    public Exchanger Exchanger { get; private set; }

    public IFluid? FluidOf(SideName side) => slots[sweep.SideOf(side).SlotOf(SideKeys.Fluid)].Reference as IFluid;

    /// <summary>Takes each parameter from its reference among a unit's values.</summary>
    /// <exception cref="SurfaceException">A value is impossible.</exception>
    public void Set(ReadOnlySpan<double> unitValues)
    {
        ReadOnlySpan<double> values = unitValues.Slice(firstReference, ports.Count);
        int unchanged = values.CommonPrefixLength(CollectionsMarshal.AsSpan(latest));
        if (unchanged == ports.Count)
        {
            return;
        }

        foreach ((int i, Port port) in ports.Index())
        {
            if ((double.IsFinite(values[i]) ? Bounds.Check(port.Number, values[i]) : "it is not a finite number.") is { } problem)
            {
                throw new SurfaceException($"the parameter {port.Name}: {problem}");
            }
        }

        // If this fails, the slots are half changed, and no later values may pass for the same.
        latest.Clear();
        Exchanger exchanger = bound = unchanged < firstKey ? Bind(values) : bound;
        for (int i = 0; i < setters.Count; i++)
        {
            exchanger = setters[i](exchanger, values[firstKey + i]);
        }

        Exchanger = exchanger;
        latest.AddRange(values);
    }

    private static Exchanger With(Exchanger core, SideName side, Key<CoreSide> key, double value) =>
        side == SideName.Hot ? core with { Hot = key.Set(core.Hot, value) } : core with { Cold = key.Set(core.Cold, value) };

    /// <summary>A point that went on taking the sides' fouling would calibrate any change of it away.</summary>
    private static Exchanger KeepingFouling(Exchanger core)
    {
        return core.Nominal is { } point && Allows(core, SideName.Hot, SideKeys.Fouling)
            ? core with { Nominal = point with { Hot = Keep(point.Hot, core.Hot), Cold = Keep(point.Cold, core.Cold) } }
            : core;

        static NominalSide Keep(NominalSide point, CoreSide side) => point with { Fouling = point.Fouling ?? side.Fouling };
    }

    private static bool Allows(Exchanger core, SideName side, Key<CoreSide> key)
    {
        // A key that has its default does not count as given, so any other value is tried.
        try
        {
            CoreRules.Check(With(core, side, key, 2));
            return true;
        }
        catch (SurfaceException)
        {
            return false;
        }
    }

    private Exchanger Bind(ReadOnlySpan<double> values)
    {
        for (int i = 0; i < numberSlots.Count; i++)
        {
            slots[numberSlots[i]] = ArgumentValue.Of(values[i]);
        }

        foreach ((int slot, Range numbers, OpenFluid fluid) in fluids)
        {
            slots[slot] = ArgumentValue.Of(fluid.At(values[numbers]));
        }

        sweep.Forget();
        return KeepingFouling(sweep.ExchangerAt(slots));
    }

    private NumberParameter NumberAt(int slot)
    {
        SideSweep side = slot < sweep.Hot.End ? sweep.Hot : sweep.Cold;
        Parameter? parameter = sweep.Nominal?.ParameterAt(slot)
            ?? sweep.Construction?.Loaded.Parameters.Parameters.FirstOrDefault(each => sweep.Construction.SlotOf(each) == slot)
            ?? side.Model!.ParameterRules.ElementAtOrDefault(slot - side.ModelOffset)?.Parameter;
        return (NumberParameter?)parameter ?? LoadedModel.Exponent;
    }

    private void Add(string name, PortKind kind, NumberParameter number, double start) =>
        ports.Add(new Port(firstReference + ports.Count, name, kind, number, start));

    private void AddSlot(string name, NumberParameter number, int slot, double start)
    {
        Add(name, PortKind.Fixed, number, start);
        numberSlots.Add(slot);
    }

    private void AddFluid(Variable variable, Catalog catalog)
    {
        (OpenFluid? fluid, var numbers) = OpenFluid.WithAllOpen(variable.Axis.Origin.OneOrMany()[0], catalog, sweep.Context);
        if (fluid is not null)
        {
            fluids.Add((variable.Slot, ports.Count..(ports.Count + numbers.Count), fluid));
            numbers.ForEach(number => Add($"{variable.Name}.{number.Key.Name}", PortKind.Fixed, number.Key, number.Value));
        }
    }

    private void AddSide(SideName side, Exchanger design)
    {
        foreach (Key<CoreSide> key in SideKeys.Hardware)
        {
            bool isWanted = slots[sweep.SideOf(side).SlotOf(key)].IsGiven || (Tunable.Contains(key) && Allows(design, side, key));
            object? start = key.Get(design.SideOf(side)) ?? (isWanted ? ((NumberParameter)key.Parameter).Default : null);
            AddKey($"{side.Word()}.{key.Name}", key, start, (core, x) => With(core, side, key, x));
        }
    }

    private void AddKey(string name, Key key, object? start, Func<Exchanger, double, Exchanger> set)
    {
        if (start is double number)
        {
            Add(name, Tunable.Contains(key) ? PortKind.Tunable : PortKind.Fixed, (NumberParameter)key.Parameter, number);
            setters.Add(set);
        }
    }
}
