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
        : length / (shape.Period * size) is < Caveats.FewestPeriods - 1e-9 and double periods ? Caveats.FewPeriods(periods)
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
            : fError > Caveats.UsableError ? Caveats.CoarseGrid(fError)
            : row > LatticeAxes.LastRow ? Caveats.BeyondGrid
            : nuError > Caveats.UsableError ? Caveats.ThinLayer(nuError)
            : row < 0 ? Caveats.Conducting(re * pr)
            : EntranceShare(patch, column, row, re * pr) is > Caveats.UsableEntrance and var share ? Caveats.Entrance(share)
            : null;
    }

    public override double? EvaluateOutput(Output output, double re, double pr)
    {
        (double column, double row) = lattice.Axes.Locate(re, pr);
        return output == SolverError ? lattice.PatchAt(column, row, wall).ErrorAt(column, row) : null;
    }

    public override IReadOnlyList<Slice> EvaluateSlices(double re, double pr) => lattice.Slices(re, pr, wall, size);

    /// <summary>What the entrance adds to the transfer units of the core, as a share of them; 0 if its length is not known.</summary>
    private double EntranceShare(SplinePatch patch, double column, double row, double peclet) => wettedPerFlowArea is { } area
        ? patch.EntranceUnitsAt(column, row) * peclet / (area * Math.Exp(patch.At(column, row).LnNu))
        : 0;
}
