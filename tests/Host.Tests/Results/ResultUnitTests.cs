using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Input.Workbooks;
using HxPlugins.Hosting.Jobs.Rate;
using HxPlugins.Hosting.Results;

namespace HxPlugins.Host.Tests.Results;

public sealed class ResultUnitTests
{
    // The cold stream takes 1000 Btu/h for each degF, and the hot one twice that.
    private const string InUS = """
        { "exchangers": [{ "name": "=1+1", "arrangement": "parallel", "effectiveness": 0.5,
          "hot": { "fluid": { "density": 1000, "specificHeat": "1 Btu/lbF", "viscosity": 0.001, "conductivity": 1 },
            "massFlow": "2000 lb/h", "inletTemperature": "180 degF", "pressureDrop": "10 ft w.g." },
          "cold": { "fluid": { "density": 1, "specificHeat": "1 Btu/lbF", "viscosity": 0.001, "conductivity": 1 },
            "massFlow": "1000 lb/h", "inletTemperature": "60 degF", "pressureDrop": "0.5 inH2O" } }] }
        """;

    [Fact]
    public void A_system_names_the_units_in_the_header_and_a_difference_has_no_offset()
    {
        CsvRow row = Assert.Single(CsvRow.Parse(Rate(InUS).Text(new JobOptions { Units = UnitSystem.US })));
        string[] columns = ["duty [Btu/h]", "hotOut [degF]", "coldOut [degF]", "pinch [degF]", "coldPressureDrop [inH2O]"];
        Assert.All(
            columns.Zip([60_000, 150, 120, 30, 0.5]), pair => Assert.Equal(1, Svg.Number(row[pair.First]) / pair.Second, 1e-6));
        Assert.Equal(4.33528, Svg.Number(row["hotPressureDrop [psi]"]), 1e-5);
    }

    [Fact]
    public void People_are_answered_in_the_units_of_the_job_and_programs_in_SI()
    {
        string sheet = Rate(InUS).Text(new JobOptions { Format = ResultFormat.Table, TerminalWidth = 80 });
        Assert.All(["60,000 Btu/h", "150 degF", "Pressure drop, hot", "10 ft w.g.", "0.5 inH2O"], each => Assert.Contains(each, sheet));
        Assert.Contains("temperature [degF]", Rate(InUS).Text(new JobOptions { Format = ResultFormat.Html }));
        Assert.Equal(17_584.26, Svg.Number(Rate(InUS).Rows()[0]["duty"]), 0.01);
    }

    [Theory]
    [InlineData(UnitSystem.Metric)]
    [InlineData(UnitSystem.US)]
    public void Every_column_converts_and_reads_back_by_the_unit_that_it_shows(UnitSystem system)
    {
        IEnumerable<Heading> headings = RateColumns.Default.Concat(RateColumns.Optional)
            .Select(column => new Heading(column.Name, column.Unit))
            .Concat(Enum.GetValues<Dimension>().Select(dimension => new Heading("x", dimension)))
            .Where(heading => heading.Unit.Length > 0);
        foreach (Heading heading in headings.SelectMany(heading => new[] { heading, heading with { IsOfGas = true } }))
        {
            Unit unit = new ShownUnits(system).Of(heading);
            double shown = unit.FromSi(321.5), back = heading.IsTemperature
                ? Units.Find(unit.Symbol, Dimension.Temperature)!.ToSi(shown)
                : shown * UnitParser.Parse(unit.Symbol)!.Value.Size;
            Assert.Equal(321.5, back, 1e-9);
            Assert.True(UnitParser.Parse(unit.Symbol)!.Value.HasDimensionOf(UnitParser.Parse(heading.Unit)!.Value), heading.Title);
        }
    }

    [Fact]
    public void Each_stream_keeps_its_own_units()
    {
        string job =
            InUS.Replace("\"60 degF\"", "\"15 degC\", \"pressure\": [\"1 psig\", \"2 psig\"]").Replace("\"1000 lb/h", "\"0.1 kg/s");
        string report = Rate(job).Text(new JobOptions { Format = ResultFormat.Html });
        Assert.Matches(@"Outlet temperature</th><td>[\d.]+ degF</td><td>[\d.]+ degC</td>", report);
        Assert.Contains("against cold.pressure [psig]", report);
    }

