namespace HxPlugins.Hosting.Input;

/// <summary>What a spreadsheet or pandas may write under a column of numbers, kept up to date as they are added.</summary>
internal sealed class Statistics
{
    // Quantiles need every value in order, which only a short column is worth.
    private const int MostSorted = 2000;

    private static readonly Func<Statistics, double>[] OfOrder =
        [s => s.least, s => s.most, s => s.most - s.least, s => s.Quantile(0.25), s => s.Quantile(0.5), s => s.Quantile(0.75)];

    private static readonly Func<Statistics, double>[] All =
    [
        s => s.mean, s => s.mean * s.Count, s => s.Count, s => s.Variance, s => Math.Sqrt(s.Variance), s => Math.Sqrt(s.squares / s.Count),
        s => Math.Sqrt(s.Variance / s.Count), s => Math.Sqrt((s.mean * s.mean) + (s.squares / s.Count)), .. OfOrder,
    ];

    private readonly List<double> sorted = [];
    private double mean, squares, least = double.MaxValue, most = double.MinValue;

    public int Count { get; private set; }

    private double Variance => squares / (Count - 1);

    /// <summary>Whether it comes from putting the numbers in order, as the greatest and the median do.</summary>
    public static bool IsOfOrder(int statistic) => statistic >= All.Length - OfOrder.Length;

    /// <summary>Adds a row to its columns, by Welford's update.</summary>
    public static void Add(Statistics[] columns, Printed?[] row)
    {
        for (int i = 0; i < row.Length; i++)
        {
            if ((columns[i], row[i]) is (var column, { Value: var x }))
            {
                double step = x - column.mean;
                column.mean += step / ++column.Count;
                column.squares += step * (x - column.mean);
                (column.least, column.most) = (Math.Min(column.least, x), Math.Max(column.most, x));
                if (column.Count <= MostSorted)
                {
                    column.sorted.Insert(column.sorted.BinarySearch(x) is var at && at < 0 ? ~at : at, x);
                }
            }
        }
    }

    /// <summary>Which statistic every number of a row is of its column; null if there is none.</summary>
    public static int? Shared(Statistics[] columns, Printed?[] row)
    {
        for (int statistic = 0; statistic < All.Length; statistic++)
        {
            int i = 0;
            while (i < row.Length && row[i]?.Shows(All[statistic](columns[i])) != false)
            {
                i++;
            }

            if (i == row.Length)
            {
                return statistic;
            }
        }

        return null;
    }

    /// <summary>The columns whose numbers differ, among those that a row has a number in.</summary>
    public static int[] Varying(Statistics[] columns, Printed?[] row) =>
        [.. Enumerable.Range(0, row.Length).Where(i => columns[i].most > columns[i].least && row[i] is not null)];

    private double Quantile(double share)
    {
        double place = share * (Count - 1);
        return Count is 0 or > MostSorted ? double.NaN : double.Lerp(sorted[(int)place], sorted[(int)Math.Ceiling(place)], place % 1);
    }
}
