using MathNet.Numerics.RootFinding;

namespace HxPlugins.Hosting.Studies;

/// <summary>
/// A surface in place of a baseline, in a core of the same free-flow area and length and with the same fluid (Muzychka 1999,
/// eqs. 5.53-5.57). The area goes as 1 / dh, hA as j A G, and the pumping power as f A G^3.
/// </summary>
internal sealed class Gain
{
    private const double Tolerance = 1e-13;
    private const int MostSteps = 100;

    private readonly BoundSurface surface;
    private readonly double pr;
    private readonly SurfaceResult baseline;

    /// <exception cref="SurfaceException">A model has no value at a point that is needed.</exception>
    public Gain(BoundSurface surface, BoundSurface baselineSurface, double baselineRe, double pr)
    {
        (this.surface, this.pr) = (surface, pr);
        baseline = baselineSurface.Evaluate(baselineRe, pr);
        if (baseline.Status == Status.Error)
        {
            throw new SurfaceException($"baseline: {baseline.Message}");
        }

        AreaRatio = surface.Passage is null && baselineSurface.Passage is null
            ? 1
            : baselineSurface.HydraulicDiameter / surface.HydraulicDiameter;
        ReAtEqualFlow = baselineRe / AreaRatio;
        AtEqualFlow = surface.Evaluate(ReAtEqualFlow, pr);
        EqualFlow = AtEqualFlow.J / baseline.J * AreaRatio;

        double flowRatio = Math.Exp(LogFlowRatioAtEqualPower());
        ReAtEqualPower = ReAtEqualFlow * flowRatio;
        SurfaceResult atEqualPower = surface.Evaluate(ReAtEqualPower, pr);
        EqualPower = atEqualPower.J / baseline.J * AreaRatio * flowRatio;

        string?[] messages =
        [
            AtEqualFlow.Message,
            atEqualPower.Message is { } other && other != AtEqualFlow.Message ? $"at equal power: {other}" : null,
            baseline.Message is { } own && own != AtEqualFlow.Message ? $"baseline: {own}" : null,
        ];
        Extrapolation = messages is [null, null, null] ? null : string.Join("; ", messages.OfType<string>());
    }

    public double AreaRatio { get; }

    public double ReAtEqualFlow { get; }

    public SurfaceResult AtEqualFlow { get; }

    /// <summary>hA over the baseline's, at its mass flow.</summary>
    public double EqualFlow { get; }

    public double ReAtEqualPower { get; }

    /// <summary>hA over the baseline's, at its pumping power.</summary>
    public double EqualPower { get; }

    /// <summary>The ranges that any of the three points has left, or null.</summary>
    public string? Extrapolation { get; }

    private double LogPowerRatio(double logFlowRatio) =>
        Math.Log(surface.Evaluate(ReAtEqualFlow * Math.Exp(logFlowRatio), pr).F / baseline.F * AreaRatio) + (3 * logFlowRatio);

    private double LogFlowRatioAtEqualPower()
    {
        double excess = LogPowerRatio(0);
        if (excess == 0)
        {
            return 0;
        }

        // Power rises at least as the square of the flow on any real surface, so the first step is nearly always far enough.
        double far = -0.51 * excess;
        for (int step = 0; step < 8 && Math.Sign(LogPowerRatio(far)) == Math.Sign(excess); step++)
        {
            far *= 2;
        }

        return Math.Abs(excess) < Tolerance ? -excess / 3
            : Brent.TryFindRoot(LogPowerRatio, Math.Min(0, far), Math.Max(0, far), Tolerance, MostSteps, out double root) ? root
            : throw new SurfaceException(
                "no flow gives the baseline's pumping power: the model's f jumps here, or falls too steeply with Re");
    }
}
