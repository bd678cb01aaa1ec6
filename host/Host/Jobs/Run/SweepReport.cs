namespace HxPlugins.Hosting.Jobs.Run;

/// <summary>Decides what the charts of a job's sweeps have along the x axis, and what tells one line from another.</summary>
internal static class SweepReport
{
    private static readonly string[] Speeds = [FlowKeys.Velocity.Name, FlowKeys.MassFlux.Name];
    private static readonly string[] FlowRates = [FlowKeys.Re.Name, .. Speeds];

    /// <param name="title">The report's title.</param>
    /// <param name="lead">A line under it.</param>
    /// <param name="sweeps">The job.</param>
    /// <param name="table">Its results.</param>
    /// <param name="re">The column with the Reynolds number.</param>
    /// <param name="ys">A column for each chart.</param>
    public static Report Create(string title, string? lead, List<Sweep> sweeps, ResultTable table, Plotted re, Plotted[] ys)
    {
        Variable[] variables = [.. sweeps.SelectMany(sweep => sweep.Combinations.Variables)];

        // The Prandtl numbers of a points file scatter, and would give every point a line of its own.
        bool sweepsPr = Array.Exists(variables, variable => variable is { Name: "pr", Axis.IsSwept: true });
        List<string> keys = [.. InputColumns.Leading(sweeps).Except(FlowRates), .. sweepsPr ? ["pr"] : Array.Empty<string>()];
        if (sweeps.TrueForAll(sweep => sweep.CaseName == sweeps[0].CaseName))
        {
            keys.Remove("case");
        }

        // At a single flow rate, the fastest swept number says more than Re does.
        string? number = sweeps.Exists(sweep => sweep.Varying.Intersect(FlowRates).Any())
            ? null
            : variables.LastOrDefault(variable => variable.Axis.Count > 1 && variable.Axis[0].IsNumber)?.Name;
        IEnumerable<Plotted> charts = number is null ? ys.SelectMany(y => BySpeed(y, sweeps)) : ys;
        return new CurveReport(title, table, number ?? re, charts, keys.Where(key => key != number))
        {
            Lead = lead,
            Models = [.. sweeps.Select(sweep => sweep.Model.Description).Distinct()],
        };
    }

    /// <summary>Re has no sign, so what is not dimensionless is drawn against the speed, through zero and reversed flow.</summary>
    private static IEnumerable<Plotted> BySpeed(Plotted y, List<Sweep> sweeps) => Speeds
        .Where(speed => y.Column is "h" or "dpdx" && sweeps.Exists(sweep => sweep.Varying.Contains(speed)))
        .Select(speed => y with { Against = speed })
        .DefaultIfEmpty(y);
}
