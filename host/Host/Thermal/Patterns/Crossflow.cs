namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>Streams that cross, once or in several passes. Both are mixed between passes.</summary>
/// <param name="hot">How the hot stream goes.</param>
/// <param name="cold">How the cold one goes. Only one of the two has several passes.</param>
/// <param name="isParallel">Whether both meet the passes in the same order.</param>
internal sealed class Crossflow(Crossflow.Way hot, Crossflow.Way cold, bool isParallel = false) : FlowPattern
{
    private readonly int passes = Math.Max(hot.Passes, cold.Passes);

    public override bool HasPeak => hot.IsMixed && cold.IsMixed;

    /// <summary>Each pass has a dense matrix of its own, so a core with many is not refined as far.</summary>
    public override ReadOnlySpan<int> Refinements(bool conducts) =>
        passes > 12 ? [5, 8, 12] : passes > 2 || conducts ? [5, 8, 12, 17] : [5, 8, 12, 17, 24];

    public override bool HasLanes(bool isHot) => !(isHot ? hot : cold).IsMixed;

    public override double? LeftInEdgeLane(double ntu) => passes == 1 ? Math.Exp(-ntu) : null;

    /// <summary>
    /// Passes in series are nearly a counterflow core along the stream that goes straight through, and what that conducts over its whole
    /// length is 1 / n^2 of the sum over its n parts.
    /// </summary>
    public override double? BetweenPasses(WallConduction conduction) =>
        passes == 1 ? null : (hot.Passes > 1 ? conduction.AlongCold : conduction.AlongHot) / (passes * passes) * (1 - (1.0 / passes));

    public override (double Hot, double Cold) HeatSharesAt(double x, double hotNtu, double coldNtu) => passes > 1
        ? new AxialFlow(isParallel).HeatSharesAt(x, hotNtu, coldNtu)
        : (HeatShare(x, hotNtu * Means.OfDecay(coldNtu / 2)), HeatShare(1 - x, coldNtu * Means.OfDecay(hotNtu / 2)));

    // The peak moves from NTU 2.98 in a balanced core to 40 at Cr = 1e-8, beyond which it is lost in rounding.
    public override double BestNtu(Capacities c) =>
        HasPeak && c.Cr > 0 ? passes * GoldenSection.Least(c.Cr, static (cr, ntu) => -Effectiveness.BothMixed(ntu, cr), 1, 40) : LargestNtu;

    protected override double Relation(double ntu, Capacities c)
    {
        double onePass = Math.Min(1, OfOnePass(ntu / passes, c));
        return passes == 1 ? onePass
            : isParallel ? Effectiveness.InParallelSeries(onePass, c.Cr, passes)
            : Effectiveness.InCounterSeries(onePass, c.Cr, passes);
    }

    protected override CoreMesh CreateMesh(GaussBasis basis) =>
        new PlaneMesh(basis, passes, (PassOrder.Forward, hot.IsMixed), (isParallel ? PassOrder.Forward : PassOrder.Backward, cold.IsMixed));

    protected override FlowPattern Swap() => new Crossflow(cold, hot, isParallel);

    protected override FlowPattern Reverse() => passes > 1 ? new Crossflow(hot, cold, !isParallel) : this;

    private double OfOnePass(double ntu, Capacities c)
    {
        (Way cMin, Way cMax) = c.Hot <= c.Cold ? (hot, cold) : (cold, hot);
        return (cMin.IsMixed, cMax.IsMixed) switch
        {
            (false, false) => Effectiveness.Crossflow(ntu, c.Cr),
            (true, false) => Effectiveness.CminMixed(ntu, c.Cr),
            (false, true) => Effectiveness.CmaxMixed(ntu, c.Cr),
            (true, true) => Effectiveness.BothMixed(ntu, c.Cr),
        };
    }

    /// <summary>How one stream goes through the core.</summary>
    /// <param name="Passes">How many times it crosses the other.</param>
    /// <param name="IsMixed">Whether it has one temperature across its width within a pass.</param>
    public readonly record struct Way(int Passes, bool IsMixed);
}
