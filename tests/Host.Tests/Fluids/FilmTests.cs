using HxPlugins.Hosting.Thermal;
using HxPlugins.Tests.Rating;

namespace HxPlugins.Host.Tests.Fluids;

/// <summary>h and dp/dx as a simulator asks for them.</summary>
public sealed class FilmTests
{
    private static readonly BoundSurface Pipe = Loaded.Host.Bind("duct/solved", ("shape", "circle"), ("diameter", 0.01));
    private static readonly IFluid Water = Loaded.Host.GetFluid("water");

    [Theory]
    [InlineData(50)]
    [InlineData(1e-9)]
    [InlineData(0)]
    [InlineData(-50)]
    public void A_laminar_pipe_has_Poiseuilles_gradient_through_zero_and_reversed_flow(double massFlux)
    {
        FilmResult film = Pipe.Film(TestFluids.Liquid, 300, 1e5, massFlux);
        Assert.Equal(Status.Ok, film.Status);
        Approx.Equal(32 * 0.001 * (massFlux / 1000) / 1e-4, film.Dpdx, 1e-4);
        Approx.Equal(3.6568 * 0.5 / 0.01, film.H, 1e-4);
    }

    [Fact]
    public void A_point_allocates_nothing_even_when_it_is_flagged()
    {
        double sum = 0;
        Assert.Equal(0, Allocations.PerRun(() =>
        {
            sum += Pipe.Film(Water, 300, 1e5, 900).H + Pipe.Film(Water, 300, 1e5, -900, 330).Dpdx;
            sum += Pipe.Film(Water, 400, 1e5, 900).Status == Status.Extrapolated ? 1 : double.NaN;
        }));
        Assert.True(sum > 0);
    }

    [Fact]
    public void Spans_give_the_bits_and_the_statuses_of_single_points()
    {
        var random = new Random(11);
        double[] temperature = [.. Enumerable.Range(0, 700).Select(_ => 260 + (130 * random.NextDouble()))];
        double[] massFlux = [.. temperature.Select(_ => Math.Sinh(24 * (random.NextDouble() - 0.5)))];
        (massFlux[3], massFlux[300], massFlux[301], temperature[400]) = (0, double.NaN, 1e300, -1);
        double[] h = new double[700], dpdx = new double[700];
        var status = new Status[700];

        Assert.Equal(Status.Error, Pipe.Film(Water, temperature, [1e5], massFlux, h, dpdx, status));
        Assert.Equal(Enum.GetValues<Status>(), status.Distinct().Order());
        for (int i = 0; i < h.Length; i++)
        {
            FilmResult one = Pipe.Film(Water, temperature[i], 1e5, massFlux[i]);
            Assert.Equal(one.Status, status[i]);
            Assert.Equal(one.Status == Status.Error ? (double.NaN, double.NaN) : (one.H, one.Dpdx), (h[i], dpdx[i]));
        }

        Assert.Throws<ArgumentException>(() => Pipe.Film(Water, [300, 300], [1e5], massFlux, h, dpdx, status));
    }

    [Fact]
    public void An_issue_has_its_code_value_and_limit_and_an_error_has_no_value()
    {
        Issue cold = Pipe.Film(Water, 300, 1e5, 900, wallTemperature: 260).Issues[0];
        Assert.Equal((IssueCode.FluidRange, "wallTemperature", 260.0, 273.15), (cold.Code, cold.Quantity, cold.Value, cold.Limit));
        FilmResult bad = Pipe.Film(Water, 300, -1, 900);
        Assert.Equal(IssueCode.InvalidInput, Assert.Single(bad.Issues).Code);
        Assert.Throws<SurfaceException>(() => bad.H);
    }

    /// <summary>A range of speeds takes the span path, and a points file goes row by row.</summary>
    [Fact]
    public void A_sweep_of_speeds_gives_the_rows_of_the_same_points()
    {
        using var workspace = new Workspace();
        const string Surface = $""" "model": "osf/manglik-bergles", "parameters": {Loaded.Fin}, "fluid": "water" """;
        List<CsvRow> swept = workspace.RunCase(
            Surface + """, "temperature": ["300 K", "380 K"], "velocity": { "from": -6, "to": 6, "count": 1201 }""");
        workspace.Write(
            "p.csv", "temperature [K],velocity\n" + string.Join('\n', swept.Select(row => $"{row["temperature"]},{row["velocity"]}")));
        List<CsvRow> single = workspace.RunCase(Surface + """, "points": "p.csv" """);
        string[] columns = ["re", "pr", "f", "j", "nu", "dh", "h", "dpdx", "status", "message"];
        Assert.Equal(
            single.SelectMany(row => columns.Select(name => row[name])), swept.SelectMany(row => columns.Select(name => row[name])));
        Assert.Equal(["extrapolated", "ok"], swept.Select(row => row["status"]).Distinct().Order());
    }
}
