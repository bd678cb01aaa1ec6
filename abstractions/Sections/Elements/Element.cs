using static HxPlugins.Sections.ReferenceTriangle;

namespace HxPlugins.Sections;

/// <summary>
/// A triangle as a finite element. Curved walls are followed exactly, by blending them into the map (Szabo and Babuska
/// 1991).
/// </summary>
internal sealed class Element
{
    // The gradients by (u, v) of the three barycentric coordinates.
    private static readonly Point[] Slopes = [new(-1, -1), new(1, 0), new(0, 1)];

    private readonly Triangle triangle;
    private readonly int[] ranks = new int[3];
    private readonly Point byU;
    private readonly Point byV;
    private readonly double[]? curvedStiffness;

    public Element(Triangle triangle)
    {
        this.triangle = triangle;
        Span<Point> corners = stackalloc Point[3];
        for (int i = 0; i < 3; i++)
        {
            int index = triangle.Start(i).Index;
            ranks[i] = (triangle.End(i).Index < index ? 1 : 0) + (triangle.Opposite(i).Index < index ? 1 : 0);
            corners[ranks[i]] = triangle.Start(i).At;
        }

        byU = corners[1] - corners[0];
        byV = corners[2] - corners[0];
        Areas = Dense.Scaled(Math.Abs(byU.Cross(byV)), Weights);
        if (Array.Exists(triangle.Walls, piece => piece is { Wall.IsCurved: true }))
        {
            curvedStiffness = IntegrateCurved();
        }
    }

    /// <summary>The area that each quadrature point stands for.</summary>
    public double[] Areas { get; }

    /// <summary>Whether a wall bulges so far in that the element overlaps itself.</summary>
    public bool IsFolded { get; private set; }

    /// <summary>The integrals of grad a . grad b, by rows. To save memory, a straight element forms them anew in the scratch.</summary>
    public double[] Stiffness(double[] scratch)
    {
        if (curvedStiffness is not null)
        {
            return curvedStiffness;
        }

        double jacobian = Math.Abs(byU.Cross(byV));
        Array.Clear(scratch);
        Dense.AddScaled(scratch, byV.Dot(byV) / jacobian, StiffnessUU);
        Dense.AddScaled(scratch, -byU.Dot(byV) / jacobian, StiffnessUV);
        Dense.AddScaled(scratch, byU.Dot(byU) / jacobian, StiffnessVV);
        return scratch;
    }

    /// <summary>
    /// The reference vertex that a vertex of the triangle maps to. They go in order of their index in the mesh, so that
    /// neighbours run along a shared edge in the same direction.
    /// </summary>
    public int Rank(int vertex) => ranks[vertex % 3];

    private double[] IntegrateCurved()
    {
        double[] uu = new double[PointCount], uv = new double[PointCount], vv = new double[PointCount];
        double handedness = Math.Sign(byU.Cross(byV));
        for (int q = 0; q < PointCount; q++)
        {
            (Point alongU, Point alongV) = Derivatives(U[q], V[q]);
            double jacobian = handedness * alongU.Cross(alongV);
            IsFolded |= jacobian <= 0;
            Areas[q] = Weights[q] * jacobian;
            uu[q] = Weights[q] * alongV.Dot(alongV) / jacobian;
            uv[q] = -Weights[q] * alongU.Dot(alongV) / jacobian;
            vv[q] = Weights[q] * alongU.Dot(alongU) / jacobian;
        }

        return ReferenceTriangle.Stiffness(uu, uv, vv);
    }

    // A curved edge from a to b adds a b gap(t) / (t (1 - t)) to the map, with t = (1 + b - a) / 2 and gap its distance from the chord.
    private (Point ByU, Point ByV) Derivatives(double u, double v)
    {
        ReadOnlySpan<double> coordinates = [1 - u - v, u, v];
        Point alongU = byU, alongV = byV;
        for (int edge = 0; edge < 3; edge++)
        {
            if (triangle.Walls[edge] is { Wall.IsCurved: true } piece)
            {
                double a = coordinates[Rank(edge)], b = coordinates[Rank(edge + 1)], t = (1 + b - a) / 2, scale = 1 / (t * (1 - t));
                Point slopeA = Slopes[Rank(edge)], slopeB = Slopes[Rank(edge + 1)], chord = piece.End - piece.Start;
                Point bulge = scale * (piece.At(t) - piece.Start - (t * chord));
                Point bulgeByT = scale * (piece.Tangent(t) - chord - ((1 - (2 * t)) * bulge));
                Point ofProduct = (b * slopeA) + (a * slopeB), ofT = a * b / 2 * (slopeB - slopeA);
                alongU += (ofProduct.X * bulge) + (ofT.X * bulgeByT);
                alongV += (ofProduct.Y * bulge) + (ofT.Y * bulgeByT);
            }
        }

        return (alongU, alongV);
    }
}
