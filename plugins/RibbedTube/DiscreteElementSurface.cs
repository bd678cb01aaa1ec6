using static HxPlugins.RibbedTube.RibParameters;

namespace HxPlugins.RibbedTube;

/// <summary>A tube whose ribs act on the mean flow as blockage, drag and heat sources spread along it.</summary>
internal sealed class DiscreteElementSurface(Arguments given, IHeatClosure closure, FlowMemo flows, double spreadOfJ)
    : Surface(Tube(given[Diameter]))
{
    private readonly Ribs ribs = Ribs.Of(given[Diameter], given[Height], given[Pitch], given[Width]);
    private readonly HeatSolver heat = new(closure, isothermal: given[Wall] == "T");

    /// <summary>The slope changes where the ribs begin to drag, and where the damping stops falling.</summary>
    public override IReadOnlyList<double> Discontinuities => ribs.IsSmooth
        ? []
        : [SmoothTube.ReynoldsAt(FlowSolver.DragOnset / ribs.Height), SmoothTube.ReynoldsAt(FlowSolver.SublayerEdge / ribs.Height)];

    public override Factors Evaluate(double re, double pr)
    {
        var flow = new TubeFlow(ribs, re, stackalloc double[TubeFlow.StorageFor(TubeFlow.DefaultCells)]);
        flows.Fill(flow);
        double nu = heat.Solve(flow, pr, stackalloc double[flow.Nodes.Length]);
        return Factors.FromNusselt(flow.Friction, nu, re, pr);
    }

    public override Spread SpreadAt(double re, double pr) => new(0.048, spreadOfJ);

    public override IReadOnlyList<Profile> EvaluateProfiles(double re, double pr)
    {
        var flow = new TubeFlow(ribs, re, stackalloc double[TubeFlow.StorageFor(TubeFlow.DefaultCells)]);
        flows.Fill(flow);
        double[] y = flow.Nodes.ToArray(), t = new double[y.Length];
        heat.Solve(flow, pr, t);
        double bulk = HeatSolver.Bulk(flow, t);
        return [new Profile("velocity", y, flow.Velocity.ToArray()), new Profile("temperature", y, [.. t.Select(value => value / bulk)])];
    }
}
