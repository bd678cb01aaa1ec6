using System.Runtime.CompilerServices;
using HxPlugins.Cells.Algebra;
using HxPlugins.Cells.Geometry;
using HxPlugins.Sections;

namespace HxPlugins.Cells.Problems;

/// <summary>
/// A shape on one staggered grid, with all that does not depend on Re or Pr. Lengths are over dh, and velocities over their mean.
/// It is immutable, so solves on several threads share it.
/// </summary>
internal sealed class StaggeredMesh
{
    // Cells that the grid cuts off in a crevice are dropped. More than this share is a passage of its own.
    private const double LeastShare = 0.98;

    private Network? centres;

    /// <exception cref="ShapeException">The fluid is not one passage that leads through the cell.</exception>
    public StaggeredMesh(Shape shape, int sixths)
    {
        Grid = new Grid(shape.Cell, sixths, shape.Diameter);
        Throughput = shape.FlowArea * shape.Period / Math.Pow(shape.Diameter, 3);
        WettedArea = shape.WettedArea / (shape.Diameter * shape.Diameter);
        Coarsening = Coarsening.Of(Layout, [.. Grid.Rulers.Select((ruler, axis) => WidthsOf(ruler, axis == 0 ? MeanScale() : 1))]);

        Nodes[] faces = [new(Grid, 0), new(Grid, 1), new(Grid, 2)];
        Region passage = OnePassage(faces);
        Velocities = Array.ConvertAll(faces, nodes => nodes.Connect(Coarsening));
        Areas = [.. faces.Select((nodes, axis) => nodes.Tabulate((at, size) => FaceArea(axis, at, size), perDepth: axis != 2))];
        UnitDrive = faces[0].Tabulate((_, size) => size.S * size.N, perDepth: true);
        Advances = [Advance(0), Advance(1)];
        Bend = Grid.Bend == 0 ? null : new BendForces(Grid, faces, Velocities);
        CellVolume = VolumesOf(passage.Contains);
    }

    public Grid Grid { get; }

    public Layout Layout => Grid.Layout;

    public Coarsening? Coarsening { get; }

    /// <summary>The flow rate times the period, which is the integral of the x velocity over the fluid.</summary>
    public double Throughput { get; }

    public double WettedArea { get; }

    /// <summary>The nodes of each component of the velocity.</summary>
    public Network[] Velocities { get; }

    /// <summary>For each axis, the area of the faces that are open.</summary>
    public float[][] Areas { get; }

    /// <summary>The force of a unit pressure gradient on each node of u. Its product with u is the throughput.</summary>
    public float[] UnitDrive { get; }

    /// <summary>For s and n, how far x advances from the centre below a face to the one above.</summary>
    public float[][] Advances { get; }

    public BendForces? Bend { get; }

    /// <summary>The whole volume of each cell that has a pressure.</summary>
    public float[] CellVolume { get; }

    /// <summary>Made when first asked for.</summary>
    public FluxWalls FluxWalls => field ??= new FluxWalls(this);

    /// <summary>The nodes of the temperature, made when first asked for: cut cells for H2, else the centres in the fluid.</summary>
    public Network HeatNodes(WallCondition wall) =>
        wall == WallCondition.H2 ? FluxWalls.Network : centres ??= new Nodes(Grid, Nodes.Centres).Connect(Coarsening);

    private static double[] WidthsOf(Ruler ruler, double scale) =>
        [.. Enumerable.Range(1, ruler.Count).Select(cell => scale * ruler.Width(cell))];

    private double MeanScale() => Grid.Rulers[0].Centres.Average(s => Grid.Metric(s, 0).Scale);

    private double FaceArea(int axis, Position at, Position size) =>
        axis == 0 ? size.N : Grid.Metric(at.S, at.N).Scale * size.S * (axis == 1 ? 1 : size.N);

    [MethodImpl(Simd.Hot)]
    private Region OnePassage(Nodes[] faces)
    {
        Region passage = Region.Largest(Layout, Array.ConvertAll(faces, nodes => nodes.IsFluid));
        if (!passage.LeadsThrough)
        {
            throw new ShapeException("no passage leads through the cell, or its throat is narrower than the grid. Widen it.");
        }

        if (passage.Share < LeastShare)
        {
            throw new ShapeException("the cell's fluid is in separate parts. Describe one passage, and make the others solid.");
        }

        foreach (bool[] isFluid in faces.Select(nodes => nodes.IsFluid))
        {
            foreach (int cell in Layout.Cells)
            {
                isFluid[cell] &= passage.Contains[cell];
            }

            Layout.Wrap(isFluid);
        }

        return passage;
    }

    private float[] Advance(int axis)
    {
        (double[] s, double[] n) = (Grid.Rulers[0].Centres, Grid.Rulers[1].Centres);
        float[] field = Layout.NewField();
        Grid.ForEachRow((i, j) => field.AsSpan(Layout.Index(i, j, 1), Layout.Counts[2])
            .Fill((float)(Grid.Place(s[i], n[j]).X - Grid.Place(s[i - 1 + axis], n[j - axis]).X)));
        Layout.Wrap(field);
        return field;
    }

    private float[] VolumesOf(bool[] isInside)
    {
        float[] volume = Layout.NewField();
        Grid.ForEachRow([MethodImpl(Simd.Hot)] (i, j) =>
        {
            double scale = Grid.Metric(Grid.Rulers[0].Centres[i], Grid.Rulers[1].Centres[j]).Scale;
            for (int k = 1, at = Layout.Index(i, j, 1); k <= Layout.Counts[2]; k++, at++)
            {
                volume[at] = isInside[at] ? (float)(scale * Grid.Widths(i, j, k).Product) : 0;
            }
        });
        return volume;
    }
}
