using System.Runtime.CompilerServices;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace HxPlugins.Hosting.Results;

/// <summary>One sheet, written as a stream. A cell is a number or a text, and never a formula.</summary>
/// <remarks>No other type names SpreadCheetah, so the runtime loads that library only when a workbook is written.</remarks>
internal sealed class WorkbookWriter(Stream output, ResultTable table) : ResultWriter
{
    private const int LongestText = 32_767, NarrowestColumn = 12, WidestColumn = 60;

    private readonly DataCell[] cells = new DataCell[table.Columns.Count];
    private Spreadsheet? book;

    [MethodImpl(MethodImplOptions.NoInlining)] // or every format would load the library
    public static ResultWriter Create(Stream output, ResultTable table) => new WorkbookWriter(output, table);

    public override void Begin() => Wait(async () =>
    {
        string[] titles = [.. table.Headings.Select(heading => PlainText.Of(heading.Title))];
        var layout = new WorksheetOptions { FrozenRows = 1 };
        foreach ((int column, string title) in titles.Index())
        {
            layout.Column(column + 1).Width = Math.Clamp(title.Length + 3, NarrowestColumn, WidestColumn);
        }

        book = await Spreadsheet.CreateNewAsync(output).ConfigureAwait(false);
        await book.StartWorksheetAsync("Results", layout).ConfigureAwait(false);
        await book.AddHeaderRowAsync(titles, book.AddStyle(new Style { Font = { Bold = true } })).ConfigureAwait(false);
    });

    public override void Write(RowBlock block) => Wait(async () =>
    {
        for (int row = 0; row < block.Count; row++)
        {
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = CellOf(block[column].TextAt(row), block[column].NumberAt(row));
            }

            await book!.AddRowAsync(cells).ConfigureAwait(false);
        }
    });

    public override void End() => Wait(async () =>
    {
        await book!.FinishAsync().ConfigureAwait(false);
        await book.DisposeAsync().ConfigureAwait(false);
    });

    private static DataCell CellOf(string? text, double number) =>
        text is not null && PlainText.Of(text) is var plain ? new DataCell(plain[..Math.Min(plain.Length, LongestText)])
        : double.IsFinite(number) ? new DataCell(number)
        : default;

    /// <summary>The library has only asynchronous calls. They run on the pool, so a caller's own context cannot block them.</summary>
    private static void Wait(Func<Task> work) => Task.Run(work).GetAwaiter().GetResult();
}
