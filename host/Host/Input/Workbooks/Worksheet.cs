using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace HxPlugins.Hosting.Input.Workbooks;

/// <summary>
/// A sheet as its user sees it, turned into text with tabs and a line for each row, so that one reader serves every table.
/// </summary>
internal sealed class Worksheet
{
    // It is written like a spreadsheet's own errors, and so is known for a fault. As a blank it would take its parameter's default.
    private const string Unsaved = "#formula with no saved value!";

    private readonly Workbook book;
    private readonly Dictionary<(int Row, int Column), string> cells = [];
    private readonly SheetLooks looks = new();
    private readonly bool[] isHidden = new bool[Limits.CsvColumns];
    private readonly List<(int Row, int Column, int LastRow, int LastColumn)> merged = [];
    private int row = -1;

    /// <param name="book">Its workbook.</param>
    /// <param name="name">On its tab.</param>
    /// <param name="part">Its file in the archive.</param>
    /// <param name="file">The workbook, for messages.</param>
    /// <param name="room">The characters that the workbook's sheets may still take.</param>
    public Worksheet(Workbook book, string name, string part, Place file, ref long room)
    {
        (this.book, Name) = (book, name);
        foreach (XElement element in book.Elements(part, "col", "row", "mergeCell"))
        {
            Read(element);
        }

        var place = new Place($"{file.Source}, sheet {Wording.Quote(name)}");
        Text = TextFile.FromBytes(place.Source, [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(ToText(place, ref room))], looks);
        var tops = cells.Where(cell => isHidden[cell.Key.Column]).DistinctBy(cell => cell.Key.Column).Select(cell => cell.Value).ToArray();
        Hidden = tops.Length == 0 ? null : $"Hidden columns are not read: {Wording.Quotes(tops)}. Unhide one to use it.";
        cells.Clear();
    }

    public string Name { get; }

    public TextFile Text { get; }

    public bool IsEmpty { get; private set; }

    /// <summary>What to say of its hidden columns, or null.</summary>
    public string? Hidden { get; }

    /// <summary>The row and the column of a place such as AB12, both from 0.</summary>
    private static (int Row, int Column) At(string place)
    {
        string letters = string.Concat(place.TakeWhile(char.IsAsciiLetterUpper));
        int column = letters.Aggregate(0, (sum, letter) => checked((26 * sum) + (letter - 'A' + 1))) - 1;
        return (XmlConvert.ToInt32(place[letters.Length..]) - 1, column);
    }

    private static XElement? Child(XElement cell, string name) => cell.Elements().FirstOrDefault(child => child.Name.LocalName == name);

    private void Read(XElement element)
    {
        bool hidden = (bool?)element.Attribute("hidden") == true || (double?)(element.Attribute("ht") ?? element.Attribute("width")) == 0;
        switch (element.Name.LocalName)
        {
            case "col" when hidden:
                int last = Math.Min((int?)element.Attribute("max") ?? 0, isHidden.Length);
                isHidden.AsSpan((((int?)element.Attribute("min") ?? 1) - 1)..last).Fill(true);
                break;
            case "row":
                row = (int?)element.Attribute("r") - 1 ?? row + 1;
                ReadCells(element.Elements().Where(cell => cell.Name.LocalName == "c"), hidden);
                break;
            case "mergeCell" when element.Attribute("ref")?.Value.Split(':') is [var from, var to]:
                merged.Add((At(from).Row, At(from).Column, At(to).Row, At(to).Column));
                break;
        }
    }

    private void ReadCells(IEnumerable<XElement> inRow, bool hidden)
    {
        int column = -1;
        foreach (XElement cell in inRow)
        {
            column = cell.Attribute("r") is { } place ? At(place.Value).Column : column + 1;
            if (row < 0 || column is < 0 or >= Limits.CsvColumns)
            {
                throw new InvalidDataException("a cell lies outside its sheet");
            }

            if (Shown(cell, column) is { Length: > 0 } text)
            {
                cells[(row, column)] = text;
                looks.HiddenLines.UnionWith(hidden ? [row + 1] : []);
            }
        }
    }

