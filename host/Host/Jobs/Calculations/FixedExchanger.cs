namespace HxPlugins.Hosting.Jobs.Calculations;

/// <summary>An exchanger of a job as a piece of hardware, of which only the inlets change: what an FMU holds.</summary>
/// <remarks>One that has a target is sized once, for the job's inlets. A list of inlets counts as its first value.</remarks>
internal sealed class FixedExchanger
{
    /// <summary>The files in an FMU's resources that hold the job, and the guid of the unit.</summary>
    public const string JobName = "exchanger.json", GuidName = "guid.txt";

    private static readonly Key[] InletKeys = [SideKeys.MassFlow, SideKeys.InletTemperature, SideKeys.Pressure];

    private readonly Exchanger core;
    private readonly Inlet hot, cold;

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

        hot = Sweep.Hot.StreamAt(slots).ToInlet() with { MassFlow = Design.Hot.MassFlow, FaceVelocity = null };
        cold = Sweep.Cold.StreamAt(slots).ToInlet() with { MassFlow = Design.Cold.MassFlow, FaceVelocity = null };
        core = Design.Exchanger with { Hot = AtItsFlow(Design.Exchanger.Hot, hot), Cold = AtItsFlow(Design.Exchanger.Cold, cold) };

        // A given drop holds at the flow that is written beside it.
        CoreSide AtItsFlow(CoreSide side, Inlet inlet) =>
            side is not { PressureDrop: > 0, PressureDropFlow: null } ? side
            : inlet.MassFlow != 0 ? side with { PressureDropFlow = Math.Abs(inlet.MassFlow) }
            : throw exchanger.Error("a given pressureDrop holds at the job's flow, which is 0. Give pressureDropFlow.");
    }

    /// <summary>Their places, and then those of <see cref="Outputs"/>, are the value references: see unit.h.</summary>
    public static Port[] Inputs { get; } = [.. InputsOf("hot"), .. InputsOf("cold")];

    public static Port[] Outputs { get; } =
    [
        new("hotOut", Dimension.Temperature, "Temperature of the hot side's stream where it leaves"),
        new("coldOut", Dimension.Temperature, "Temperature of the cold side's stream where it leaves"),
        new("duty", Dimension.Power, "Heat from the hot side to the cold side"),
        new("hotPressureDrop", Dimension.Pressure, "Has the sign of the flow; 0 for a side with no surface and no pressureDrop"),
        new("coldPressureDrop", Dimension.Pressure, "Has the sign of the flow; 0 for a side with no surface and no pressureDrop"),
    ];

    public ExchangerSweep Sweep { get; }

    /// <summary>The result at the job's inlets.</summary>
    public RatingResult Design { get; }

    /// <summary>The job's values of <see cref="Inputs"/>.</summary>
    public double[] Start => [hot.MassFlow, hot.Temperature, hot.Pressure, cold.MassFlow, cold.Temperature, cold.Pressure];

    /// <summary>Reads the inputs, and writes the outputs unless the result is an error.</summary>
    public RatingResult Rate(ReadOnlySpan<double> inputs, Span<double> outputs)
    {
        Inlet hotNow = new(hot.Fluid, inputs[0], inputs[1], inputs[2]), coldNow = new(cold.Fluid, inputs[3], inputs[4], inputs[5]);

        RatingResult rated = core.Rate(hotNow, coldNow);
        if (rated.Status != Status.Error)
        {
            (outputs[0], outputs[1], outputs[2]) = (rated.Hot.OutletTemperature, rated.Cold.OutletTemperature, rated.Duty);
            (outputs[3], outputs[4]) = (rated.Hot.PressureDrop ?? 0, rated.Cold.PressureDrop ?? 0);
        }

        return rated;
    }

    private static IEnumerable<Port> InputsOf(string side) =>
        InletKeys.Select(key => new Port($"{side}.{key.Name}", ((NumberParameter)key.Parameter).Dimension, key.Parameter.Summary));

    private bool IsInlet(Variable variable) => Sweep.KeyOf(variable) is { Group: KeyGroup.Inlet, Parameter: NumberParameter };

    /// <summary>An input or an output, in SI.</summary>
    public sealed record Port(string Name, Dimension Dimension, string Summary);
}
