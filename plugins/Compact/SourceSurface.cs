namespace HxPlugins.Compact;

/// <summary>A correlation as a whole surface: it converts Re to the source's, offers that as an output, and gives its range.</summary>
/// <typeparam name="TCorrelation">A struct, so that its formula is called directly.</typeparam>
internal sealed class SourceSurface<TCorrelation>(Passage passage, SourceReynolds source, Arguments arguments, TCorrelation correlation)
    : VectorSurface(passage)
    where TCorrelation : struct, ICorrelation
{
    private readonly double ratio = arguments[source.Length] / passage.HydraulicDiameter;

    /// <summary>The fin, where it is not straight.</summary>
    public AnnularFin? AnnularFin { get; init; }

    /// <summary>The least R for this geometry, where that is above the source's, with the reason.</summary>
    public (double R, string Reason)? Least { get; init; }

    /// <summary>Gives the spread at an R, where that is not the one of the description's error.</summary>
    public Func<double, Spread>? SpreadAtR { get; init; }

    public override IReadOnlyList<ValidRange> Ranges => Least is (double r, string reason)
        ? [source.RangeOfRe(ratio), ValidRange.Reynolds(r / ratio, double.PositiveInfinity, reason)]
        : [source.RangeOfRe(ratio)];

    public override IReadOnlyList<double> Discontinuities => source.Floor is { } floor ? [floor / ratio] : [];

    public override Spread SpreadAt(double re, double pr) => SpreadAtR?.Invoke(re * ratio) ?? default;

    public override double? FinEfficiency(double h, double conductivity) => AnnularFin?.Efficiency(h, conductivity);

    public override double? EvaluateOutput(Output output, double re, double pr) => output == source.Output ? re * ratio : null;

    protected override (T F, T J) Formula<T>(T re, T pr)
    {
        T r = re * ratio;
        if (source.Floor is not { } floor)
        {
            return correlation.At(r, pr);
        }

        T held = T.Max(r, floor), creeping = held / r;
        (T f, T j) = correlation.At(held, pr);
        return (f * creeping, j * creeping);
    }
}
