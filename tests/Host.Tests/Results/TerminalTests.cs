using System.Text;
using HxPlugins.Hosting.Results;
using static System.FormattableString;

namespace HxPlugins.Host.Tests.Results;

/// <summary>The table format, on a terminal of a known width and without one.</summary>
public sealed class TerminalTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Any_table_fits_any_width_and_keeps_every_value_and_message()
    {
        var random = new Random(17);
        for (int trial = 0; trial < 150; trial++)
        {
            (int width, int rows) = (random.Next(40, 140), random.GetItems([1, 2, 3, 6, 9, 30], 1)[0]);
            List<string> expected = [];
            var table = new ListTable<int>([.. Enumerable.Range(0, rows)]);
            for (int key = random.Next(1, 4); key > 0; key--)
            {
                int run = random.Next(1, rows + 1);
                string[] names = [.. Enumerable.Range(0, rows).Select(_ => Prose(random.Next(1, 12)))];
                table.Column(Heading.Key(Word()), row => names[row / run]);
                expected.AddRange(names.Take(((rows - 1) / run) + 1).SelectMany(name => name.Split(' ')));
            }

            for (int column = random.Next(1, 30); column > 0; column--)
            {
                // Whole numbers are never rounded. Some columns are constant, and some blank.
                int kind = random.Next(6);
                double?[] values =
                    [.. Enumerable.Range(0, rows).Select(_ => kind == 0 ? (double?)null : random.Next(-999_999, 99_999_999))];
                string name = Word();
                table.Column(new Heading(name, kind > 3 ? "W/m2K" : ""), row => values[kind == 1 ? 0 : row]);
                expected.AddRange([name, .. values.Take(kind == 1 ? 1 : rows).OfType<double>().Select(value => Invariant($"{value}"))]);
            }

            string?[] messages = [.. Enumerable.Range(0, rows).Select(_ => random.Next(3) == 0 ? Prose(random.Next(1, 30)) : null)];
            expected.AddRange(messages.OfType<string>().SelectMany(message => message.Split(' ')));
            table.Status(row => messages[row] is null ? Status.Ok : Status.Error, row => messages[row]);

            string text = Write(table, width);
            Assert.All(text.Split('\n'), line => Assert.InRange(line.Length, 0, width));
            Assert.Empty(expected.Except(text.Split([' ', '\n', ','])));
        }

        string Word() => new(random.GetItems<char>("abcdefghijklmnopqrstuvwxyz", random.Next(3, 10)));

        string Prose(int words) => string.Join(' ', Enumerable.Range(0, words).Select(_ => Word()));
    }

    [Fact]
    public void A_word_longer_than_a_line_is_broken_by_its_width_on_the_screen()
    {
        string name = new('熱', 100);
        string text = Write(new ListTable<int>([0]).Column("plugin", _ => "a").Column("path", _ => name), 40);
        Assert.Equal(100, text.Count('熱'));
        Assert.All(text.Split('\n'), line => Assert.InRange(line.Length + line.Count('熱'), 0, 40));
    }

    [Fact]
    public void Rows_past_the_first_page_keep_their_own_messages()
    {
        string padding = new('x', 75);
        ListTable<int> table = new ListTable<int>([.. Enumerable.Range(0, 4500)])
            .Column(Heading.Key("n"), row => row)
            .Status(row => row % 2000 == 7 ? Status.Error : Status.Ok, row => row % 2000 == 7 ? Invariant($"{row} {padding}") : null);
        string text = Write(table, 80);
        Assert.Equal(4497, text.Split('\n').Count(line => line.StartsWith("ok ", StringComparison.Ordinal)));
        Assert.Matches(@"(?s)error \[3\] +4007\n.*\n\[3\] 4007", text);
    }

    [Fact]
    public void A_run_shows_its_status_first_with_units_messages_and_fixed_inputs()
    {
        string text = Loaded.Host.Run(Example("dimensional.json")).Text(Terminal(80));
        Assert.Matches(@"\nstatus +velocity .* h +dpdx\n +\[m/s\] +\[W/m2K\] +\[kPa/m\]\n", text);
        Assert.Matches(@"\nextrapolated \[1\] +0 ", text);
        Assert.Contains("\n[1] re is below the range", text);
        Assert.All(
            ["height = 2.5 mm", "temperature = 100 degC", "pressure = 101325 Pa (default)"],
            each => Assert.Contains(each, text));
    }

    [Fact]
    public void Without_a_terminal_each_row_is_one_line_in_the_order_of_the_columns()
    {
        string[] lines = Loaded.Host.Run(Example("dimensional.json")).Text(new JobOptions { Format = ResultFormat.Table }).Split('\n');
        Assert.Matches(@"^case +model +velocity \[m/s\] .* dpdx \[kPa/m\] +status +message$", lines[0]);
        Assert.All(lines[1..8], line => Assert.StartsWith("oil in a turbulator  turbulator/muzychka", line));
        Assert.StartsWith("Fixed in oil in a turbulator: profile = curved", lines[9]);
    }

    [Fact]
    public void A_bare_number_gets_its_unit_and_a_value_that_a_file_overrides_is_not_called_fixed()
    {
        using var workspace = new Workspace();
        workspace.Write("points.csv", "re,finHeight\n100,0.002\n200,0.003\n");
        string text = workspace.RunText(
            """
            { "cases": [{ "model": "osf", "points": "points.csv", "pr": 5,
              "parameters": { "finSpacing": 0.0015, "finHeight": "6 mm", "finThickness": "1e-4", "stripLength": "1/8 in" } }] }
            """,
            Terminal(200));
        Assert.Contains("Fixed in case 1: finSpacing = 0.0015 m, finThickness = 1e-4 m, stripLength = 1/8 in, pr = 5,", text);
    }

    [Theory]
    [InlineData(38.0309, 0.190469, "38.03 +- 0.19")]
    [InlineData(1242.51, 115.091, "1243 +- 115")]
    [InlineData(0.5, 0.0, "0.5 +- 0")]
    [InlineData(0.5, null, "0.5")]
    public void A_value_is_rounded_to_its_uncertainty(double value, double? uncertainty, string expected) => Assert.Equal(
        expected,
        Write(new ListTable<int>([0]).Column(new Heading("h") { Uncertainty = "u" }, _ => value).Column("u", _ => uncertainty), 80)
            .Split('\n')[1].Trim());

    private static JobInput Example(string name) => JobInput.FromFile(Repository.PathOf($"examples/{name}"));

    private static JobOptions Terminal(int width) => new() { Format = ResultFormat.Table, TerminalWidth = width, Threads = 1 };

    private static string Write(ResultTable table, int width)
    {
        using var output = new MemoryStream();
        new RowPump(table, Terminal(width)).WriteTo(output, Token);
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
