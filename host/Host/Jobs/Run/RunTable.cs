namespace HxPlugins.Hosting.Jobs.Run;

/// <summary>The results of <c>hxp run</c>: f, j and Nu for every row of every sweep, and h and dpdx where it is dimensional.</summary>
internal sealed class RunTable : ResultTable
{
    private readonly List<Sweep> sweeps;
    private readonly List<string> columns;
    private readonly int re, pr, f, j, nu, dh, h, dpdx;
    private readonly long rowCount;

    public RunTable(List<Sweep> sweeps)
    {
        this.sweeps = sweeps;
        columns = InputColumns.Leading(sweeps);
        (re, pr, f, j, nu, dh) = (Add("re"), Add("pr"), Add("f"), Add("j"), Add("nu"), Add("dh"));
        (h, dpdx) = sweeps.Exists(sweep => sweep.Fluids is not null) ? (Add("h"), Add("dpdx")) : (-1, -1);
        columns.AddRange([.. sweeps.SelectMany(sweep => sweep.Outputs).Distinct(), "status", "message"]);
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
        .. columns[f..].Select(HeadingOfResult),
    ];

    public override IEnumerable<FixedInputs> FixedInputs => SweepInputs.Fixed(sweeps);

    public override IEnumerable<BlockPlan> Plan(int blockSize) => sweeps.SelectMany(sweep => sweep.Plan(blockSize, columns, Evaluate));

    public override Report CreateReport(ResultTable shown) => SweepReport.Create(
        "Friction and heat transfer",
        null,
        sweeps,
        shown,
        ("re", "Re"),
        [("f", "Fanning f"), ("j", "Colburn j"), ("nu", "Nu"), .. h < 0 ? [] : (Plotted[])["h", "dpdx"]])
        .With(SliceFigures.Of(sweeps, columns, Evaluate));

    private Heading HeadingOfResult(string name) => name switch
    {
        "dh" => new(name, Dimension.Length),
        "h" when h >= 0 => new(name, Dimension.HeatTransferCoefficient),
        "dpdx" when h >= 0 => new(name, "Pa/m"),
        _ => Heading.Shared(name, sweeps.Select(sweep => sweep.Model.FindOutput(name)?.Dimension).OfType<Dimension>()),
    };

    private int Add(string column)
    {
        columns.Add(column);
        return columns.Count - 1;
    }

    private void Evaluate(RowBlock block, SurfaceRows rows)
    {
        BoundSurface surface = rows.Sweep.Fluids is null ? EvaluateDimensionless(block, rows) : new FilmRows(block, rows, re).Fill();
        for (int i = 0; i < rows.Sweep.Outputs.Count; i++)
        {
            FillOutput(block, rows with { Surface = surface }, rows.Sweep.Outputs[i]);
        }
    }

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

    private void FillOutput(RowBlock block, SurfaceRows rows, string output)
    {
        Cells cells = block[columns.LastIndexOf(output)];
        for (int i = rows.Start; i < rows.End; i++)
        {
            try
            {
                if (block.Statuses[i] != Status.Error && block[re].NumberAt(i) > 0)
                {
                    cells.Set(i, rows.Surface.EvaluateOutput(output, block[re].NumberAt(i), block[pr].NumberAt(i)));
                }
            }
            catch (SurfaceException e)
            {
                block.SetStatus(i, Status.Error, e.Message);
                foreach (int column in h < 0 ? [f, j, nu] : (int[])[f, j, nu, h, dpdx])
                {
                    block[column].Numbers[i] = double.NaN;
                }
            }
        }
    }
}
