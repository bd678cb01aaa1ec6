using HxPlugins.Sections;

namespace HxPlugins.Cells.Lattices;

/// <summary>Names a node of a lattice: the flow of a column, or the heat transfer at one of its rows with some walls.</summary>
internal readonly record struct NodeKey(int Column, int Row, WallCondition Wall)
{
    public static NodeKey Flow(int column) => new(column, short.MinValue, default);
}

/// <summary>What was solved at a node.</summary>
/// <param name="Value">f Re or Nu; NaN if the iteration found none.</param>
/// <param name="Error">An estimate of its relative error.</param>
/// <param name="EntranceUnits">See <see cref="Problems.Heat.EntranceUnits"/>.</param>
/// <param name="IsUnstable">Whether the flow leaves this solution when it is disturbed.</param>
internal readonly record struct LatticeNode(double Value, double Error, double EntranceUnits = 0, bool IsUnstable = false)
{
    // What the differences between grids do not show; chosen on the reference solutions.
    private const double LeastError = 0.005;

    public static LatticeNode Failed => new(double.NaN, double.NaN);

    /// <summary>The three grids' divisions, in sixths of the finest.</summary>
    public static IReadOnlyList<int> Grids { get; } = [3, 4, 6];

    public bool HasValue => Value > 0;

    /// <summary>
    /// Richardson's extrapolation of the two finer grids, for second order. Its error is taken as its distance from the finest grid, plus
    /// that from the extrapolation of the two coarser. The order is not fitted, because immersed walls make it noisy.
    /// </summary>
    public static LatticeNode FromGrids(ReadOnlySpan<double> values)
    {
        double rough = Extrapolate(values, 0), best = Extrapolate(values, 1);
        double error = (Math.Abs(best - values[2]) + Math.Abs(best - rough)) / best;
        return best > 0 ? new LatticeNode(best, Math.Max(LeastError, error)) : Failed;
    }

    private static double Extrapolate(ReadOnlySpan<double> values, int first) =>
        values[first + 1] + ((values[first + 1] - values[first]) / (Math.Pow(Grids[first + 1] / (double)Grids[first], 2) - 1));
}
