namespace HxPlugins.Hosting.Jobs.Validate;

/// <summary>The tables of models against measurements. Extrapolated points count; rows in error are named and left out.</summary>
internal sealed class Validation
{
    private const string AllSurfaces = "(all)";

    private readonly string source;
    private readonly IEnumerable<FixedInputs> settings;
    private readonly List<PredictedRow> predictions = [];

    public Validation(MeasurementFile file, IReadOnlyList<string> modelIds, Catalog catalog)
    {
        if (modelIds.Count == 0)
        {
            throw new InputException("there is no model to validate. Name at least one.");
        }

        source = Path.GetFileName(file.Name);
        LoadedModel[] models = [.. modelIds.Select(catalog.Model).Distinct()];
        settings = GivenSettings.Of(file, models.Select(model => model.Description));
        foreach (LoadedModel model in models)
        {
            // As in a job, each model takes the settings that it has. One that no model has is refused.
            Setting[] own = [.. file.Settings.Where(setting => Takes(model, setting) || !models.Any(other => Takes(other, setting)))];
            predictions.AddRange((file with { Settings = own }).Predict(model, catalog));
        }
    }

    /// <summary>A row for f and for j of each surface, and of all together.</summary>
    public ResultTable Summary() => TableOf(AllGroups());

    /// <summary>A row for each measurement.</summary>
    public ResultTable Points() => new ListTable<PredictedRow>(predictions, CreateReport, settings)
        .Column(Heading.Key("model"), point => point.Model.Id)
        .Column(Heading.Key("surface"), point => point.Row.Surface)
        .Column(Heading.Key("line"), point => point.Row.Place.Line)
        .Column("re", point => point.Row.Problem is null ? point.Data.Re : null)
        .Column("pr", point => point.Data.Pr)
        .Column("fMeasured", point => point.Data.F)
        .Column("fModel", point => point.HasValue ? point.Result.F : null)
        .Column(Heading.Percent("fErrorPercent"), point => 100 * point.Error(Factor.F))
        .Column("jMeasured", point => point.Data.J)
        .Column("jModel", point => point.HasValue ? point.Result.J : null)
        .Column(Heading.Percent("jErrorPercent"), point => 100 * point.Error(Factor.J))
        .Status(point => point.Result.Status, point => point.Result.Message);

    private ListTable<Group> TableOf(IEnumerable<Group> groups) => new ListTable<Group>([.. groups], CreateReport, settings)
        .Column(Heading.Key("model"), group => group.Members[0].Model.Id)
        .Column(Heading.Key("surface"), group => group.Surface)
        .Column(Heading.Key("quantity"), group => group.Factor.Name)
        .Column("points", group => group.Errors?.Count ?? 0)
        .Column(Heading.Percent("rmsPercent"), group => group.Errors?.Rms)
        .Column(Heading.Percent("biasPercent"), group => group.Errors?.Bias)
        .Column(Heading.Percent("worstPercent"), group => group.Errors?.Worst)
        .Column(Heading.Percent("within20Percent"), group => group.Errors?.Within20)
        .Status(group => group.Worst.Result.Status, group => group.Message);

    private static bool Takes(LoadedModel model, Setting setting) => setting.Name is { } name
        && (model.SlotOf(name) >= 0 || model.Description.Blends.Any(blend => Names.Same(SurfaceReader.BlendingPrefix + blend.Name, name)));

    private static IEnumerable<Group> Groups(IEnumerable<PredictedRow> ofOneModel)
    {
        List<(string Name, IEnumerable<PredictedRow> Members)> surfaces =
            [.. ofOneModel.GroupBy(prediction => prediction.Row.Surface).Select(group => (group.Key, group))];
        if (surfaces is [("", _)])
        {
            surfaces.Clear();
        }

        Factor[] measured = [.. Factor.Both.Where(factor => ofOneModel.Any(each => factor.InData(each.Data) is not null))];
        return from surface in surfaces.Append((Name: AllSurfaces, Members: ofOneModel))
               from factor in measured
               let members = surface.Members.Where(each => each.Row.Problem is not null || factor.InData(each.Data) is not null).ToArray()
               where members.Length > 0
               select new Group(surface.Name, factor, members);
    }

    private IEnumerable<Group> AllGroups() => predictions.GroupBy(each => each.Model).SelectMany(Groups);

    private Report CreateReport(ResultTable table) =>
        ValidationReport.Create(source, TableOf(AllGroups().Where(group => group.Surface == AllSurfaces)), predictions);

    private sealed record Group(string Surface, Factor Factor, PredictedRow[] Members)
    {
        public ErrorSummary? Errors { get; } = ErrorSummary.Of(Members, Factor);

        public PredictedRow Worst { get; } = Members.MaxBy(member => member.Result.Status)!;

        public string? Message => Worst.Result.Message is { } first
            ? Invariant($"{WorstCount} of {Members.Length} {(Worst.HasValue ? "extrapolated" : "left out")}; the first: {first}")
            : null;

        private int WorstCount => Members.Count(member => member.Result.Status == Worst.Result.Status);
    }
}
