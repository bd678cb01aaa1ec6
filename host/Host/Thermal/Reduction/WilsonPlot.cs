using MathNet.Numerics.LinearAlgebra;

namespace HxPlugins.Hosting.Thermal.Reduction;

/// <summary>
/// Finds the other side's resistance from runs in which the tested flow varies, taking Nu = C Re^a Pr^(1/3) on the tested side
/// (Muzychka 1999, eqs. 5.27 to 5.29). Fins and the wall's viscosity make it nonlinear in C as well as in a, so all unknowns are found
/// together, by Gauss-Newton on the relative error of 1 / UA.
/// </summary>
internal sealed class WilsonPlot
{
    private const int MostSteps = 100;
    private const double Nudge = 1e-6;

    // The least ratio of highest to lowest Re that separates the sides, and the most of the other flow that counts as steady.
    private const double LeastSpan = 1.5;
    private const double Steady = 1.05;

    // The unknowns are of order 1: the other side's share of the typical resistance, ln(Nu / Pr^(1/3)) at the typical Re, and a if free.
    private const int OtherShare = 0, LnNu = 1, FreeExponent = 2;

    private readonly Rig rig;
    private readonly IReadOnlyList<RunReduction> runs;
    private readonly double typicalRe, typicalUA, typicalShape;
    private readonly Vector<double> unknowns, influence;

    /// <exception cref="SurfaceException">The runs do not settle the constants.</exception>
    public WilsonPlot(Rig rig, IReadOnlyList<RunReduction> runs)
    {
        this.rig = rig;
        this.runs = runs;
        CheckRuns();
        typicalRe = Math.Exp(runs.Average(run => Math.Log(run.Tested.Re)));
        typicalUA = runs.Average(run => run.Balance!.UA);
        typicalShape = runs.Average(Shape);
        double nu = Math.Log(2 * typicalUA / (rig.Tested.Area * runs[0].Tested.HPerNusselt));
        unknowns = Fit(Vector<double>.Build.Dense(rig.Exponent is null ? [0.5, nu, 0.6] : [0.5, nu]));
        Matrix<double> jacobian = Jacobian(unknowns);
        influence = -(jacobian * jacobian.TransposeThisAndMultiply(jacobian).Inverse().Column(OtherShare)) / typicalUA;
        if (!(Resistance > 0 && Exponent is > 0 and < 2))
        {
            throw Unsettled();
        }
    }

    public double Exponent => ExponentOf(unknowns);

    public double Coefficient => Math.Exp(unknowns[LnNu]) / Math.Pow(typicalRe, Exponent);

    /// <summary>Of the other side in K/W, with its fouling; the mean over the runs if it varies.</summary>
    public double Resistance => unknowns[OtherShare] / typicalUA;

    /// <summary>The RMS of the relative error in 1 / UA.</summary>
    public double Scatter => Errors(unknowns).L2Norm() / Math.Sqrt(runs.Count);

    /// <summary>The other side's resistance in one run, with the fitted one moved by <paramref name="shift"/>.</summary>
    public double ResistanceIn(RunReduction run, double shift = 0) => (Resistance + shift) * Shape(run) / typicalShape;

    /// <summary>A run on the plot, in K/W: the tested side's resistance as fitted, and 1 / UA with the other side at its mean.</summary>
    public (double Tested, double Total) PointOf(RunReduction run)
    {
        double total = 1 / run.Balance!.UA, other = ResistanceIn(run);
        return ((total * (1 + Error(run, unknowns))) - other - rig.WallResistance, total - other + Resistance);
    }

    /// <summary>How far the fitted resistance would move if one run were replaced by a slightly different one.</summary>
    public double Shift(int index, RunReduction moved) => influence[index] * (Error(moved, unknowns) - Error(runs[index], unknowns));

    private static SurfaceException Unsettled() =>
        new("the Wilson plot finds no positive resistance and exponent. Widen the range of the tested flow, or give the exponent.");

    private void CheckRuns()
    {
        int fewest = rig.Exponent is null ? 4 : 3;
        string? problem =
            runs.Count < fewest ? Invariant($"needs at least {fewest} usable runs, and has {runs.Count}")
            : Span(run => run.Tested.Re) < LeastSpan
                ? $"needs the tested side's Re to vary by a factor of {Wording.Number(LeastSpan)} or more"
            : rig.OtherExponent is null && Span(run => run.Other!.Reading.Flow) > Steady
                ? "needs the other flow to be steady, or else otherExponent"
            : null;
        if (problem is not null)
        {
            throw new SurfaceException($"the Wilson plot {problem}.");
        }

        double Span(Func<RunReduction, double> of) => runs.Max(of) / runs.Min(of);
    }

    private double ExponentOf(Vector<double> x) => rig.Exponent ?? x[FreeExponent];

    /// <summary>How the other side's resistance varies from run to run, up to a factor.</summary>
    private double Shape(RunReduction run) => rig.OtherExponent is { } exponent && run.Other is { Bulk: var bulk } other
        ? 1 / (bulk.Conductivity * Math.Cbrt(bulk.Prandtl) * Math.Pow(other.Reading.Flow / bulk.Viscosity, exponent))
        : 1;

    private double Error(RunReduction run, Vector<double> x)
    {
        double plain = Math.Exp(x[LnNu]) * Math.Pow(run.Tested.Re / typicalRe, ExponentOf(x)) * run.Tested.HPerNusselt;
        double rest = rig.WallResistance + (x[OtherShare] / typicalUA * Shape(run) / typicalShape);

        // The wall stands where the trial resistances put it. The measured heat through a trial h could put it beyond the other stream.
        return Ratio(MeasuredSide.Settle(plain, h => plain * run.Tested.Correction(h * Ratio(h)).Heat)) - 1;

        double Ratio(double h) => run.Balance!.UA * (rig.Tested.Resistance(h) + rest);
    }

    private Vector<double> Errors(Vector<double> x) => Vector<double>.Build.Dense(runs.Count, i => Error(runs[i], x));

    private Matrix<double> Jacobian(Vector<double> x) => Matrix<double>.Build.DenseOfColumnVectors(Enumerable.Range(0, x.Count).Select(k =>
    {
        Vector<double> nudge = Vector<double>.Build.Dense(x.Count, i => i == k ? Nudge : 0);
        return (Errors(x + nudge) - Errors(x - nudge)) / (2 * Nudge);
    }));

    private Vector<double> Fit(Vector<double> x)
    {
        for (int i = 0; i < MostSteps; i++)
        {
            Vector<double> errors = Errors(x), step = -Jacobian(x).QR().Solve(errors);
            if (!double.IsFinite(step.L1Norm()))
            {
                break;
            }

            if (step.InfinityNorm() < 1e-7)
            {
                return x + step;
            }

            // A long step is cut to where the linear model can hold, and then halved while it makes things worse.
            step /= Math.Max(1, 2 * step.InfinityNorm());
            while (step.InfinityNorm() > 1e-5 && !(Errors(x + step).L2Norm() < errors.L2Norm()))
            {
                step /= 2;
            }

            x += step;
        }

        throw Unsettled();
    }
}
