namespace HxPlugins.Sections;

/// <summary>
/// A hierarchical polynomial basis on the triangle with barycentric coordinates (1 - u - v, u, v), tabulated at its quadrature
/// points. The functions come in the order: vertices, edges, interior. Dropping those above a degree leaves that degree's basis.
/// </summary>
internal static class ReferenceTriangle
{
    public const int Degree = 8;
    public const int PerEdge = Degree - 1;
    public const int FirstInterior = 3 + (3 * PerEdge);
    public const int Functions = (Degree + 1) * (Degree + 2) / 2;
    public const int PointCount = GaussLegendre.Count * GaussLegendre.Count;

    static ReferenceTriangle()
    {
        // The square's Gauss rule, with one side collapsed to a vertex.
        for (int q = 0; q < PointCount; q++)
        {
            (int i, int k) = Math.DivRem(q, GaussLegendre.Count);
            U[q] = GaussLegendre.Points[i];
            V[q] = GaussLegendre.Points[k] * (1 - U[q]);
            Weights[q] = GaussLegendre.Weights[i] * GaussLegendre.Weights[k] * (1 - U[q]);
            Tabulate(q);
        }

        double[] zero = new double[PointCount];
        StiffnessUU = Stiffness(Weights, zero, zero);
        StiffnessUV = Stiffness(zero, Weights, zero);
        StiffnessVV = Stiffness(zero, zero, Weights);
    }

    public static double[] U { get; } = new double[PointCount];

    public static double[] V { get; } = new double[PointCount];

    public static double[] Weights { get; } = new double[PointCount];

    public static int[] Degrees { get; } = new int[Functions];

    /// <summary>The stiffness of a straight-sided element is a sum of these three.</summary>
    public static double[] StiffnessUU { get; }

    public static double[] StiffnessUV { get; }

    public static double[] StiffnessVV { get; }

    private static double[] Values { get; } = new double[Functions * PointCount];

    // For each function, its derivatives by u at all points and then those by v.
    private static double[] Gradients { get; } = new double[Functions * 2 * PointCount];

    public static ReadOnlySpan<double> ValuesOf(int function) => Values.AsSpan(function * PointCount, PointCount);

    /// <summary>The edge between two vertices, in either order.</summary>
    public static int EdgeBetween(int a, int b) => a + b - 1;

    /// <summary>Function k of an edge, at the fraction t of the way from its lower vertex.</summary>
    public static double AlongEdge(int k, double t) => t * (1 - t) * Math.Pow((2 * t) - 1, k);

    /// <summary>The stiffness matrix for a metric that is given, times the weight, at each point.</summary>
    public static double[] Stiffness(double[] uu, double[] uv, double[] vv)
    {
        double[] matrix = new double[Functions * Functions], flux = new double[2 * PointCount];
        for (int i = 0; i < Functions; i++)
        {
            ReadOnlySpan<double> gradient = Gradients.AsSpan(i * flux.Length, flux.Length);
            for (int q = 0; q < PointCount; q++)
            {
                flux[q] = (uu[q] * gradient[q]) + (uv[q] * gradient[PointCount + q]);
                flux[PointCount + q] = (uv[q] * gradient[q]) + (vv[q] * gradient[PointCount + q]);
            }

            for (int k = 0; k <= i; k++)
            {
                matrix[(i * Functions) + k] = matrix[(k * Functions) + i] = Dense.Dot(flux, Gradients.AsSpan(k * flux.Length));
            }
        }

        return matrix;
    }

    private static void Tabulate(int q)
    {
        int next = 0;
        void Add(Jet function, int degree)
        {
            Values[(next * PointCount) + q] = function.Value;
            Gradients[(2 * next * PointCount) + q] = function.ByU;
            Gradients[(((2 * next) + 1) * PointCount) + q] = function.ByV;
            Degrees[next++] = degree;
        }

        Jet[] corners = [new(1 - U[q] - V[q], -1, -1), new(U[q], 1, 0), new(V[q], 0, 1)];
        foreach (Jet corner in corners)
        {
            Add(corner, 1);
        }

        for (int edge = 0; edge < 3; edge++)
        {
            Jet a = corners[edge / 2], b = corners[Math.Min(edge + 1, 2)];
            for (int k = 0; k < PerEdge; k++)
            {
                Add((a * b).Times(b - a, k), k + 2);
            }
        }

        Jet bubble = corners[0] * corners[1] * corners[2];
        for (int i = 0; i <= Degree - 3; i++)
        {
            for (int k = 0; i + k <= Degree - 3; k++)
            {
                Add(bubble.Times(corners[1] - corners[0], i).Times(corners[2] - corners[0], k), 3 + i + k);
            }
        }
    }

    /// <summary>A value with its two derivatives.</summary>
    private readonly record struct Jet(double Value, double ByU, double ByV)
    {
        public static Jet operator -(Jet a, Jet b) => new(a.Value - b.Value, a.ByU - b.ByU, a.ByV - b.ByV);

        public static Jet operator *(Jet a, Jet b) =>
            new(a.Value * b.Value, (a.ByU * b.Value) + (a.Value * b.ByU), (a.ByV * b.Value) + (a.Value * b.ByV));

        public Jet Times(Jet factor, int power) => power == 0 ? this : (this * factor).Times(factor, power - 1);
    }
}
