namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>The effectiveness of any strips and channels with constant properties, exact to about 1e-7 at any NTU.</summary>
/// <remarks>
/// Along the core the channels' temperatures follow dT/ds = A T, each in its own direction. The matrix S that takes their inlets to their
/// outlets is known for a thin slice, and two like slices in series have
/// <code>
/// S' = M + D (I - M)^-1 D
/// </code>
/// where D holds the entries of S between channels that run the same way, and M the others. Doubling the slice until it is the whole core
/// cannot overflow, as the exponential of A would. The passes then join the outlets to the inlets.
/// </remarks>
internal sealed class StripNetwork
{
    // Beyond these the result is at its limit, and rounding would spoil it.
    private const double MostNtu = 1e7, LeastCr = 1e-6;

    // The slice is so thin that no channel has more than this NTU in it.
    private const double Thin = 1.0 / 32;

    // A rating solves a network several times, so each thread keeps the matrices for that.
    [ThreadStatic]
    private static Matrices? matrices;

    private readonly Strip[] strips;
    private readonly (Channel Channel, bool IsHot)[] channels;

    public StripNetwork(Strip[] strips)
    {
        this.strips = strips;
        channels =
        [
            .. from strip in strips
               from isHot in (bool[])[true, false]
               where strip.Of(isHot) is not null
               group (strip.Of(isHot)!, isHot) by strip.Of(isHot)!.Id into alike
               orderby alike.Key
               select alike.First(),
        ];
    }

    /// <summary>The numbers of points along a strip. They share one dense matrix, so many strips are not refined as far.</summary>
    public static ReadOnlySpan<int> Refinements(int strips) =>
        strips > 40 ? [4, 6, 10] : strips > 24 ? [4, 6, 10, 16] : strips > 12 ? [4, 6, 10, 16, 26] : [4, 6, 10, 16, 26, 42];

    public double EffectivenessAt(double ntu, Capacities c)
    {
        // In units of Cmin. The stream that is followed is one that has channels, and enters at 1; the other enters at 0.
        bool hotIsCmin = c.Hot <= c.Cold, followsHot = strips[0].Cold is null || (strips[0].Hot is not null && hotIsCmin);
        double cMax = 1 / Math.Max(c.Cr, LeastCr);
        var capacities = hotIsCmin ? new Capacities(1, cMax) : new Capacities(cMax, 1);
        Matrices work = matrices ??= new Matrices();
        SquareMatrix through = Through(Slopes(Math.Min(ntu, MostNtu), capacities, work.Slopes.Clear(channels.Length)), work);
        double outlet = Outlet(through, work.Left.Clear(channels.Length), followsHot);
        double exact = Math.Clamp((1 - outlet) * (followsHot ? capacities.Hot : capacities.Cold), 0, 1);

        // A trickle would give all its heat to one thin lane, and could take some back further on. Conduction in any real metal
        // prevents that, so at a vast NTU and a small Cr the result fades to 1.
        return double.Lerp(exact, 1, Means.SmoothStep(Math.Log10(ntu / 1e3) / 2) * Means.SmoothStep(Math.Log10(1e-2 / c.Cr) / 2));
    }

    /// <summary>The matrix A.</summary>
    private SquareMatrix Slopes(double ua, Capacities c, SquareMatrix slopes)
    {
        // The temperature of a stream that crosses the strips, as a mixture of those of the channels that it has met.
        Span<double> crossing = stackalloc double[slopes.Size];
        foreach ((double share, Channel? hot, Channel? cold) in strips)
        {
            if (hot is not null && cold is not null)
            {
                Couple(hot, cold, share * ua / c.Hot);
                Couple(cold, hot, share * ua / c.Cold);
                continue;
            }

            (Channel tubes, double inside, double outside) = hot is null ? (cold!, c.Cold, c.Hot) : (hot, c.Hot, c.Cold);
            double approach = Effectiveness.Parallel(share * ua / outside, 0), rate = approach * outside / (inside * tubes.Flow);
            VectorMath.AddScaled(slopes.Row(tubes.Id), rate, crossing);
            slopes[tubes.Id, tubes.Id] -= rate;
            VectorMath.AddScaled(crossing, -approach, crossing);
            crossing[tubes.Id] += approach;
        }

        return slopes;

        void Couple(Channel one, Channel other, double ntu)
        {
            slopes[one.Id, one.Id] -= ntu / one.Flow;
            slopes[one.Id, other.Id] += ntu / one.Flow;
        }
    }

