using HxPlugins.Hosting.Results;

namespace HxPlugins.Hosting.Jobs;

/// <summary>The results of <c>hxp run</c>: f, j and Nu for every row of every sweep.</summary>
internal sealed class RunTable : ResultTable
{
    private readonly List<Sweep> sweeps;
    private readonly List<string> columns;
    private readonly int re, pr, f, j, nu, dh;

    public RunTable(List<Sweep> sweeps)
    {
        this.sweeps = sweeps;
        columns = InputColumns.Leading(sweeps);
        (re, pr, f, j, nu, dh) = (Add("re"), Add("pr"), Add("f"), Add("j"), Add("nu"), Add("dh"));
        columns.AddRange([.. sweeps.SelectMany(sweep => sweep.Outputs).Distinct(), "status", "message"]);
    }

    public override IReadOnlyList<string> Columns => columns;

    public override long RowCount => sweeps.Sum(sweep => sweep.RowCount);

    public override IEnumerable<BlockPlan> Plan(int blockSize) => sweeps.SelectMany(sweep => sweep.Plan(blockSize, columns, Evaluate));

    private int Add(string column)
    {
        columns.Add(column);
        return columns.Count - 1;
    }

    private void Evaluate(RowBlock block, SweepRows rows)
    {
        Span<double> res = block[re].Numbers, prs = block[pr].Numbers, fs = block[f].Numbers, js = block[j].Numbers, dhs = block[dh].Numbers;
        Span<Status> statuses = block.Statuses;
        Span<string?> messages = block.Messages;
        for (int start = 0, length; start < block.Count; start += length)
        {
            length = rows.RunLength(start);
            if (rows.Surfaces[start] is { } surface)
            {
                Range run = start..(start + length);
                surface.Evaluate(res[run], prs[run], fs[run], js[run], statuses[run], messages[run]);
                dhs[run].Fill(surface.Passage?.HydraulicDiameter ?? double.NaN);
            }
        }

        FillNusselt(res, prs, js, block[nu].Numbers);
        foreach (string output in rows.Sweep.Outputs.Where(name => rows.Sweep.Model.FindOutput(name) is not null))
        {
            FillOutput(block, rows, output);
        }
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

    private void FillOutput(RowBlock block, SweepRows rows, string output)
    {
        Cells cells = block[columns.LastIndexOf(output)];
        for (int i = 0; i < block.Count; i++)
        {
            try
            {
                if (block.Statuses[i] != Status.Error)
                {
                    cells.Set(i, rows.Surfaces[i]!.EvaluateOutput(output, block[re].NumberAt(i), block[pr].NumberAt(i)));
                }
            }
            catch (SurfaceException e)
            {
                block.SetStatus(i, Status.Error, e.Message);
                block[f].Numbers[i] = block[j].Numbers[i] = block[nu].Numbers[i] = double.NaN;
            }
        }
    }
}
