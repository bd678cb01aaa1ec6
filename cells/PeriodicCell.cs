namespace HxPlugins.Cells;

/// <summary>One repeating cell of a surface: an inside test and a box. The flow is along x. It is immutable.</summary>
/// <remarks>
/// Lengths are in a unit of the cell's own, such as its edge, and its <see cref="CellModel"/> gives that unit in m. So one solution
/// serves every size. A cell has no name: the solver knows it by what the inside test says on the finest grid and by exactly where
/// its walls lie, so an edited shape is never mistaken for one in the cache.
/// </remarks>
public sealed class PeriodicCell
{
    /// <summary>Makes a cell. Nothing is computed yet.</summary>
    /// <param name="isSolid">
    /// Whether the point (x, y, z) is in the solid. It is asked only about points in the box, from several threads at once.
    /// The fluid must be one connected passage.
    /// </param>
    /// <param name="x">The flow direction, which must be periodic.</param>
    /// <param name="y">A direction across the flow.</param>
    /// <param name="z">The other.</param>
    public PeriodicCell(Func<double, double, double, bool> isSolid, CellAxis x, CellAxis y, CellAxis z)
    {
        ArgumentNullException.ThrowIfNull(isSolid);
        ArgumentNullException.ThrowIfNull(x);
        ArgumentNullException.ThrowIfNull(y);
        ArgumentNullException.ThrowIfNull(z);
        if (!x.IsPeriodic)
        {
            throw new ArgumentException("The flow direction must be periodic.", nameof(x));
        }

        IsSolid = isSolid;
        Axes = [x, y, z];
    }

    /// <summary>
    /// Bends the box along y = Bend cos(2 pi x / period), so that the grid follows a wavy channel; a straight grid is far off on one.
    /// The y axis then measures the distance from that curve, and must end in walls within its radius of curvature. The inside
    /// test still gets the true x, y and z.
    /// </summary>
    public double Bend { get; init; }

    /// <summary>The length in Re, f and Nu. By default it is 4 x the fluid's volume / the wetted area.</summary>
    public double? HydraulicDiameter { get; init; }

    /// <summary>The area in the box on which the velocity in Re and f is taken. By default it is the fluid's volume / the period.</summary>
    public double? FlowArea { get; init; }

    /// <summary>Where the flow of this geometry turns unsteady, if that is below the top of its model's range of Re.</summary>
    public double? MaxReynolds { get; init; }

    internal Func<double, double, double, bool> IsSolid { get; }

    internal CellAxis[] Axes { get; }
}
