namespace HxPlugins.Hosting.Jobs.Fit;

/// <summary>Makes the kind of fit that the options ask for, and its table.</summary>
internal static class Fitting
{
    public static (IFit Fit, ResultTable Table) Solve(MeasurementFile file, FitOptions options, Catalog catalog)
    {
        bool isPowerLaw = options.PowerLaw || options.Variables.Count > 0;
        if (isPowerLaw ? options.Blends.Count > 0 : options.Model is null)
        {
            throw new InputException(
                $"say what to fit: either {file.Vocabulary.Model} for its blend exponents, or {file.Vocabulary.PowerLaw}.");
        }

        List<PredictedRow> before = options.Model is null ? [] : file.Predict(catalog.Model(options.Model), catalog);
        IFit fit = isPowerLaw ? new FittedPowerLaw(file, options.Variables, before) : new FittedBlends(file, options.Blends, before);
        ModelDescription[] models = [.. before.Take(1).Select(row => row.Model.Description)];
        string title = $"{(isPowerLaw ? "A power law" : models[0].Id)} fitted to {Path.GetFileName(file.Name)}";
        return (fit, new ListTable<FitRow>(fit.Rows, CreateReport, GivenSettings.Of(file, models))
            .Column(Heading.Key("name"), row => row.Name)
            .Column("before", row => row.Before)
            .Column("after", row => row.After)
            .Column("standardError", row => row.StandardError)
            .Column("points", row => row.Points)
            .Status(row => row.Status, row => row.Message));

        Report CreateReport(ResultTable table) => new(title)
        {
            Lead = "An error is model / data - 1. f is Fanning's.",
            Summary = table,
            Models = models,
            Figures =
            {
                fit.ToFigure(),
                ErrorFigure.Of([.. models.Select(model => (model.Id, PointError.Of(before))), ("fitted", fit.Errors)]),
            },
        };
    }
}
