using MathNet.Numerics.RootFinding;

namespace HxPlugins.Hosting.Studies;

/// <summary>
/// A surface in place of a baseline, in a core of the same free-flow area and length and with the same fluid (Muzychka 1999,
/// eqs. 5.53-5.57). The area goes as 1 / dh, hA as j A G, and the pumping power as f A G^3. The first A is the heated area and
/// the second that on which f is defined, which differ for a passage such as a duct with one heated wall.
/// </summary>
/// <param name="AreaRatio">The surface's heat-transfer area over the baseline's.</param>
/// <param name="EqualFlow">At the baseline's mass flow.</param>
/// <param name="EqualPower">At the baseline's pumping power.</param>
/// <param name="Baseline">The baseline's f and j.</param>
internal sealed record Gain(double AreaRatio, Gain.OperatingPoint EqualFlow, Gain.OperatingPoint EqualPower, SurfaceResult Baseline)
{
    private const double Tolerance = 1e-13;
    private const int MaxIterations = 100, MaxDoublings = 8;

    /// <summary>The ranges that either point or the baseline has left, and what to do; or null.</summary>
    public string? Caveat { get; private init; }

    /// <exception cref="SurfaceException">A model has no value at a point that is needed, or no flow gives equal power.</exception>
    public static Gain Of(BoundSurface surface, BoundSurface baseline, double baselineRe, double pr)
    {
        Gain gain = Solve(surface, baseline, baselineRe, pr);
        (SurfaceResult atFlow, SurfaceResult atPower) = (gain.EqualFlow.Result, gain.EqualPower.Result);
        string? own = atFlow.Findings;
        own = RangeCheck.Join(own, atPower.Findings is { } other && !RangeText.AreAlike(own, other) ? $"at equal power: {other}" : null);
        if (surface.Ranges.IsOutside(gain.EqualFlow.Re, pr) || surface.Ranges.IsOutside(gain.EqualPower.Re, pr))
        {
            own = $"{own}. {BoundSurface.AdviceToUse(Array.Find(surface.Alternatives, Covers))}";
        }

        // The baseline is among the surfaces, and its own row need not say everything twice.
        string? ofBaseline = gain.Baseline.Message is { } message && message != own ? $"baseline: {message}" : null;
        return gain with { Caveat = own is null || ofBaseline is null ? own ?? ofBaseline : $"{own}; {ofBaseline}" };

        // Another model reaches equal power at a flow of its own.
        bool Covers(BoundSurface alternative)
        {
            try
            {
                return alternative.Covers(gain.EqualFlow.Re, pr)
                    && Solve(alternative, baseline, baselineRe, pr).EqualPower.Result.Status == Status.Ok;
            }
            catch (SurfaceException)
            {
                return false;
            }
        }
    }

    private static Gain Solve(BoundSurface surface, BoundSurface baselineSurface, double baselineRe, double pr)
    {
        SurfaceResult baseline = baselineSurface.Evaluate(baselineRe, pr);
        if (baseline.Status == Status.Error)
        {
            throw new SurfaceException($"baseline: {baseline.Message}");
        }

        double inverseDiameterRatio = surface.Passage is null && baselineSurface.Passage is null
            ? 1
            : baselineSurface.HydraulicDiameter / surface.HydraulicDiameter;
        double areaRatio = inverseDiameterRatio * (surface.Passage?.HeatedAreaRatio ?? 1) / (baselineSurface.Passage?.HeatedAreaRatio ?? 1);
        double frictionAreaRatio = inverseDiameterRatio * surface.FrictionLengthRatio / baselineSurface.FrictionLengthRatio;
        OperatingPoint equalFlow = At(flowRatio: 1);
        if (!TryFindEqualPower(LogPowerRatio, out double root))
        {
            throw new SurfaceException(
                "no flow gives the baseline's pumping power: the model's f jumps here, or falls too steeply with Re. Try another re");
        }

        return new Gain(areaRatio, equalFlow, At(Math.Exp(root)), baseline);

        double Re(double flowRatio) => baselineRe / inverseDiameterRatio * flowRatio;

        OperatingPoint At(double flowRatio)
        {
            SurfaceResult result = surface.Evaluate(Re(flowRatio), pr);
            return new OperatingPoint(Re(flowRatio), result, result.J / baseline.J * areaRatio * flowRatio);
        }

        double LogPowerRatio(double logFlowRatio) =>
            Math.Log(surface.Evaluate(Re(Math.Exp(logFlowRatio)), pr).F / baseline.F * frictionAreaRatio) + (3 * logFlowRatio);
    }

    private static bool TryFindEqualPower(Func<double, double> logPowerRatio, out double logFlowRatio)
    {
        double atEqualFlow = logPowerRatio(0);
        if (Math.Abs(atEqualFlow) < Tolerance)
        {
            logFlowRatio = -atEqualFlow / 3;
            return true;
        }

        // Power rises at least as the square of the flow on any real surface, so just over half of that nearly always brackets the root.
        double far = -0.51 * atEqualFlow;
        for (int step = 0; step < MaxDoublings && Math.Sign(logPowerRatio(far)) == Math.Sign(atEqualFlow); step++)
        {
            far *= 2;
        }

        return Brent.TryFindRoot(logPowerRatio, Math.Min(0, far), Math.Max(0, far), Tolerance, MaxIterations, out logFlowRatio);
    }

    /// <summary>The surface at one mass flow.</summary>
    /// <param name="Re">On its own hydraulic diameter.</param>
    /// <param name="Result">Its f and j.</param>
    /// <param name="ConductanceRatio">Its hA over the baseline's.</param>
    public readonly record struct OperatingPoint(double Re, SurfaceResult Result, double ConductanceRatio);
}
