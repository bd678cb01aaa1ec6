namespace HxPlugins.FiniteDifferences;

/// <summary>The Thomas algorithm. It does not pivot, and is stable for diagonally dominant and for definite matrices.</summary>
public static class Tridiagonal
{
    // A pivot that cancels to this share of its diagonal entry is rounding error.
    private const double SmallestPivot = 1e-13;

    /// <summary>Solves lower[i] x[i - 1] + diagonal[i] x[i] + upper[i] x[i + 1] = values[i] in place. The spans have one length.</summary>
    /// <param name="lower">The entries left of the diagonal; the first is not used.</param>
    /// <param name="diagonal">The diagonal. It is overwritten.</param>
    /// <param name="upper">The entries right of the diagonal; the last is not used.</param>
    /// <param name="values">The right-hand side on entry, and x on return.</param>
    /// <exception cref="SurfaceException">A pivot vanishes, or the solution is not finite.</exception>
    public static void Solve(ReadOnlySpan<double> lower, Span<double> diagonal, ReadOnlySpan<double> upper, Span<double> values)
    {
        int count = values.Length;
        if (count == 0 || lower.Length != count || diagonal.Length != count || upper.Length != count)
        {
            throw new ArgumentException("The four spans must have one length, and not be empty.", nameof(values));
        }

        // Each row waits for the one before, so the sums are ordered to keep that chain short.
        double inverse = diagonal[0] = 1 / diagonal[0], value = values[0];
        for (int i = 1; i < count; i++)
        {
            double pivot = Math.FusedMultiplyAdd(-lower[i] * upper[i - 1], inverse, diagonal[i]);
            if (Math.Abs(pivot) <= SmallestPivot * Math.Abs(diagonal[i]))
            {
                throw NoSolution();
            }

            values[i] = value = values[i] - (lower[i] * inverse * value);
            diagonal[i] = inverse = 1 / pivot;
        }

        values[^1] = value *= inverse;
        for (int i = count - 2; i >= 0; i--)
        {
            values[i] = value = Math.FusedMultiplyAdd(-upper[i] * diagonal[i], value, values[i] * diagonal[i]);
        }

        // Whatever is not finite has spread to the first row by now.
        if (!double.IsFinite(value))
        {
            throw NoSolution();
        }
    }

    private static SurfaceException NoSolution() =>
        new("The solver's equations are singular or not finite. Check that the inputs are within the model's ranges.");
}
