namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>The cores ranked, the results against each exchanger's fastest swept number, and the temperatures in a few cores.</summary>
internal sealed class RateReport : Report
{
    private const int MostCurveFigures = 4, MostTemperatureFigures = 3;

    private static readonly string[] Sizes = ["volume", RateColumns.Mass];
    private static readonly string[] Drops = ["hotPressureDrop", "coldPressureDrop"];

    private readonly List<ExchangerSweep> sweeps;
    private readonly ShownUnits units;
    private readonly long[] starts;
    private readonly RowNames names;
    private readonly CurveReport[] curves;
    private readonly Ranking? ranking;
    private readonly List<(long Row, string Name)> pictured = [];

    public RateReport(ResultTable table, List<ExchangerSweep> sweeps)
        : base("Exchangers rated")
    {
        (this.sweeps, units) = (sweeps, table.Shown);
        starts = new long[sweeps.Count];
        for (int i = 1; i < starts.Length; i++)
        {
            starts[i] = starts[i - 1] + sweeps[i - 1].Combinations.Count;
        }

        IEnumerable<LoadedModel?> models = sweeps.SelectMany(
            IEnumerable<LoadedModel?> (sweep) => [sweep.Hot.Model, sweep.Cold.Model, .. sweep.Construction?.Models ?? []]);
        Models = [.. models.Select(model => model?.Description).OfType<ModelDescription>().Distinct()];
        names = new RowNames(table, KeysOf(sweeps));
        string[] sizes = [.. Sizes.Intersect(table.Columns)];
        bool hasTarget = VariablesOf(sweeps, key => key.Group == KeyGroup.Target).Any();
        string[] found = [.. sweeps.Select(sweep => sweep.Construction?.Sought?.Name).OfType<string>().Distinct()];
        string?[] numbers = [.. sweeps.Select(FastestNumber)];
        curves =
        [
            .. from x in numbers.OfType<string>().Distinct().Take(MostCurveFigures)
               let own = sweeps.Where((_, i) => numbers[i] == x).ToList()
               let ys = (hasTarget ? sizes.Concat(ResultsOf(own)) : ResultsOf(own).Concat(sizes)).Select(column => new Plotted(column))
               select new CurveReport($"Against {x}", table, x, ys, KeysOf(own).Except([x]))
               {
                   Includes = row => numbers[SweepOf(row)] == x,
               },
        ];

        // A construction always has its sizes among the results, so there only a target shows that the smallest is wanted.
        if (sizes.Length > 0 && (hasTarget || sweeps.Exists(sweep => sweep.Construction is null)))
        {
            // Sizes can be ranked only where the cores have one task.
            string[] task = [.. VariablesOf(sweeps, IsOfTask).Where(variable => variable.Axis.IsSwept).Select(variable => variable.Name)];
            string[] design = [.. KeysOf(sweeps).Except(task)];
            ranking = design.Length == 0
                ? null
                : new Ranking(table, design, [.. sizes, .. found]) { SameTask = new RowNames(table, task.Distinct()) };
        }
        else if (table.RowCount > 1 && numbers.Contains(null))
        {
            ranking = new Ranking(table, KeysOf(sweeps), [.. ResultsOf(sweeps), .. sizes]);
        }
    }

    public override void Observe(RowBlock block)
    {
        Array.ForEach(curves, curve => curve.Observe(block));
        ranking?.Observe(block);
        for (int row = 0; row < block.Count; row++)
        {
            if (block.Statuses[row] != Status.Error)
            {
                // The first rows stay, and the last place goes to each later row in turn.
                if (pictured.Count == MostTemperatureFigures)
                {
                    pictured.RemoveAt(pictured.Count - 1);
                }

                pictured.Add((block.FirstRow + row, names.Of(block, row)));
            }
        }
    }

    public override void Finish()
    {
        Figures.AddRange(ranking is null ? [] : [ranking.ToFigure()]);
        Figures.AddRange(curves.Select(curve => new Figure(curve.Title, Varying([.. curve.Figures[0].Charts.Cast<Chart>()]))));
        foreach ((long row, string name) in ranking?.Smallest is { } smallest ? [smallest] : pictured)
        {
            ExchangerSweep sweep = sweeps[SweepOf(row)];
            ArgumentValue[] slots = sweep.Combinations.At(row - starts[SweepOf(row)]).Slots;
            Figures.AddRange(Pictures(name, sweep.Rate(slots)).OfType<Figure>());
        }
    }

    /// <summary>If nothing varies, the first chart stays to show that.</summary>
    private static List<Chart> Varying(List<Chart> charts) => charts.FindAll(chart => !chart.IsFlat) is [_, ..] some ? some : charts[..1];

    /// <summary>What a core has to do, as against what it is.</summary>
    private static bool IsOfTask(Key key) => key.Group is KeyGroup.Target or KeyGroup.Inlet || key == SideKeys.MaxPressureDrop;

    private static string? FastestNumber(ExchangerSweep sweep) =>
        sweep.Combinations.Variables.LastOrDefault(variable => variable.Axis is { Count: > 1 } axis && axis[0].IsNumber)?.Name;

    private static IEnumerable<string> KeysOf(List<ExchangerSweep> sweeps)
    {
        IEnumerable<string> varying = sweeps.SelectMany(sweep => sweep.Varying).Distinct();
        return sweeps.Exists(sweep => sweep.Name != sweeps[0].Name) ? varying.Prepend("case") : varying;
    }

    /// <summary>Where a core is sized, its duty is as good as given, and what is wanted is its length or its UA.</summary>
    private static string[] ResultsOf(List<ExchangerSweep> sweeps)
    {
        string length = VariablesOf(sweeps, _ => true).Any(variable => variable.Name == "hot.length") ? "coldLength" : "hotLength";
        string size = sweeps[0].Construction?.Sought?.Name
            ?? (sweeps.Exists(sweep => (sweep.Hot.Model ?? sweep.Cold.Model) is not null) ? length : "ua");
        return VariablesOf(sweeps, key => key.Group == KeyGroup.Target).Any() ? [size, .. Drops] : ["duty", "effectiveness", .. Drops];
    }

    private static IEnumerable<Variable> VariablesOf(List<ExchangerSweep> sweeps, Func<Key, bool> isWanted) =>
        sweeps.SelectMany(sweep => sweep.Combinations.Variables.Where(variable => sweep.KeyOf(variable) is { } key && isWanted(key)));

    private Figure?[] Pictures(string name, RatingResult rated)
    {
        try
        {
            return [TemperatureFigure.Of(name, rated, units), WetFigure.Of(name, rated, units)];
        }
        catch (SurfaceException)
        {
            // A finer mesh may meet a state that has no value, which does not spoil the row.
            return [];
        }
    }

    private int SweepOf(long row) => Array.BinarySearch(starts, row) is var found && found >= 0 ? found : ~found - 1;
}
