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
internal static class StripNetwork
{
    // Beyond these the result is at its limit, and rounding would spoil it.
    private const double MostNtu = 1e7, LeastCr = 1e-6;

    // The slice is so thin that no channel has more than this NTU in it.
    private const double Thin = 1.0 / 1024;

    /// <summary>
    /// The numbers of points along a strip. All the points share one dense matrix, so many strips are not refined as far.
    /// </summary>
    public static ReadOnlySpan<int> Refinements(int strips) =>
        strips > 40 ? [4, 6, 10] : strips > 24 ? [4, 6, 10, 16] : strips > 12 ? [4, 6, 10, 16, 26] : [4, 6, 10, 16, 26, 42];

    public static double EffectivenessOf(Strip[] strips, double ntu, Capacities c)
    {
        // In units of Cmin. The stream that is followed is one that has channels, and enters at 1; the other enters at 0.
        bool hotIsCmin = c.Hot <= c.Cold, followsHot = strips[0].Cold is null || (strips[0].Hot is not null && hotIsCmin);
        double cMax = 1 / Math.Max(c.Cr, LeastCr);
        var capacities = hotIsCmin ? new Capacities(1, cMax) : new Capacities(cMax, 1);
        int count = 1 + strips.Max(strip => Math.Max(strip.Hot?.Id ?? 0, strip.Cold?.Id ?? 0));
        var channels = new (Channel Channel, bool IsHot)[count];
        foreach (Strip strip in strips)
        {
            foreach (bool isHot in (ReadOnlySpan<bool>)[true, false])
            {
                if (strip.Of(isHot) is { } channel)
                {
                    channels[channel.Id] = (channel, isHot);
                }
            }
        }

        SquareMatrix through = Through(Slopes(strips, Math.Min(ntu, MostNtu), capacities, count), channels);
        double exact = Math.Clamp((1 - Outlet(through, channels, followsHot)) * (followsHot ? capacities.Hot : capacities.Cold), 0, 1);

        // A trickle gives up its heat within a hair's breadth, to a lane that it may meet again. Any conduction undoes that.
        return double.Lerp(exact, 1, Means.SmoothStep(Math.Log10(ntu / 1e3) / 2) * Means.SmoothStep(Math.Log10(1e-2 / c.Cr) / 2));
    }

    /// <summary>The matrix A.</summary>
    private static SquareMatrix Slopes(Strip[] strips, double ua, Capacities c, int count)
    {
        var slopes = new SquareMatrix(count);

        // The temperature of a stream that crosses the strips, as a mixture of those of the channels that it has met.
        Span<double> crossing = stackalloc double[count];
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
    private static SquareMatrix Through(SquareMatrix slopes, (Channel Channel, bool)[] channels)
    {
        int n = slopes.Size;
        double steepest = Enumerable.Range(0, n).Max(i => -slopes[i, i]);
        int doublings = (int)Math.Ceiling(Math.Log2(Math.Max(1, steepest / Thin)));
        double half = Math.ScaleB(0.5, -doublings);

        // A slice by the trapezoidal rule: (I - h A / 2) S = I + h A / 2.
        SquareMatrix through = new(n), left = new(n), same = new(n), joint = new(n);
        for (int i = 0; i < n; i++)
        {
            (left[i, i], through[i, i]) = (1, 1);
            VectorMath.AddScaled(left.Row(i), -half, slopes.Row(i));
            VectorMath.AddScaled(through.Row(i), half, slopes.Row(i));
        }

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

    /// <summary>The mixed outlet of one stream. Each channel's inlet is the mixture of the outlets of the pass before.</summary>
    private static double Outlet(SquareMatrix through, (Channel Channel, bool IsHot)[] channels, bool ofHot)
    {
        var joined = new SquareMatrix(channels.Length);
        Span<double> inlets = stackalloc double[channels.Length];
        foreach ((Channel channel, bool isHot) in channels)
        {
            joined[channel.Id, channel.Id] = 1;
            inlets[channel.Id] = channel.Pass == 0 && isHot == ofHot ? 1 : 0;
            AddMixture(joined.Row(channel.Id), -1, isHot, channel.Pass - 1);
        }

        joined.Factor();
        joined.Solve(inlets);
        Span<double> outlet = stackalloc double[channels.Length];
        AddMixture(outlet, 1, ofHot, channels.Max(each => each.IsHot == ofHot ? each.Channel.Pass : 0));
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
}
