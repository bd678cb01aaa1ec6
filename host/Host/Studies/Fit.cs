using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Results;

namespace HxPlugins.Hosting.Studies;

/// <summary>What a fit found: its constants, then the RMS error of each quantity.</summary>
/// <param name="Rows">The constants and the errors.</param>
/// <param name="WriteJob">Makes a job that uses the constants.</param>
internal sealed record Fit(IReadOnlyList<Fit.Row> Rows, Func<string> WriteJob)
{
    /// <summary>The RMS row of one quantity. It is an error row if some measurements could not be used.</summary>
    public static Row Rms(Measured quantity, ErrorSummary? before, ErrorSummary after, int leftOut) =>
        new($"{quantity.Name}RmsPercent", before?.Rms, after.Rms, null, after.Count)
        {
            Status = leftOut > 0 ? Status.Error : Status.Ok,
            Message = leftOut > 0 ? $"{Wording.Count(leftOut, "row")} could not be used" : null,
        };

    public ResultTable Table() => new ListTable<Row>(Rows)
        .Column("name", row => row.Name)
        .Column("before", row => row.Before)
        .Column("after", row => row.After)
        .Column("standardError", row => row.StandardError)
        .Column("points", row => row.Points)
        .Status(row => row.Status, row => row.Message);

    public sealed record Row(string Name, double? Before, double After, double? StandardError, int Points)
    {
        public Status Status { get; init; }

        public string? Message { get; init; }
    }
}
