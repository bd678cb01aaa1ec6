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
        IFluid oil = OilIn(folder, specificHeat: 2000);
        Exchanger coil = new Exchanger(Built.Coil.With(("rows", 2))).WithMeasured(SideName.Cold, points);
        AssertComesBack(new(coil with { Construction = Built.Coil.With(("rows", 4)) }, Flow(oil, 2, 350), Flow(Air, 2, 290)));
    }

    [Fact]
    public void Steam_that_condenses_at_one_atmosphere_keeps_its_pressure() =>
        AssertComesBack(Example("steam-heater") with { Hot = Inlet.Saturated(Host.GetFluid("steam"), 101325) });

    /// <summary>In a job the points would take the pitch of the exchanger, since they give none of their own.</summary>
    [Fact]
    public void Points_of_hardware_that_a_job_cannot_describe_are_refused_until_it_can()
    {
        ExchangerCase coil = Example("water-coil");
        Construction own = coil.Exchanger.Construction!;

        Assert.Contains("every parameter", Assert.Throws<InputException>(() => Host.WriteExchangers(MeasuredOn(own))).Message);
        AssertComesBack(MeasuredOn(own.With(("longitudinalPitch", 0.022))));

        ExchangerCase MeasuredOn(Construction specimen)
        {
            Exchanger measured = new Exchanger(specimen).WithMeasured(SideName.Cold, new MeasuredPoint(3000, 0.04, 0.011, 0.7));
            return coil with { Exchanger = measured with { Construction = own.With(("longitudinalPitch", 0.027)) } };
        }
    }

    [Fact]
    public void A_table_that_has_changed_is_refused_until_it_is_read_again()
    {
        using var folder = new Workspace();
        IFluid old = OilIn(folder, specificHeat: 2000), edited = OilIn(folder, specificHeat: 1500);

        Assert.Contains("read it again", Assert.Throws<InputException>(() => Host.WriteExchangers(Cooling(old))).Message);
        AssertComesBack(Cooling(edited));

        static ExchangerCase Cooling(IFluid oil) => new(Bare(Arrangement.Counterflow, 4000), Flow(oil, 1, 350), Flow(Water, 1, 300));
    }

    [Fact]
    public void A_job_that_could_not_be_read_is_not_written()
    {
        var given = new ExchangerCase(Bare(Arrangement.Counterflow, 4000), Flow(Water, double.NaN, 350), Flow(Water, 1, 300));

        Assert.Contains("exchangers[0].hot.massFlow", Assert.Throws<InputException>(() => Host.WriteExchangers(given)).Message);
    }

    [Fact]
    public void A_fluid_that_a_job_cannot_name_is_refused()
    {
        var given = new ExchangerCase(Bare(Arrangement.Counterflow, 4000), Flow(new OwnWater(), 1, 350), Flow(Liquid, 1, 300));

        Assert.Contains("no name for the fluid water", Assert.Throws<InputException>(() => Host.WriteExchangers(given)).Message);
    }

    private static ExchangerCase Example(string name) =>
        Host.ReadExchangers(JobInput.FromFile(Repository.PathOf($"examples/{name}.json"))).First();

    private static IFluid OilIn(Workspace folder, int specificHeat)
    {
        string table = folder.Write("oil.csv", $"""
            T [K],density,cp,viscosity,conductivity
            280,900,{specificHeat},0.01,0.14
            400,850,{specificHeat},0.002,0.13
            """);
        return Host.GetFluidJson($"{{ \"table\": {Newtonsoft.Json.JsonConvert.ToString(table)} }}");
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
