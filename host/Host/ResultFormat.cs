namespace HxPlugins.Hosting;

/// <summary>How results are written. All but the table and the report have every digit.</summary>
public enum ResultFormat
{
    /// <summary>Comma-separated values with a header row.</summary>
    Csv,

    /// <summary>A JSON array with an object for each row.</summary>
    Json,

    /// <summary>One JSON object on each line.</summary>
    JsonLines,

    /// <summary>Aligned columns for reading.</summary>
    Table,

    /// <summary>A self-contained report with charts.</summary>
    Html,

    /// <summary>An .xlsx workbook of one sheet, with the units in its header.</summary>
    Workbook,
}
