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

    /// <summary>The length of a row with one number for each function, filled up with zeros to whole vectors.</summary>
    public const int Stride = (Functions + Dense.Lanes - 1) & -Dense.Lanes;

    public const int MatrixSize = Functions * Stride;

    /// <summary>The points of the rule, and a few of no weight that make whole vectors.</summary>
    public const int PointCount = (RulePoints + Dense.Lanes - 1) & -Dense.Lanes;

    private const int RulePoints = GaussLegendre.Count * GaussLegendre.Count;

    // Each table comes by functions and by points, since products are fastest as sums of rows. A gradient is all derivatives by u,
    // and then all by v.
    private static readonly Memory<double> Values = Dense.Aligned(new double[Functions * PointCount]);
    private static readonly Memory<double> ValuesByPoint = Dense.Aligned(new double[PointCount * Stride]);
    private static readonly Memory<double> Gradients = Dense.Aligned(new double[Functions * 2 * PointCount]);
    private static readonly Memory<double> GradientsByPoint = Dense.Aligned(new double[2 * PointCount * Stride]);

    static ReferenceTriangle()
    {
        // The square's Gauss rule, with one side collapsed to a vertex.
        for (int q = 0; q < PointCount; q++)
        {
            (int i, int k) = Math.DivRem(q % RulePoints, GaussLegendre.Count);
            U[q] = GaussLegendre.Points[i];
            V[q] = GaussLegendre.Points[k] * (1 - U[q]);
            Weights[q] = q < RulePoints ? GaussLegendre.Weights[i] * GaussLegendre.Weights[k] * (1 - U[q]) : 0;
            Tabulate(q);
        }

        double[] zero = new double[PointCount];
        StiffnessParts =
            Dense.Aligned([.. Stiffness(Weights, zero, zero), .. Stiffness(zero, Weights, zero), .. Stiffness(zero, zero, Weights)]);
    }

    public static double[] U { get; } = new double[PointCount];

    public static double[] V { get; } = new double[PointCount];

    public static double[] Weights { get; } = new double[PointCount];

    public static int[] Degrees { get; } = new int[Functions];

    /// <summary>Three matrices, for uu, uv and vv. The stiffness of a straight-sided element is a sum of multiples of them.</summary>
    public static ReadOnlyMemory<double> StiffnessParts { get; }

    /// <summary>The edge between two vertices, in either order.</summary>
    public static int EdgeBetween(int a, int b) => a + b - 1;

    /// <summary>Function k of an edge, at the fraction t of the way from its lower vertex.</summary>
    public static double AlongEdge(int k, double t) => t * (1 - t) * Math.Pow((2 * t) - 1, k);

    /// <summary>The stiffness matrix for a metric that is given, times the weight, at each point.</summary>
    public static double[] Stiffness(double[] uu, double[] uv, double[] vv)
    {
        double[] matrix = new double[MatrixSize], flux = new double[2 * PointCount];
        for (int i = 0; i < Functions; i++)
        {
            ReadOnlySpan<double> gradient = Gradients.Span.Slice(i * flux.Length, flux.Length);
            for (int q = 0; q < PointCount; q++)
            {
                flux[q] = (uu[q] * gradient[q]) + (uv[q] * gradient[PointCount + q]);
                flux[PointCount + q] = (uv[q] * gradient[q]) + (vv[q] * gradient[PointCount + q]);
            }

            int start = Dense.StartOfVector(i);
            Dense.AddRows(matrix.AsSpan((i * Stride) + start, Stride - start), flux, GradientsByPoint.Span[start..], Stride);
            for (int k = 0; k < i; k++)
            {
                matrix[(i * Stride) + k] = matrix[(k * Stride) + i];
            }
        }

        return matrix;
    }

    /// <summary>Adds a multiple of the mass matrix, for what each point weighs, to the upper triangle of a matrix.</summary>
    public static void AddMass(double[] matrix, double factor, double[] weights)
    {
        Span<double> weighted = stackalloc double[PointCount];
        for (int i = 0; i < Functions; i++)
        {
            weighted.Clear();
            Dense.AddScaled(weighted, factor, weights);
            Dense.Multiply(weighted, Values.Span.Slice(i * PointCount, PointCount));
            int start = Dense.StartOfVector(i);
            Dense.AddRows(matrix.AsSpan((i * Stride) + start, Stride - start), weighted, ValuesByPoint.Span[start..], Stride);
        }
    }

    /// <summary>Gives the values of a polynomial at the points.</summary>
    public static void Sample(ReadOnlySpan<double> coefficients, Span<double> values)
    {
        values.Clear();
        Dense.AddRows(values, coefficients[..Functions], Values.Span, PointCount);
    }

    /// <summary>Gives the integral of each function, for what each point weighs.</summary>
    public static void Integrate(ReadOnlySpan<double> weights, Span<double> integrals)
    {
        integrals.Clear();
        Dense.AddRows(integrals, weights[..RulePoints], ValuesByPoint.Span, Stride);
    }

    private static void Tabulate(int q)
    {
        int next = 0;
        void Add(ValueAndSlopes function, int degree)
        {
            Values.Span[(next * PointCount) + q] = ValuesByPoint.Span[(q * Stride) + next] = function.Value;
            Gradients.Span[(2 * next * PointCount) + q] = GradientsByPoint.Span[(q * Stride) + next] = function.ByU;
            Gradients.Span[(((2 * next) + 1) * PointCount) + q] = GradientsByPoint.Span[((PointCount + q) * Stride) + next] = function.ByV;
            Degrees[next++] = degree;
        }

        ValueAndSlopes[] corners = [new(1 - U[q] - V[q], -1, -1), new(U[q], 1, 0), new(V[q], 0, 1)];
        foreach (ValueAndSlopes corner in corners)
        {
            Add(corner, 1);
        }

        for (int edge = 0; edge < 3; edge++)
        {
            ValueAndSlopes a = corners[edge / 2], b = corners[Math.Min(edge + 1, 2)];
            for (int k = 0; k < PerEdge; k++)
            {
                Add((a * b).Times(b - a, k), k + 2);
            }
        }

        ValueAndSlopes bubble = corners[0] * corners[1] * corners[2];
        for (int i = 0; i <= Degree - 3; i++)
        {
            for (int k = 0; i + k <= Degree - 3; k++)
            {
                Add(bubble.Times(corners[1] - corners[0], i).Times(corners[2] - corners[0], k), 3 + i + k);
            }
        }
    }

    /// <summary>A value with its two derivatives.</summary>
    private readonly record struct ValueAndSlopes(double Value, double ByU, double ByV)
    {
        public static ValueAndSlopes operator -(ValueAndSlopes a, ValueAndSlopes b) => new(a.Value - b.Value, a.ByU - b.ByU, a.ByV - b.ByV);

        public static ValueAndSlopes operator *(ValueAndSlopes a, ValueAndSlopes b) =>
            new(a.Value * b.Value, (a.ByU * b.Value) + (a.Value * b.ByU), (a.ByV * b.Value) + (a.Value * b.ByV));

        public ValueAndSlopes Times(ValueAndSlopes factor, int power) => power == 0 ? this : (this * factor).Times(factor, power - 1);
    }
}
