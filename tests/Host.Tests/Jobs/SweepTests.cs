using System.Globalization;

namespace HxPlugins.Host.Tests.Jobs;

public sealed class SweepTests : IDisposable
{
    private const string Osf = $"\"model\": \"osf\", \"parameters\": {Loaded.Fin}";
    private const string AllButHeight =
        """ "model": "osf", "parameters": { "finSpacing": 0.0015, "finThickness": 0.0001, "stripLength": 0.0032 }""";

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void A_case_is_the_product_of_its_lists_with_re_fastest()
    {
        string text = workspace.RunText("""
            { "cases": [{ "name": "fin", "re": [100, 200], "pr": [1, 2], "model": ["osf/kays", "OSF"],
              "Parameters": { "finSpacing": "1.5 mm", "finHeight": 0.0062, "FINTHICKNESS": "0.1 mm",
                "stripLength": ["3.2 mm", "6.4 mm"], }, }] } // end
            """);
        Assert.StartsWith("case,model,stripLength,re,pr,f,j,nu,dh,status,message\n", text);
        Assert.Equal(
            from model in new[] { "osf/kays", "osf/muzychka" }
            from length in new[] { "0.0032", "0.0064" }
            from pr in new[] { "1", "2" }
            from re in new[] { "100", "200" }
            select $"fin {model} {length} {pr} {re}",
            CsvRow.Parse(text).Select(row => $"{row["case"]} {row["model"]} {row["stripLength"]} {row["pr"]} {row["re"]}"));
    }

    [Theory]
    [InlineData("""{ "from": 100, "to": 1e6, "count": 5, "scale": "log" }""", "100 1000 10000 100000 1000000")]
    [InlineData("""{ "from": 0.1, "to": 0.5, "count": 5 }""", "0.1 0.2 0.3 0.4 0.5")]
    [InlineData("""{ "from": 30, "to": 10, "count": 3 }""", "30 20 10")]
    [InlineData("""[5, { "from": 10, "to": 20, "count": 2 }, 7, { "from": 1, "to": 1, "count": 1 }]""", "5 10 20 7 1")]
    public void Ranges_give_round_numbers(string range, string expected) =>
        Assert.Equal(expected, string.Join(' ', workspace.RunCase($"{Osf}, \"pr\": 1, \"re\": {range}").Select(row => row["re"])));

    [Fact]
    public void A_row_holds_the_check_values_and_the_definition_of_nu()
    {
        CsvRow row = Assert.Single(workspace.RunCase($"{Osf}, \"re\": 1000, \"pr\": 0.71"));
        Assert.Equal(0.0567776, row.Number("f"), 5e-8);
        Approx.Equal(0.0157361 * 1000 * Math.Cbrt(0.71), row.Number("nu"), 4e-6);
        Assert.Equal(("case 1", "ok", ""), (row["case"], row["status"], row["message"]));
    }

    [Fact]
    public void Bad_points_cost_only_their_own_rows()
    {
        List<CsvRow> alone = workspace.RunCase($"{Osf}, \"re\": [500, 600], \"pr\": 0.71");
        List<CsvRow> rows = workspace.RunCase($"{Osf}, \"re\": [500, 0, -3, 1e300, 600], \"pr\": 0.71");
        Assert.Equal(["ok", "error", "error", "extrapolated", "ok"], rows.Select(row => row["status"]));
        Assert.Equal([alone[0]["f"], "", "", rows[3]["f"], alone[1]["f"]], rows.Select(row => row["f"]));
        Assert.Equal("re is -3, but must be positive", rows[2]["message"]);
        Assert.StartsWith("re is above the range 1 to 100000 (it is ", rows[3]["message"]);
    }

    [Fact]
    public void An_impossible_geometry_in_a_sweep_costs_only_its_own_rows()
    {
        List<CsvRow> rows = workspace.RunCase("""
            "model": "osf", "re": [500, 600], "pr": 1,
            "parameters": { "finSpacing": ["0.05 mm", "1 mm"], "finHeight": "6 mm", "finThickness": "0.1 mm", "stripLength": "3 mm" }
            """);
        Assert.Equal(["error", "error", "ok", "ok"], rows.Select(row => row["status"]));
    }

    [Fact]
    public void A_column_that_one_case_sweeps_shows_the_fixed_value_of_another()
    {
        List<CsvRow> rows = CsvRow.Parse(workspace.RunText($$"""
            { "cases": [
              { {{Osf}}, "re": 500, "pr": 1 },
              { "model": "dimple", "re": 500, "pr": 1 },
              { "model": "osf", "parameters": {{Loaded.Fin.Replace("\"6.2 mm\"", "[0.004]")}}, "re": 500, "pr": 1 } ] }
            """));
        Assert.Equal(["0.0062", "", "0.004"], rows.Select(row => row["finHeight"]));
    }

