using HxPlugins.Hosting.Thermal;

namespace HxPlugins.Tests.Rating;

/// <summary>
/// Solves a core without the host's solvers, to judge them. The core is cut into cells, and the two streams are marched through them in
/// turn until nothing changes. That is of second order, so the cells are halved and the results extrapolated (Richardson).
/// Of the host it uses only the film of a surface and the properties of a fluid. It knows no wall resistance, fouling or conduction.
/// </summary>
internal sealed class CellByCell
{
    private readonly ReferenceStream hot, cold;
    private readonly Arrangement arrangement;
    private readonly int passes;

    private CellByCell(RandomCore core)
    {
        (hot, cold) = (new(core, core.Exchanger.Hot, core.Hot), new(core, core.Exchanger.Cold, core.Cold));
        (arrangement, passes) = (core.Exchanger.Arrangement, core.Exchanger.Hot.Passes);
    }

    /// <summary>The cells are halved until the extrapolation moves by less than this, which is a fiftieth of the host's targets.</summary>
    public static Deviation Aim => new(Duty: 2e-5, Drop: 2e-4);

    private bool IsCrossflow => arrangement is not (Arrangement.Counterflow or Arrangement.Parallel);

    /// <exception cref="InvalidOperationException">The solution does not reach its <see cref="Aim"/>.</exception>
    public static Performance Solve(RandomCore core)
    {
        var solver = new CellByCell(core);
        (int divisions, int most) = solver.IsCrossflow ? (8, 256) : (32, 4096);
        Performance fine = solver.On(divisions), best = fine;
        while (divisions < most)
        {
            (Performance coarse, Performance earlier) = (fine, best);
            divisions *= 2;
            fine = solver.On(divisions);
            best = new Performance(Richardson(p => p.Duty), Richardson(p => p.HotDrop), Richardson(p => p.ColdDrop));
            if (earlier.From(best).IsWithin(Aim))
            {
                return best;
            }

            double Richardson(Func<Performance, double> value) => ((4 * value(fine)) - value(coarse)) / 3;
        }

        throw new InvalidOperationException("The reference solution still moves when its cells are halved.");
    }

    /// <summary>The widths of the cells. They are narrowest at the ends, where a stream of a high NTU changes fastest.</summary>
    private static double[] Widths(int count) =>
        [.. Enumerable.Range(0, count).Select(i => (Math.Cos(Math.PI * i / count) - Math.Cos(Math.PI * (i + 1) / count)) / 2)];

    /// <summary>The lanes of one pass: one for each cell across the flow, or a single one if the stream is mixed.</summary>
    /// <param name="steps">The cells along the flow.</param>
    /// <param name="widths">Those across it.</param>
    /// <param name="isMixed">Whether the stream is mixed across its flow.</param>
    /// <param name="cellAt">The index of a cell, from its places along and across the flow.</param>
    private static Lane[] Lanes(int steps, double[] widths, bool isMixed, Func<int, int, int> cellAt)
    {
        IEnumerable<int> along = Enumerable.Range(0, steps), across = Enumerable.Range(0, widths.Length);
        return isMixed
            ? [new Lane(1, [.. along.Select(i => across.Select(j => cellAt(i, j)).ToArray())])]
            : [.. across.Select(j => new Lane(widths[j], [.. along.Select(i => new[] { cellAt(i, j) })]))];
    }

    /// <summary>Cells are numbered by pass, then along the hot stream, then across it.</summary>
    private Performance On(int n)
    {
        double[] along = Widths(n), across = IsCrossflow ? along : [1];
        int m = across.Length;
        double[] shares = [.. Enumerable.Range(0, passes * n * m).Select(cell => along[cell / m % n] * across[cell % m] / passes)];
        int[] parents = [.. Enumerable.Range(0, shares.Length).Select(cell => (cell / m / 2 * Math.Max(1, m / 2)) + (cell % m / 2))];
        hot.Start(parents);
        cold.Start(parents);
        Settle([.. Enumerable.Range(0, passes).Select(HotLanes)], [.. Enumerable.Range(0, passes).Reverse().Select(ColdLanes)], shares);
        return new Performance(cold.Heat, hot.PressureDrop(shares), cold.PressureDrop(shares));

        int Cell(int pass, int i, int j) => (((pass * n) + i) * m) + j;

        Lane[] HotLanes(int pass) =>
            Lanes(n, across, arrangement is Arrangement.CrossflowHotMixed or Arrangement.CrossflowMixed, (i, j) => Cell(pass, i, j));

        Lane[] ColdLanes(int pass) => arrangement switch
        {
            Arrangement.Parallel => HotLanes(pass),
            Arrangement.Counterflow => Lanes(n, across, isMixed: false, (i, j) => Cell(pass, n - 1 - i, j)),
            _ => Lanes(n, along, arrangement is Arrangement.CrossflowColdMixed or Arrangement.CrossflowMixed, (j, i) => Cell(pass, i, j)),
        };
    }

    /// <summary>The films cost far more than a march, so they are found again only once the streams have nearly balanced.</summary>
    private void Settle(Lane[][] hotLanes, Lane[][] coldLanes, double[] shares)
    {
        const double Tolerance = 1e-7;
        double[] ua = new double[shares.Length];
        for (int round = 0; round < 1000; round++)
        {
            // Near a peak of cp the films can swing about their solution, so later rounds take shorter steps.
            double stride = round < 20 ? 1 : 0.3, change = 0;
            for (int cell = 0; cell < ua.Length; cell++)
            {
                double whole = 1 / (hot.Resistance(cell) + cold.Resistance(cell)), heat = whole * (hot.Bulk[cell] - cold.Bulk[cell]);
                hot.MoveWall(cell, -heat, stride);
                cold.MoveWall(cell, heat, stride);
                change += Math.Abs(shares[cell] - (ua[cell] / whole));
                ua[cell] = double.Lerp(ua[cell], whole * shares[cell], stride);
            }

            do
            {
                hot.March(hotLanes, ua, cold.Bulk);
                cold.March(coldLanes, ua, hot.Bulk);
            }
            while (Math.Abs(hot.Heat + cold.Heat) > Math.Max(Tolerance, change / 100) * cold.Heat);

            if (change < 10 * Tolerance)
            {
                return;
            }
        }

        throw new InvalidOperationException("The films of the reference solution do not settle.");
    }

    /// <summary>A share of a stream's flow, and the cells that it touches in each step of its way.</summary>
    public sealed record Lane(double Share, int[][] Steps);
}
