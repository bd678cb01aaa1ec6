namespace HxPlugins.Hosting;

public sealed partial class HxHost
{
    /// <summary>Checks the cases of a job. Their f, j and Nu are computed when the results are written.</summary>
    /// <exception cref="InputException">The job cannot be used.</exception>
    public JobResults Run(JobInput job)
    {
        JobFile file = Open(job);
        return ResultsOf(new RunTable(CaseReader.ReadAll(file, Catalog)), file.Context);
    }

    /// <summary>Evaluates the cases of a job file. Nothing is written if the job cannot be used.</summary>
    /// <param name="jobFile">The job.</param>
    /// <param name="output">Receives the results as UTF-8, and is left open.</param>
    /// <param name="options">The format, the number of threads and the shard.</param>
    /// <param name="cancellationToken">Stops the job between blocks of rows, and any slow solver.</param>
    /// <exception cref="InputException">The job cannot be used.</exception>
    public JobSummary Run(string jobFile, Stream output, JobOptions? options = null, CancellationToken cancellationToken = default) =>
        Run(JobInput.FromFile(jobFile)).WriteTo(output, options, cancellationToken);

    /// <summary>Checks the exchangers of a job. They are rated or sized when the results are written.</summary>
    /// <exception cref="InputException">The job cannot be used.</exception>
    public JobResults Rate(JobInput job)
    {
        JobFile file = Open(job);
        return ResultsOf(new RateTable(ExchangerReader.ReadAll(file, Catalog)), file.Context);
    }

    /// <summary>Rates the exchangers of a job file. Nothing is written if the job cannot be used.</summary>
    /// <inheritdoc cref="Run(string, Stream, JobOptions, CancellationToken)"/>
    public JobSummary Rate(string jobFile, Stream output, JobOptions? options = null, CancellationToken cancellationToken = default) =>
        Rate(JobInput.FromFile(jobFile)).WriteTo(output, options, cancellationToken);

    /// <summary>
    /// Reads a job's exchangers as typed values: one case for each row that <see cref="Rate(JobInput)"/> would give. Each is made as it is
    /// enumerated, which throws a <see cref="SurfaceException"/> if a model refuses that row's geometry.
    /// </summary>
    /// <exception cref="InputException">The job cannot be used.</exception>
    public IEnumerable<ExchangerCase> ReadExchangers(JobInput job) =>
        ExchangerReader.ReadAll(Open(job), Catalog).SelectMany(sweep => sweep.Cases);

    /// <summary>
    /// Writes exchangers as the text of a job, in SI. A fluid's table is named by its full path. Each case is rated as it is given and as
    /// it is written, to be sure that the two agree.
    /// </summary>
    /// <exception cref="InputException">A job cannot say one of the values, such as a fluid that this host has no name for.</exception>
    public string WriteExchangers(params IEnumerable<ExchangerCase> cases) => new ExchangerWriter(Catalog).Write(NotNull(cases));

    /// <summary>Turns the readings of a job's test rigs into UA, h, Re, f and j, with their uncertainties.</summary>
    /// <exception cref="InputException">The job cannot be used.</exception>
    public JobResults Reduce(JobInput job, CancellationToken cancellationToken = default)
    {
        using var scope = new SolveScope(cancellationToken);
        JobFile file = Open(job);
        return ResultsOf(ReduceTable.Of(file, Catalog), file.Context);
    }

    /// <summary>Sets each surface of a job's cases against a baseline, at equal flow and at equal pumping power.</summary>
    /// <param name="job">Its <c>re</c> is the baseline's.</param>
    /// <param name="baseline">The name of a case, or a model in the job; by default the first surface.</param>
    /// <param name="cancellationToken">Stops the binding of the baseline. The rows are computed when the results are written.</param>
    /// <exception cref="InputException">The job or the baseline cannot be used.</exception>
    public JobResults Compare(JobInput job, string? baseline = null, CancellationToken cancellationToken = default)
    {
        using var scope = new SolveScope(cancellationToken);
        JobFile file = Open(job);
        return ResultsOf(new CompareTable(CaseReader.ReadAll(file, Catalog), baseline, file), file.Context);
    }

    /// <summary>Sets models against a table of Re with f, j or Nu: the RMS, the mean and the worst of (model / data - 1).</summary>
    /// <exception cref="InputException">The table or an option cannot be used, or a model has no value for any row.</exception>
    public JobResults Validate(JobInput measurements, ValidateOptions options, CancellationToken cancellationToken = default)
    {
        using var scope = new SolveScope(cancellationToken);
        MeasurementFile file = Open(measurements, options);
        var validation = new Validation(file, options.Models, Catalog);
        return ResultsOf(options.Points ? validation.Points() : validation.Summary(), file.Context);
    }

    /// <summary>Fits a model's blend exponents, or a power law, to a table of Re with f, j or Nu.</summary>
    /// <exception cref="InputException">The table or an option cannot be used, or the fit does not converge.</exception>
    public FitResults Fit(JobInput measurements, FitOptions options, CancellationToken cancellationToken = default)
    {
        using var scope = new SolveScope(cancellationToken);
        MeasurementFile file = Open(measurements, options);
        (IFit fit, ResultTable table) = Fitting.Solve(file, options, Catalog);
        SolveScope.CancellationToken.ThrowIfCancellationRequested();
        return new FitResults(fit, table, file.Context, Catalog.Vocabulary);
    }

    private JobFile Open(JobInput job)
    {
        ArgumentNullException.ThrowIfNull(job);
        return JobFile.Open(job, Catalog.Vocabulary);
    }

    private MeasurementFile Open(JobInput measurements, MeasurementOptions options)
    {
        ArgumentNullException.ThrowIfNull(measurements);
        ArgumentNullException.ThrowIfNull(options);
        var source = new TableSource(measurements.OpenTable(out InputContext context))
        {
            Columns = [.. options.Columns],
            Sheet = options.Sheet,
            Vocabulary = Catalog.Vocabulary,

            // The table is read once for each model, and once more for a power law.
            IsWantedElsewhere = name => Names.Find((options as FitOptions)?.Variables ?? [], name) is not null
                || Catalog.Models.Items.Any(model => model.SlotOf(name) >= 0),
        };
        return new MeasurementFile(source, options.Settings, options.Surfaces, context, Catalog.Vocabulary);
    }

    private JobResults ResultsOf(ResultTable table, InputContext context)
    {
        // A solve that was cut short must not pass for a row in error.
        SolveScope.CancellationToken.ThrowIfCancellationRequested();
        return new JobResults(table, context, Catalog.Vocabulary);
    }
}
