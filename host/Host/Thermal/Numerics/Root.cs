namespace HxPlugins.Hosting.Thermal.Numerics;

/// <summary>
/// The secant method, kept inside a bracket by bisection. Unlike Math.NET's finders it starts from a guess and does not evaluate
/// the bracket's ends, which here are limits such as an infinite core, where a model may have no value.
/// </summary>
/// <param name="Low">Where the function is negative.</param>
/// <param name="High">A greater value, where it is positive.</param>
internal readonly record struct Root(double Low, double High)
{
    private const double Resolution = 4e-16;

    /// <summary>Where to start.</summary>
    public required double Guess { get; init; }

    /// <summary>An estimate of the slope, for the first step.</summary>
    public required double Slope { get; init; }

    /// <summary>Of the residual.</summary>
    public required double Tolerance { get; init; }

    public int MostSteps { get; init; } = 300;

    /// <summary>Finds where a function rises through zero, or jumps across it as at a change of phase.</summary>
    /// <param name="what">What is sought, for the message.</param>
    /// <param name="trial">The function.</param>
    /// <exception cref="SurfaceException">The interval has no such place, or the search did not converge.</exception>
    public T Find<T>(string what, Func<double, (double Residual, T Result)> trial) =>
        Search(trial) is (RootSearch.Found or RootSearch.Jump, var result) ? result : throw Failure(what);

    /// <summary>As <see cref="Find"/>, for an interval whose ends are physical limits. A root beyond one gives that end.</summary>
    /// <inheritdoc cref="Find"/>
    public T FindOrEnd<T>(string what, Func<double, (double Residual, T Result)> trial) =>
        FindOrEnd(what, trial, static (trial, x) => trial(x));

    /// <summary>The same for a function that is handed all it needs, so that no closure is allocated.</summary>
    /// <exception cref="SurfaceException">The search did not converge.</exception>
    public T FindOrEnd<TState, T>(string what, TState state, Func<TState, double, (double Residual, T Result)> trial) =>
        Search(state, trial) is (not RootSearch.Failed, var result) ? result : throw Failure(what);

    /// <summary>Searches, and says how that ended. After a jump, the result is from its negative side.</summary>
    /// <param name="trial">Gives the function's residual at a value, and whatever the caller wants of that trial.</param>
    public (RootSearch Outcome, T Result) Search<T>(Func<double, (double Residual, T Result)> trial) =>
        Search(trial, static (trial, x) => trial(x));

    private (RootSearch Outcome, T Result) Search<TState, T>(TState state, Func<TState, double, (double Residual, T Result)> trial)
    {
        (double low, double high, double slope) = (Low, High, Slope);
        (bool wasNegative, bool wasPositive) = (false, false);
        double x = Math.Clamp(Guess, low, high), lastStep = double.PositiveInfinity, stepBefore = lastStep;
        (double residual, T result) = trial(state, x);
        for (int i = 0; !(Math.Abs(residual) <= Tolerance); i++)
        {
            (low, high) = residual < 0 ? (x, high) : (low, x);
            wasNegative |= residual < 0;
            wasPositive |= residual > 0;
            if (high - low <= Resolution * Math.Abs(high))
            {
                (residual, result) = trial(state, low);
                RootSearch outcome = wasNegative && wasPositive ? RootSearch.Jump : RootSearch.AtEnd;
                return (double.IsNaN(residual) ? RootSearch.Failed : outcome, result);
            }

            if (i == MostSteps)
            {
                return (RootSearch.Failed, result);
            }

            double next = x - (residual / slope);
            if (!(next > low && next <= high) || next == x || Math.Abs(next - x) > stepBefore / 2)
            {
                next = (low + high) / 2;
            }

            (double nextResidual, result) = trial(state, next);
            (slope, stepBefore, lastStep) = ((nextResidual - residual) / (next - x), lastStep, Math.Abs(next - x));
            (x, residual) = (next, nextResidual);
        }

        return (RootSearch.Found, result);
    }

    private static IssueException Failure(string what) =>
        new(IssueCode.NotConverged, $"the search for {what} did not converge. Check the inputs and their units.");
}
