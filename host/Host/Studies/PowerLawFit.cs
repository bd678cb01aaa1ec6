using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace HxPlugins.Hosting.Studies;

/// <summary>Fits y = C x1^a1 x2^a2 ... by least squares in the logarithms, where y is f or j.</summary>
internal sealed class PowerLawFit
{
    private const double RankTolerance = 1e-7;

    private readonly Matrix<double> design;
    private readonly Vector<double> logs;
    private readonly QR<double> qr;

    /// <param name="factor">What y is.</param>
    /// <param name="samples">At least one, and each with the same variables.</param>
    /// <exception cref="InputException">There are too few samples.</exception>
    public PowerLawFit(Factor factor, IReadOnlyList<DataPoint> samples)
    {
        int constants = samples[0].X.Count + 1;
        if (samples.Count <= constants)
        {
            throw new InputException($"{Wording.Count(samples.Count, "value")} of {factor.Name} cannot fix "
                + $"{Wording.Count(constants, "constant")} and their errors. Give more rows.");
        }

        design = Matrix<double>.Build.Dense(samples.Count, constants, (i, k) => k == 0 ? 1 : Math.Log(samples[i].X[k - 1]));
        logs = Vector<double>.Build.Dense(samples.Count, i => Math.Log(samples[i].Y));
        qr = design.QR();
    }

    /// <summary>The index of the first variable that is constant or follows from those before it. If there is one, do not solve.</summary>
    public int? FindDependentVariable()
    {
        for (int k = 1; k < design.ColumnCount; k++)
        {
            // A diagonal entry of R is the part of its column that the earlier columns do not explain.
            if (!(Math.Abs(qr.R[k, k]) > RankTolerance * Math.Max(1, design.Column(k).L2Norm())))
            {
                return k - 1;
            }
        }

        return null;
    }

    public Law Solve()
    {
        Vector<double> solution = qr.Solve(logs), residuals = (design * solution) - logs;
        int degreesOfFreedom = design.RowCount - design.ColumnCount;
        Vector<double> errors = qr.R.Inverse().RowNorms(2) * Math.Sqrt(residuals.DotProduct(residuals) / degreesOfFreedom);
        double coefficient = Math.Exp(solution[0]);
        return new Law(
            Coefficient: new Constant(coefficient, coefficient * errors[0]),
            Exponents: [.. solution.Zip(errors, (value, error) => new Constant(value, error)).Skip(1)],
            Errors: ErrorSummary.Of(residuals.Select(residual => Math.Exp(residual) - 1)));
    }

    public sealed record DataPoint(double Y, IReadOnlyList<double> X);

    public sealed record Constant(double Value, double StandardError);

    public sealed record Law(Constant Coefficient, IReadOnlyList<Constant> Exponents, ErrorSummary Errors);
}
