namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>A formula file bound to one geometry.</summary>
/// <param name="model">The file.</param>
/// <param name="geometry">The values that do not depend on the flow.</param>
/// <param name="passage">The passage, if the file gives one.</param>
internal sealed class FormulaSurface(FormulaModel model, double[] geometry, Passage? passage) : VectorSurface(passage)
{
    public override string? CaveatAt(double re, double pr) => model.Ranges.Explain(geometry, re, pr);

    /// <summary>Stands for <see cref="Surface.Discontinuities"/>, which cannot depend on Pr as a formula's may.</summary>
    public IEnumerable<double> SwitchesAt(double pr, double lowRe, double highRe) => model.Switches.Find(geometry, pr, lowRe, highRe);

    internal override bool RulesOutCaveats(ReadOnlySpan<double> re, ReadOnlySpan<double> pr) => !model.Ranges.HasAnyOfFlow;

    protected override (T F, T J) Formula<T>(T re, T pr) => model.OfFlow.Evaluate(geometry, re, pr, model.F, model.J);
}
