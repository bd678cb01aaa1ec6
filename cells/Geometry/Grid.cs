using System.Runtime.CompilerServices;
using HxPlugins.Cells.Algebra;

namespace HxPlugins.Cells.Geometry;

/// <summary>
/// A cell's box, divided. Its coordinates are s along the curve y = bend cos(k s), n along that curve's normal, and z. They are
/// orthogonal, and only lengths along s have a scale factor.
/// </summary>
internal sealed class Grid
{
    /// <summary>The divisions of the finest grid, in sixths.</summary>
    public const int Finest = 6;

    // This places a wall to within 1/8192 of a division.
    private const int Bisections = 12;

    private readonly Func<double, double, double, bool> isSolid;
    private readonly double unit, wavenumber;

    /// <param name="cell">The shape.</param>
    /// <param name="sixths">The divisions, in sixths of the finest grid's.</param>
    /// <param name="unit">The length, in the cell's unit, that is 1 on this grid.</param>
    public Grid(PeriodicCell cell, int sixths, double unit)
    {
        this.unit = unit;
        isSolid = cell.IsSolid;
        Rulers = Array.ConvertAll(cell.Axes, axis => new Ruler(axis, sixths, unit));
        Layout = new Layout(Array.ConvertAll(Rulers, ruler => ruler.Count), Array.ConvertAll(cell.Axes, axis => axis.IsPeriodic));
        (Bend, wavenumber) = (cell.Bend / unit, Math.Tau / Period);
    }

    public Ruler[] Rulers { get; }

    public Layout Layout { get; }

    public double Bend { get; }

    public double Period => Rulers[0].Length;

    /// <summary>The least of 1 + c n in the box, where c is the bend's curvature. At 0 the grid folds over itself.</summary>
    public double Clearance =>
        1 - (Math.Abs(Bend) * wavenumber * wavenumber * Math.Max(-Rulers[1].Start, Rulers[1].Start + Rulers[1].Length));

    public Position Centre(int i, int j, int k) => new(Rulers[0].Centres[i], Rulers[1].Centres[j], Rulers[2].Centres[k]);

    public Position Widths(int i, int j, int k) => new(Rulers[0].Width(i), Rulers[1].Width(j), Rulers[2].Width(k));

    /// <summary>Visits each row of cells along z, unless the caller cancels.</summary>
    public void ForEachRow(Action<int, int> visit)
    {
        for (int i = 1; i <= Rulers[0].Count; i++)
        {
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
            for (int j = 1; j <= Rulers[1].Count; j++)
            {
                visit(i, j);
            }
        }
    }

    /// <summary>The true x and y of a point.</summary>
    public (double X, double Y) Place(double s, double n)
    {
        if (Bend == 0)
        {
            return (s, n);
        }

        (double sin, double cos) = Math.SinCos(wavenumber * s);
        double slope = -Bend * wavenumber * sin, rise = n / Math.Sqrt(1 + (slope * slope));
        return (s - (rise * slope), (Bend * cos) + rise);
    }

    /// <summary>The scale factor of lengths along s at a point, and the curvature of the grid line there.</summary>
    public (double Scale, double Curvature) Metric(double s, double n)
    {
        if (Bend == 0)
        {
            return (1, 0);
        }

        (double sin, double cos) = Math.SinCos(wavenumber * s);
        double slope = Bend * wavenumber * sin, arc = Math.Sqrt(1 + (slope * slope));
        double c = Bend * wavenumber * wavenumber * cos / (arc * arc * arc);
        return (arc * (1 + (c * n)), c / (1 + (c * n)));
    }

    [MethodImpl(Simd.Hot)]
    public bool IsSolid(Position at)
    {
        (double x, double y) = Place(at.S, Rulers[1].Wrap(at.N));
        return isSolid(unit * Rulers[0].Wrap(x), unit * y, unit * Rulers[2].Wrap(at.Z));
    }

    /// <summary>The share of the way from a point in the fluid to one in the solid at which the wall lies.</summary>
    [MethodImpl(Simd.Hot)]
    public double WallShare(Position fluid, int axis, double toSolid)
    {
        double share = 0.5, step = 0.25;
        for (int i = 0; i < Bisections; i++, step /= 2)
        {
            share += IsSolid(fluid.Moved(axis, share * toSolid)) ? -step : step;
        }

        return share;
    }
}
