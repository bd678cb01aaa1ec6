namespace HxPlugins.Compact;

/// <summary>Where we take a model beyond its source's data, its band widens step by step, up to the end of our range.</summary>
internal static class Extension
{
    /// <summary>The share of the way from the source's end to ours, in logarithms. It is held between 0 and 1.</summary>
    public static double Share(double value, double sourceEnd, double ourEnd) =>
        Math.Clamp(Math.Log(value / sourceEnd) / Math.Log(ourEnd / sourceEnd), 0, 1);

    /// <summary>The spread at a share of the way, from the RMS errors at the two ends.</summary>
    public static Spread SpreadAt(double share, (double F, double J) inside, (double F, double J) furthest) =>
        new(Math.Log(1 + double.Lerp(inside.F, furthest.F, share)), Math.Log(1 + double.Lerp(inside.J, furthest.J, share)));
}
