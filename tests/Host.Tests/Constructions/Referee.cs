namespace HxPlugins.Host.Tests.Constructions;

/// <summary>
/// Solves each flow pattern by brute force: every tube and channel in small cells, swept until nothing changes. It shares nothing with the
/// host. The hot stream enters at 1 and the cold at 0, and a result is the duty in W/K.
/// </summary>
internal static class Referee
{
    private const int Cells = 120, MostSweeps = 20000;
    private const double Settled = 1e-10;

    /// <summary>The hot stream is in tubes, and starts in the row that the cold one leaves, unless the flow is parallel.</summary>
    public static double Tubes(double ua, double hot, double cold, int rows, int passes, bool isParallel = false)
    {
        // A pass takes several rows side by side, or a row holds several passes, each in its own lanes.
        int rowsInPass = Math.Max(1, rows / passes), passesInRow = Math.Max(1, passes / rows), lanes = passesInRow * Cells;
        double laneRate = cold / lanes, tubeRate = hot / rowsInPass, taken = laneRate * (1 - Math.Exp(-ua / rows / cold));
        double[,] air = new double[rows + 1, lanes];
        return Settle(() =>
        {
            double mixed = 1;
            for (int pass = 0; pass < passes; pass++)
            {
                int level = pass / passesInRow, place = level % 2 == 0 ? pass % passesInRow : passesInRow - 1 - (pass % passesInRow);
                mixed = Enumerable.Range(level * rowsInPass, rowsInPass).Average(fromStart =>
                {
                    double t = mixed;
                    int row = isParallel ? fromStart : rows - 1 - fromStart;
                    foreach (int cell in Along(pass % 2 == 0))
                    {
                        int lane = (place * Cells) + cell;
                        double duty = tubeRate * (t - air[row, lane]) * (1 - Math.Exp(-taken / tubeRate));
                        (t, air[row + 1, lane]) = (t - (duty / tubeRate), air[row, lane] + (duty / laneRate));
                    }

                    return t;
                });
            }

            return hot * (1 - mixed);
        });
    }

    /// <summary>Each pass of the hot stream is an unmixed crossflow in fresh air.</summary>
    public static double Radiator(double ua, double hot, double cold, int passes)
    {
        double mixed = 1, cell = ua / passes / (Cells * Cells), tubeRate = hot / Cells, laneRate = cold / passes / Cells;
        for (int pass = 0; pass < passes; pass++)
        {
            double[] air = new double[Cells];
            mixed = Along(true).Average(_ => Along(true).Aggregate(mixed, (t, lane) =>
            {
                double duty = (t - air[lane]) / ((1 / cell) + (0.5 / tubeRate) + (0.5 / laneRate));
                air[lane] += duty / laneRate;
                return t - (duty / tubeRate);
            }));
        }

        return hot * (1 - mixed);
    }

    /// <summary>The even channels are cold. The streams start at opposite ends, and the better of the two pipings counts.</summary>
    public static double Plates(double ua, double hot, double cold, int plates, int hotPasses, int coldPasses) =>
        Math.Max(Piped(ua, hot, cold, plates, hotPasses, coldPasses, 0), Piped(ua, hot, cold, plates, hotPasses, coldPasses, 1));

    private static double Piped(double ua, double hot, double cold, int plates, int hotPasses, int coldPasses, int hotTurn)
    {
        int channels = plates - 1;
        int[] colds = [.. Enumerable.Range(0, channels).Where(i => i % 2 == 0)];
        int[] hots = [.. Enumerable.Range(0, channels).Except(colds).Reverse()];
        double[,] mean = new double[channels, Cells];
        double cell = ua / (plates - 2) / Cells;
        return Settle(() =>
        {
            Sweep(colds, coldPasses, cold, 0, 0);
            return hot * (1 - Sweep(hots, hotPasses, hot, 1, hotTurn));
        });

        double Sweep(int[] own, int passes, double rate, double inlet, int turn) =>
            own.Chunk(own.Length / passes).Index().Aggregate(inlet, (mixed, pass) => pass.Item.Average(i =>
            {
                double t = mixed, faces = (i > 0 ? 1 : 0) + (i < channels - 1 ? 1 : 0), ntu = faces * cell * pass.Item.Length / rate;
                foreach (int x in Along((pass.Index + turn) % 2 == 0))
                {
                    double beside = ((i > 0 ? mean[i - 1, x] : 0) + (i < channels - 1 ? mean[i + 1, x] : 0)) / faces;
                    double change = ntu * (beside - t) / (1 + (ntu / 2));
                    (mean[i, x], t) = (t + (change / 2), t + change);
                }

                return t;
            }));
    }

    private static IEnumerable<int> Along(bool isForward) => Enumerable.Range(0, Cells).Select(i => isForward ? i : Cells - 1 - i);

    private static double Settle(Func<double> sweep)
    {
        double last = double.NaN;
        for (int i = 0; i < MostSweeps; i++)
        {
            double next = sweep();
            if (Math.Abs(next - last) < Settled * next)
            {
                return next;
            }

            last = next;
        }

        throw new InvalidOperationException("The referee did not settle.");
    }
}
