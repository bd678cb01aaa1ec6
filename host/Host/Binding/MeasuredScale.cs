namespace HxPlugins.Hosting.Binding;

/// <summary>
/// The factor a Re^b that takes a model's f, or its j, to some measurements, by least squares in logarithms. It keeps the surface that
/// was measured, and so stays the same when it is carried to another geometry.
/// </summary>
internal sealed class MeasuredScale
{
    // Points nearer than this factor in Re say too little about a slope.
    private const double LeastSpan = 1.5;

    // Beyond the points, the slope is followed for this factor in Re.
    private const double Reach = 4;

    // No model is so far off inside its ranges, so a factor beyond this is more likely a slip in the data.
    private const double MostBelieved = 3;

    // The spread that two points leave between them on measured fins, and how many times that is added for each unit of ln Re beyond.
    private const double LeastSpreadOfF = 0.03, LeastSpreadOfJ = 0.04, Growth = 2.5;

    // What is added to the spread of j for each unit of ln Pr beyond the points: Nu goes as Pr^0.33 in some sources, and Pr^0.4 in others.
    private const double SpreadOfPrExponent = 0.05;

    // A duct is laminar below the first Re and turbulent above the second. A larger change than this is not carried across unflagged.
    private const double LastLaminar = 2300, FirstTurbulent = 4000, MostCarried = 1.1;

    private readonly BoundSurface measured;
    private readonly MeasuredPoint[] points;
    private readonly bool isF, followsPr;
    private readonly double first, last, usualPr, leastPr, mostPr;

    // The latest on any thread.
    private Fit? latest;

    private MeasuredScale(BoundSurface measured, MeasuredPoint[] points, bool isF)
    {
        (this.measured, this.points, this.isF) = (measured, points, isF);
        (first, last) = (points.Min(point => point.Re), points.Max(point => point.Re));

        // Friction does not depend on Pr, so any will do for it.
        usualPr = Math.Min(Math.Max(0.71, measured.Ranges.Prandtl.Lowest), measured.Ranges.Prandtl.Highest);
        followsPr = !isF && Array.Exists(points, point => point.Pr is null);
        (leastPr, mostPr) =
            isF || followsPr ? (0, double.MaxValue) : (points.Min(point => point.Pr!.Value), points.Max(point => point.Pr!.Value));
        latest = followsPr ? null : FitAt(usualPr);
    }

    private string Name => isF ? "f" : "j";

    /// <summary>The scales of f and of j; null for one that was not measured.</summary>
    /// <exception cref="SurfaceException">The model has no value at one of the points.</exception>
    public static Pair Of(BoundSurface measured, MeasuredPoint[] points)
    {
        MeasuredPoint[] ofF = Array.FindAll(points, point => point.F is not null);
        MeasuredPoint[] ofJ = Array.FindAll(points, point => point.J is not null);
        return new Pair(
            measured, points, ofF is [] ? null : new(measured, ofF, isF: true), ofJ is [] ? null : new(measured, ofJ, isF: false));
    }

    /// <summary>The factor, and any reason to doubt it.</summary>
    /// <exception cref="SurfaceException">The model has no value at one of the points.</exception>
    public (double Factor, string? Doubt) At(double re, double pr)
    {
        Fit fit = FitFor(pr);
        double factor = Math.Exp(LnFactorAt(fit, re));
        return (factor, fit.Doubt ?? AcrossTransition(re, factor) ?? (IsBelieved(factor) ? null : TooSteep()));
    }

    /// <summary>What the factor adds to the slope against ln Re.</summary>
    public double SlopeAt(double re, double pr) => IsWithinReach(re) ? FitFor(pr).Slope : 0;

    /// <summary>The spread that is left of the model's own, given that which another geometry adds.</summary>
    public double? Narrow(double? own, double unlike, double re, double pr)
    {
        Fit fit = FitFor(pr);
        double least = isF ? LeastSpreadOfF : LeastSpreadOfJ, between = Math.Max(least, fit.Residual);
        double ofPr = SpreadOfPrExponent * Math.Log(pr / Math.Clamp(pr, leastPr, mostPr));
        double beyond = double.Hypot(Growth * least * Math.Log(re / Math.Clamp(re, first, last)), double.Hypot(ofPr, unlike));
        if (own is not { } known)
        {
            return IsWithinReach(re) ? double.Hypot(between, beyond) : null;
        }

        // Points to either side of a transition say nothing of the doubt within it.
        double unseen = Math.Sqrt(Math.Max(0, (known * known) - (fit.OwnSpread * fit.OwnSpread)));

        // Far from the points the model may be right as it was, so the band grows until it holds that value too.
        double widest = Math.Max(known, Math.Abs(LnFactorAt(fit, re)) / Band.Reach);
        return Math.Max(between, Math.Min(widest, double.Hypot(between, double.Hypot(beyond, unseen))));
    }

