namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>
/// The Gauss points of a core, and what lies upstream of each. A field is an array with a value for each point, pass after pass.
/// The passes are alike, and each depends on the others only through its mixed inlets. A mesh is immutable.
/// </summary>
internal abstract class CoreMesh(GaussBasis basis, int passes, int passSize)
{
    private readonly SparseMatrix hotUpstream = new(passSize), coldUpstream = new(passSize);

    public GaussBasis Basis => basis;

    public int Passes => passes;

    /// <summary>How many points a pass has.</summary>
    public int PassSize => passSize;

    public int Size => passSize * passes;

    /// <summary>The share of the whole core that each point of a pass stands for.</summary>
    public double[] Shares { get; } = new double[passSize];

    public CorePosition[] Positions => field ??= [.. Enumerable.Range(0, Size).Select(PositionOf)];

    /// <summary>How the hot stream meets the passes.</summary>
    public PassOrder HotOrder { get; init; }

    /// <summary>How the cold one does.</summary>
    public PassOrder ColdOrder { get; init; }

    /// <summary>Sums a field over what one stream has passed since it entered its pass, for each point of the pass.</summary>
    public SparseMatrix Upstream(bool isHot) => isHot ? hotUpstream : coldUpstream;

    /// <summary>Whether a stream goes through one pass on its way to another.</summary>
    public bool Precedes(int one, int other, bool isHot) => OrderOf(isHot) switch
    {
        PassOrder.Forward => one < other,
        PassOrder.Backward => one > other,
        _ => false,
    };

    /// <summary>If a point stands for the whole depth of a row that a stream crosses, that row's share of the path; else 0.</summary>
    public virtual double DepthAt(int point, bool isHot) => 0;

    /// <summary>Adds the matrix that takes the wall's temperatures to the heat that each point conducts along it.</summary>
    public abstract void AddConduction(SquareMatrix matrix, WallConduction conduction);

    public Span<double> In(int pass, Span<double> field) => field.Slice(pass * passSize, passSize);

    /// <summary>The mean of a field over the core. For a field of heat rates that is the duty.</summary>
    public double Mean(Span<double> field)
    {
        double sum = 0;
        for (int pass = 0; pass < passes; pass++)
        {
            sum += VectorMath.Dot(Shares, In(pass, field));
        }

        return sum;
    }

    /// <summary>For each point, sums a field over what one stream has passed since it entered the core.</summary>
    public void Accumulate(bool isHot, Span<double> field, Span<double> sums)
    {
        double earlierPasses = 0;
        for (int step = 0; step < passes; step++)
        {
            int pass = OrderOf(isHot) == PassOrder.Backward ? passes - 1 - step : step;
            Upstream(isHot).Multiply(In(pass, field), In(pass, sums));
            foreach (ref double sum in In(pass, sums))
            {
                sum += earlierPasses;
            }

            earlierPasses += OrderOf(isHot) == PassOrder.Apart ? 0 : VectorMath.Dot(Shares, In(pass, field));
        }
    }

    /// <summary>Carries fields over from another mesh of the same pattern.</summary>
    public void Interpolate(CoreMesh from, ReadOnlySpan<double> source, Span<double> target)
    {
        int n = from.Basis.Count;
        Span<double> weights = stackalloc double[basis.Count * n];
        for (int i = 0; i < basis.Count; i++)
        {
            from.Basis.WeightsAt(basis.Points[i], weights.Slice(i * n, n));
        }

        for (int point = 0; point < target.Length; point++)
        {
            target[point] = ValueAt(point % passSize, source.Slice(point / passSize * from.PassSize, from.PassSize), weights, n);
        }
    }

    /// <summary>
    /// Estimates how much of a field's mean is lost to the mesh. Gauss's rule is exact up to the degree 2n - 1, so the fall of the
    /// Legendre coefficients from the degree n / 2 to n is carried on as far again.
    /// </summary>
    public double Unresolved(Span<double> field)
    {
        // One coefficient may pass through zero by chance, so a band of them is taken.
        (int n, double last, double middle) = (basis.Count, 0, 0);
        int band = Math.Max(2, n / 3);
        for (int k = 0; k < band; k++)
        {
            last += MeanSquare(field, basis.Modes.Row(Math.Max(0, n - 1 - k)));
            middle += MeanSquare(field, basis.Modes.Row(Math.Max(0, (n / 2) - k)));
        }

        return last == 0 ? 0 : last / Math.Sqrt(last + middle);
    }

    protected PassOrder OrderOf(bool isHot) => isHot ? HotOrder : ColdOrder;

    protected abstract CorePosition PositionOf(int point);

    /// <summary>The value at one point of a pass, from those of a mesh with n points along a stream.</summary>
    /// <param name="point">The point.</param>
    /// <param name="pass">The other mesh's values in that pass.</param>
    /// <param name="weights">For each Gauss point here, the weight of each of the other mesh's.</param>
    /// <param name="n">How many the other mesh has.</param>
    protected abstract double ValueAt(int point, ReadOnlySpan<double> pass, ReadOnlySpan<double> weights, int n);

    /// <summary>The mean square of the part of a field that is one Legendre polynomial, along either stream.</summary>
    protected abstract double MeanSquare(Span<double> field, ReadOnlySpan<double> mode);
}
