namespace HxPlugins.Sections;

/// <summary>
/// The Nusselt number where heating starts in a developed laminar flow, against x* = x / (dh Re Pr). It is solved from
/// x* = 1e-4 on, and continued below that to Leveque's x*^(-1/3). Immutable.
/// </summary>
public sealed class GraetzCurve
{
    internal const double Shortest = 1e-4;

    // The relative error that the solved part aims for, and the one above which the continued part is in doubt.
    private const double Tolerance = 0.01;
    private const double SoundError = 0.03;

    // The thickness of the boundary layer at the shortest x*, in hydraulic diameters. Starting from it saves many rounds of refinement.
    private const double Layer = 0.05;

    // The fits add their error to that of the solution, so it is kept to a small part of Tolerance.
    private const double FitTolerance = 3e-4;

    // The x* at which boundary layers start to meet. A slender section then takes much longer to finish developing.
    private const double FirstBend = 0.003;

    private readonly double continuationError;

    private GraetzCurve(GraetzSeries series, double error, double developed)
    {
        // The series has its own developed value, from a mesh that was not made for it. The two differ by less than the error.
        double correction = developed / series.Local(double.MaxValue);
        var inlet = new InletContinuation(series, Shortest);
        continuationError = inlet.ErrorOfMean;
        double Solved(double x) => correction * (x < Shortest ? inlet.Local(x) : series.Local(x));
        LocalLength = FindEntranceLength(Solved, developed);
        double middle = Math.Sqrt(FirstBend * LocalLength);
        LocalFit = EntranceFit.Of(Solved, middle, FitTolerance);
        MeanFit = EntranceFit.Of(x => GaussLegendre.Integrate(u => 3 * u * u * Local(x * u * u * u), 0, 1, 1e-6), middle, FitTolerance);
        MeanLength = FindEntranceLength(Mean, developed);
        Error = error + Math.Abs(correction - 1) + LocalFit.Error + MeanFit.Error;
    }

    /// <summary>An estimate, meant as an upper bound, of the relative error of <see cref="Local"/> from x* = 1e-4 on.</summary>
    public double Error { get; }

    /// <summary>Whether the error is within the solver's aim for this curve, 1 %.</summary>
    public bool IsConverged => Error <= Tolerance;

    /// <summary>The x* at which the local Nusselt number has fallen to 5 % above its developed value.</summary>
    internal double LocalLength { get; }

    /// <summary>The same for the mean.</summary>
    internal double MeanLength { get; }

    internal EntranceFit LocalFit { get; }

    internal EntranceFit MeanFit { get; }

    /// <summary>The Nusselt number at x*, which must be positive.</summary>
    public double Local(double xStar) => LocalFit.At(Checked(xStar));

    /// <summary>The average of the local Nusselt number from 0 to x*, which must be positive.</summary>
    public double Mean(double xStar) => MeanFit.At(Checked(xStar));

    /// <summary>
    /// As <see cref="Error"/>, for <see cref="Mean"/>. It takes in the continued part of the curve, whose weight fades with x*.
    /// </summary>
    public double ErrorOfMean(double xStar) => Error + (continuationError * Math.Sqrt(Shortest / Math.Max(Checked(xStar), Shortest)));

    /// <summary>
    /// The least x* at which Nu is good to a few percent. It is 0 unless the continued part of the curve is in doubt, as it is with H2
    /// walls and sharp corners.
    /// </summary>
    internal double LeastSound(bool isMean) => continuationError <= SoundError ? 0
        : isMean ? Shortest * Math.Pow(continuationError / SoundError, 2)
        : Shortest;

    internal static GraetzCurve Solve(Outline shape, WallCondition wall, double developed)
    {
        const double MeshTolerance = Tolerance / 3;
        Outline part = Symmetry.SmallestPart(shape);
        (GraetzSeries series, double error) =
            Adaptation.Solve(part, MeshTolerance, flow => new Heat(flow, wall).Entrance(Shortest, MeshTolerance), Layer);
        return new GraetzCurve(series, error, developed);
    }

    private static double Checked(double xStar) =>
        xStar > 0 ? xStar : throw new ArgumentOutOfRangeException(nameof(xStar), "x* must be above zero.");

    private static double FindEntranceLength(Func<double, double> local, double developed)
    {
        double low = 1e-8, high = 1e14;
        while (high > low * (1 + 1e-9))
        {
            double middle = Math.Sqrt(low * high);
            (low, high) = local(middle) > 1.05 * developed ? (middle, high) : (low, middle);
        }

        return high;
    }
}
