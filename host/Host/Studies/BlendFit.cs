using System.Diagnostics.CodeAnalysis;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace HxPlugins.Hosting.Studies;

/// <summary>
/// Fits the exponents of a model's named blends by least squares in (model / data - 1). The unknowns are the logarithms of their
/// sizes, so that each keeps its sign.
/// </summary>
internal sealed class BlendFit
{
    private const double MinSize = 0.1, MaxSize = 100;
    private const double DifferenceStep = 1e-5;
    private const int MaxIterations = 300;

    // A blend has an effect if dividing its exponent by TrialDivisor moves some error by more than SmallestEffect.
    private const double TrialDivisor = 1.7, SmallestEffect = 1e-9;

    private readonly Predictor predict;
    private readonly Observation[] observations;
    private readonly Exponent[] starts;

    /// <param name="before">The model as it stands, with a value at every point.</param>
    /// <param name="candidates">The blends to fit, with the exponents that they have now.</param>
    /// <param name="predict">The model with other exponents.</param>
    /// <exception cref="InputException">There are too few values.</exception>
    public BlendFit(IReadOnlyList<Prediction> before, IEnumerable<Exponent> candidates, Predictor predict)
    {
        this.predict = predict;
        observations =
        [
            .. from point in Enumerable.Range(0, before.Count)
               from factor in Factor.Both
               where before[point].Error(factor) is not null
               select new Observation(point, factor),
        ];
        starts = [.. candidates.Where(candidate => HasEffect(candidate, before))];
        if (starts.Length > 0 && observations.Length <= starts.Length)
        {
            throw new InputException(
                $"{Wording.Count(observations.Length, "value")} cannot fix {Wording.Count(starts.Length, "exponent")}. Give more rows.");
        }
    }

    /// <summary>Predicts the same points in the same order, with some exponents changed and the others as they stand.</summary>
    public delegate IReadOnlyList<Prediction> Predictor(IReadOnlyList<Exponent> changed);

    /// <summary>The candidates that have an effect on what was measured. Only these are fitted, so there must be one.</summary>
    public IReadOnlyList<BlendParameter> Blends => Array.ConvertAll(starts, start => start.Blend);

    /// <summary>Says whether the search converged.</summary>
    public bool TrySolve([NotNullWhen(true)] out IReadOnlyList<FittedExponent>? fitted)
    {
        Vector<double> zeros = Vector<double>.Build.Dense(observations.Length);
        IObjectiveModel objective =
            ObjectiveFunction.NonlinearModel((logs, _) => Residuals(logs), (logs, _) => Jacobian(logs), zeros, zeros);
        var minimizer = new LevenbergMarquardtMinimizer(
            initialMu: 1e-3, gradientTolerance: 1e-14, stepTolerance: 1e-11, functionTolerance: 1e-28, MaxIterations);
        NonlinearMinimizationResult result =
            minimizer.FindMinimum(objective, Vector<double>.Build.Dense(starts.Length, i => Math.Log(Math.Abs(starts[i].Value))));
        if (result.ReasonForExit is not (ExitCondition.Converged or ExitCondition.RelativePoints or ExitCondition.RelativeGradient))
        {
            fitted = null;
            return false;
        }

        double[] relativeErrors = StandardErrors(result.MinimizingPoint);
        fitted = [.. Exponents(result.MinimizingPoint).Select((exponent, i) => Judge(exponent, relativeErrors[i]))];
        return true;
    }

    /// <summary>A flat optimum gives a standard error as large as the value, and one at a bound gives none that means anything.</summary>
    private static FittedExponent Judge(Exponent exponent, double relativeError)
    {
        double size = Math.Abs(exponent.Value);
        bool isDetermined = size is > MinSize and < MaxSize && relativeError < 1;
        return new FittedExponent(exponent, isDetermined ? size * relativeError : null);
    }

    private bool HasEffect(Exponent exponent, IReadOnlyList<Prediction> before)
    {
        IReadOnlyList<Prediction> changed = predict([exponent with { Value = exponent.Value / TrialDivisor }]);
        return observations.Any(each => Math.Abs((each.ErrorIn(changed) - each.ErrorIn(before)) ?? 0) > SmallestEffect);
    }

    private Exponent[] Exponents(Vector<double> logs) =>
    [
        .. starts.Select((start, i) => start with { Value = Math.CopySign(Math.Clamp(Math.Exp(logs[i]), MinSize, MaxSize), start.Value) }),
    ];

    private Vector<double> Residuals(Vector<double> logs)
    {
        IReadOnlyList<Prediction> predictions = predict(Exponents(logs));
        return Vector<double>.Build.Dense(observations.Length, i => observations[i].ErrorIn(predictions) ?? double.NaN);
    }

    private Matrix<double> Jacobian(Vector<double> logs) => Matrix<double>.Build.DenseOfColumnVectors(
        from step in (DifferenceStep * Matrix<double>.Build.DenseIdentity(logs.Count)).EnumerateColumns()
        select (Residuals(logs + step) - Residuals(logs - step)) / (2 * DifferenceStep));

    /// <summary>The errors are those of the logarithms. f and j differ in scatter, so each observation is given that of its kind.</summary>
    private double[] StandardErrors(Vector<double> logs)
    {
        Vector<double> residuals = Residuals(logs);
        Matrix<double> jacobian = Jacobian(logs);
        Matrix<double> sensitivity = jacobian.TransposeThisAndMultiply(jacobian).PseudoInverse().TransposeAndMultiply(jacobian);
        double besselCorrection = (double)observations.Length / (observations.Length - starts.Length);
        Dictionary<Factor, double> variance = observations.Zip(residuals)
            .GroupBy(pair => pair.First.Factor, pair => pair.Second * pair.Second)
            .ToDictionary(group => group.Key, group => group.Average() * besselCorrection);
        Vector<double> variances = Vector<double>.Build.Dense(observations.Length, i => variance[observations[i].Factor]);
        return [.. (sensitivity.PointwisePower(2) * variances).PointwiseSqrt()];
    }

    public sealed record Exponent(BlendParameter Blend, double Value);

    /// <param name="Exponent">The best value.</param>
    /// <param name="StandardError">Null if the data do not determine the value.</param>
    public sealed record FittedExponent(Exponent Exponent, double? StandardError);

    /// <summary>One measured value: f or j at one point.</summary>
    private sealed record Observation(int Point, Factor Factor)
    {
        public double? ErrorIn(IReadOnlyList<Prediction> predictions) => predictions[Point].Error(Factor);
    }
}
