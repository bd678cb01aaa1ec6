using HxPlugins.Cells.Geometry;
using HxPlugins.Cells.Lattices;
using HxPlugins.Sections;

namespace HxPlugins.Cells;

/// <summary>A cell at one size and with one kind of wall, interpolated on its lattice.</summary>
/// <param name="shape">The cell.</param>
/// <param name="lattice">Its results.</param>
/// <param name="passage">Its passage at this size.</param>
/// <param name="wall">How it is heated.</param>
/// <param name="size">The cell's unit in m.</param>
/// <param name="length">The core's length in m, if it is known.</param>
internal sealed class CellSurface(Shape shape, Lattice lattice, Passage passage, WallCondition wall, double size, double? length)
    : Surface(passage)
{
    // The transfer units of the core are this times Nu / (Re Pr).
    private readonly double? wettedPerFlowArea = length / size * shape.WettedArea / (shape.FlowArea * shape.Period);

    public static Output SolverError { get; } =
        new("solverError", Dimension.None, "Estimate of the larger relative error of f and j, from three grids and the interpolation");

    /// <summary>The geometry's range of Re, if that ends below its model's.</summary>
    public ValidRange? OwnRange { get; init; }

    public override IReadOnlyList<ValidRange> Ranges => OwnRange is null ? [] : [OwnRange];

    public override string? Caveat =>
        shape.HasThinParts ? Caveats.ThinParts
        : length / (shape.Period * size) < Caveats.FewestPeriods - 1e-9 ? Caveats.FewPeriods
        : null;

    public override Factors Evaluate(double re, double pr)
    {
        (double column, double row) = lattice.Axes.Locate(re, pr);
        (double lnFRe, double lnNu) = lattice.PatchAt(column, row, wall).At(column, row);
        return new Factors(Math.Exp(lnFRe) / re, Math.Exp(lnNu - (Math.Log(pr) / 3)) / re);
    }

    public override string? CaveatAt(double re, double pr)
    {
        (double column, double row) = lattice.Axes.Locate(re, pr);
        SplinePatch patch = lattice.PatchAt(column, row, wall);
        (double fError, double nuError) = patch.ErrorsAt(column, row);
        return patch.Caveat is not null ? patch.Caveat
            : fError > Caveats.UsableError ? Caveats.CoarseGrid
            : nuError > Caveats.UsableError || row > LatticeAxes.LastRow ? Caveats.ThinLayer
            : row < 0 ? Caveats.Conducting
            : IsInEntrance(patch, column, row, re * pr) ? Caveats.Entrance
            : null;
    }

    public override double? EvaluateOutput(Output output, double re, double pr)
    {
        (double column, double row) = lattice.Axes.Locate(re, pr);
        return output == SolverError ? lattice.PatchAt(column, row, wall).ErrorAt(column, row) : null;
    }

    public override IReadOnlyList<Slice> EvaluateSlices(double re, double pr) => lattice.Slices(re, pr, wall, size);

    private bool IsInEntrance(SplinePatch patch, double column, double row, double peclet) =>
        wettedPerFlowArea is { } area
        && patch.EntranceUnitsAt(column, row) > Caveats.UsableEntrance * area * Math.Exp(patch.At(column, row).LnNu) / peclet;
}
