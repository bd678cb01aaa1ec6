using System.IO.Compression;
using System.Security;
using static HxPlugins.Host.Tests.Input.Workbooks;

namespace HxPlugins.Host.Tests.Input;

public class WorkbookTests
{
    private const string Formatted = "<c s=\"1\"><v>4</v></c>";

    private static readonly string First = Sheet("Re,f\n600,0.08"), Second = Sheet("Re,f\n900,0.07");

    [Fact]
    public void The_sheet_with_the_table_is_found_and_the_others_are_named()
    {
        Tables table = Tables.Read(Of(("Read me", Sheet("Re\nis on dh")), (".old", Second), ("Runs", First), ("Empty", Sheet([]))));
        Assert.Equal("re=600 f=0.08", table.Text);
        Assert.Contains("read the sheet 'Runs', and not 'Read me'.", table.Notes);
    }

    [Fact]
    public void Of_two_tables_the_user_chooses()
    {
        byte[] book = Of(("A", First), ("B", Second));
        Assert.Contains("'A' and 'B' could each be the table. Choose one, as in \"sheet\": \"A\"", Refusal(book));
        Assert.Equal("re=900 f=0.07", Tables.Read(book, sheet: "b").Text);
        Assert.Contains("unknown sheet 'Day 3'. Use A or B.", Refusal(book, "Day 3"));
        Assert.Contains("has no sheets", Refusal("Re,f\n600,0.08"u8.ToArray(), "A"));
    }

    [Fact]
    public void Cells_keep_their_meaning_and_rows_their_numbers()
    {
        const string Percent = "<c s=\"1\"><v>0.08</v></c>", Date = "<c s=\"2\"><v>45000</v></c>";
        const string Error = "<c t=\"e\"><v>#DIV/0!</v></c>", Formula = "<c><f>2*2</f><v>4</v></c>";
        const string Merged = """<mergeCells><mergeCell ref="B2:B3"/><mergeCell ref="D4:D7"/></mergeCells>""";
        string sheet = Sheet($"\n,Re,f [%],finHeight\n,,,mm\n,1.234,{Percent},{Formula}\n,900,7\n,{Date},6\n,1200,{Error}", Merged);
        Tables table = Tables.Read(Of(("Runs", sheet)));
        Assert.StartsWith("re=1.234 f=0.08 h=0.004; re=900 f=0.07 h=0.004; data, sheet 'Runs', line 6, column re:", table.Text);
        Assert.Contains("line 7, column f: '#DIV/0!'", table.Text);
    }

    [Theory]
    [InlineData("<c><f>2*2</f></c>", "column finHeight: '#formula with no saved value!'")]
    [InlineData("<c><f>2*2</f><v></v></c>", "column finHeight: '#formula with no saved value!'")]
    [InlineData("<c t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>", "column finHeight: '#DIV/0!'")]
    [InlineData("<c t=\"e\"><f>NA()</f><v>#N/A</v></c>", "re=900 f=0.07")]
    [InlineData("<c t=\"str\"><f>T(1)</f><v></v></c>", "re=900 f=0.07")]
    public void A_formula_that_failed_or_never_ran_is_no_blank(string cell, string expected)
    {
        string sheet = Sheet($"Re,f,finHeight [mm],unused\n600,0.08,4,{cell}\n900,0.07,{cell}");
        Tables table = Tables.Read(Of((".old", Second), ("Runs", sheet)));
        Assert.StartsWith("re=600 f=0.08 h=0.004; ", table.Text);
        Assert.Contains(expected, table.Text);
    }

    [Fact]
    public void Hidden_rows_and_columns_are_left_out_and_named()
    {
        string rows = Sheet("Re,f,f (corrected)\n600,9,0.08\n700,9,7\n900,9,0.07").Replace("<row r=\"3\"", "<row r=\"3\" hidden=\"1\"");
        Tables table = Tables.Read(Of(("A", """<cols><col min="2" max="2" hidden="true"/></cols>""" + rows)));
        Assert.Equal("re=600 f=0.08; re=900 f=0.07", table.Text);
        Assert.Contains("skipped line 3 (hidden)", table.Notes);
        Assert.Contains("Hidden columns are not read: 'f'", table.Notes);
        Assert.Contains("Hidden columns", Refusal(Of(("A", """<cols><col min="2" max="16384" hidden="1"/></cols>""" + First))));
    }

