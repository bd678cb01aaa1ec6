namespace HxPlugins.Hosting.Jobs.Calculations;

/// <summary>An exchanger of a job as a piece of hardware, with inlets and parameters that may be set: what an FMU holds.</summary>
/// <remarks>One that has a target is sized once, for the job's inlets. A list of inlets counts as its first value.</remarks>
internal sealed class FixedExchanger
{
    /// <summary>The files in an FMU's resources that hold the job, and the guid of the unit.</summary>
    public const string JobName = "exchanger.json", GuidName = "guid.txt";

    /// <summary>At the start of a plugin's setting, it stands for the folder of the unit's resources.</summary>
    public const string ResourcesMark = "${resources}/";

    /// <summary>The value references up to this one are the same in every unit. See unit.h.</summary>
    public const int StatusReference = 11;

    private static readonly Key<ProcessStream>[] UsualInputs = [SideKeys.MassFlow, SideKeys.InletTemperature, SideKeys.Pressure];

    private static readonly (string Name, Dimension Dimension, string Summary)[] Results =
    [
        ("hotOut", Dimension.Temperature, "Temperature of the hot side's stream where it leaves"),
        ("coldOut", Dimension.Temperature, "Temperature of the cold side's stream where it leaves"),
        ("duty", Dimension.Power, "Heat from the hot side to the cold side"),
        ("hotPressureDrop", Dimension.Pressure, "Has the sign of the flow; 0 for a side with no surface and no pressureDrop"),
        ("coldPressureDrop", Dimension.Pressure, "Has the sign of the flow; 0 for a side with no surface and no pressureDrop"),
        ("sensibleDuty", Dimension.Power, "The part of the duty that changes the air's temperature"),
        ("condensate", Dimension.MassFlow, "The water that the air loses"),
        ("wetFraction", Dimension.None, "The share of the air's surface that is wet"),
        ("outletHumidityRatio", Dimension.None, "Of the air where it leaves"),
        ("outletRelativeHumidity", Dimension.None, "Of the air where it leaves"),
        (RateColumns.PhaseChangeFlow, Dimension.MassFlow, "What condenses or boils on the side at saturation"),
    ];

    private readonly JobParameters parameters;
    private readonly ProcessStream hot, cold;
    private readonly List<(Port Port, SideName Side, Key<ProcessStream> Key)> inputs = [];
    private readonly List<(Port Port, RateColumn Column)> outputs = [];
    private int lastReference = StatusReference;

    /// <exception cref="InputException">It cannot be used, has several cores, or has no result at the job's inlets.</exception>
    public FixedExchanger(Node exchanger, Catalog catalog, InputContext context)
    {
        Sweep = ExchangerReader.ReadOne(exchanger, OpenInputs.None, catalog, context);
        if (Sweep.Combinations.Variables.FirstOrDefault(variable => variable.Axis.Count > 1 && !IsInlet(variable)) is { } swept)
        {
            throw swept.Axis.Origin.Error("a unit is one core with one pair of fluids. Give one value here, not a list or a range.");
        }

        ArgumentValue[] slots = Sweep.Combinations.At(0).Slots;
        Design = Sweep.Rate(slots);
        if (Design.Status == Status.Error)
        {
            throw exchanger.Error($"the unit would start from these inlets, but has no result there: {Design.Message}");
        }

        hot = AddInputs(SideName.Hot, Sweep.Hot.StreamAt(slots), Design.Hot.MassFlow);
        cold = AddInputs(SideName.Cold, Sweep.Cold.StreamAt(slots), Design.Cold.MassFlow);
        foreach ((int index, (string name, Dimension dimension, string summary)) in Results.Index())
        {
            RateColumn column = RateColumns.Default.Concat(RateColumns.Optional).Single(each => each.Name == name);
            int usual = (2 * UsualInputs.Length) + index;
            if (usual < StatusReference || column.Of(Design) is not null)
            {
                int reference = usual < StatusReference ? usual : ++lastReference;
                outputs.Add((new(reference, name, PortKind.Output, Key.Signed(name, dimension, summary), column.Of(Design) ?? 0), column));
            }
        }

        Exchanger core = Design.Exchanger;
        core = core with { Hot = AtItsFlow(core.Hot, hot), Cold = AtItsFlow(core.Cold, cold) };
        parameters = new JobParameters(Sweep, core, lastReference + 1, catalog);

        // A given drop holds at the flow that is written beside it. So does one of 0, since a simulator may set another.
        CoreSide AtItsFlow(CoreSide side, ProcessStream stream) => (side, stream.MassFlow) switch
        {
            ({ PressureDrop: not null, PressureDropFlow: null }, not 0 and { } flow) => side with { PressureDropFlow = Math.Abs(flow) },
            ({ PressureDrop: > 0, PressureDropFlow: null }, _) =>
                throw exchanger.Error("a given pressureDrop holds at the job's flow, which is 0. Give pressureDropFlow."),
            _ => side,
        };
    }

