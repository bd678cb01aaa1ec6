namespace HxPlugins.EndToEnd.Reports;

/// <summary>The workbook of a rating, as openpyxl reads it.</summary>
public sealed class WorkbookTests
{
    private const string Compare = """
        import math, openpyxl
        us, si = ([*openpyxl.load_workbook(f"{name}.xlsx").active.iter_rows()] for name in ("us", "si"))
        assert len(us) == len(si) == 3
        for a, b in zip(sum(us, ()), sum(si, ()), strict=True):
            assert a.data_type == b.data_type != "f", a
            assert a.value == b.value or math.isclose(a.value, b.value, rel_tol=1e-9), (a, a.value, b.value)
        print(*(cell.value for cell in us[0][:3]), us[1][0].value, us[1][1].value, us[1][2].data_type, sep="|")
        """;

    [Theory]
    [InlineData("us", "case|hot.inletTemperature [degF]|duty [Btu/h]|=A1|140|n")]
    [InlineData("metric", "case|hot.inletTemperature [degC]|duty [kW]|=A1|60|n")]
    [InlineData("si", "case|hot.inletTemperature [K]|duty [W]|=A1|333.15|n")]
    public void A_job_in_US_units_and_its_twin_in_SI_give_one_workbook(string units, string expected)
    {
        // The inch is 0.0254 m and the pound 0.45359237 kg, both exactly.
        using var workspace = new Workspace();
        workspace.Write("us.json", Coil("40 in", "0.5 in", "1.25 in", "7200 lb/h", "140 degF", "176 degF", "500 ft/min", "50 degF"));
        workspace.Write("si.json", Coil("1.016", "0.0127", "0.03175", "0.90718474", "333.15 K", "353.15 K", "2.54", "283.15 K"));
        Assert.All(["us", "si"], job => workspace.Hxp("rate", $"{job}.json", "--units", units, "--output", $"{job}.xlsx").Expect(0));
        Assert.Equal(expected, workspace.Run(Python.Program, ["-c", Compare]).Expect(0).Output.Trim());
    }

    private static string Coil(string length, string tube, string pitch, string flow, string warm, string hot, string wind, string cold) =>
        $$"""
        { "exchangers": [{ "name": "=A1", "construction": "coil", "outputs": ["lmtd", "u", "mass", "volume", "coldVelocity"],
          "parameters": { "inside": "hot", "rows": 4, "tubesPerRow": 20, "circuits": 10, "tubeLength": "{{length}}",
            "tubeDiameter": "{{tube}}", "tubeWall": 0.0004, "transversePitch": "{{pitch}}", "finDensity": 400, "finThickness": 0.00012 },
          "hot": { "fluid": "water", "massFlow": "{{flow}}", "inletTemperature": ["{{warm}}", "{{hot}}"] },
          "cold": { "fluid": "air", "faceVelocity": "{{wind}}", "inletTemperature": "{{cold}}" } }] }
        """;
}
