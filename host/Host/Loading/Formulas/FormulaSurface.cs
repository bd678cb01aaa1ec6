using HxPlugins.Vectors;

namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>A formula file bound to one geometry.</summary>
/// <param name="model">The file.</param>
/// <param name="geometry">The values that do not depend on the flow.</param>
/// <param name="passage">The passage, if the file gives one.</param>
internal sealed class FormulaSurface(FormulaModel model, double[] geometry, Passage? passage) : VectorSurface(passage)
{
    /// <summary>Whether the formulas use a length and were given none, so that they take it as endless.</summary>
    public bool LacksLength { get; init; }

    /// <inheritdoc cref="FormulaModel.UsesViscosityRatio"/>
    public (bool F, bool J) UsesViscosityRatio => model.UsesViscosityRatio;

    public override string? CaveatAt(double re, double pr) => model.Ranges.Explain(geometry, re, pr);

    /// <summary>Stands for <see cref="Surface.Discontinuities"/>, which cannot depend on Pr as a formula's may.</summary>
    public IEnumerable<double> SwitchesAt(double pr, double lowRe, double highRe) => model.Switches.Find(geometry, pr, lowRe, highRe);

    internal override bool RulesOutCaveats(ReadOnlySpan<double> re, ReadOnlySpan<double> pr) => !model.Ranges.HasAnyOfFlow;

    protected override (T F, T J) Formula<T>(T re, T pr)
    {
        (T f, T j) = model.OfFlow.Evaluate(geometry, re, pr, model.F, model.J);
        return LacksLength && f is Scalar a && j is Scalar b && a.Value * b.Value is 0 or double.PositiveInfinity or double.NaN
            ? throw new SurfaceException($"{model.Description.Id} has no value here for an endless passage. Add length to the parameters.")
            : (f, j);
    }
}
