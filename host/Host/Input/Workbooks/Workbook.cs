using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace HxPlugins.Hosting.Input.Workbooks;

/// <summary>An .xlsx file (ECMA-376): its sheets, and the texts and formats that they share.</summary>
internal sealed class Workbook
{
    private const string MainPart = "workbook.xml";

    private readonly ZipArchive archive;

    private Workbook(ZipArchive archive)
    {
        this.archive = archive;
        Texts = [.. Elements("sharedStrings.xml", "si").Select(TextOf)];
        ILookup<string?, string?> codes = Elements("styles.xml", "numFmts").Elements()
            .ToLookup(format => (string?)format.Attribute("numFmtId"), format => (string?)format.Attribute("formatCode"));
        Formats =
        [
            .. from style in Elements("styles.xml", "cellXfs").Elements()
               let id = (int?)style.Attribute("numFmtId") ?? 0
               select new CellFormat(codes[Invariant($"{id}")].FirstOrDefault() ?? CellFormat.BuiltIn(id)),
        ];
    }

    public string[] Texts { get; }

    /// <summary>By the number of a cell's style.</summary>
    public CellFormat[] Formats { get; }

    /// <summary>The named sheet, or else every visible one that is not empty.</summary>
    /// <exception cref="InputException">The file is no workbook, is damaged, is past a limit, or lacks the sheet.</exception>
    public static List<Worksheet> Read(TextFile file, string? only)
    {
        var place = new Place(file.Name);
        try
        {
            using var archive = new ZipArchive(file.OpenBytes());
            if (Part(archive, MainPart) is null)
            {
                throw place.Error("it is an archive or another kind of workbook than .xlsx. Save it as .xlsx or CSV, or unpack it.");
            }

            // An entry is never unpacked past the size that the archive states, so the stated sizes bound the work.
            return archive.Entries.Sum(entry => (double)entry.Length) <= Limits.WorkbookBytes
                ? new Workbook(archive).Sheets(place, only)
                : throw TooLarge(place);
        }
        catch (Exception e) when (e is InvalidDataException or XmlException or FormatException or OverflowException or ArgumentException
            or IOException or NotSupportedException)
        {
            throw place.Error($"the workbook is damaged ({e.Message.TrimEnd('.')}). Open it in a spreadsheet and save it again.");
        }
    }

    public static InputException TooLarge(Place place) => place.Error(
        Invariant($"unpacked, the workbook is larger than the limit of {Limits.WorkbookBytes >> 20} MiB. Save the table as CSV."));

    /// <summary>The runs of a text joined, without the hints on how to pronounce it.</summary>
    public static string TextOf(XElement text) => Unescaped(string.Concat(
        text.Descendants().Where(run => run.Name.LocalName == "t" && run.Parent!.Name.LocalName != "rPh").Select(run => run.Value)));

    /// <summary>Any character may be written by its code, as _x000A_ is a line feed.</summary>
    public static string Unescaped(string text) => XmlConvert.DecodeName(text);

    /// <summary>The elements of these names in a part, one at a time.</summary>
    public IEnumerable<XElement> Elements(string part, params string[] names)
    {
        using Stream stream = Part(archive, part)?.Open() ?? Stream.Null;
        using var xml = XmlReader.Create(stream);
        while (stream != Stream.Null && xml.Read())
        {
            while (xml.NodeType == XmlNodeType.Element && names.Contains(xml.LocalName))
            {
                SolveScope.CancellationToken.ThrowIfCancellationRequested();
                yield return (XElement)XNode.ReadFrom(xml);
            }
        }
    }

    private static ZipArchiveEntry? Part(ZipArchive archive, string ending) =>
        archive.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    private List<Worksheet> Sheets(Place file, string? only)
    {
        ILookup<string?, string?> targets = Elements($"{MainPart}.rels", "Relationship")
            .ToLookup(link => (string?)link.Attribute("Id"), link => link.Attribute("Target")?.Value.TrimStart('.', '/'));
        List<Worksheet> sheets = [];
        List<string> names = [];
        long room = Limits.WorkbookBytes;
        foreach (XElement entry in Elements(MainPart, "sheet"))
        {
            string name = Unescaped((string?)entry.Attribute("name") ?? "");
            names.Add(name);
            if (only is null ? (string?)entry.Attribute("state") is null or "visible" : Names.Same(name.Trim(), only.Trim()))
            {
                string? part = targets[entry.Attributes().FirstOrDefault(each => each.Name.LocalName == "id")?.Value].FirstOrDefault();
                var sheet = new Worksheet(this, name, part ?? throw new InvalidDataException("a sheet is missing"), file, ref room);
                sheets.AddRange(only is null && sheet.IsEmpty ? [] : [sheet]);
            }
        }

        return only is null || sheets.Count > 0 ? sheets : throw file.Error(Wording.Unknown("sheet", only, names));
    }
}
