using System.Runtime.CompilerServices;
using static HxPlugins.Sections.ReferenceTriangle;

namespace HxPlugins.Sections;

/// <summary>The continuous piecewise polynomials on a mesh. A field is a vector of coefficients, one for each unknown.</summary>
internal sealed class FunctionSpace
{
    private readonly List<Triangle> triangles;

    public FunctionSpace(TriangleMesh mesh)
    {
        triangles = mesh.Triangles;
        Elements = [.. triangles.Select(triangle => triangle.Element.IsFolded ? throw TriangleMesh.Failure() : triangle.Element)];
        MergeOrder = Sections.MergeOrder.Of(triangles);
        Size = mesh.VertexCount;
        Unknowns = new int[triangles.Count][];
        foreach (Triangle triangle in triangles)
        {
            Unknowns[triangle.Index] = Number(triangle);
        }
    }

    public int Size { get; private set; }

    public Element[] Elements { get; }

    /// <summary>For each element, the unknown of each of its functions.</summary>
    public int[][] Unknowns { get; }

    public int[] MergeOrder { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Gather(double[] field, int[] unknowns, Span<double> local)
    {
        for (int i = 0; i < unknowns.Length; i++)
        {
            local[i] = field[unknowns[i]];
        }
    }

    /// <summary>Marks the unknowns up to a degree, without those on the walls where the field is zero; null for no such wall.</summary>
    public bool[] FreeUnknowns(int degree, Predicate<Wall>? isZeroAt)
    {
        bool[] isFree = new bool[Size];
        foreach (int[] unknowns in Unknowns)
        {
            for (int i = 0; i < Functions; i++)
            {
                isFree[unknowns[i]] = Degrees[i] <= degree;
            }
        }

        if (isZeroAt is not null)
        {
            ForEachWallEdge(isZeroAt, (_, start, end, first) =>
            {
                isFree[start] = isFree[end] = false;
                isFree.AsSpan(first, PerEdge).Clear();
            });
        }
        else
        {
            // Only differences matter, so one value is fixed: in the largest element, where it adds the least rounding.
            isFree[Unknowns[triangles.MaxBy(triangle => triangle.Element.Areas[0])!.Index][0]] = false;
        }

        return isFree;
    }

    /// <summary>The integral of each function along the heated walls.</summary>
    public double[] IntegrateAlongWalls()
    {
        double[] load = new double[Size];
        ForEachWallEdge(wall => wall.IsHeated, (piece, start, end, first) =>
        {
            for (int q = 0; q < GaussLegendre.Count; q++)
            {
                double t = GaussLegendre.Points[q], length = GaussLegendre.Weights[q] * piece.Tangent(t).Length;
                load[start] += (1 - t) * length;
                load[end] += t * length;
                for (int k = 0; k < PerEdge; k++)
                {
                    load[first + k] += AlongEdge(k, start < end ? t : 1 - t) * length;
                }
            }
        });
        return load;
    }

    /// <summary>The integral of each function, given what each quadrature point of each element weighs.</summary>
    public double[] Integrate(double[][] weights)
    {
        double[] load = new double[Size], local = new double[Stride];
        for (int e = 0; e < Elements.Length; e++)
        {
            ReferenceTriangle.Integrate(weights[e], local);
            Scatter(local, e, load);
        }

        return load;
    }

    /// <summary>The integral of each function times a field: the product of a mass matrix and that field.</summary>
    public double[] Integrate(double[][] weights, double[] field)
    {
        // The table for sampling and that for integrating do not fit in the first-level cache together, so they take turns.
        const int Turn = 16;
        double[] load = new double[Size], local = new double[Stride];
        Span<double> values = stackalloc double[Turn * PointCount];
        for (int first = 0; first < Elements.Length; first += Turn)
        {
            int count = Math.Min(Turn, Elements.Length - first);
            for (int i = 0; i < count; i++)
            {
                Span<double> sampled = values.Slice(i * PointCount, PointCount);
                Sample(field, first + i, sampled);
                Dense.Multiply(sampled, weights[first + i]);
            }

            for (int i = 0; i < count; i++)
            {
                ReferenceTriangle.Integrate(values[(i * PointCount)..], local);
                Scatter(local, first + i, load);
            }
        }

        return load;
    }

    /// <summary>Gives a field's values at the quadrature points of an element.</summary>
    public void Sample(double[] field, int element, Span<double> values)
    {
        Span<double> local = stackalloc double[Functions];
        Gather(field, Unknowns[element], local);
        ReferenceTriangle.Sample(local, values);
    }

    /// <summary>Multiplies a field by the stiffness matrix.</summary>
    /// <returns>The product, and each element's energy, or integral of the squared gradient.</returns>
    public (double[] Product, double[] Energies) ApplyStiffness(double[] field)
    {
        double[] product = new double[Size], energies = new double[Elements.Length];
        double[] local = new double[Stride], localProduct = new double[Stride];
        for (int e = 0; e < Elements.Length; e++)
        {
            Gather(field, Unknowns[e], local);
            Elements[e].ApplyStiffness(local, localProduct);
            energies[e] = Dense.Dot(local, localProduct);
            Scatter(localProduct, e, product);
        }

        return (product, energies);
    }

    /// <summary>How much rounding there is in a field's energy.</summary>
    public double RoundingInEnergy(double[] field)
    {
        const double Epsilon = 2.2e-16;
        double[] local = new double[Functions];
        double uncancelled = 0;
        for (int e = 0; e < Elements.Length; e++)
        {
            Gather(field, Unknowns[e], local);
            uncancelled += Elements[e].UncancelledEnergy(local);
        }

        return Epsilon * uncancelled;
    }

    private static int FirstOfEdge(Triangle triangle, int edge) =>
        3 + (PerEdge * EdgeBetween(triangle.Element.Rank(edge), triangle.Element.Rank(edge + 1)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scatter(double[] local, int element, double[] sum)
    {
        int[] unknowns = Unknowns[element];
        for (int i = 0; i < unknowns.Length; i++)
        {
            sum[unknowns[i]] += local[i];
        }
    }

    private int[] Number(Triangle triangle)
    {
        int[] unknowns = new int[Functions];
        for (int edge = 0; edge < 3; edge++)
        {
            unknowns[triangle.Element.Rank(edge)] = triangle.Start(edge).Index;
            int? shared = triangle.Neighbours[edge] is { } other && other.Index < triangle.Index
                ? Unknowns[other.Index][FirstOfEdge(other, other.EdgeFrom(triangle.End(edge)))]
                : null;
            for (int k = 0; k < PerEdge; k++)
            {
                unknowns[FirstOfEdge(triangle, edge) + k] = shared + k ?? Size++;
            }
        }

        for (int i = FirstInterior; i < Functions; i++)
        {
            unknowns[i] = Size++;
        }

        return unknowns;
    }

    // Gives the piece, the unknowns of its two ends, and the first of its own.
    private void ForEachWallEdge(Predicate<Wall> isWanted, Action<WallPiece, int, int, int> action)
    {
        foreach (Triangle triangle in triangles)
        {
            for (int edge = 0; edge < 3; edge++)
            {
                if (triangle.Walls[edge] is { } piece && isWanted(piece.Wall))
                {
                    int start = triangle.Start(edge).Index, end = triangle.End(edge).Index;
                    action(piece, start, end, Unknowns[triangle.Index][FirstOfEdge(triangle, edge)]);
                }
            }
        }
    }
}
