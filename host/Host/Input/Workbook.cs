using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace HxPlugins.Hosting.Input;

/// <summary>Turns the sheets of an .xlsx file into text with tabs, a line for each row, so that one reader serves every table.</summary>
/// <remarks>No other type names ExcelDataReader, so the runtime loads that library only when a workbook is opened.</remarks>
internal static class Workbook
{
    /// <summary>The named sheet, or else every visible one that is not empty.</summary>
    /// <exception cref="InputException">The file is no workbook, is damaged, is past a limit, or lacks the sheet.</exception>
    public static List<(string Name, TextFile Text)> Read(TextFile file, string? only)
    {
        var place = new Place(file.Name);
        try
        {
            using var archive = new ZipArchive(file.OpenBytes());
            CheckPackage(archive, place);
            return ReadSheets(file, only, place, new WorkbookFaults(archive));
        }
        catch (Exception e) when (e is not (InputException or OutOfMemoryException or OperationCanceledException))
        {
            // The library has no one exception for a damaged file.
            throw place.Error($"the workbook is damaged ({e.Message.TrimEnd('.')}). Open it in a spreadsheet and save it again.");
        }
    }

    /// <summary>An entry is never unpacked past the size that the archive states, so the stated sizes bound the work.</summary>
    private static void CheckPackage(ZipArchive archive, Place place)
    {
        if (WorkbookFaults.Part(archive, WorkbookFaults.MainPart) is null)
        {
            throw place.Error("it is an archive or another kind of workbook than .xlsx. Save it as .xlsx or CSV, or unpack it.");
        }

        if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.WorkbookBytes)
        {
            throw TooLarge(place);
        }
    }

    private static List<(string Name, TextFile Text)> ReadSheets(TextFile file, string? only, Place place, WorkbookFaults faults)
    {
        // The library asks for Windows-1252 as it starts, whatever the file.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using Stream stream = file.OpenBytes();
        using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(stream);
        List<(string, TextFile)> sheets = [];
        List<string> names = [];
        long room = Limits.WorkbookBytes;
        for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            string name = reader.Name ?? "";
            names.Add(name);
            if (only is null ? reader is { VisibleState: "visible", RowCount: > 0 } : Names.Same(name.Trim(), only.Trim()))
            {
                var sheet = new Place($"{file.Name}, sheet {Wording.Quote(name)}");
                byte[] text = ToText(reader, faults.In(name), sheet, room);
                room -= text.Length;
                sheets.Add((name, TextFile.FromBytes(sheet.Source, text)));
            }
        }

        return only is null || sheets.Count > 0 ? sheets : throw place.Error(Wording.Unknown("sheet", only, names));
    }

    private static byte[] ToText(IExcelDataReader reader, Dictionary<(int Row, int Column), string> faults, Place sheet, long room)
    {
        if ((long)reader.RowCount * Math.Max(1, reader.FieldCount) > Limits.SheetCells)
        {
            throw sheet.Error(Invariant($"it spans more than the limit of {Limits.SheetCells:N0} cells. ")
                + "Delete the unused rows and columns, or save it as CSV.");
        }

        using var bytes = new MemoryStream();
        using var writer = new StreamWriter(bytes, Encoding.UTF8);
        ILookup<int, CellRange> merged = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);
        string[] cells = new string[reader.FieldCount];
        var carried = new (int LastRow, string? Text)[cells.Length];
        for (int row = 0; reader.Read(); row++)
        {
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
            for (int i = 0; i < cells.Length; i++)
            {
                cells[i] = faults.GetValueOrDefault((row, i)) ?? CellAt(reader, i);
            }

            // A cell that is merged downwards belongs to each row of numbers beside it, but not to the second row of a header.
            bool hasNumber = Array.Exists(cells, cell => Quantity.IsBare(cell));
            foreach (CellRange range in merged[row].Where(range => range.FromColumn >= 0 && range.FromColumn < cells.Length))
            {
                carried[range.FromColumn] = (range.ToRow, cells[range.FromColumn]);
            }

            for (int i = 0; i < cells.Length; i++)
            {
                writer.Write(hasNumber && cells[i].Length == 0 && row <= carried[i].LastRow ? carried[i].Text : cells[i]);
                writer.Write('\t');
                if (bytes.Length > room)
                {
                    throw TooLarge(sheet);
                }
            }

            writer.Write('\n');
        }

        writer.Flush();
        return bytes.ToArray();
    }

    private static string CellAt(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => "",

        // A cell that shows 5 % holds 0.05, whatever its header says.
        double share when Math.Abs(share) < 1e15 && IsPercent(reader.GetNumberFormatString(column)) =>
            $"{Unambiguous(Invariant($"{(decimal)share * 100}"))} %",
        double number => Unambiguous(Invariant($"{number}")),
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        var other => Quoted(Invariant($"{other}").ReplaceLineEndings(" ").Replace('\t', ' ')),
    };

    private static bool IsPercent(string? format) => format is [.., '0' or '#' or ' ', '%'];

    /// <summary>A stored 1.234 has a decimal point, so it is written in a way that cannot be read as 1234.</summary>
    private static string Unambiguous(string numeral) => Numeral.IsAmbiguous(numeral) ? $"{numeral}0" : numeral;

    private static string Quoted(string text) => text.Contains('"') ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;

    private static InputException TooLarge(Place place) => place.Error(
        Invariant($"unpacked, the workbook is larger than the limit of {Limits.WorkbookBytes >> 20} MiB. Save the table as CSV."));
}
