namespace HxPlugins.Hosting.Jobs.Compare;

/// <summary>
/// Each surface of a job against one baseline. The job's <c>re</c> is the baseline's, so that rows with the same value are the same duty.
/// </summary>
internal sealed class CompareTable : ResultTable
{
    private static readonly (string Name, Func<Gain, double> Value)[] Results =
    [
        ("re", gain => gain.EqualFlow.Re),
        ("f", gain => gain.EqualFlow.Result.F),
        ("j", gain => gain.EqualFlow.Result.J),
        ("jOverF", gain => gain.EqualFlow.Result.J / gain.EqualFlow.Result.F),
        ("areaRatio", gain => gain.AreaRatio),
        ("gainEqualFlow", gain => gain.EqualFlow.ConductanceRatio),
        ("reEqualPower", gain => gain.EqualPower.Re),
        ("gainEqualPower", gain => gain.EqualPower.ConductanceRatio),
    ];

    private static readonly (string Name, Func<GainSpread, double?> Spread)[] Banded =
    [
        ("f", spread => spread.F),
        ("j", spread => spread.J),
        ("jOverF", spread => spread.JOverF),
        ("gainEqualFlow", spread => spread.EqualFlow),
        ("gainEqualPower", spread => spread.EqualPower),
    ];

    private readonly List<Sweep> sweeps;
    private readonly List<string> inputs;
    private readonly List<string> columns;
    private readonly BoundSurface baseline;
    private readonly string baselineName;
    private readonly bool hasBands;

    /// <param name="sweeps">The job's cases.</param>
    /// <param name="baselineChoice">The name of a case, or a model in the job; null for the first surface.</param>
    /// <param name="job">Gets a note of which surface the baseline is.</param>
    public CompareTable(List<Sweep> sweeps, string? baselineChoice, JobFile job)
    {
        this.sweeps = sweeps;
        if (sweeps.Find(sweep => sweep.Fluids is not null) is { } dimensional)
        {
            throw new InputException($"case '{dimensional.CaseName}': compare needs re and pr. Give those in place of a fluid.");
        }

        Sweep chosen = baselineChoice is null ? sweeps[0] : Choose(baselineChoice, job.Vocabulary);
        bool isSwept = chosen.Varying.Except(["re", "pr"]).Any();
        baselineName = $"'{chosen.CaseName}' with {chosen.Model.Id}{(isSwept ? " at the first of its swept values" : "")}";
        baseline = Bind(chosen);
        job.Context.Note($"the baseline is {baselineName}.");

        inputs = [.. InputColumns.Leading(sweeps), "re", "pr"];
        hasBands = sweeps.Exists(sweep => sweep.Outputs.Any(name => BandEnd.Find(name, sweep.Model) is not null));
        columns = NameColumns();
    }

    private CompareTable(CompareTable plain)
    {
        (sweeps, inputs, baseline, baselineName, hasBands) = (plain.sweeps, plain.inputs, plain.baseline, plain.baselineName, true);
        columns = NameColumns();
    }

    public override IReadOnlyList<string> Columns => columns;

    public override long RowCount => sweeps.Sum(sweep => sweep.RowCount);

    public override IReadOnlyList<Heading> Headings =>
    [
        .. SweepInputs.Headings(sweeps),
        Heading.Key("baselineRe"),
        SweepInputs.HeadingOf(FlowKeys.Pr, sweeps),
        .. columns[inputs.Count..].Select(name => new Heading(name) { HasBand = hasBands && Banded.Any(each => each.Name == name) }),
    ];

    public override IEnumerable<FixedInputs> FixedInputs => SweepInputs.Fixed(sweeps);

    public override IEnumerable<BlockPlan> Plan(int blockSize) => sweeps.SelectMany(sweep => sweep.Plan(blockSize, inputs, Evaluate));

    public override ResultTable WithBands() => new CompareTable(this);

    public override Report CreateReport(ResultTable shown) => SweepReport.Create(
        "Surfaces compared",
        $"The baseline is {baselineName}; every core has its free-flow area and length.",
        sweeps,
        shown,
        ("baselineRe", "Re of the baseline"),
        [
            ("gainEqualPower", "gain in hA at equal pumping power"),
            ("gainEqualFlow", "gain in hA at equal mass flow"),
            ("f", "Fanning f"),
            ("j", "Colburn j"),
            ("jOverF", "j / f"),
        ]);

    private List<string> NameColumns() =>
    [
        .. inputs[..^2], "baselineRe", "pr", .. Results.Select(result => result.Name),
        .. from each in hasBands ? Banded : [] from isHigh in (bool[])[false, true] select Heading.BandColumn(each.Name, isHigh),
        "status", "message",
    ];

    private Sweep Choose(string name, IVocabulary vocabulary)
    {
        string[] known = [.. sweeps.Select(sweep => sweep.CaseName).Union(sweeps.Select(sweep => sweep.Model.Id))];
        Sweep? ofCase = sweeps.Find(sweep => Names.Same(sweep.CaseName, name));
        Sweep? chosen = ofCase ?? sweeps.Find(sweep => Names.Same(sweep.Model.Id, name));
        return chosen ?? throw new Place(vocabulary.Baseline).Error(Wording.Unknown("case or model", name, known));
    }

    private BoundSurface Bind(Sweep sweep)
    {
        IEnumerable<string> inJob = sweep.Combinations.Variables.Where(variable => variable.Axis.IsSwept).Select(variable => variable.Name);
        if (sweep.Varying.Except([.. inJob, "re", "pr"]).Any())
        {
            throw UnusableBaseline("its geometry comes from a points file. Give the baseline a case of its own.");
        }

        try
        {
            return sweep.Model.Bind(sweep.Combinations.At(0).Slots).ScaledAs(sweep.Measured);
        }
        catch (SurfaceException e)
        {
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
            throw UnusableBaseline(e.Message);
        }
    }

    private InputException UnusableBaseline(string cause) => new($"the baseline {baselineName} cannot be used: {cause}");

    private void Evaluate(RowBlock block, SurfaceRows rows)
    {
        int first = inputs.Count;
        Cells baselineRe = block[first - 2], pr = block[first - 1];
        for (int row = rows.Start; row < rows.End; row++)
        {
            try
            {
                (double re, double prandtl) = (baselineRe.NumberAt(row), pr.NumberAt(row));
                var gain = Gain.Of(rows.Surface, baseline, re, prandtl);
                GainSpread? spread = hasBands ? GainSpread.Of(gain, rows.Surface, baseline, re, prandtl) : null;
                for (int i = 0; i < Results.Length; i++)
                {
                    block[first + i].Set(row, Results[i].Value(gain));
                }

                for (int i = 0, low = first + Results.Length; spread is not null && i < Banded.Length; i++, low += 2)
                {
                    Band? band = Band.Around(block[columns.IndexOf(Banded[i].Name, first)].NumberAt(row), Banded[i].Spread(spread));
                    block[low].Set(row, band?.Low);
                    block[low + 1].Set(row, band?.High);
                }

                block.SetStatus(row, gain.Caveat is null ? Status.Ok : Status.Extrapolated, gain.Caveat);
            }
            catch (SurfaceException e)
            {
                block.SetStatus(row, Status.Error, e.Message);
            }
        }
    }
}
