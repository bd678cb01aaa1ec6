namespace HxPlugins.Hosting.Binding;

/// <summary>A valid range with its slack for rounding, and the words for leaving it.</summary>
internal sealed class RangeRule(ValidRange range)
{
    public const double Slack = 1e-6;

    private string? below;
    private string? above;

    public ValidRange Range => range;

    public bool IsReynolds { get; } = range.Quantity == ValidRange.ReynoldsName;

    public double Lowest { get; } = range.Minimum * (1 - Math.CopySign(Slack, range.Minimum));

    public double Highest { get; } = range.Maximum * (1 + Math.CopySign(Slack, range.Maximum));

    /// <summary>The stated ends that some ranges of a positive quantity have in common.</summary>
    public static (double Low, double High) CommonEnds(IEnumerable<ValidRange> ranges) => ranges.Aggregate(
        (Low: 0.0, High: double.PositiveInfinity),
        (both, range) => (Math.Max(both.Low, range.Minimum), Math.Min(both.High, range.Maximum)));

    /// <summary>"120 to 10000", "from 6000" or "up to 2300".</summary>
    public static string Describe(ValidRange range)
    {
        string minimum = Units.Show(range.Minimum, range.Dimension), maximum = Units.Show(range.Maximum, range.Dimension);
        return double.IsInfinity(range.Maximum) ? $"from {minimum}"
            : double.IsInfinity(range.Minimum) ? $"up to {maximum}"
            : $"{minimum} to {maximum}";
    }

    /// <summary>See <see cref="RangeMargin.Margin"/>. An end at 0 has no size of its own, and counts only once it is passed.</summary>
    public static double Margin(ValidRange range, double value)
    {
        return Math.Min(Share(value - range.Minimum, range.Minimum), Share(range.Maximum - value, range.Maximum));

        static double Share(double distance, double end) =>
            double.IsInfinity(end) || (end == 0 && distance >= 0) ? double.PositiveInfinity : distance / (end == 0 ? 1 : Math.Abs(end));
    }

    /// <summary>The issue for a value, or null if it is inside.</summary>
    public Issue? IssueAt(double value) => Check(value) is { } message
        ? Issue.Beyond(IssueCode.ModelRange, range.Quantity, value, value < Lowest ? range.Minimum : range.Maximum, message)
        : null;

    /// <summary>The message for a value, or null if it is inside.</summary>
    public string? Check(double value) =>
        value < Lowest ? RangeText.Of(below ??= Finding("below", range.Minimum), value, range.Minimum, range.Dimension, range.Note)
        : value <= Highest ? null
        : RangeText.Of(above ??= Finding("above", range.Maximum), value, range.Maximum, range.Dimension, range.Note);

    private string Finding(string side, double end) => $"{range.Quantity} is {side} "
        + (double.IsFinite(range.Maximum - range.Minimum) ? $"the range {Describe(range)}" : Units.Show(end, range.Dimension));
}
