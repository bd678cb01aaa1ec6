using HxPlugins.Cells.Algebra;

namespace HxPlugins.Cells.Geometry;

/// <summary>A cell that has been checked and measured on its finest grid. Lengths are in the cell's unit.</summary>
internal sealed class Shape
{
    public const int MostCells = 400_000;

    // Past this, single precision cannot hold the conductances of the widest and the narrowest division together.
    private const double MostStretch = 1e4;

    /// <exception cref="SurfaceException">The cell is beyond the solver's limits, or has no fluid or no wall.</exception>
    public Shape(PeriodicCell cell)
    {
        Cell = cell;
        CheckSize(cell);
        var grid = new Grid(cell, Grid.Finest, 1);
        CheckGrid(grid);
        var cuts = new CutCells(grid);
        (Volume, WettedArea) = (cuts.Volume.Sum(part => (double)part), cuts.Wetted.Sum(part => (double)part));
        Require(Volume > 0, "the cell is solid throughout. Check the sizes, or the inside test and the box.");
        Require(WettedArea > 0, "the cell has no wall. Check the sizes, or the inside test and the box.");
        Diameter = cell.HydraulicDiameter ?? 4 * Volume / WettedArea;
        FlowArea = cell.FlowArea ?? Volume / Period;
        Require(Diameter is > 0 and <= double.MaxValue, "the cell's hydraulic diameter must be finite and positive.");
        Require(FlowArea is > 0 and <= double.MaxValue, "the cell's flow area must be finite and positive.");
        HasThinParts = ThinParts.AreIn(grid);
        Footprint = grid.Layout.Length;
        Fingerprint = Hash(grid, cuts);
    }

    public PeriodicCell Cell { get; }

    public double Period => Cell.Axes[0].Length;

    public double Volume { get; }

    public double WettedArea { get; }

    public double Diameter { get; }

    public double FlowArea { get; }

    public bool HasThinParts { get; }

    /// <summary>The length of a field on the finest grid.</summary>
    public int Footprint { get; }

    /// <summary>The same for two cells only if the solver cannot tell them apart.</summary>
    public string Fingerprint { get; }

    /// <param name="size">The cell's unit in m.</param>
    public Passage PassageAt(double size)
    {
        bool fillsSpace = Cell.Bend == 0 && Cell.Axes.All(axis => axis.First != CellEnd.Wall && axis.Last != CellEnd.Wall);
        return new Passage(Diameter * size)
        {
            HeatedAreaRatio = WettedArea * Diameter / (4 * FlowArea * Period),
            Sigma = fillsSpace ? FlowArea / (Cell.Axes[1].Length * Cell.Axes[2].Length) : null,
            Flow = fillsSpace ? FlowKind.External : null,
        };
    }

    private static void CheckSize(PeriodicCell cell)
    {
        double cells = cell.Axes.Aggregate(1.0, (count, axis) => count * axis.Spans.Sum(span => Ruler.DivisionsOf(span, Grid.Finest)));
        Require(
            cells <= MostCells,
            Invariant($"the cell needs a grid of {cells:G3} divisions, and the solver's limit is {MostCells}. Make it less extreme."));
    }

    private static void CheckGrid(Grid grid)
    {
        double[] widths = [.. grid.Rulers.SelectMany(ruler => Enumerable.Range(1, ruler.Count).Select(ruler.Width))];
        Require(
            widths.Max() < MostStretch * widths.Min(),
            "the cell's largest and smallest sizes are too far apart for the solver. Check the sizes and their units.");
        Require(
            grid.Bend == 0 || (grid.Clearance > 0.05 && grid.Rulers[1].Axis is { First: CellEnd.Wall, Last: CellEnd.Wall }),
            "the cell's bend is too tight for its box, or y does not end in two walls. Reduce Bend, or give y walls.");
    }

    private static void Require(bool condition, string problem)
    {
        if (!condition)
        {
            throw new SurfaceException(problem);
        }
    }

    private string Hash(Grid grid, CutCells cuts)
    {
        double[] numbers =
        [
            Cell.Bend, Diameter, FlowArea, HasThinParts ? 1 : 0,
            .. grid.Rulers.SelectMany(ruler => (double[])[(int)ruler.Axis.First, (int)ruler.Axis.Last, ruler.Count, .. ruler.Faces]),
        ];
        Checksum sum = Checksum.Empty.Add<double>(numbers).Add<float>(cuts.Volume).Add<float>(cuts.Wetted);

        // A thin part may miss every corner, and so change no cut cell, yet block the nodes between them.
        for (int kind = 0; kind <= Nodes.Centres; kind++)
        {
            sum = sum.Add<bool>(new Nodes(grid, kind).IsFluid);
        }

        return sum.ToString();
    }
}