    [Fact]
    public void One_hole_needs_no_list_round_it()
    {
        const string Hole = "[[1, 1], [2, 1], [1, 2]]";
        Assert.Equal(Diameter($"[{Hole}]"), Diameter(Hole));
        Approx.Equal(4 * 8.5 / (14 + Math.Sqrt(2)), Diameter(Hole), 1e-12);

        double Diameter(string holes) => workspace.RunCase($$"""
            "model": "duct/muzychka", "re": 100, "pr": 1,
            "parameters": { "shape": "polygon", "vertices": [[0, 0], [3, 0], [3, 3], [0, 3]], "holes": {{holes}} }
            """)[0].Number("dh");
    }

    [Fact]
    public void Blend_overrides_follow_the_definition()
    {
        double laminarOrWake = F("""{ "strategy": "max" }"""), other = F("\"min\"");
        Approx.Equal(laminarOrWake + other, F("1"), 1e-14);
        Approx.Equal(Math.Pow(Math.Pow(laminarOrWake, 2.2) + Math.Pow(other, 2.2), 1 / 2.2),
            F("""{ "strategy": "churchill-usagi", "exponent": 2.2 }"""), 1e-14);
        List<CsvRow> swept =
            workspace.RunCase($$"""{{Osf}}, "re": 2000, "pr": 1, "blending": { "friction": { "from": 1, "to": 3, "count": 3 } }""");
        Assert.Equal(["1", "2", "3"], swept.Select(row => row["blending.friction"]));

        double F(string blend) =>
            workspace.RunCase($$"""{{Osf}}, "re": 2000, "pr": 1, "blending": { "friction": {{blend}} }""")[0].Number("f");
    }

    [Fact]
    public void A_points_file_gives_the_rows_of_the_same_lists()
    {
        workspace.Write(
            "data/points.csv", "Re;Pr;finHeight [mm];remark\n1000;0,71;6,2;x\n500;0,71;-1;\nabc;1;6,2;\n;1;6,2;\n2000;5;6,2;\n");
        using var output = new MemoryStream();
        string job = workspace.Write("data/job.json", $$"""{ "cases": [{ {{AllButHeight}}, "points": "points.csv" }] }""");
        JobSummary summary = Loaded.Host.Run(job, output, null, TestContext.Current.CancellationToken);
        List<CsvRow> rows = CsvRow.Parse(System.Text.Encoding.UTF8.GetString(output.ToArray()));

        Assert.Equal(workspace.RunCase($"{Osf}, \"re\": 1000, \"pr\": 0.71")[0]["j"], rows[0]["j"]);
        Assert.Equal(workspace.RunCase($"{Osf}, \"re\": 2000, \"pr\": 5")[0]["j"], rows[4]["j"]);
        Assert.Contains("line 3, column finHeight: finHeight is -0.001 m, but must be positive", rows[1]["message"]);
        Assert.Contains("line 4, column re: 'abc' is not a finite number", rows[2]["message"]);
        Assert.Contains("line 5, column re: the cell is blank", rows[3]["message"]);
        Assert.Equal((5, 3), (summary.Rows, summary.Errors));
        Assert.EndsWith(
            "skipped the column remark.", Assert.Single(summary.Notes, note => note.Contains("points.csv", StringComparison.Ordinal)));
    }

    [Fact]
    public void Results_read_back_as_points_although_their_angles_and_temperatures_are_bare()
    {
        string results = workspace.RunText("""
            { "cases": [{ "model": "duct", "parameters": { "shape": "rhombus", "side": "2 mm", "angle": ["60 deg", "90 deg"] },
              "fluid": "air", "temperature": ["20 degC", "80 degC"], "velocity": [1, 2] }] }
            """);
        workspace.Write("results.csv", results);
        Assert.Equal(results, workspace.RunText("""
            { "cases": [{ "model": "duct", "parameters": { "shape": "rhombus", "side": "2 mm" },
              "fluid": "air", "points": "results.csv" }] }
            """));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    [InlineData("sv-SE")]
    public void Results_and_messages_do_not_depend_on_the_culture(string culture)
    {
        workspace.Write("points.csv", "RE,PR,FINHEIGHT [IN]\n1000.5,0.71,0.25\n-1.5,1,0.25\n1e9,1,0.25\n5,1,-0.5\n");
        string job =
            $$"""{ "cases": [{ {{AllButHeight.ToUpperInvariant()}}, "BLENDING": { "FRICTION": "MIN" }, "POINTS": "points.csv" }] }""";
        string[] invariant = InEveryFormat();
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        Assert.NotEqual("-1.5", (-1.5).ToString(CultureInfo.CurrentCulture));
        Assert.Equal(invariant, InEveryFormat());

        string[] InEveryFormat() =>
            [.. Enum.GetValues<ResultFormat>().Select(format => workspace.RunText(job, new JobOptions { Format = format }))];
    }
}