    public IEnumerable<Port> Inputs => inputs.Select(input => input.Port);

    public IEnumerable<Port> Outputs => outputs.Select(output => output.Port);

    public IReadOnlyList<Port> Parameters => parameters.Ports;

    public IEnumerable<Port> Ports => Inputs.Concat(Outputs).Concat(Parameters);

    /// <summary>One more than the last value reference.</summary>
    public int ValueCount => lastReference + 1 + Parameters.Count;

    public ExchangerSweep Sweep { get; }

    /// <summary>The result at the job's inlets.</summary>
    public RatingResult Design { get; }

    /// <summary>Reads the inputs and parameters at their references, and writes the outputs unless the result is an error.</summary>
    public RatingResult Rate(Span<double> values)
    {
        try
        {
            parameters.Set(values);
        }
        catch (SurfaceException e)
        {
            return new RatingResult(parameters.Exchanger, Issue.Of(e));
        }

        ProcessStream hotNow = hot with { Fluid = parameters.FluidOf(SideName.Hot) };
        ProcessStream coldNow = cold with { Fluid = parameters.FluidOf(SideName.Cold) };
        foreach ((Port port, SideName side, Key<ProcessStream> key) in inputs)
        {
            ref ProcessStream stream = ref side == SideName.Hot ? ref hotNow : ref coldNow;
            stream = key.Set(stream, values[port.Reference]);
        }

        RatingResult rated = parameters.Exchanger.Rate(hotNow.ToInlet(), coldNow.ToInlet());
        for (int i = 0; i < outputs.Count && rated.Status != Status.Error; i++)
        {
            values[outputs[i].Port.Reference] = outputs[i].Column.Of(rated) ?? 0;
        }

        return rated;
    }

    /// <summary>A stream's flow is by mass, and its humidity in the job's own measure.</summary>
    private ProcessStream AddInputs(SideName side, ProcessStream stream, double massFlow)
    {
        stream = stream with { MassFlow = massFlow, VolumeFlow = null, FaceVelocity = null };
        Key<ProcessStream>[] keys = stream.SaturationTemperature is not null ? [SideKeys.SaturationTemperature]
            : stream.IsSaturated ? [SideKeys.Pressure]
            : [.. UsualInputs, .. SideKeys.Humidities.Where(key => key.Get(stream) is not null)];
        foreach (Key<ProcessStream> key in keys)
        {
            (int usual, var number) = (Array.IndexOf(UsualInputs, key), (NumberParameter)key.Parameter);
            int reference = usual < 0 ? ++lastReference : usual + (side == SideName.Hot ? 0 : UsualInputs.Length);
            double start = (double?)key.Get(stream) ?? number.Default!.Value;
            inputs.Add((new Port(reference, $"{side.Word()}.{key.Name}", PortKind.Input, number, start), side, key));
        }

        return stream;
    }

    private bool IsInlet(Variable variable) => Sweep.KeyOf(variable) is { Group: KeyGroup.Inlet, Parameter: NumberParameter };
}
