namespace HxPlugins.Testing;

/// <summary>
/// Recognises a model that takes seconds for a new point, by its reporting progress. Checking all of its ranges would take hours, so it
/// is checked in a narrow window.
/// </summary>
internal sealed class SlowSolver : IProgress<SolveProgress>
{
    private const double WindowFactor = 1.02;

    private volatile bool hasReported;

    public static bool Is(Specimen specimen)
    {
        var listener = new SlowSolver();
        using var scope = new SolveScope(listener, CancellationToken.None);
        specimen.Bound.Evaluate(specimen.Re.Middle, specimen.TypicalPr);
        return listener.hasReported;
    }

    public static Interval Window(Interval whole, double middle) =>
        new(Math.Max(whole.Low, middle / WindowFactor), Math.Min(whole.High, middle * WindowFactor));

    public void Report(SolveProgress value) => hasReported = true;
}