    private static bool IsBelieved(double factor) => factor is >= 1 / MostBelieved and <= MostBelieved;

    private bool IsWithinReach(double re) => re > first / Reach && re < last * Reach;

    private double LnFactorAt(Fit fit, double re) =>
        fit.LnFactor + (fit.Slope * Math.Log(Math.Clamp(re, first / Reach, last * Reach) / first));

    /// <summary>Roughness raises only a turbulent f, and an entrance mostly a laminar Nu, so neither flow speaks for the other.</summary>
    private string? AcrossTransition(double re, double factor) => !measured.IsDuct || factor is <= MostCarried and >= 1 / MostCarried ? null
        : re < LastLaminar && first > FirstTurbulent
            ? "the measured points are of turbulent flow, and this is laminar. Leave them out here, or give points of laminar flow"
        : re > FirstTurbulent && last < LastLaminar
            ? "the measured points are of laminar flow, and this is turbulent. Leave them out here, or give points of turbulent flow"
        : null;

    private Fit FitFor(double pr) => latest is { } fit && (!followsPr || fit.Pr == pr) ? fit : latest = FitAt(pr);

    private Fit FitAt(double pr)
    {
        (double[] x, double[] y) = (new double[points.Length], new double[points.Length]);
        (double ownSpread, bool isAnyInRange, string? doubt) = (0, false, null);
        for (int i = 0; i < points.Length; i++)
        {
            (double re, double itsPr) = (points[i].Re, points[i].Pr ?? pr);
            SurfaceResult result = measured.Evaluate(re, itsPr);
            double ratio = !result.TryGetValue(out Factors model)
                ? throw new SurfaceException($"at the measured re of {Wording.Number(re)}, {result.Message}")
                : isF ? points[i].F!.Value / model.F : points[i].J!.Value / model.J;
            (x[i], y[i]) = (Math.Log(re / first), Math.Log(ratio));
            Spread spread = measured.SpreadAt(re, itsPr);
            ownSpread = Math.Max(ownSpread, (isF ? spread.F : spread.J) ?? 0);
            isAnyInRange |= re >= measured.Ranges.Reynolds.Lowest && re <= measured.Ranges.Reynolds.Highest;
            doubt ??= IsBelieved(ratio) ? null : TooFar(re, ratio);
        }

        bool hasSlope = last >= LeastSpan * first;
        double meanX = x.Average(), meanY = y.Average();
        double slope = hasSlope ? x.Zip(y, (u, v) => (u - meanX) * (v - meanY)).Sum() / x.Sum(u => (u - meanX) * (u - meanX)) : 0;
        double lnFactor = meanY - (slope * meanX), squares = x.Zip(y, (u, v) => Math.Pow(v - lnFactor - (slope * u), 2)).Sum();
        double residual = Math.Sqrt(squares / Math.Max(1, points.Length - (hasSlope ? 2 : 1)));
        doubt ??= isAnyInRange
            ? null
            : $"no measured {Name} is inside the model's range of re. Add a point that is, or choose another model";
        return new Fit(pr, lnFactor, slope, residual, ownSpread, doubt);
    }

    private string TooFar(double re, double ratio) =>
        Invariant($"the measured {Name} at re {Wording.Number(re)} is {ratio:G2} times the model's. ")
        + (isF && ratio > 1 ? "If it is Darcy's, divide it by 4; otherwise check" : "Check") + " the point, and the diameter in its re";

    private string TooSteep() => $"the measured {Name} changes the model more than threefold here. Add a point nearer to this re";

    /// <summary>What a surface's measurements do to it.</summary>
    public sealed record Pair(BoundSurface Surface, MeasuredPoint[] Points, MeasuredScale? F, MeasuredScale? J);

    /// <param name="Pr">That of the points that have none.</param>
    /// <param name="LnFactor">At the first point.</param>
    /// <param name="Slope">b.</param>
    /// <param name="Residual">The scatter of the points about the line.</param>
    /// <param name="OwnSpread">The widest that the model has at the points.</param>
    /// <param name="Doubt">What looks wrong with the points, or null.</param>
    private sealed record Fit(double Pr, double LnFactor, double Slope, double Residual, double OwnSpread, string? Doubt);
}