    private string Shown(XElement cell, int column)
    {
        string value = Child(cell, "v")?.Value ?? "";
        return (string?)cell.Attribute("t") switch
        {
            "inlineStr" => Workbook.TextOf(cell),

            // A formula whose result is text may give empty text, which is no fault.
            "str" => Workbook.Unescaped(value),
            _ when value.Length == 0 => Child(cell, "f") is null ? "" : Unsaved,
            "s" => book.Texts.ElementAtOrDefault(XmlConvert.ToInt32(value)) ?? throw new InvalidDataException("a text is missing"),
            "b" => value == "0" ? "FALSE" : "TRUE",
            null or "n" when Numeral.ParsePlain(value) is { } number => Formatted(number),
            _ => value,
        };

        string Formatted(double number)
        {
            CellFormat format = book.Formats.ElementAtOrDefault((int?)cell.Attribute("s") ?? 0) ?? CellFormat.General;
            if (format.Text.Length > 0)
            {
                looks.Formats[(row + 1, column)] = format;
            }

            return format.Show(number);
        }
    }

    /// <summary>Gives each column its share of a unit, or of a name such as "Flow [L/min]", that is merged across their headers.</summary>
    private void SpreadAcross(int columns)
    {
        foreach ((int top, int first, int bottom, int last) in merged.Where(range => range.LastColumn > range.Column))
        {
            string text = cells.GetValueOrDefault((top, first), "");
            bool isUnit = UnitRow.AreUnits([text]);
            bool hasUnit = HeaderText.Peel(text).Brackets is [.., var bracket] && Units.IsUnit(Scaling.InUnit(bracket).Symbol);

            // What is as wide as the table is a title, even if it is C or ends in (mm).
            bool isTitle = last - first + 1 >= columns && !(isUnit && text.Length > 1);
            for (int k = first + 1; k <= Math.Min(last, columns - 1) && text.Length > 0 && !isTitle; k++)
            {
                if (((isUnit || hasUnit) && IsWord(bottom + 1, k)) || (isUnit && IsWord(top - 1, k)))
                {
                    cells[(top, k)] = text;
                }
            }
        }

        bool IsWord(int line, int column) => CellText.IsWord(cells.GetValueOrDefault((line, column), ""));
    }

    private string ToText(Place place, ref long room)
    {
        IsEmpty = cells.Count == 0;
        (int rows, int columns) = IsEmpty ? (0, 0) : (cells.Keys.Max(at => at.Row) + 1, cells.Keys.Max(at => at.Column) + 1);
        if ((long)rows * columns > Limits.SheetCells)
        {
            throw place.Error(Invariant($"it spans more than the limit of {Limits.SheetCells:N0} cells. ")
                + "Delete the unused rows and columns, or save it as CSV.");
        }

        SpreadAcross(columns);
        var text = new StringBuilder();
        ILookup<int, (int Column, int LastRow)> starts = merged.ToLookup(range => range.Row, range => (range.Column, range.LastRow));
        var carried = new (int LastRow, string? Text)[columns];
        for (int i = 0; i < rows; i++)
        {
            string[] line = [.. Enumerable.Range(0, columns).Select(k => isHidden[k] ? "" : cells.GetValueOrDefault((i, k), ""))];
            foreach ((int column, int lastRow) in starts[i].Where(range => range.Column >= 0 && range.Column < columns))
            {
                carried[column] = (lastRow, line[column]);
                for (int below = i + 1; below <= Math.Min(lastRow, rows - 1) && looks.Formats.ContainsKey((i + 1, column)); below++)
                {
                    looks.Formats[(below + 1, column)] = looks.Formats[(i + 1, column)];
                }
            }

            // A cell that is merged downwards belongs to each row of numbers beside it, but not to the second row of a header.
            bool hasNumber = Array.Exists(line, cell => Quantity.IsBare(cell));
            for (int k = 0; k < columns; k++)
            {
                string cell = (hasNumber && line[k] == "" && i <= carried[k].LastRow ? carried[k].Text : null) ?? line[k];
                cell = cell.ReplaceLineEndings(" ").Replace('\t', ' ');
                text.Append(cell.Contains('"') ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell).Append('\t');
                if (text.Length > room)
                {
                    throw Workbook.TooLarge(place);
                }
            }

            text.Append('\n');
        }

        room -= text.Length;
        return text.ToString();
    }
}
