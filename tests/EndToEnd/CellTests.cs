using System.Globalization;
using HxPlugins.Cell.Shapes;
using HxPlugins.Cells.Lattices;
using HxPlugins.Cells.Tests;
using HxPlugins.Sections;

namespace HxPlugins.EndToEnd;

/// <summary>The periodic-cell solver at full size.</summary>
public sealed class CellTests : IDisposable
{
    private static readonly List<CsvRow> References = CsvRow.Load("tests/data/cells.csv");

    private readonly Workspace workspace = new();

    public static TheoryData<string, string> Flows => [.. References.Select(row => (row["parameters"], row["re"])).Distinct()];

    public void Dispose() => workspace.Dispose();

    [Theory]
    [MemberData(nameof(Flows))]
    public void A_solve_meets_OpenFOAM_and_its_own_error_estimate(string parameters, string re)
    {
        CsvRow[] rows = [.. References.Where(row => row["parameters"] == parameters && row["re"] == re)];
        var solved = new Direct(ShapeOf(rows[0]).ToCell(), rows[0].Number("re"));

        Meets(rows[0].Number("f") * rows[0].Number("re"), solved.FRe, 0.015, rows[0].Number("fUncertainty"));
        Assert.All(rows, row => Assert.All(Enum.GetValues<WallCondition>(), wall =>
            Meets(row.Number($"nu{wall}"), solved.Nu(row.Number("pr"), wall), 0.02, row.Number("nuUncertainty"))));

        static void Meets(double expected, LatticeNode node, double tolerance, double percent) =>
            Approx.Equal(expected, node.Value, Math.Min(tolerance, node.Error + (percent / 100)));
    }

    [Fact]
    public void Through_hxp_Kars_steepest_channel_has_his_f_and_a_second_run_reads_the_cache()
    {
        CsvRow[] kar = [.. CsvRow.Load("examples/data/pche-sinusoidal.csv").Where(row => row["surface"] == "a=0.3 A/L=0.5")];
        workspace.Write("kar.json", """
            { "cases": [{ "model": "cell/sine-channel", "re": [200, 300, 400, 500], "pr": 0.744, "parameters":
              { "section": "shifted", "width": "2 mm", "depth": "0.6 mm", "wavelength": "36 mm", "waveHeight": "18 mm", "wall": "H2" } }] }
            """);
        Outcome first = workspace.Hxp("run", "kar.json", "--strict").Expect(0);
        var cache = new FileInfo(Assert.Single(Directory.GetFiles(workspace.Environment["HXP_CACHE"], "*", SearchOption.AllDirectories)));
        DateTime written = cache.LastWriteTimeUtc;

        Assert.All(first.Rows, row => Approx.Equal(kar.Single(his => his["re"] == row["re"]).Number("f"), row.Number("f"), 0.035));
        Assert.Equal(first.Output, workspace.Hxp("run", "kar.json", "--threads", "1").Expect(0).Output);
        Assert.Equal(written, File.GetLastWriteTimeUtc(cache.FullName));
    }

    [Fact]
    public void The_gyroid_recuperator_is_rated_on_the_area_of_its_sheet()
    {
        List<CsvRow> rows = workspace.Hxp("rate", Repository.PathOf("examples/cells/gyroid-recuperator.json"), "--strict").Expect(0).Rows;
        double[] effectiveness = [.. rows.Select(row => row.Number("effectiveness"))];

        Assert.Equal(3, effectiveness.Length);
        Assert.Equal(effectiveness.Order(), effectiveness);

        // A gyroid has 3.09 times the area of its cube's face.
        Assert.All(rows, row => Approx.Equal(
            3.09 / 3e-3 * 0.04 * row.Number("length") / ((1 / row.Number("hotH")) + (1 / row.Number("coldH"))), row.Number("ua"), 0.02));
    }

    [Fact]
    public void A_third_partys_shape_builds_passes_the_checks_and_runs()
    {
        workspace.Run("dotnet", "build", Repository.PathOf("examples/BumpPlate"), "-c", "Release").Expect(0);
        string output = Repository.PathOf("examples/BumpPlate/bin/Release/net10.0");

        Assert.Contains("slow solver", workspace.Hxp("check-plugin", output).Expect(0).Output);
        Outcome outcome = workspace.Hxp("run", Repository.PathOf("examples/BumpPlate/job.json"), "--strict", "--plugin-dir", output);

        // Bumps can only add to the friction of smooth plates 2 mm apart, whose dh is 4 mm.
        Assert.All(
            outcome.Expect(0).Rows, row => Assert.True(row.Number("f") * row.Number("re") > 24 * Math.Pow(row.Number("dh") / 4e-3, 2)));
    }

    private static IShape ShapeOf(CsvRow row)
    {
        Dictionary<string, string> given = row["parameters"].Split(';').Select(pair => pair.Split('=')).ToDictionary(p => p[0], p => p[1]);
        double unit = Number(((string[])["width", "finSpacing", "pinDiameter", "cellSize"]).First(given.ContainsKey));
        return row["model"] switch
        {
            "cell/sine-channel" when given["section"] == "shifted" =>
                new ShiftedSine(Size("depth"), Size("wavelength"), Size("waveHeight")),
            "cell/sine-channel" => new TurnedSine(Size("depth"), Size("wavelength"), Size("waveHeight")),
            "cell/zigzag-channel" => new Zigzag(Size("depth"), Size("wavelength"), Size("waveHeight")),
            "cell/wavy-fin" => new WavyFin(Size("finHeight"), Size("wavelength"), Size("waveHeight")),
            "cell/strip-fin" => new Cell.Shapes.StripFin(Size("finHeight"), Size("finThickness"), Size("stripLength")),
            "cell/pin-fin" =>
                new PinFin(given["layout"] == "staggered", Size("pinHeight"), Size("transversePitch"), Size("longitudinalPitch")),
            _ => new MinimalSurface(given["lattice"], Number("porosity")),
        };

        double Number(string name) => double.Parse(given[name], CultureInfo.InvariantCulture);

        double Size(string name) => Number(name) / unit;
    }
}
