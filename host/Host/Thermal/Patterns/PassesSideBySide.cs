namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>Passes of one stream, each an unmixed crossflow in a fresh part of the other, as in a radiator.</summary>
internal sealed class PassesSideBySide(int passes, bool hotTurns) : FlowPattern
{
    public override ReadOnlySpan<int> Refinements(bool conducts) => passes > 2 ? [5, 8, 12, 17] : [5, 8, 12, 17, 24];

    public override bool HasLanes(bool isHot) => true;

    /// <summary>Each pass takes the same share of the difference left between the turning stream and the other's inlet.</summary>
    protected override double Relation(double ntu, Capacities c)
    {
        if (c.Cr == 0)
        {
            return Effectiveness.Parallel(ntu, 0);
        }

        // In units of Cmin.
        (double turning, double fresh) = c.RatioOf(hotTurns) <= 1 ? (1, 1 / (c.Cr * passes)) : (1 / c.Cr, 1.0 / passes);
        double least = Math.Min(turning, fresh);
        double onePass = least * Effectiveness.Crossflow(ntu / passes / least, least / Math.Max(turning, fresh));
        double sum = 0;
        for (int pass = 0; pass < passes; pass++)
        {
            sum += onePass * (1 - (sum / turning));
        }

        return Math.Min(1, sum);
    }

    protected override CoreMesh CreateMesh(GaussBasis basis) => new PlaneMesh(
        basis, passes, (hotTurns ? PassOrder.Forward : PassOrder.Apart, false), (hotTurns ? PassOrder.Apart : PassOrder.Forward, false));

    protected override FlowPattern Swap() => new PassesSideBySide(passes, !hotTurns);

    protected override FlowPattern Reverse() => this;
}
