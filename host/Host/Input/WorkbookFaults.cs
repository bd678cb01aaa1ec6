using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace HxPlugins.Hosting.Input;

/// <summary>Finds the cells of a workbook that hold an error, or a formula that was never calculated.</summary>
/// <remarks>The library gives both as blank, and a blank cell takes its parameter's default.</remarks>
internal sealed class WorkbookFaults(ZipArchive archive)
{
    public const string MainPart = "workbook.xml";

    // Each is written like a spreadsheet's own errors, and so is known for a fault in a row.
    private const string Unsaved = "#formula with no saved value!";
    private const string Failed = "#error in a formula!";

    private readonly ILookup<string?, XElement> sheets = Elements(archive, MainPart, "sheet", "name");
    private readonly ILookup<string?, XElement> links = Elements(archive, $"{MainPart}.rels", "Relationship", "Id");

    public static ZipArchiveEntry? Part(ZipArchive archive, string ending) =>
        archive.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    /// <summary>The text for each such cell of a sheet. Rows and columns count from 0.</summary>
    public Dictionary<(int Row, int Column), string> In(string sheet)
    {
        string? id = sheets[sheet].Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value;
        string? target = links[id].Attributes("Target").FirstOrDefault()?.Value;
        if (target is null || Part(archive, target.TrimStart('.', '/')) is not { } part)
        {
            return [];
        }

        using Stream stream = part.Open();
        using var xml = XmlReader.Create(stream);
        return Scan(xml);
    }

    private static ILookup<string?, XElement> Elements(ZipArchive archive, string part, string name, string key)
    {
        using Stream stream = Part(archive, part)?.Open() ?? Stream.Null;
        using var xml = XmlReader.Create(stream);
        List<XElement> found = [];
        while (stream != Stream.Null && xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == name)
            {
                using XmlReader element = xml.ReadSubtree();
                found.Add(XElement.Load(element));
            }
        }

        return found.ToLookup(element => element.Attribute(key)?.Value);
    }

    private static Dictionary<(int Row, int Column), string> Scan(XmlReader xml)
    {
        Dictionary<(int, int), string> faults = [];
        (int row, int column) = (-1, -1);
        string? type = null, element = null;
        while (xml.Read())
        {
            element = xml.NodeType == XmlNodeType.Element ? xml.LocalName : element;
            switch (xml.NodeType, element)
            {
                case (XmlNodeType.Element, "row"):
                    SolveScope.CancellationToken.ThrowIfCancellationRequested();
                    (row, column) = (xml.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) - 1 : row + 1, -1);
                    break;
                case (XmlNodeType.Element, "c"):
                    (column, type) = (xml.GetAttribute("r") is { } place ? ColumnOf(place) : column + 1, xml.GetAttribute("t"));
                    break;

                // A formula whose result is text may give empty text, which is no fault.
                case (XmlNodeType.Element, "f") when type != "str":
                    faults[(row, column)] = Unsaved;
                    break;

                // NA() is how a sheet marks a gap on purpose.
                case (XmlNodeType.Text, "v") when type == "e" && xml.Value != "#N/A":
                    faults[(row, column)] = Failed;
                    break;
                case (XmlNodeType.Text, "v" or "t"):
                    faults.Remove((row, column));
                    break;
                case (XmlNodeType.EndElement, _) when xml.LocalName == "sheetData":
                    return faults;
            }
        }

        return faults;
    }

    /// <summary>The column of a place such as AB12.</summary>
    private static int ColumnOf(string place) =>
        place.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (column, letter) => (26 * column) + (letter - 'A' + 1)) - 1;
}
