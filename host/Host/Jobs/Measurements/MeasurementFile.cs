namespace HxPlugins.Hosting.Jobs.Measurements;

/// <summary>A table of measurements, and what the caller adds to it.</summary>
/// <param name="Source">The table.</param>
/// <param name="Settings">Values for <c>pr</c>, parameters and blends that the table does not give.</param>
/// <param name="Surfaces">The groups to keep; all if empty.</param>
/// <param name="Context">Gathers notes.</param>
/// <param name="Vocabulary">The caller's names for its options.</param>
internal sealed record MeasurementFile(
    TableSource Source, IReadOnlyList<Setting> Settings, IReadOnlyList<string> Surfaces, InputContext Context, IVocabulary Vocabulary)
{
    private const int MaxProblemsNamed = 5;

    public string Name => Source.File.Name;

    /// <summary>A model's prediction for each row, with notes on whatever looks wrong.</summary>
    /// <exception cref="InputException">The model has no value for any row.</exception>
    public List<PredictedRow> Predict(LoadedModel model, Catalog catalog)
    {
        List<PredictedRow> predictions = PredictedRow.ForAll(model, ReadFor(model, catalog), []);
        if (!predictions.Exists(prediction => prediction.HasValue))
        {
            throw new InputException($"{model.Id} has no value for any row. {predictions[0].Result.Message}");
        }

        if (predictions.Exists(prediction => prediction.Data is { Pr: null, J: not null }))
        {
            string assumed = Invariant($"{ExampleJob.TypicalPrandtl(model.Description)}");
            Context.Note($"{Name}: j is given without pr, so {assumed} is assumed. Give another with {Vocabulary.Setting("pr", "5")}.");
        }

        NoteLeftOut([.. predictions.Where(prediction => !prediction.HasValue).Select(prediction => prediction.Result.Message!)]);
        if (DarcyCheck.SuspectRatio(predictions) is { } ratio)
        {
            Context.Note(Invariant($"{Name}: f is about {ratio:F1} times that of {model.Id}. ")
                + "If it is the Darcy factor, which is four times Fanning's, name the column darcy.");
        }

        return predictions;
    }

    /// <summary>The rows, each with the values of some further columns in its slots.</summary>
    public List<MeasuredRow> ReadWith(IReadOnlyList<string> columns, out NumberParameter[] parameters)
    {
        // Each column's dimension is that of the unit in its header, which a first look at the file finds.
        var look = new CsvFile(Source, [.. MeasurementReader.Standard, .. columns.Select(CsvColumn.Text)]);
        parameters = [.. columns.Select(name => new NumberParameter(name, Units.DimensionOf(look.Required(name).Symbol), ""))];
        return new MeasurementReader(this, parameters).Read(new ArgumentValue[parameters.Length]);
    }

    /// <summary>The Prandtl number among the settings, if there is one.</summary>
    public double? ReadPrandtl()
    {
        double? pr = null;
        foreach (Setting setting in Settings.Where(IsPrandtl))
        {
            Node node = Node.Root(Vocabulary.Settings).MakeObject().AddChild(MeasurementReader.Pr.Name);
            SingleSurface.Write(setting, node);
            pr = ValueReader.ReadNumber(node, MeasurementReader.Pr);
        }

        return pr;
    }

    public void NoteLeftOut(IReadOnlyList<string> problems)
    {
        foreach (string problem in problems.Take(MaxProblemsNamed))
        {
            Context.Note($"left out {problem}");
        }

        if (problems.Count > MaxProblemsNamed)
        {
            Context.Note($"left out {Wording.Count(problems.Count - MaxProblemsNamed, "more row")}; {Vocabulary.Points} lists them all.");
        }
    }

    private static bool IsPrandtl(Setting setting) => Names.Same(setting.Name, MeasurementReader.Pr.Name);

    /// <summary>The rows, each with the geometry that its columns and the settings give the model.</summary>
    private List<MeasuredRow> ReadFor(LoadedModel model, Catalog catalog)
    {
        var reader = new MeasurementReader(this, model.Description.Parameters);
        string[] columns = [.. reader.Csv.Columns.Select(column => column.Parameter.Name)];
        foreach (Setting setting in Settings.Where(setting => columns.Contains(setting.Name, Names.Comparer)))
        {
            Context.Note($"{Name}: the column {setting.Name} overrides {Vocabulary.Settings}, which fills only its blank cells.");
        }

        return reader.Read(ReadSettings(model, catalog, columns));
    }

    private ArgumentValue[] ReadSettings(LoadedModel model, Catalog catalog, string[] columns)
    {
        try
        {
            Node surface = SingleSurface.ToJson(Vocabulary.Settings, model.Id, [.. Settings.Where(setting => !IsPrandtl(setting))]);
            return SingleSurface.Read(surface.NotingIn(Context), catalog, Context, columns).Slots;
        }
        catch (InputException e)
        {
            throw new InputException(
                $"{e.Message} A parameter comes from a column of {Name}, or from {Vocabulary.Setting("NAME", "VALUE")}.");
        }
    }
}
