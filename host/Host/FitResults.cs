namespace HxPlugins.Hosting;

/// <summary>What a fit found: a row for each constant, then one for the RMS error of f and of j.</summary>
public sealed class FitResults : JobResults
{
    private readonly IFit fit;

    internal FitResults(IFit fit, ResultTable table, InputContext context, IVocabulary vocabulary)
        : base(table, context, vocabulary) => this.fit = fit;

    /// <summary>The JSON of a job that uses the fitted constants, with a case for each surface and geometry of the data.</summary>
    /// <exception cref="InputException">A power law was fitted to only one of f and j, which does not make a surface.</exception>
    public string ToJob() => fit.WriteJob();

    /// <summary>A fitted power law as the text of a formula file, with the ranges of the data and its RMS error on them.</summary>
    /// <param name="id">The id to give the model, such as <c>fitted/plate</c>.</param>
    /// <exception cref="InputException">The fit is not a power law of both f and j, or a name cannot stand in such a file.</exception>
    public string ToFormula(string id) => fit is FittedPowerLaw law
        ? law.WriteFormula(NotNull(id))
        : throw new InputException("only a power law can be saved as a formula. Fit one, or save this fit as a job.");
}
