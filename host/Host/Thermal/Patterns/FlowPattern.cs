namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>How the streams of a core meet. It owns its effectiveness, and its mesh, which says what lies upstream of each point.</summary>
/// <remarks>A pattern is immutable. What is virtual here holds for counterflow, or for any pattern that is nearly that overall.</remarks>
internal abstract class FlowPattern
{
    // Beyond this every relation is at its limit, and none overflows.
    protected const double LargestNtu = 1e30;

    private CoreMesh[] meshes = [];

    /// <summary>The same pattern with the names of the streams exchanged.</summary>
    public FlowPattern Swapped => field ??= Swap();

    /// <summary>The same pattern with one stream flowing backwards.</summary>
    public FlowPattern Reversed => field ??= Reverse();

    /// <summary>The simplest pattern that gives the same result where one stream has one temperature.</summary>
    public virtual FlowPattern AgainstOneTemperature => AxialFlow.Counterflow;

    /// <summary>Whether the effectiveness rises to a peak, beyond which a larger core does worse.</summary>
    public virtual bool HasPeak => false;

    /// <summary>The counterflow or parallel flow that it nearly is, if there is one. It then has a pinch.</summary>
    public virtual AxialFlow? Overall => null;

    /// <summary>Whether the two inlets lie against each other, as in parallel flow.</summary>
    public bool InletsMeet => Overall is { IsParallel: true };

    /// <summary>The numbers of points along a stream with which a core is solved, from the coarsest.</summary>
    public abstract ReadOnlySpan<int> Refinements(bool conducts);

    /// <summary>Whether a stream has lanes side by side that do not mix, and so leave at different temperatures.</summary>
    public virtual bool HasLanes(bool isHot) => false;

    /// <summary>Whether some part of a stream can be hotter or colder than both its inlet and its mixed outlet.</summary>
    public virtual bool IsUneven(bool isHot) => HasLanes(isHot);

    /// <summary>The share of the inlet difference that the outermost lane keeps, if it meets only the other stream's inlet.</summary>
    /// <param name="ntu">UA over that stream's capacity rate.</param>
    public virtual double? LeftInEdgeLane(double ntu) => null;

    /// <summary>The conductance from pass to pass, as that along a counterflow core; null where there is none.</summary>
    public virtual double? BetweenPasses(WallConduction conduction) => null;

    /// <summary>How fast the streams' difference decays along one of them, over how fast that one alone would close it.</summary>
    /// <param name="ratio">Its capacity rate over the other's.</param>
    public virtual double DecayOfDifference(double ratio) => 1;

    /// <summary>The share of the duty that each stream has exchanged at a share x of the area, with constant properties.</summary>
    public virtual (double Hot, double Cold) HeatSharesAt(double x, double hotNtu, double coldNtu) =>
        (HeatShare(x, hotNtu - coldNtu), HeatShare(1 - x, coldNtu - hotNtu));

    /// <summary>The exact effectiveness for constant properties.</summary>
    public double EffectivenessAt(double ntu, Capacities c) => ntu > LargestNtu && c.Cr == 0 ? 1 : Relation(Math.Min(ntu, LargestNtu), c);

    /// <summary>Where the effectiveness is greatest.</summary>
    public virtual double BestNtu(Capacities c) => LargestNtu;

    /// <summary>The most that a core of any size reaches.</summary>
    public double GreatestEffectiveness(Capacities c) => EffectivenessAt(BestNtu(c), c);

    /// <summary>The least NTU that gives a positive effectiveness below the greatest. No pattern needs less than counterflow.</summary>
    /// <exception cref="SurfaceException">The search did not converge.</exception>
    public virtual double NtuFor(double effectiveness, Capacities c)
    {
        double counterflow = Effectiveness.CounterflowNtu(effectiveness, c.Cr), widest = Math.Min(40, Math.Log(BestNtu(c) / counterflow));
        var search = new Root(0, widest) { Guess = 0, Slope = 1 - effectiveness, Tolerance = 1e-14 };
        return search.FindOrEnd("NTU", logFactor =>
        {
            double ntu = counterflow * Math.Exp(logFactor);
            return ((EffectivenessAt(ntu, c) / effectiveness) - 1, ntu);
        });
    }

    /// <summary>The mesh with n points along each stream. It lives as long as the pattern, and so as the exchanger.</summary>
    public CoreMesh MeshOf(int n)
    {
        foreach (CoreMesh known in meshes)
        {
            if (known.Basis.Count == n)
            {
                return known;
            }
        }

        // Threads that race here make equal meshes, so it does not matter whose is kept.
        CoreMesh mesh = CreateMesh(GaussBasis.Of(n));
        meshes = [.. meshes, mesh];
        return mesh;
    }

    /// <summary>(1 - exp(-k x)) / (1 - exp(-k)): the share of the duty before x, where the difference falls as exp(-k x).</summary>
    protected static double HeatShare(double x, double k) =>
        k < 0 ? 1 - HeatShare(1 - x, -k) : x * Means.OfDecay(k * x) / Means.OfDecay(k);

    protected abstract double Relation(double ntu, Capacities c);

    protected abstract CoreMesh CreateMesh(GaussBasis basis);

    protected abstract FlowPattern Swap();

    protected abstract FlowPattern Reverse();
}
