using HxPlugins.Hosting.Binding;

namespace HxPlugins.Testing;

/// <summary>The positive, finite stretch of Re or Pr over which a surface is checked.</summary>
internal readonly record struct Interval(double Low, double High)
{
    private const double OpenEndFactor = 100;

    public double Middle => At(0.5);

    /// <summary>What all the ranges have in common, with an open end cut off where engineering use ends.</summary>
    public static Interval Within(IEnumerable<ValidRange> ranges, Interval usual)
    {
        (double low, double high) = RangeRule.CommonEnds(ranges);
        low = IsOpen(low) ? Math.Min(usual.Low, high / OpenEndFactor) : low;
        return new Interval(low, IsOpen(high) ? Math.Max(usual.High, low * OpenEndFactor) : high);
    }

    /// <summary>Authors also write an open end as <see cref="double.Epsilon"/> or <see cref="double.MaxValue"/>.</summary>
    public static bool IsOpen(double end) => end is < 1e-30 or > 1e30;

    /// <summary>The value at a share of the way, on a logarithmic scale.</summary>
    public double At(double share) => Math.Min(High, Low * Math.Pow(High / Low, share));

    /// <summary>Values from end to end, evenly spaced on a logarithmic scale.</summary>
    public double[] Spread(int count)
    {
        Interval whole = this;
        return [.. Enumerable.Range(0, count).Select(i => whole.At(i / (count - 1.0))).Distinct()];
    }
}
