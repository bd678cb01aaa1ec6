namespace HxPlugins.Cells.Lattices;

/// <summary>
/// Where a lattice has its nodes. Columns are evenly spaced in asinh(Re / 20), from Re 0 to the limit, so that all of creeping flow
/// takes only a few. Rows double in Re Pr / sqrt(Re^2 + 20^2), which is Pr in a fast flow and the Peclet number over 20 in a slow one.
/// </summary>
internal sealed class LatticeAxes
{
    public const int LastRow = 10;

    /// <summary>The Re Pr of the first node. Below it, conduction along the flow takes over, and Nu loses its meaning.</summary>
    public const double LeastPeclet = CreepingRe * FirstRow;

    /// <summary>No grid here resolves a thermal layer beyond this, so nothing is solved there.</summary>
    public const double GreatestPeclet = 3e4;

    // Columns are evenly spaced in Re below about CreepingRe, and in ln Re above it, where WidestStep is a factor of 1.42.
    private const double CreepingRe = 20, FirstRow = 0.25, WidestStep = 0.35;

    private static readonly double LnCreepingRe = Math.Log(CreepingRe), LnFirstRow = Math.Log(FirstRow), LnTwo = Math.Log(2);

    private readonly double step;

    public LatticeAxes(double maxReynolds)
    {
        double last = Math.Asinh(maxReynolds / CreepingRe);
        (MaxReynolds, LastColumn) = (maxReynolds, Math.Max(2, (int)Math.Ceiling(last / WidestStep)));
        step = last / LastColumn;
    }

    public double MaxReynolds { get; }

    public int LastColumn { get; }

    public double ReynoldsAt(int column) => CreepingRe * Math.Sinh(column * step);

    public double PecletAt(int column, int row) => LeastPeclet * Math.Cosh(column * step) * (1 << row);

    /// <summary>The place of a point among the nodes, which may be beyond them.</summary>
    public (double Column, double Row) Locate(double re, double pr)
    {
        double root = re < 1e100 ? Math.Sqrt((re * re) + (CreepingRe * CreepingRe)) : re;
        double heat = Math.Clamp(re / root * pr, 1e-100, 1e100);
        return ((Math.Log(Math.Min(re + root, 1e100)) - LnCreepingRe) / step, (Math.Log(heat) - LnFirstRow) / LnTwo);
    }
}
