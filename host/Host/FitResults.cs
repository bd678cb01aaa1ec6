namespace HxPlugins.Hosting;

/// <summary>What a fit found: a row for each constant, then one for the RMS error of f and of j.</summary>
public sealed class FitResults : JobResults
{
    private readonly Func<string> writeJob;

    internal FitResults(IFit fit, ResultTable table, InputContext context, IVocabulary vocabulary)
        : base(table, context, vocabulary) => writeJob = fit.WriteJob;

    /// <summary>The JSON of a job that uses the fitted constants, with a case for each surface and geometry of the data.</summary>
    /// <exception cref="InputException">A power law was fitted to only one of f and j, which does not make a surface.</exception>
    public string ToJob() => writeJob();
}
