namespace HxPlugins.Hosting.Jobs.Reduce;

/// <summary>The runs as points with their error bars, and each rig's Wilson plot.</summary>
internal static class ReduceReport
{
    private const int MostWilsonPlots = 12;

    public static Report Create(ResultTable table, List<Rig> rigs, List<ReducedRun> runs)
    {
        Plotted[] charts = [("f", "Fanning f"), ("j", "Colburn j"), ("u", "U"), ("heatBalance", "heat balance: (hot - cold) / mean")];
        List<Rig> known = rigs.FindAll(rig => rig.Method == OtherSideMethod.Known);
        var report = new CurveReport("Readings reduced", table, ("re", "Re"), charts, ["surface"])
        {
            IsMarkers = true,
            Lead = rigs.Exists(rig => rig.Instruments.AreGiven)
                ? "The bars are the uncertainties that follow from those of the instruments. Some are smaller than their points."
                : "There are no error bars, as the job gives no \"uncertainty\".",
            Models = [.. known.Select(rig => rig.Other?.Surface?.Model).OfType<ModelDescription>().Distinct()],
        };
        IEnumerable<IEnumerable<ReducedRun>> plots = runs.Where(run => run.WilsonPoint is not null).GroupBy(run => run.Wilson);
        Unit resistance = table.Shown.Of(new Heading("resistance", "K/W"));
        report.Figures.AddRange(plots.Take(MostWilsonPlots).Select(plot => WilsonFigure([.. plot], resistance)));
        return report;
    }

    /// <summary>Along x is the whole of the tested side's resistance, so that the line is straight with fins and a hot wall too.</summary>
    private static Figure WilsonFigure(List<ReducedRun> runs, Unit unit)
    {
        (Rig rig, WilsonPlot plot) = (runs[0].Rig, runs[0].Wilson!);
        double intercept = plot.Resistance + rig.WallResistance, furthest = runs.Max(run => run.WilsonPoint!.Value.Tested);
        var line = new Series("fitted", Palette.Blue, isMarkers: false);
        line.Add(0, unit.FromSi(intercept), Status.Ok);
        line.Add(unit.FromSi(furthest), unit.FromSi(intercept + furthest), Status.Ok);
        var points = new Series("measured", Palette.Black, isMarkers: true);
        foreach (ReducedRun run in runs)
        {
            (double tested, double total) = run.WilsonPoint!.Value;
            double error = run.UncertaintyOf(results => 1 / results.Balance!.UA) ?? 0;
            points.Add(unit.FromSi(tested), unit.FromSi(total), run.Status, yError: unit.FromSi(error));
        }

        var chart = new Chart($"the tested side's resistance, by the fitted Nu [{unit.Symbol}]", $"1 / UA [{unit.Symbol}]");
        chart.Series.AddRange(line, points);
        return new Figure($"Wilson plot of {rig.Name}", [chart])
        {
            Lead = Invariant($"Nu = {plot.Coefficient:G4} Re^{plot.Exponent:G4} Pr^(1/3). The line meets the axis at the other side's ")
                + $"{SheetText.Of(plot.Resistance, unit)} plus the wall's {SheetText.Of(rig.WallResistance, unit)}."
                + (rig.OtherExponent is null ? "" : " Each run is shown as it would be with the other side at its mean."),
        };
    }
}
