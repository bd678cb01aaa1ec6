namespace HxPlugins.Hosting.Input;

/// <summary>
/// Bounds on input, set above real use so that a slip is refused at once instead of exhausting the machine. See docs/limits.md.
/// </summary>
internal static class Limits
{
    public const int JsonBytes = 32 << 20;
    public const int JsonValues = 4_000_000;
    public const int JsonDepth = 32;
    public const long CsvBytes = 4L << 30;
    public const int CsvRowLength = 1 << 20;
    public const int CsvColumns = 16_384;
    public const int CsvBlocks = 100_000;
    public const long WorkbookBytes = 128 << 20;
    public const int SheetRows = 1_048_575;
    public const long SheetCells = 20_000_000;
    public const int RowsAboveHeader = 100;
    public const int SummedPoints = 20_000;
    public const int SortedRows = 2000;
    public const int TableRows = 1_000_000;
    public const long JobRows = 10_000_000_000;
    public const int NameLength = 1000;
    public const int Threads = 1024;
}
