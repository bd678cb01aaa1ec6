using Newtonsoft.Json.Linq;

namespace HxPlugins.Hosting.Jobs.Fit;

/// <summary>A <see cref="BlendFit"/> of one model to a table of measurements.</summary>
internal sealed class FittedBlends : IFit
{
    private const string Undetermined =
        "the data do not fix this exponent: they lie beyond what any value of it gives, or away from the transition";

    private readonly MeasurementFile file;
    private readonly LoadedModel model;
    private readonly List<MeasuredRow> data;
    private readonly List<PredictedRow> after;
    private readonly BlendFit.Exponent[] exponents;

    /// <param name="file">The table.</param>
    /// <param name="wanted">The blends to fit; if none, all that have an effect on what was measured.</param>
    /// <param name="predictions">The model as it stands, at every row.</param>
    public FittedBlends(MeasurementFile file, IReadOnlyList<string> wanted, List<PredictedRow> predictions)
    {
        this.file = file;
        model = predictions[0].Model;
        List<PredictedRow> before = predictions.FindAll(prediction => prediction.HasValue);
        data = before.ConvertAll(prediction => prediction.Row);

        IReadOnlyList<BlendFit.FittedExponent> fitted = Solve(Choose(wanted), before);
        exponents = [.. fitted.Select(each => each.Exponent)];
        after = Predict(exponents);
        Rows =
        [
            .. fitted.Select(RowOf),
            .. from factor in Factor.Both
               let errors = ErrorSummary.Of(after, factor)
               where errors is not null
               select FitRow.Rms(factor, ErrorSummary.Of(before, factor), errors, leftOut: predictions.Count - before.Count),
        ];
    }

    public IReadOnlyList<FitRow> Rows { get; }

    public IEnumerable<PointError> Errors => PointError.Of(after);

    private string TryPowerLaw => $"Fit a power law instead, with {file.Vocabulary.PowerLaw}.";

    public Figure ToFigure() => new("The fit", [.. ValidationReport.Charts(after, [model.Description])])
    {
        Lead = $"{model.Id} joins its asymptotes a and b as (a^n + b^n)^(1/n), with "
            + Wording.List(Rows.Take(exponents.Length).Select(row => Invariant($"n = {row.After:G4} for {row.Name}")), "and") + ".",
    };

    public string WriteJob() => FittedJob.Write(
        file,
        data,
        ExampleJob.TypicalPrandtl(model.Description),
        row => new JObject { ["model"] = model.Id, ["parameters"] = Parameters(row), ["blending"] = Blending(row) });

    private static bool Applies(ParameterRule rule, MeasuredRow row) => rule.Parameter.AppliesWhen is not { } condition
        || condition.Values.Contains(row.Slots[rule.ChoiceSlot].Reference as string ?? condition.Choice.Default);

    private BlendParameter[] Choose(IReadOnlyList<string> wanted)
    {
        IReadOnlyList<BlendParameter> all = model.Description.Blends;
        if (all.Count == 0)
        {
            throw new InputException($"{model.Id} has no blends to fit. {TryPowerLaw}");
        }

        string[] names = [.. all.Select(blend => blend.Name)];
        if (wanted.FirstOrDefault(name => Names.Find(names, name) is null) is { } unknown)
        {
            throw new Place(file.Vocabulary.Blends).Error(Wording.Unknown("blend", unknown, names));
        }

        return [.. all.Where(blend => wanted.Count == 0 || Names.Find(wanted, blend.Name) is not null)];
    }

    private IReadOnlyList<BlendFit.FittedExponent> Solve(BlendParameter[] candidates, List<PredictedRow> before)
    {
        var fit = new BlendFit(before, candidates.Select(blend => new BlendFit.Exponent(blend, ExponentBefore(blend, data[0]))), Predict);
        if (fit.Blends.Count == 0)
        {
            throw new InputException($"no blend of {model.Id} has an effect on what was measured. {TryPowerLaw}");
        }

        foreach (BlendParameter idle in candidates.Except(fit.Blends))
        {
            file.Context.Note($"the blend {idle.Name} has no effect on what was measured, and is not fitted.");
        }

        if (!fit.TrySolve(out IReadOnlyList<BlendFit.FittedExponent>? fitted))
        {
            throw new InputException($"the fit of {model.Id} did not converge. "
                + $"Fit one blend at a time with {file.Vocabulary.Blends}, or use {file.Vocabulary.PowerLaw}.");
        }

        return fitted;
    }

    private List<PredictedRow> Predict(IReadOnlyList<BlendFit.Exponent> changed) => PredictedRow.ForAll(model, data, changed);

    private double ExponentBefore(BlendParameter blend, MeasuredRow row) =>
        row.Slots[model.ExponentSlot(blend)] is { IsGiven: true } given ? given.Number : model.PublishedExponent(blend, row.Slots);

    private FitRow RowOf(BlendFit.FittedExponent fitted) =>
        new(SurfaceReader.BlendingPrefix + fitted.Exponent.Blend.Name, fitted.Exponent.Value, data.Count)
        {
            Before = ExponentBefore(fitted.Exponent.Blend, data[0]),
            StandardError = fitted.StandardError,
            Status = fitted.StandardError is null ? Status.Extrapolated : Status.Ok,
            Message = fitted.StandardError is null ? Undetermined : null,
        };

    private JObject Blending(MeasuredRow row)
    {
        var blending = new JObject();
        foreach (BlendParameter blend in model.Description.Blends)
        {
            double exponent = Array.Find(exponents, fitted => fitted.Blend == blend)?.Value ?? ExponentBefore(blend, row);
            blending[blend.Name] = row.Slots[model.StrategySlot(blend)].Reference is IBlendingStrategy strategy
                ? new JObject { ["strategy"] = strategy.Id, ["exponent"] = exponent }
                : exponent;
        }

        return blending;
    }

    private JObject Parameters(MeasuredRow row) => new(
        from rule in model.ParameterRules
        where row.Slots[rule.Slot].IsGiven && Applies(rule, row)
        select new JProperty(rule.Parameter.Name, FittedJob.ToJson(rule.Parameter, row.Slots[rule.Slot])));
}