    [Fact]
    public void An_empty_cell_with_a_format_is_no_part_of_the_table()
    {
        string sheet = First.Replace("</sheetData>", """<row r="1048576"><c r="Z1048576" s="1"/></row></sheetData>""");
        Assert.Equal("re=600 f=0.08", Tables.Read(Of(("A", sheet))).Text);
    }

    [Theory]
    [InlineData("0.0%_);(0.0%)", 0.4, "40 %")]
    [InlineData("0\"%\"", 40, "40 %")]
    [InlineData("[Red]0.00E+00", 1200, "1200")]
    [InlineData("\"Run \"0", 3, "3")]
    [InlineData("yyyy\\-mm\\-dd", 45658, "2025-01-01 00:00:00")]
    public void A_cell_means_what_its_format_shows(string format, double number, string expected) =>
        Assert.Equal(expected, new HxPlugins.Hosting.Input.Workbooks.CellFormat(format).Show(number));

    [Theory]
    [InlineData("finHeight", "0.0\" mm\"", 0.004, "")]
    [InlineData("finHeight", "0.00E+00\" mm\"", 0.004, "")]
    [InlineData("finHeight", "+0.0\" mm\";-0.0\" mm\"", 0.004, "")]
    [InlineData("finHeight", "0.0\\ \\m\\m", 0.004, "")]
    [InlineData("finHeight", "0.0\" [mm]\"", 0.004, "")]
    [InlineData("finHeight", "0.0\\ [$mm-409]", 0.004, "")]
    [InlineData("finHeight", "#,##0.000,\" m\"", 0.004, "")]
    [InlineData("finHeight [mm]", "#,##0.000,\" m\"", 0.004, "")]
    [InlineData("finHeight [mm]", "0.0\" mm\"", 0.004, "")]
    [InlineData("finHeight [mm]", "0.0°", 0.004, "")]
    [InlineData("finHeight [mm]", "0,\"K\"", 0.004, "")]
    [InlineData("finHeight", "0.0\" mm high\"", 0.004, "shows 'mm high', which is read as mm")]
    [InlineData("finHeight", "0.0\" Zoll\"", 4, "shows 'Zoll', which is not read as a unit")]
    public void A_format_gives_its_unit_or_gets_a_note(string header, string format, double height, string note)
    {
        Tables table = Tables.Read(WithFormat($"Re,f,{header}\n600,0.08,{Formatted}", format));
        Assert.Equal(height, Assert.Single(table.Rows).Slots[0].Number, 1e-12);
        Assert.True(note == "" ? table.Notes == "" : table.Notes.Contains(note, StringComparison.Ordinal), table.Notes);
    }

    [Theory]
    [InlineData("0,\"K\"")]
    [InlineData("0.0\" K\"")]
    public void A_pure_number_is_read_whatever_its_format_adds(string format) =>
        Assert.Equal("re=4 f=0.08", Tables.Read(WithFormat($"Re,f\n{Formatted},0.08", format)).Text);

    [Theory]
    [InlineData("0\" cm\"", "shows 'cm', and the column is in mm")]
    [InlineData("0\" kg/s\"", "not a unit of length")]
    public void A_format_that_contradicts_its_header_is_refused_until_the_user_decides(string format, string problem)
    {
        byte[] book = WithFormat($"Re,f,finHeight [mm]\n600,0.08,{Formatted}", format);
        Assert.Contains(problem, Refusal(book));
        Assert.Contains("\"finHeight\": \"[UNIT]\"", Refusal(book));
        Assert.Equal("re=600 f=0.08 h=0.1016", Tables.Read(book, "finHeight=[in]").Text);
    }

    [Theory]
    [InlineData("Re,f,finHeight\n,,mm\n600,0.08,4", 2)]
    [InlineData(",,mm\nRe,f,finHeight\n600,0.08,4", 1)]
    [InlineData("Re,f,finHeight\n,,mm\n,,in\n600,0.08,4", 3)]
    [InlineData("Re,f,finHeight [mm]\n600,0.08,4", 1)]
    public void A_hidden_row_still_gives_names_and_units(string csv, int hidden) =>
        Assert.Equal("re=600 f=0.08 h=0.004", Tables.Read(Hiding(csv, hidden)).Text);

