namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>n by n points over each pass of a crossflow. Point i n + j is i-th along the hot stream and j-th along the cold.</summary>
internal sealed class PlaneMesh : CoreMesh
{
    public PlaneMesh(GaussBasis basis, int passes, (PassOrder Order, bool IsMixed) hot, (PassOrder Order, bool IsMixed) cold)
        : base(basis, passes, basis.Count * basis.Count)
    {
        (HotOrder, ColdOrder) = (hot.Order, cold.Order);
        int n = basis.Count, hotSeries = HotOrder == PassOrder.Apart ? 1 : passes, coldSeries = ColdOrder == PassOrder.Apart ? 1 : passes;
        for (int point = 0; point < PassSize; point++)
        {
            (int i, int j) = Math.DivRem(point, n);
            Shares[point] = basis.Weights[i] * basis.Weights[j] / passes;

            // Nothing reaches one lane from another, unless the stream is mixed.
            for (int other = hot.IsMixed ? 0 : j; other < PassSize; other += hot.IsMixed ? 1 : n)
            {
                (int k, int l) = Math.DivRem(other, n);
                Upstream(isHot: true).Add(point, other, basis.Integral[i, k] * (hot.IsMixed ? basis.Weights[l] : 1) / hotSeries);
            }

            for (int other = cold.IsMixed ? 0 : i * n; other < (cold.IsMixed ? PassSize : (i + 1) * n); other++)
            {
                (int k, int l) = Math.DivRem(other, n);
                Upstream(isHot: false).Add(point, other, basis.Integral[j, l] * (cold.IsMixed ? basis.Weights[k] : 1) / coldSeries);
            }
        }
    }

    protected override CorePosition PositionOf(int point)
    {
        (int i, int j) = Math.DivRem(point % PassSize, Basis.Count);
        return new CorePosition(new(PassOf(isHot: true), Basis.Points[i]), new CorePosition.OnPath(PassOf(isHot: false), Basis.Points[j]));

        int PassOf(bool isHot) => OrderOf(isHot) switch
        {
            PassOrder.Forward => point / PassSize,
            PassOrder.Backward => Passes - 1 - (point / PassSize),
            _ => 0,
        };
    }

    public override void AddConduction(SquareMatrix matrix, WallConduction conduction)
    {
        int n = Basis.Count;
        for (int point = 0; point < PassSize; point++)
        {
            (int i, int j) = Math.DivRem(point, n);
            for (int k = 0; k < n; k++)
            {
                matrix[point, (k * n) + j] += conduction.AlongHot * Basis.Stiffness[i, k];
                matrix[point, (i * n) + k] += conduction.AlongCold * Basis.Stiffness[j, k];
            }
        }
    }

    protected override double ValueAt(int point, ReadOnlySpan<double> pass, ReadOnlySpan<double> weights, int n)
    {
        (int i, int j) = Math.DivRem(point, Basis.Count);
        double value = 0;
        for (int k = 0; k < n; k++)
        {
            value += weights[(i * n) + k] * VectorMath.Dot(weights.Slice(j * n, n), pass[(k * n)..]);
        }

        return value;
    }

    protected override double MeanSquare(Span<double> field, ReadOnlySpan<double> mode)
    {
        (int n, double sum) = (Basis.Count, 0);
        for (int start = 0; start < field.Length; start += PassSize)
        {
            for (int lane = 0; lane < n; lane++)
            {
                double alongHot = 0, alongCold = VectorMath.Dot(mode, field[(start + (lane * n))..]);
                for (int i = 0; i < n; i++)
                {
                    alongHot += mode[i] * field[start + (i * n) + lane];
                }

                sum += Basis.Weights[lane] * ((alongHot * alongHot) + (alongCold * alongCold));
            }
        }

        return sum / Passes;
    }
}
