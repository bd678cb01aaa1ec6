namespace HxPlugins.Hosting.Jobs.Run;

/// <summary>The results of <c>hxp run</c>: f, j and Nu for every row of every sweep, and h and dpdx where it is dimensional.</summary>
internal sealed class RunTable : ResultTable
{
    private readonly List<Sweep> sweeps;
    private readonly List<string> columns;
    private readonly int re, pr, f, j, nu, dh, h;
    private readonly long rowCount;
    private readonly bool showsBands;

    /// <param name="sweeps">The job.</param>
    /// <param name="showsBands">Whether every result has its band, asked for or not.</param>
    public RunTable(List<Sweep> sweeps, bool showsBands = false)
    {
        (this.sweeps, this.showsBands) = (sweeps, showsBands);
        columns = InputColumns.Leading(sweeps);
        (re, pr, f, j, nu, dh) = (Add("re"), Add("pr"), Add("f"), Add("j"), Add("nu"), Add("dh"));
        (h, _) = sweeps.Exists(sweep => sweep.Fluids is not null) ? (Add("h"), Add("dpdx")) : (-1, -1);
        columns.AddRange([.. sweeps.SelectMany(OutputsOf).Distinct(), "status", "message"]);
        foreach (Sweep sweep in sweeps)
        {
            rowCount += sweep.RowCount;
        }
    }

    public override IReadOnlyList<string> Columns => columns;

    public override long RowCount => rowCount;

    public override IReadOnlyList<Heading> Headings =>
    [
        .. SweepInputs.Headings(sweeps),
        SweepInputs.HeadingOf(FlowKeys.Re, sweeps),
        SweepInputs.HeadingOf(FlowKeys.Pr, sweeps),
        .. from name in columns[f..]
           select HeadingOfResult(name) with { HasBand = showsBands && BandEnd.All(h >= 0).Any(end => end.Of == name) },
    ];

    public override IEnumerable<FixedInputs> FixedInputs => SweepInputs.Fixed(sweeps);

    public override IEnumerable<BlockPlan> Plan(int blockSize) => sweeps.SelectMany(sweep => sweep.Plan(blockSize, columns, For(sweep)));

    // A plugin may have had an output of a band's name first.
    public override ResultTable WithBands() => new RunTable(
        sweeps, BandEnd.All(h >= 0).All(end => sweeps.TrueForAll(sweep => sweep.Model.FindOutput(end.Name) is null)));

    public override Report CreateReport(ResultTable shown) => SweepReport.Create(
        "Friction and heat transfer",
        null,
        sweeps,
        shown,
        ("re", "Re"),
        [("f", "Fanning f"), ("j", "Colburn j"), ("nu", "Nu"), .. h < 0 ? [] : (Plotted[])["h", "dpdx"]])
        .With(SliceFigures.Of(sweeps, columns, (block, rows) => Evaluate(block, rows)));

    private Heading HeadingOfResult(string name) => name switch
    {
        "dh" => new(name, Dimension.Length),
        "h" when h >= 0 => new(name, Dimension.HeatTransferCoefficient),
        "dpdx" when h >= 0 => new(name, "Pa/m"),
        _ when sweeps.Select(sweep => BandEnd.Find(name, sweep.Model)).FirstOrDefault(end => end is not null) is { } end =>
            HeadingOfResult(end.Of) with { Name = name, Label = name },
        _ => Heading.Shared(name, sweeps.Select(sweep => sweep.Model.FindOutput(name)?.Dimension).OfType<Dimension>()),
    };

    private int Add(string column)
    {
        columns.Add(column);
        return columns.Count - 1;
    }

    private IEnumerable<string> OutputsOf(Sweep sweep) =>
        showsBands ? BandEnd.All(sweep.Fluids is not null).Select(end => end.Name).Union(sweep.Outputs) : sweep.Outputs;

    /// <summary>What fills the results of one sweep's rows.</summary>
    private Action<RowBlock, SurfaceRows> For(Sweep sweep)
    {
        Extra[] extras = [.. OutputsOf(sweep).Select(ExtraNamed)];
        bool hasBands = Array.Exists(extras, extra => extra.End is not null);
        return (block, rows) =>
        {
            BoundSurface surface = Evaluate(block, rows);
            for (int row = rows.Start; row < rows.End && extras.Length > 0; row++)
            {
                FillExtras(block, row, surface, extras, hasBands);
            }
        };

        Extra ExtraNamed(string name) => BandEnd.Find(name, sweep.Model) is { } end
            ? new Extra(name, columns.LastIndexOf(name), end, columns.IndexOf(end.Of, f))
            : new Extra(name, columns.LastIndexOf(name), null, -1);
    }

    /// <summary>Returns the surface that was used.</summary>
    private BoundSurface Evaluate(RowBlock block, SurfaceRows rows) =>
        rows.Sweep.Fluids is null ? EvaluateDimensionless(block, rows) : new FilmRows(block, rows, re).Fill();

    private BoundSurface EvaluateDimensionless(RowBlock block, SurfaceRows rows)
    {
        Range range = rows.Start..rows.End;
        Span<double> res = block[re].Numbers[range], prs = block[pr].Numbers[range], js = block[j].Numbers[range];
        rows.Surface.Evaluate(res, prs, block[f].Numbers[range], js, block.Statuses[range], block.Messages[range]);
        FillNusselt(res, prs, js, block[nu].Numbers[range]);
        block[dh].Numbers[range].Fill(rows.Surface.Passage?.HydraulicDiameter ?? double.NaN);
        return rows.Surface;
    }

    private static void FillNusselt(Span<double> re, Span<double> pr, Span<double> j, Span<double> nu)
    {
        double cubeRoot = 0;
        for (int i = 0; i < nu.Length; i++)
        {
            cubeRoot = i > 0 && pr[i] == pr[i - 1] ? cubeRoot : Math.Cbrt(pr[i]);
            nu[i] = j[i] * re[i] * cubeRoot;
        }
    }

    private void FillExtras(RowBlock block, int row, BoundSurface surface, Extra[] extras, bool hasBands)
    {
        if (block.Statuses[row] == Status.Error)
        {
            return;
        }

        try
        {
            (double reynolds, double prandtl) = (block[re].NumberAt(row), block[pr].NumberAt(row));
            Spread spread = hasBands ? BandEnd.SpreadAt(surface, reynolds, prandtl) : default;
            foreach ((string name, int column, BandEnd? end, int result) in extras)
            {
                double? own = end is null && reynolds > 0 ? surface.EvaluateOutput(name, reynolds, prandtl) : null;
                block[column].Set(row, end?.At(block[result].NumberAt(row), spread) ?? own);
            }
        }
        catch (SurfaceException e)
        {
            block.SetStatus(row, Status.Error, e.Message);
            for (int column = f; column < columns.Count - 2; column++)
            {
                block[column].Set(row, column == dh ? block[dh].NumberAt(row) : double.NaN);
            }
        }
    }

    /// <summary>A column beyond the usual ones: the model's own output, or an end of the band of another column.</summary>
    private sealed record Extra(string Name, int Column, BandEnd? End, int Result);
}
