namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>The capacity rates of the two streams, in W/K.</summary>
internal readonly record struct Capacities(double Hot, double Cold)
{
    public double Cmin => Math.Min(Hot, Cold);

    /// <summary>Cmin over Cmax.</summary>
    public double Cr => Cmin == 0 ? 0 : Cmin / Math.Max(Hot, Cold);

    /// <summary>One stream's over the other's. Two that stand still count as equal.</summary>
    public double RatioOf(bool isHot) => Hot == Cold ? 1 : isHot ? Hot / Cold : Cold / Hot;

    /// <summary>It is infinite if a stream stands still in a core that passes heat.</summary>
    public double NtuOf(double ua) => ua == 0 ? 0 : ua / Cmin;
}
