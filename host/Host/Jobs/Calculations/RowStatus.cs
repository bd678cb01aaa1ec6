namespace HxPlugins.Hosting.Jobs.Calculations;

/// <summary>The status of one row, and why it is not ok.</summary>
internal readonly record struct RowStatus(Status Status, string? Message)
{
    public static RowStatus Error(string message) => new(Status.Error, message);
}
