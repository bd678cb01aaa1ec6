using System.Globalization;

namespace HxPlugins.FiniteDifferences;

/// <summary>When an iteration may stop, and when it must give up.</summary>
/// <param name="Tolerance">The largest relative change that counts as converged.</param>
/// <param name="MaxIterations">The number of iterations after which not converging is an error.</param>
public readonly record struct Convergence(double Tolerance, int MaxIterations)
{
    /// <summary>Whether an iteration has converged. Use it for loops round the solver too.</summary>
    /// <param name="change">The relative change that the iteration made.</param>
    /// <param name="iteration">Its number, from 1.</param>
    /// <exception cref="SurfaceException">The change is not finite, or is still too large at the limit.</exception>
    public bool IsReached(double change, int iteration)
    {
        if (Math.Abs(change) <= Tolerance)
        {
            return true;
        }

        if (double.IsFinite(change) && iteration < MaxIterations)
        {
            return false;
        }

        throw new SurfaceException(string.Create(
            CultureInfo.InvariantCulture,
            $"The solver did not converge: iteration {iteration} of {MaxIterations} changed the solution by {Math.Abs(change):G2}, " +
            $"and the tolerance is {Tolerance:G2}. Check that the inputs are within the model's ranges."));
    }
}
