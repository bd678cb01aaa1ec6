namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>n points along two streams that run side by side.</summary>
internal sealed class LineMesh : CoreMesh
{
    private readonly bool isParallel;

    public LineMesh(GaussBasis basis, bool isParallel)
        : base(basis, 1, basis.Count)
    {
        this.isParallel = isParallel;
        for (int i = 0; i < basis.Count; i++)
        {
            Shares[i] = basis.Weights[i];
            for (int k = 0; k < basis.Count; k++)
            {
                Upstream(isHot: true).Add(i, k, basis.Integral[i, k]);
                Upstream(isHot: false).Add(i, k, basis.Integral[AlongCold(i), AlongCold(k)]);
            }
        }
    }

    public override CorePosition PositionOf(int point) => new(0, Basis.Points[point], Basis.Points[AlongCold(point)]);

    public override SquareMatrix ConductionMatrix(WallConduction conduction)
    {
        var matrix = new SquareMatrix(Size);
        for (int i = 0; i < Size; i++)
        {
            VectorMath.AddScaled(matrix.Row(i), conduction.AlongHot, Basis.Stiffness.Row(i));
        }

        return matrix;
    }

    protected override double ValueAt(int point, ReadOnlySpan<double> pass, ReadOnlySpan<double> weights, int n) =>
        VectorMath.Dot(weights.Slice(point * n, n), pass);

    protected override double MeanSquare(Span<double> field, ReadOnlySpan<double> mode)
    {
        double amplitude = VectorMath.Dot(mode, field);
        return amplitude * amplitude;
    }

    private int AlongCold(int point) => isParallel ? point : Basis.Count - 1 - point;
}
