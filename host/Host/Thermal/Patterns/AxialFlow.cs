namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>Counterflow or parallel flow. The duty alone then fixes which temperatures face each other, so the core has a pinch.</summary>
internal sealed class AxialFlow(bool isParallel) : FlowPattern
{
    public static AxialFlow Counterflow { get; } = new(isParallel: false);

    public bool IsParallel => isParallel;

    public override AxialFlow Overall => this;

    public override ReadOnlySpan<int> Refinements(bool conducts) => [6, 10, 16, 26, 42, 68];

    public override (double Hot, double Cold) HeatSharesAt(double x, double hotNtu, double coldNtu) =>
        isParallel ? (HeatShare(x, hotNtu + coldNtu), HeatShare(x, hotNtu + coldNtu)) : base.HeatSharesAt(x, hotNtu, coldNtu);

    public override double DecayOfDifference(double ratio) => isParallel ? 1 + ratio : 1 - ratio;

    public override double NtuFor(double effectiveness, Capacities c) =>
        isParallel ? Effectiveness.ParallelNtu(effectiveness, c.Cr) : Effectiveness.CounterflowNtu(effectiveness, c.Cr);

    protected override double Relation(double ntu, Capacities c) =>
        Math.Min(1, isParallel ? Effectiveness.Parallel(ntu, c.Cr) : Effectiveness.Counterflow(ntu, c.Cr));

    protected override CoreMesh CreateMesh(GaussBasis basis) =>
        new LineMesh(basis, new Strip(1, new Channel(0, 0, 1, IsForward: true), new Channel(0, 0, 1, IsForward: isParallel)));

    protected override FlowPattern Swap() => this;

    protected override FlowPattern Reverse() => new AxialFlow(!isParallel);
}
