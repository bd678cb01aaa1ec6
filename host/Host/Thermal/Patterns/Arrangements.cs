namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>The name and the flow pattern of each <see cref="Arrangement"/>.</summary>
internal static class Arrangements
{
    /// <summary>In the order of the enum.</summary>
    public static string[] Names { get; } =
        ["counterflow", "parallel", "crossflow", "crossflow-hot-mixed", "crossflow-cold-mixed", "crossflow-mixed"];

    public static FlowPattern PatternOf(this Arrangement arrangement, int hotPasses = 1, int coldPasses = 1) => arrangement switch
    {
        Arrangement.Counterflow => new AxialFlow(isParallel: false),
        Arrangement.Parallel => new AxialFlow(isParallel: true),
        Arrangement.Crossflow => new Crossflow(new(hotPasses, IsMixed: false), new(coldPasses, IsMixed: false)),
        Arrangement.CrossflowHotMixed => new Crossflow(new(hotPasses, IsMixed: true), new(coldPasses, IsMixed: false)),
        Arrangement.CrossflowColdMixed => new Crossflow(new(hotPasses, IsMixed: false), new(coldPasses, IsMixed: true)),
        Arrangement.CrossflowMixed => new Crossflow(new(hotPasses, IsMixed: true), new(coldPasses, IsMixed: true)),
        _ => throw new ArgumentOutOfRangeException(nameof(arrangement)),
    };

    /// <summary>The pattern of what a construction has built.</summary>
    public static FlowPattern PatternOf(this Arrangement arrangement, Hardware hardware)
    {
        (double hot, double cold, bool isParallel) = (hardware.Hot.Passes, hardware.Cold.Passes, arrangement == Arrangement.Parallel);
        return hardware.Layout switch
        {
            FlowLayout.TubeRows(int rows, bool isHot) => new TubeRows(rows, isHot ? hot : cold, isHot, isParallel),
            FlowLayout.SideBySide(bool isHot) => new PassesSideBySide((int)(isHot ? hot : cold), isHot),
            FlowLayout.PlatePack(int plates) => PlateChannels.Of(plates, (int)hot, (int)cold, isParallel),
            _ => arrangement.PatternOf(),
        };
    }

    /// <summary>Whether each side's width lies along the other's length.</summary>
    public static bool IsCrossed(this Arrangement arrangement) => arrangement.PatternOf() is Crossflow;
}
