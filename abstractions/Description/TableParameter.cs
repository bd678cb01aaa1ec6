namespace HxPlugins;

/// <summary>A table of numbers, written as the path of a CSV file or as an object of lists. The host does the reading.</summary>
/// <param name="name">Its key in a job, in camelCase.</param>
/// <param name="columns">The columns to read. Those that are not optional must be there; others in the file are skipped.</param>
/// <param name="summary">One line for users.</param>
public sealed class TableParameter(string name, IReadOnlyList<NumberParameter> columns, string summary) : Parameter(name, summary)
{
    /// <summary>The columns to read.</summary>
    public IReadOnlyList<NumberParameter> Columns { get; } = columns;
}
