namespace HxPlugins.Hosting.Jobs.Measurements;

/// <summary>Reads a table of Re with f, j or Nu. A row that cannot be used is kept, with its problem.</summary>
internal sealed class MeasurementReader
{
    private const int MaxLoneRows = 3;

    private readonly MeasurementFile file;
    private readonly CsvColumn re;
    private readonly CsvColumn? surface, pr, f, j, nu, status;
    private readonly CsvColumn?[] parameterColumns;
    private readonly double? givenPr;
    private readonly HashSet<string> spellings = new(Names.Comparer);
    private readonly MergedCells merged;
    private readonly LineList unmeasured = new(), failed = new();

    /// <param name="file">The table and the settings.</param>
    /// <param name="parameters">Further columns to read, each into the slot of its index.</param>
    public MeasurementReader(MeasurementFile file, IReadOnlyList<Parameter> parameters)
    {
        this.file = file;
        Csv = new CsvFile(file.Source, [.. Standard, .. parameters], [.. file.Settings.Select(setting => setting.Name).OfType<string>()]);
        re = Csv.Required("re");
        pr = Csv["pr"];
        f = Csv["f"];
        j = Csv["j"];
        nu = Csv["nu"];
        surface = Csv["surface"];
        status = Csv["status"];
        parameterColumns = [.. parameters.Select(parameter => Csv[parameter.Name])];
        givenPr = file.ReadPrandtl();
        merged = new MergedCells(Csv, surface, [.. parameterColumns.Append(pr).OfType<CsvColumn>()]);
        if (f is null && ((j is null && nu is null) || Csv.Skipped.Any(UsualNames.IsVagueFriction)))
        {
            throw Csv.Missing("f", "f, darcy, j or nu");
        }

        Csv.Note(file.Context);
    }

    public static NumberParameter Pr { get; } = Number("pr");

    /// <summary>The columns that any table of measurements may have. <c>status</c> is there for the results of other jobs.</summary>
    public static IReadOnlyList<Parameter> Standard { get; } =
        [Number("re"), Number("f"), Number("j"), Number("nu"), Pr, CsvColumn.Text("surface"), CsvColumn.Text("status")];

    public CsvFile Csv { get; }

    /// <param name="defaults">The slots before a row's own cells are laid over them.</param>
    public List<MeasuredRow> Read(ArgumentValue[] defaults)
    {
        List<MeasuredRow> all = [.. Csv.RowsToKeep().Select(row => Read(row, defaults)).OfType<MeasuredRow>()];
        string[] names = [.. all.Select(row => row.Surface).Where(name => name.Length > 0).Distinct()];
        if (file.Surfaces.FirstOrDefault(name => Names.Find(names, name) is null) is { } unknown)
        {
            throw new Place(file.Vocabulary.Surfaces).Error($"{file.Name} has an {Wording.Unknown("surface", unknown, names)}");
        }

        Note(merged.Continued, "no surface is named, so the name and any blank parameter are taken from the rows above.");
        Note(unmeasured, "skipped, for there is no value of f, j or nu.");
        Note(failed, "rows whose status is error are left out.");
        NoteLoneRows(all);
        List<MeasuredRow> kept = all.FindAll(row => file.Surfaces.Count == 0 || Names.Find(file.Surfaces, row.Surface) is not null);
        if (!kept.Exists(row => row.Problem is null))
        {
            throw new InputException(kept.FirstOrDefault()?.Problem ?? $"{file.Name}: no row has a value of f, j or nu. Add at least one.");
        }

        return kept;
    }

    private static NumberParameter Number(string name) => new(name, Dimension.None, "");

    private void Note(LineList lines, string note)
    {
        if (!lines.IsEmpty)
        {
            file.Context.Note($"{Csv.Name}, {lines}: {note}");
        }
    }

    /// <summary>Among groups of several rows, a group of one is more likely a slip in the name.</summary>
    private void NoteLoneRows(List<MeasuredRow> all)
    {
        IGrouping<string, MeasuredRow>[] groups = [.. all.GroupBy(row => row.Surface)];
        MeasuredRow[] lone = [.. groups.Where(group => group.Count() == 1).Select(group => group.First())];
        if (lone.Length == groups.Length || lone.Length > MaxLoneRows)
        {
            return;
        }

        foreach (MeasuredRow row in lone)
        {
            file.Context.Note($"{row.Place}: no other row has the surface {Wording.Quote(row.Surface)}. Check its spelling.");
        }
    }

    private MeasuredRow? Read(CsvRow row, ArgumentValue[] defaults)
    {
        SolveScope.CancellationToken.ThrowIfCancellationRequested();
        string name = merged.Follow(row);
        if (name.Length > Limits.NameLength)
        {
            throw row.Place.Error(
                Invariant($"the surface's name is longer than the limit of {Limits.NameLength:N0} characters. Shorten it."));
        }

        if (status is not null && row[status].Equals("error", StringComparison.OrdinalIgnoreCase))
        {
            failed.Add(row.Record.Line);
            return null;
        }

        var measured = new MeasuredRow(row.Place, FirstSpelling(name));
        try
        {
            return ReadMeasurement(row) is { } data ? measured with { Data = data, Slots = ReadSlots(row, defaults) } : null;
        }
        catch (InputException e)
        {
            return measured with { Problem = e.Message };
        }
    }

    /// <summary>Null if nothing was measured in this row.</summary>
    private Measurement? ReadMeasurement(CsvRow row)
    {
        double? friction = row.Number(f), colburn = row.Number(j), nusselt = row.Number(nu);
        if (friction is null && colburn is null && nusselt is null)
        {
            unmeasured.Add(row.Record.Line);
            return null;
        }

        double reynolds = row.Needed(re);
        double? prandtl = (pr is null ? null : merged.Holder(row, pr).Number(pr)) ?? givenPr;
        if (colburn is null && nusselt is not null)
        {
            if (prandtl is null)
            {
                string orGive = file.Source.Vocabulary is null ? "" : $", or give {file.Vocabulary.Setting("pr", "0.71")} for air";
                throw row.Place.Error($"Nu needs its Prandtl number. Add a column pr{orGive}.");
            }

            colburn = nusselt / (reynolds * Math.Cbrt(prandtl.Value));
        }

        return new Measurement(reynolds, prandtl, friction, colburn);
    }

    /// <summary>"Water" and "water" are one group.</summary>
    private string FirstSpelling(string name) => spellings.Add(name) || !spellings.TryGetValue(name, out string? first) ? name : first;

    private ArgumentValue[] ReadSlots(CsvRow row, ArgumentValue[] defaults)
    {
        ArgumentValue[] slots = [.. defaults];
        for (int slot = 0; slot < parameterColumns.Length; slot++)
        {
            if (parameterColumns[slot] is not { } column)
            {
                continue;
            }

            if (merged.Holder(row, column).Read(column, column.Parameter, out ArgumentValue value) is { } problem)
            {
                throw new InputException(problem);
            }

            slots[slot] = value.IsGiven ? value : defaults[slot];
        }

        return slots;
    }
}