    /// <summary>The matrix S of the whole core.</summary>
    private SquareMatrix Through(SquareMatrix slopes, Matrices work)
    {
        (int n, double steepest) = (slopes.Size, Thin);
        for (int i = 0; i < n; i++)
        {
            steepest = Math.Max(steepest, -slopes[i, i]);
        }

        int doublings = (int)Math.Ceiling(Math.Log2(steepest / Thin));
        FindSlice(slopes, Math.ScaleB(1, -doublings), work);
        (SquareMatrix through, SquareMatrix left, SquareMatrix same, SquareMatrix joint) = (work.Through, work.Left, work.Same, work.Joint);
        left.Factor();
        left.Solve(through);
        for (int step = 0; step < doublings; step++)
        {
            for (int i = 0; i < n; i++)
            {
                for (int j = 0; j < n; j++)
                {
                    joint[i, j] = same[i, j] = channels[i].Channel.IsForward == channels[j].Channel.IsForward ? through[i, j] : 0;
                    through[i, j] -= same[i, j];
                    left[i, j] = (i == j ? 1 : 0) - through[i, j];
                }
            }

            left.Factor();
            left.Solve(joint);
            through.AddProduct(same, joint);
        }

        return through;
    }

    /// <summary>
    /// Sets the equations of a slice of width h, by Pade's rule of fourth order. They are (C - h A / 2) S = C + h A / 2, with
    /// C = I + h^2 A E A E / 12, where E is 1 for a channel that runs forward and -1 for the others.
    /// </summary>
    private void FindSlice(SquareMatrix slopes, double width, Matrices work)
    {
        int n = slopes.Size;
        (SquareMatrix through, SquareMatrix left, SquareMatrix signed) = (work.Through.Clear(n), work.Left.Clear(n), work.Same.Clear(n));
        for (int i = 0; i < n; i++)
        {
            VectorMath.AddScaled(signed.Row(i), Sign(i), slopes.Row(i));
        }

        SquareMatrix square = work.Joint.Clear(n);
        square.AddProduct(slopes, signed);
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < n; j++)
            {
                double even = (i == j ? 1 : 0) + (Sign(j) * width * width / 12 * square[i, j]), odd = width / 2 * slopes[i, j];
                (left[i, j], through[i, j]) = (even - odd, even + odd);
            }
        }

        double Sign(int channel) => channels[channel].Channel.IsForward ? 1 : -1;
    }

    /// <summary>The mixed outlet of one stream. Each channel's inlet is the mixture of the outlets of the pass before.</summary>
    private double Outlet(SquareMatrix through, SquareMatrix joined, bool ofHot)
    {
        int lastPass = 0;
        Span<double> inlets = stackalloc double[channels.Length];
        foreach ((Channel channel, bool isHot) in channels)
        {
            lastPass = isHot == ofHot ? Math.Max(lastPass, channel.Pass) : lastPass;
            joined[channel.Id, channel.Id] = 1;
            inlets[channel.Id] = channel.Pass == 0 && isHot == ofHot ? 1 : 0;
            AddMixture(joined.Row(channel.Id), -1, isHot, channel.Pass - 1);
        }

        joined.Factor();
        joined.Solve(inlets);
        Span<double> outlet = stackalloc double[channels.Length];
        AddMixture(outlet, 1, ofHot, lastPass);
        return VectorMath.Dot(outlet, inlets);

        void AddMixture(Span<double> row, double sign, bool isHot, int pass)
        {
            foreach ((Channel channel, bool channelIsHot) in channels)
            {
                if (channelIsHot == isHot && channel.Pass == pass)
                {
                    VectorMath.AddScaled(row, sign * channel.Flow, through.Row(channel.Id));
                }
            }
        }
    }

    private sealed class Matrices
    {
        public readonly SquareMatrix Slopes = new(0), Through = new(0), Left = new(0), Same = new(0), Joint = new(0);
    }
}
