namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>n points along each of some strips of wall. Point s n + i is the i-th of strip s.</summary>
internal sealed class LineMesh : CoreMesh
{
    private readonly Strip[] strips;

    public LineMesh(GaussBasis basis, params Strip[] strips)
        : base(basis, 1, strips.Length * basis.Count)
    {
        this.strips = strips;
        for (int point = 0; point < Size; point++)
        {
            Shares[point] = strips[point / basis.Count].Share * basis.Weights[point % basis.Count];
        }

        for (int point = 0; point < Size; point++)
        {
            AddUpstream(point, isHot: true);
            AddUpstream(point, isHot: false);
        }
    }

    public override double DepthAt(int point, bool isHot) =>
        strips[point / Basis.Count] is var strip && strip.Of(isHot) is null ? strip.Share : 0;

    protected override CorePosition PositionOf(int point)
    {
        (int s, int i) = Math.DivRem(point, Basis.Count);
        return new CorePosition(On(strips[s].Hot), On(strips[s].Cold));

        CorePosition.OnPath On(Channel? channel) => channel is null
            ? new(0, strips.Take(s).Sum(before => before.Share) + (strips[s].Share / 2))
            : new(channel.Pass, Basis.Points[Along(channel, i)]);
    }

    public override void AddConduction(SquareMatrix matrix, WallConduction conduction)
    {
        int n = Basis.Count;
        double conductance = strips[0].Hot is null ? conduction.AlongCold : conduction.AlongHot;
        for (int point = 0; point < Size; point++)
        {
            VectorMath.AddScaled(matrix.Row(point).Slice(point / n * n, n), conductance, Basis.Stiffness.Row(point % n));
        }
    }

    protected override double ValueAt(int point, ReadOnlySpan<double> pass, ReadOnlySpan<double> weights, int n) =>
        VectorMath.Dot(weights.Slice(point % Basis.Count * n, n), pass[(point / Basis.Count * n)..]);

    protected override double MeanSquare(Span<double> field, ReadOnlySpan<double> mode)
    {
        double sum = 0;
        for (int s = 0; s < strips.Length; s++)
        {
            double amplitude = VectorMath.Dot(mode, field[(s * Basis.Count)..]);
            sum += strips[s].Share * amplitude * amplitude;
        }

        return sum;
    }

    private int Along(Channel channel, int i) => channel.IsForward ? i : Basis.Count - 1 - i;

    private void AddUpstream(int point, bool isHot)
    {
        (int own, int i) = Math.DivRem(point, Basis.Count);
        Channel? channel = strips[own].Of(isHot);
        SparseMatrix upstream = Upstream(isHot);
        for (int s = 0, n = Basis.Count; s < strips.Length; s++)
        {
            Channel? other = strips[s].Of(isHot);
            if (channel is null && s <= own)
            {
                // A lane has crossed the earlier strips, and half of this one.
                upstream.Add(point, (s * n) + i, s == own ? strips[s].Share / 2 : strips[s].Share);
            }
            else if (channel is not null && (other!.Pass < channel.Pass || other.Id == channel.Id))
            {
                for (int k = 0; k < n; k++)
                {
                    double within = Basis.Integral[Along(channel, i), Along(channel, k)] / channel.Flow;
                    upstream.Add(point, (s * n) + k, strips[s].Share * (other.Id == channel.Id ? within : Basis.Weights[k]));
                }
            }
        }
    }
}
