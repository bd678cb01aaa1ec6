namespace HxPlugins.Hosting.Thermal.Solvers;

/// <summary>
/// The temperatures of both streams at equal steps of a trial duty. They follow from enthalpy alone, so energy balances however far
/// a search has come. Node 0 is at the hot inlet.
/// </summary>
internal sealed class DutySteps
{
    // Enough to find a cross between the ends of a core.
    private const int SurveySteps = 100;

    private Inflow hot, cold;
    private double hotCapacity, coldCapacity;
    private bool isParallel;

    private DutySteps(Core core, int count) =>
        (hot, cold, Hot, Cold) = (core.Hot.Inflow, core.Cold.Inflow, new double[count + 1], new double[count + 1]);

    public int Count => Hot.Length - 1;

    public double Duty { get; private set; }

    public double[] Hot { get; }

    public double[] Cold { get; }

    public (double Hot, double Cold) Outlets => (Hot[^1], isParallel ? Cold[^1] : Cold[0]);

    /// <summary>The means between inlet and outlet.</summary>
    public Capacities Capacities => new(hotCapacity, coldCapacity);

    /// <summary>The node at which the streams are closest.</summary>
    public int PinchNode
    {
        get
        {
            int node = 0;
            for (int i = 1; i < Hot.Length; i++)
            {
                node = Difference(i) < Difference(node) ? i : node;
            }

            return node;
        }
    }

    /// <summary>The least difference between the streams. It is negative if they cross.</summary>
    public double Pinch => Difference(PinchNode);

    /// <summary>Call <see cref="MoveTo"/> next.</summary>
    public static DutySteps Of(Core core, int count = 1)
    {
        DutySteps steps = core.Take(count, static (core, count) => new DutySteps(core, count));
        (Inflow hot, Inflow cold) = (steps.hot, steps.cold) = (core.Hot.Inflow, core.Cold.Inflow);
        (steps.hotCapacity, steps.coldCapacity) = (hot.Capacity(hot.Temperature), cold.Capacity(cold.Temperature));
        steps.isParallel = core.Pattern.InletsMeet;
        return steps;
    }

    public static DutySteps Survey(Core core) => Of(core, Math.Max(core.Geometry.Exchanger.Segments ?? 0, SurveySteps));

    /// <summary>Whether the streams would cross somewhere, whatever the core's size, if it had this duty.</summary>
    public static bool Cross(Core core, double duty) => duty >= core.Qmax || Survey(core).MoveTo(duty).Pinch <= 0;

    public double Difference(int node) => Hot[node] - Cold[node];

    /// <summary>Sets the temperatures for a duty of up to Qmax.</summary>
    public DutySteps MoveTo(double duty)
    {
        Duty = duty;
        for (int i = 0; i <= Count; i++)
        {
            double heat = duty * ((double)i / Count);
            Hot[i] = hot.After(heat, cold.Temperature, ref hotCapacity);
            Cold[isParallel ? i : Count - i] = cold.After(heat, hot.Temperature, ref coldCapacity);
        }

        return this;
    }

    /// <summary>Has a stream that stands still leave at the other's temperature, as it does in the limit of a slow flow.</summary>
    public void SettleStillStream() => Hot[^1] = Cold[isParallel ? ^1 : 0] = hot.MassFlow == 0 ? cold.Temperature : hot.Temperature;

    /// <summary>The solution that has these temperatures.</summary>
    /// <param name="ua">The core's conductance.</param>
    /// <param name="stations">Its films.</param>
    public CoreSolution ToSolution(double ua, Station[] stations) => new()
    {
        Duty = Duty,
        HotOut = Outlets.Hot,
        ColdOut = Outlets.Cold,
        UA = ua,
        Capacities = Capacities,
        InnerPinch = PinchNode is > 0 and int node && node < Count ? Difference(node) : double.PositiveInfinity,
        HeatEntropy = HeatEntropy(),
        Stations = stations,
    };

    /// <summary>Each step's heat leaves one stream at its log-mean absolute temperature, and enters the other at its own.</summary>
    private double HeatEntropy()
    {
        double sum = 0;
        for (int i = 0; i < Count; i++)
        {
            double hotMean = Means.Logarithmic(Hot[i], Hot[i + 1]), coldMean = Means.Logarithmic(Cold[i], Cold[i + 1]);
            sum += Math.Max(0, hotMean - coldMean) / (hotMean * coldMean);
        }

        return sum * Duty / Count;
    }
}
