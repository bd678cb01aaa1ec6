namespace HxPlugins.Hosting.Input.Csv;

/// <summary>What a spreadsheet or pandas may write under a column of numbers, kept up to date as they are added.</summary>
internal sealed class Statistics
{
    private readonly List<double> sorted = [];
    private double count, mean, squares, roundings, least = double.MaxValue, most = double.MinValue;

    /// <summary>A statistic, and its slack: how many times a number's rounding it moves if each of the numbers was rounded.</summary>
    public delegate (double Value, double Slack) Statistic(Statistics column);

    /// <summary>Least, greatest and the quartiles.</summary>
    public static Statistic[] OfOrder { get; } =
        [s => (s.least, 1), s => (s.most, 1), s => (s.Quantile(0.25), 1), s => (s.Quantile(0.5), 1), s => (s.Quantile(0.75), 1)];

    /// <summary>
    /// Mean, sum, count, both standard deviations, standard error, variance, root mean square, range, and those of order.
    /// </summary>
    public static Statistic[] All { get; } =
    [
        s => (s.mean, 1), s => (s.mean * s.count, s.count), s => (s.count, 0), s => (s.Deviation, 1.5),
        s => (Math.Sqrt(s.squares / s.count), 1), s => (s.Deviation / Math.Sqrt(s.count), 1),
        s => (s.Deviation * s.Deviation, 3 * s.Deviation), s => (Math.Sqrt((s.mean * s.mean) + (s.squares / s.count)), 1),
        s => (s.count > 2 ? s.most - s.least : double.NaN, 2), .. OfOrder,
    ];

    public bool Varies => most > least;

    private double Deviation => count > 1 ? Math.Sqrt(squares / (count - 1)) : 0;

    /// <summary>By Welford's update.</summary>
    public void Add(Printed number)
    {
        double x = number.Value, step = x - mean;
        mean += step / ++count;
        squares += step * (x - mean);
        (least, most, roundings) = (Math.Min(least, x), Math.Max(most, x), roundings + number.Rounding);
        if (count <= Limits.SortedRows)
        {
            sorted.Insert(sorted.BinarySearch(x) is var at && at < 0 ? ~at : at, x);
        }
    }

    /// <summary>Whether a number is this statistic. A spreadsheet works it out from digits that it does not export.</summary>
    public bool Is(Statistic statistic, Printed number)
    {
        (double value, double slack) = statistic(this);
        double rounding = roundings / count, own = Math.Max(number.Rounding, Math.Min(number.Digit / 2, rounding));
        return Math.Abs(number.Value - value) <= own + (slack * rounding) + (1e-9 * Math.Abs(value));
    }

    /// <summary>About how likely a number is to come so close to this statistic by accident.</summary>
    public double Chance(Statistic statistic, Printed number)
    {
        // At its peak, a normal distribution is as dense as an even one that is 2.5 deviations wide.
        double value = statistic(this).Value, spread = Math.Max(2.5 * Deviation, Math.Abs(value - mean));
        return Varies ? Math.Min(1, Math.Max(number.Step, 2 * Math.Abs(number.Value - value)) / spread) : 1;
    }

    /// <summary>Whether a number misses this statistic by little, as one does that was worked out before a cell was corrected.</summary>
    public bool IsNear(Statistic statistic, Printed number) => Is(statistic, number) || Chance(statistic, number with { Digit = 0 }) < 0.05;

    /// <summary>Whether one might well choose this number for a further point: it is an end, a quartile or the middle.</summary>
    public bool IsLandmark(Printed number) => OfOrder.Append(s => ((s.least + s.most) / 2, 1)).Any(statistic => Is(statistic, number));

    /// <summary>Whether the column and this number all lie within a few percent of one value.</summary>
    public bool IsSteadyWith(Printed number) => Math.Max(Deviation, Math.Abs(number.Value - mean) / 3) < 0.05 * Math.Abs(mean);

    private double Quantile(double share)
    {
        double place = share * (count - 1);
        return count is 0 or > Limits.SortedRows
            ? double.NaN
            : double.Lerp(sorted[(int)place], sorted[(int)Math.Ceiling(place)], place % 1);
    }
}