    [Theory]
    [InlineData("Average,2750,0.04065")]
    [InlineData("Subtotal,3000,0.0242")]
    public void A_summary_may_be_with_or_without_the_hidden_rows(string summary)
    {
        Tables table = Tables.Read(Hiding($"run,Re,f\na,1000,0.0371\nb,2000,0.09\nc,3000,0.0203\nd,5000,0.0152\n{summary}", 3));
        Assert.Equal("re=1000 f=0.0371; re=3000 f=0.0203; re=5000 f=0.0152", table.Text);
        Assert.Contains("line 3 (hidden); line 6 (a summary", table.Notes);
    }

    [Fact]
    public void A_table_of_hidden_rows_is_refused() => Assert.Contains("Unhide", Refusal(Hiding("Re,f\n600,0.08", 2)));

    [Theory]
    [InlineData("Re,f,pitch,finHeight\n,,mm\n600,0.08,9,4", "C2:D2")]
    [InlineData(",,[mm]\nRe,f,pitch,finHeight\n600,0.08,9,4", "C1:D1")]
    [InlineData(",,Size [mm]\nRe,f,pitch,finHeight\n600,0.08,9,4", "C1:D1")]
    [InlineData(",,Fin (mm)\nRe,f,pitch,height\n600,0.08,9,4", "C1:D1")]
    [InlineData("Re,f,finHeight [mm],,note\n600,0.08,4,5", "C1:D1")]
    [InlineData("Sample (in)\nRe,f,finHeight [mm]\n600,0.08,4", "A1:C1")]
    public void A_unit_that_is_merged_across_columns_reaches_each(string csv, string range) => Assert.Equal(
        "re=600 f=0.08 h=0.004", Tables.Read(Of(("A", Sheet(csv, $"""<mergeCells><mergeCell ref="{range}"/></mergeCells>""")))).Text);

    [Fact]
    public void A_character_may_be_written_by_its_code() =>
        Assert.Equal("re=600 f=0.08", Tables.Read(Of(("A", Sheet("Re_x000D__x000A_(exp),f_x0020_exp\n600,0.08")))).Text);

    [Fact]
    public void A_workbook_past_a_limit_is_refused_before_it_is_unpacked()
    {
        byte[] padded = Zip(Parts(("A", First)), archive =>
        {
            using Stream entry = archive.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open();
            byte[] mebibyte = new byte[1 << 20];
            Enumerable.Range(0, 128).ToList().ForEach(_ => entry.Write(mebibyte));
        });
        Assert.Contains("limit of 128 MiB", Refusal(padded));
        string sparse = """<sheetData><row r="1000000"><c r="XFD1000000"><v>1</v></c></row></sheetData>""";
        Assert.Contains("limit of 20,000,000 cells", Refusal(Of(("A", sparse))));
    }

    [Fact]
    public void Other_kinds_of_file_are_named()
    {
        Assert.Contains("another kind of workbook", Refusal(Zip(new() { ["content.xml"] = "<a/>" })));
        Assert.Contains("old .xls workbook", Refusal([0xD0, 0xCF, 0x11, 0xE0, 0xA1]));
    }

    private static byte[] Hiding(string csv, int row) =>
        Of(("A", Sheet(csv).Replace($"<row r=\"{row}\"", $"<row r=\"{row}\" hidden=\"1\"")));

    private static byte[] WithFormat(string csv, string format)
    {
        Dictionary<string, string> parts = Parts(("A", Sheet(csv)));
        string code = $"""<numFmts><numFmt numFmtId="10" formatCode="{SecurityElement.Escape(format)}"/></numFmts>""";
        parts["xl/styles.xml"] = parts["xl/styles.xml"].Replace("<cellXfs>", $"{code}<cellXfs>");
        return Zip(parts);
    }

    private static string Refusal(byte[] book, string? sheet = null) =>
        Assert.Throws<InputException>(() => Tables.Read(book, sheet: sheet)).Message;
}
