namespace HxPlugins.Hosting.Jobs.Reduce;

/// <summary>The results of <c>hxp reduce</c>, headed as measurements are, so that every command that reads those can read these.</summary>
internal static class ReduceTable
{
    /// <summary>The columns that have an uncertainty.</summary>
    public static IReadOnlyList<(string Name, Func<RunResults, double?> Of)> Results { get; } =
    [
        ("re", r => r.Re), ("pr", r => r.Pr), ("f", r => r.F), ("j", r => r.J), ("nu", r => r.Nu), ("h", r => r.H), ("u", r => r.U),
        ("ua", r => r.Balance?.UA), ("ntu", r => r.Balance?.Ntu), ("effectiveness", r => r.Balance?.Effectiveness),
        ("duty", r => r.Balance?.Duty), ("heatBalance", r => r.Balance?.Imbalance),
        ("wallTemperature", r => r.WallTemperature), ("viscosityRatio", r => r.ViscosityRatio),
    ];

    public static ResultTable Of(JobFile job, Catalog catalog)
    {
        List<JobRig> read = RigReader.ReadAll(job, catalog);
        List<Rig> rigs = read.ConvertAll(each => each.Rig);
        List<ReducedRun> runs = [.. rigs.SelectMany(rig => Reduce(rig, job.Context))];
        IEnumerable<FixedInputs> inputs = job.Items("rigs").Zip(rigs, RigInputs.Of).SelectMany(each => each);
        var table = new ListTable<ReducedRun>(runs, finished => ReduceReport.Create(finished, rigs, runs), inputs);
        table.Column(Heading.Key("surface"), run => run.Rig.Name).Column(Heading.Key("line"), run => run.Line);
        foreach (string name in read.SelectMany(each => each.Parameters.Keys).Distinct().Except(Results.Select(result => result.Name)))
        {
            table.Column(
                HeadingOfParameter(name, rigs),
                run => read.Find(each => ReferenceEquals(each.Rig, run.Rig))!.Parameters.GetValueOrDefault(name));
        }

        bool hasRatio = rigs.Exists(rig => rig.KeepsViscosityRatio);
        (string Name, Func<RunResults, double?> Of)[] results =
            [.. Results.Where(result => hasRatio || result.Name != CommonParameters.ViscosityRatio.Name)];
        bool hasUncertainty = rigs.Exists(rig => rig.Instruments.AreGiven);
        foreach ((string name, Func<RunResults, double?> of) in results)
        {
            var heading = new Heading(name, DimensionOf(name)) { Uncertainty = hasUncertainty ? UncertaintyOf(name) : null };
            table.Column(heading, run => run.Results is null ? null : of(run.Results));
        }

        table.Column(("dh", Dimension.Length), run => run.Rig.Tested.HydraulicDiameter);
        if (rigs.Exists(rig => rig.Method == OtherSideMethod.Wilson))
        {
            table.Column("wilsonCoefficient", run => run.Wilson?.Coefficient)
                .Column("wilsonExponent", run => run.Wilson?.Exponent)
                .Column(new Heading("wilsonResistance", "K/W"), run => run.Wilson?.Resistance);
        }

        foreach ((string name, Func<RunResults, double?> of) in hasUncertainty ? results : [])
        {
            table.Column((UncertaintyOf(name), DimensionOf(name)), run => run.UncertaintyOf(of));
        }

        return table.Status(run => run.Status, run => IssueList.Describe(run.Issues));
    }

    private static string UncertaintyOf(string result) => $"{result}Uncertainty";

    private static Dimension DimensionOf(string result) => result switch
    {
        "h" or "u" => Dimension.HeatTransferCoefficient,
        "ua" => Dimension.Conductance,
        "duty" => Dimension.Power,
        "wallTemperature" => Dimension.Temperature,
        _ => Dimension.None,
    };

    /// <summary>The column of an angle or a temperature has the unit in its name already.</summary>
    private static Heading HeadingOfParameter(string column, List<Rig> rigs)
    {
        string name = column.Split(' ')[0];
        IEnumerable<NumberParameter> numbers = rigs.SelectMany(rig => rig.Tested.Surface?.Model.Parameters ?? []).OfType<NumberParameter>();
        return Heading.Shared(column, numbers.Where(each => each.Name == name).Select(each => each.Dimension)) with { Label = name };
    }

    private static IEnumerable<ReducedRun> Reduce(Rig rig, InputContext context)
    {
        var reduction = new RigReduction(rig);
        if (reduction.Wilson is { } plot)
        {
            context.Note(Invariant($"{rig.Name}: the Wilson plot gives Nu = {plot.Coefficient:G4} Re^{plot.Exponent:G4} Pr^(1/3) and ")
                + Invariant($"{plot.Resistance:G4} K/W for the other side, and fits 1/UA to {100 * plot.Scatter:0.00} % RMS."));
        }
        else if (rig.Method is null)
        {
            context.Note($"{rig.Name}: h, j and nu are blank, as the other side is unknown. Give it a model or h, or set otherSide.");
        }

        return reduction.Runs;
    }
}
