using HxPlugins.Host.Tests.Constructions;
using HxPlugins.Hosting.Thermal;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Embedding;

/// <summary>A job as typed values and back, against what <c>hxp rate</c> makes of the job itself.</summary>
public sealed class TypedJobTests
{
    public static TheoryData<string> Examples =>
    [
        .. from path in Directory.GetFiles(Repository.PathOf("examples"), "*.json")
           where File.ReadAllText(path).Contains("\"exchangers\"", StringComparison.Ordinal)
           select Path.GetFileName(path),
    ];

    private static HxHost Host => Loaded.Host;

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_is_read_and_written_back(string example)
    {
        JobInput job = JobInput.FromFile(Repository.PathOf($"examples/{example}"));
        CsvRow expected = RowsOf(job)[^1];
        ExchangerCase last = Host.ReadExchangers(job).Last();
        CsvRow again = RowsOf(JobInput.FromText(Host.WriteExchangers(last))).Single();

        Approx.Equal(expected.Number("ua"), last.Rate().UA, 1e-12);
        Assert.All(["case", "status", "hotPressureDrop", "coldPressureDrop", "ua"], name => Assert.Equal(expected[name], again[name]));
    }

    [Fact]
    public void Any_model_is_written_as_it_was_bound() => Assert.All(
        Host.Models.Where(model => !model.Id.StartsWith("cell/", StringComparison.Ordinal)), model =>
        {
            BoundSurface surface = Host.BindJson($"{{ \"model\": \"{model.Id}\", \"parameters\": {model.Example} }}");
            var side = new CoreSide(surface) { FlowArea = 0.01, Length = 0.1, FinConductivity = surface.Passage?.Fin is null ? null : 200 };
            var given = new ExchangerCase(new Exchanger(Arrangement.Crossflow, side, Jacket), Flow(Air, 0.1, 350), Flow(Water, 1, 300));
            if (given.Rate().Status != Status.Error)
            {
                AssertComesBack(given);
            }
        });

    [Fact]
    public void So_are_blends_measured_points_and_a_fluids_table()
    {
        MeasuredPoint[] points = [new(500, F: 0.08), new(3000, 0.04, 0.011, 0.7)];
        BoundSurface fin = Host.Bind(
            "osf/muzychka", ("finSpacing", 1.5e-3), ("finHeight", 6e-3), ("finThickness", 1e-4), ("stripLength", 3e-3),
                ("blending.friction", 2));
        var side = new CoreSide(fin.WithMeasured(points)) { FlowArea = 0.01, Length = 0.1, FinConductivity = 200 };
        AssertComesBack(new(new Exchanger(Arrangement.Crossflow, side, Jacket), Flow(Air, 0.1, 350), Flow(Water, 1, 300)));

        using var folder = new Workspace();
        string table =
            folder.Write("oil.csv", "T [K],density,cp,viscosity,conductivity\n280,900,1900,0.01,0.14\n400,850,2100,0.002,0.13\n");
        IFluid oil = Host.GetFluidJson($"{{ \"table\": {Newtonsoft.Json.JsonConvert.ToString(table)} }}");
        Exchanger coil = new Exchanger(Built.Coil.With(("rows", 2))).WithMeasured(SideName.Cold, points);
        AssertComesBack(new(coil with { Construction = Built.Coil.With(("rows", 4)) }, Flow(oil, 2, 350), Flow(Air, 2, 290)));
    }

    [Fact]
    public void A_fluid_that_a_job_cannot_name_is_refused()
    {
        var given = new ExchangerCase(Bare(Arrangement.Counterflow, 4000), Flow(new OwnWater(), 1, 350), Flow(Liquid, 1, 300));

        Assert.Contains("no name for the fluid water", Assert.Throws<InputException>(() => Host.WriteExchangers(given)).Message);
    }

    private static List<CsvRow> RowsOf(JobInput job) => CsvRow.Parse(Host.Rate(job).Text(new JobOptions { Format = ResultFormat.Csv }));

    private static void AssertComesBack(ExchangerCase given)
    {
        RatingResult expected = given.Rate(), again = Host.ReadExchangers(JobInput.FromText(Host.WriteExchangers(given))).Single().Rate();
        Assert.Equal((expected.Duty, expected.Hot, expected.Cold, expected.Message), (again.Duty, again.Hot, again.Cold, again.Message));
    }

    private sealed class OwnWater : IFluid
    {
        public FluidDescription Description => Water.Description;

        public FluidProperties At(double temperature, double pressure) => Liquid.At(temperature, pressure);

        public double Enthalpy(double temperature, double pressure) => Liquid.Enthalpy(temperature, pressure);
    }
}
