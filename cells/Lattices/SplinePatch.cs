using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using HxPlugins.Sections;

namespace HxPlugins.Cells.Lattices;

/// <summary>
/// f Re and Nu between two columns and two rows of a lattice: a Catmull-Rom spline of their logarithms through the 4 by 4 nodes around.
/// Value and slope are continuous from patch to patch.
/// </summary>
internal sealed record SplinePatch
{
    private readonly int column, row;
    private readonly Vector256<double> friction;

    // For each of the four columns, its four rows.
    private readonly Vector256<double>[] heat = new Vector256<double>[4];
    private readonly LatticeNode[] flowCorners, heatCorners;
    private readonly double frictionRoughness, columnRoughness, rowRoughness;

    /// <param name="column">The lower of its columns.</param>
    /// <param name="row">The lower of its rows.</param>
    /// <param name="wall">The walls.</param>
    /// <param name="nodeAt">The nodes. Those at its corners have values, and the others need not.</param>
    public SplinePatch(int column, int row, WallCondition wall, Func<NodeKey, LatticeNode> nodeAt)
    {
        (this.column, this.row) = (column, row);
        friction = Line(i => Math.Log(nodeAt(NodeKey.Flow(column + i)).Value));
        Vector256<double>[] known = [.. Enumerable.Range(-1, 4).Select(i => Line(j => Math.Log(HeatAt(i, j).Value)))];
        Vector256<double>[] rows = [.. Enumerable.Range(0, 4).Select(j => Line(i => known[i + 1][j]))];
        for (int i = 0; i < 4; i++)
        {
            heat[i] = Vector256.Create(rows[0][i], rows[1][i], rows[2][i], rows[3][i]);
        }

        flowCorners = [nodeAt(NodeKey.Flow(column)), nodeAt(NodeKey.Flow(column + 1))];
        heatCorners = [HeatAt(0, 0), HeatAt(1, 0), HeatAt(0, 1), HeatAt(1, 1)];
        frictionRoughness = Roughness(friction);
        columnRoughness = Math.Max(Roughness(rows[1]), Roughness(rows[2]));
        rowRoughness = Math.Max(Roughness(heat[1]), Roughness(heat[2]));

        LatticeNode HeatAt(int i, int j) => nodeAt(new NodeKey(column + i, row + j, wall));
    }

    /// <summary>A reason to doubt every value of the patch.</summary>
    public string? Caveat { get; init; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double LnFRe, double LnNu) At(double atColumn, double atRow)
    {
        Vector256<double> across = Weights(atColumn - column);
        Vector256<double> rows = (heat[0] * across[0]) + (heat[1] * across[1]) + (heat[2] * across[2]) + (heat[3] * across[3]);
        return (Vector256.Dot(friction, across), Vector256.Dot(rows, Weights(atRow - row)));
    }

    /// <summary>The relative errors of the grids and the spline together, at the nearest point inside the patch.</summary>
    public (double F, double Nu) ErrorsAt(double atColumn, double atRow)
    {
        (double u, double v) = Inside(atColumn, atRow);
        double betweenColumns = 4 * u * (1 - u), betweenRows = 4 * v * (1 - v);
        double lower = double.Lerp(heatCorners[0].Error, heatCorners[1].Error, u);
        double upper = double.Lerp(heatCorners[2].Error, heatCorners[3].Error, u);
        return (
            double.Lerp(flowCorners[0].Error, flowCorners[1].Error, u) + (frictionRoughness * betweenColumns),
            double.Lerp(lower, upper, v) + (columnRoughness * betweenColumns) + (rowRoughness * betweenRows));
    }

    /// <summary>The larger of the two errors. Beyond the patch, all the change from its edge counts as error too.</summary>
    public double ErrorAt(double atColumn, double atRow)
    {
        (double u, double v) = Inside(atColumn, atRow);
        (double f, double nu) = ErrorsAt(atColumn, atRow);
        var (here, edge) = (At(atColumn, atRow), At(column + u, row + v));
        return Math.Max(f + Math.Abs(here.LnFRe - edge.LnFRe), nu + Math.Abs(here.LnNu - edge.LnNu));
    }

    public double EntranceUnitsAt(double atColumn, double atRow)
    {
        (double u, double v) = Inside(atColumn, atRow);
        return double.Lerp(
            double.Lerp(heatCorners[0].EntranceUnits, heatCorners[1].EntranceUnits, u),
            double.Lerp(heatCorners[2].EntranceUnits, heatCorners[3].EntranceUnits, u),
            v);
    }

    private (double U, double V) Inside(double atColumn, double atRow) =>
        (Math.Clamp(atColumn - column, 0, 1), Math.Clamp(atRow - row, 0, 1));

    /// <summary>The weights of the nodes at -1, 0, 1 and 2. Above 1 the spline goes straight on, and below 0 it levels off.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Weights(double t)
    {
        Vector256<double> first = Vector256.Create(0.0, 1, 0, 0), slope = Vector256.Create(-0.5, 0, 0.5, 0);
        return t > 1 ? Vector256.Create(0.0, 0, 1, 0) + (Vector256.Create(0, -0.5, 0, 0.5) * (t - 1))
            : t < 0 ? first + (slope * (Math.Exp(t) - 1))
            : first + ((slope + ((Vector256.Create(1, -2.5, 2, -0.5) + (Vector256.Create(-0.5, 1.5, -1.5, 0.5) * t)) * t)) * t);
    }

    /// <summary>The values at -1 to 2. An outer one that is NaN is put on the parabola, or else the line, through the others.</summary>
    private static Vector256<double> Line(Func<int, double> valueAt)
    {
        (double before, double a, double b, double after) = (valueAt(-1), valueAt(0), valueAt(1), valueAt(2));
        return (double.IsNaN(before), double.IsNaN(after)) switch
        {
            (false, false) => Vector256.Create(before, a, b, after),
            (true, false) => Vector256.Create((3 * (a - b)) + after, a, b, after),
            (false, true) => Vector256.Create(before, a, b, (3 * (b - a)) + before),
            (true, true) => Vector256.Create((2 * a) - b, a, b, (2 * b) - a),
        };
    }

    /// <summary>
    /// The spline's largest error is about 0.02 of the third difference plus as much of the fourth, which four nodes do not give. The
    /// second difference stands in for it.
    /// </summary>
    private static double Roughness(Vector256<double> y)
    {
        double lower = y[0] - (2 * y[1]) + y[2], upper = y[1] - (2 * y[2]) + y[3];
        return (0.02 * Math.Abs(upper - lower)) + (0.04 * Math.Max(Math.Abs(lower), Math.Abs(upper)));
    }
}
