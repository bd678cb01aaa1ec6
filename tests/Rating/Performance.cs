using HxPlugins.Hosting.Thermal;

namespace HxPlugins.Tests.Rating;

/// <summary>What two solutions of a core are compared by.</summary>
internal readonly record struct Performance(double Duty, double HotDrop, double ColdDrop)
{
    public static Performance Of(RatingResult result) => new(result.Duty, result.Hot.PressureDrop!.Value, result.Cold.PressureDrop!.Value);

    public Deviation From(Performance reference) => new(
        Math.Abs((Duty / reference.Duty) - 1),
        Math.Max(Math.Abs((HotDrop / reference.HotDrop) - 1), Math.Abs((ColdDrop / reference.ColdDrop) - 1)));
}

/// <summary>Relative differences in the duty, and in the worse of the two pressure drops.</summary>
internal readonly record struct Deviation(double Duty, double Drop)
{
    /// <summary>What docs/method.md promises of a result that is not flagged.</summary>
    public static Deviation Target => new(1e-3, 1e-2);

    public bool IsWithin(Deviation limit) => Duty <= limit.Duty && Drop <= limit.Drop;
}