    [Fact]
    public void Each_sheet_has_the_units_of_its_own_exchanger()
    {
        string one = InUS[(InUS.IndexOf('[') + 1)..InUS.LastIndexOf(']')];
        string other = one.Replace("=1+1", "metric").Replace("180 degF", "80 degC").Replace("60 degF", "20 degC");
        string sheets = Rate($$"""{ "exchangers": [{{one}}, {{other}}] }""").Text(new JobOptions { Format = ResultFormat.Html });
        Assert.All(["<td>150 degF</td><td>120 degF</td>", "<td>65 degC</td><td>50 degC</td>"], each => Assert.Contains(each, sheets));
    }

    [Fact]
    public void A_message_is_in_the_units_of_its_table()
    {
        JobResults results = Rate(InUS.Replace("\"effectiveness\": 0.5", "\"duty\": \"900000 Btu/h\""));
        Assert.Contains("a duty of 900000 Btu/h", results.Text(new JobOptions { Format = ResultFormat.Table }));
        Assert.Contains("a duty of 263764 W", results.Rows()[0]["message"]);
    }

    [Theory]
    [InlineData("layers that are 0.0254 m wide (6894.757 Pa).", "layers that are 1 in wide (1 psi).")]
    [InlineData("a duty of 2637640 W", "a duty of 9000000 Btu/h")]
    [InlineData("a hot outlet of 273.15 K needs more than 373.15 K", "a hot outlet of 32 degF needs more than 212 degF")]
    [InlineData("it ends at 373.15 K, and warms by 2 K", "it ends at 212 degF, and warms by 2 K")]
    [InlineData("it is at 5 K below its boiling point", null)]
    [InlineData("from 2 to 5 m, 3 m/s, 0.001 Pa s, 9 W/m2K, 300 K, '4 m' and T1 m", null)]
    public void Only_what_is_surely_a_whole_quantity_is_converted(string message, string? expected) =>
        Assert.Equal(expected ?? message, new ShownUnits(UnitSystem.US).InMessage(message));

    [Fact]
    public void A_percentage_in_the_job_is_the_unit_of_no_result()
    {
        var written = new WrittenUnits();
        written.Add(Hosting.Input.Json.Node.Root("job"), "50 %", Dimension.None, "relativeHumidity");
        Assert.All(["kg", "m3", "K/W", "Pa/m", ""], unit => Assert.Equal(unit, new ShownUnits(written).Of(new Heading("x", unit)).Symbol));
    }

    [Fact]
    public void A_workbook_has_units_in_its_header_and_keeps_text_as_text()
    {
        using var output = new MemoryStream();
        Rate(InUS).WriteTo(output, new JobOptions { Format = ResultFormat.Workbook }, TestContext.Current.CancellationToken);
        string[] lines = Assert.Single(Workbook.Read(TextFile.FromBytes("results", output.ToArray()), null)).Text.ReadAll().Split('\n');
        Assert.StartsWith("case\tduty [Btu/h]\teffectiveness\t", lines[0]);
        Assert.Equal(("=1+1", 60_000), (lines[1].Split('\t')[0], Math.Round(Svg.Number(lines[1].Split('\t')[1]))));
    }

    [Fact]
    public void Too_many_rows_for_a_sheet_are_refused_before_any_is_computed()
    {
        JobResults results = Rate(InUS.Replace("0.5,", """{ "from": 0.1, "to": 0.5, "count": 1048576 },"""));
        var workbook = new JobOptions { Format = ResultFormat.Workbook };
        Assert.Contains("a sheet holds 1,048,575", Assert.Throws<InputException>(() => results.Text(workbook)).Message);
    }

    private static JobResults Rate(string job) => Loaded.Host.Rate(JobInput.FromText(job));
}
