using HxPlugins.Host.Tests.Constructions;
using HxPlugins.Hosting.Thermal;
using HxPlugins.Hosting.Thermal.Moisture;
using MathNet.Numerics;
using Microsoft.Extensions.DependencyInjection;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Moisture;

/// <summary>Humid air against the files of tests/data/wet-coil, whose sources its README names.</summary>
public sealed class WetCoilTests
{
    private const double Kelvin = 273.15;

    private static readonly HxHost WithFins = HxHost.Create(new HxHostOptions { Plugins = { new EvenFins() } });

    /// <summary>The dry air of those files. With this conductivity and viscosity, Nu on a diameter of 1 m is h.</summary>
    public static IFluid IdealAir { get; } = new Hosting.Thermal.Fluids.ConstantFluid(new FluidProperties(1.18, 1006, 1e-3, 1));

    public static Inlet Moist(IFluid air, double dryFlow, double celsius, double ratio) =>
        Flow(air, dryFlow * (1 + ratio), celsius + Kelvin) with { Humidity = Humidity.Ratio(ratio) };

    [Fact]
    public void Each_measure_of_humidity_is_PsychroLibs() => Assert.All(Rows("psychrometrics"), row =>
    {
        (double t, double p, double w) = (row.Number("T [degC]") + Kelvin, row.Number("p [Pa]"), row.Number("W"));
        var dry = new Hosting.Thermal.Fluids.ConstantFluid(new FluidProperties(p / (287.042 * t), 1006, 2e-5, 0.026));
        var moist = new MoistAir(dry, w);

        Approx.Equal(w, Humidity.Relative(row.Number("relativeHumidity")).RatioAt(t, p), 1e-6);
        Assert.Equal(row.Number("dewPoint [degC]") + Kelvin, Psychrometrics.DewPoint(w, p), 1e-3);
        Assert.InRange(w, FromWetBulb(-1e-3), FromWetBulb(1e-3));
        Approx.Equal(row.Number("enthalpy [J/kg dry]"), (moist.Enthalpy(t, p) * (1 + w)) - dry.Enthalpy(Kelvin, p), 1e-6);
        Approx.Equal(row.Number("density [kg/m3]"), moist.At(t, p).Density, 1e-6);

        double FromWetBulb(double off) => Humidity.WetBulb(row.Number("wetBulb [degC]") + Kelvin + off).RatioAt(t, p);
    });

    /// <summary>ASHRAE's table has 259.9 Pa over ice at -10 degC.</summary>
    [Fact]
    public void Below_freezing_it_is_over_ice()
    {
        Approx.Equal(259.9, Psychrometrics.SaturationPressure(263.15), 2e-4);
        Assert.All([200, 250, 273.15, 273.17, 300, 370],
            t => Assert.Equal(t, Psychrometrics.DewPoint(Psychrometrics.SaturatedRatio(t, 1e5), 1e5), 1e-7));
    }

    /// <summary>The flows are so large that the streams stay as they enter.</summary>
    [Fact]
    public void One_point_of_a_finned_surface_is_met() => Assert.All(Rows("point"), row =>
    {
        RatingResult rated = Finned(row, 1).Rate(
            Moist(IdealAir, 1e5, row.Number("air [degC]"), row.Number("W")), Coolant(1e9, row.Number("coolant [degC]")));

        Approx.Equal(row.Number("q"), rated.Duty, 1e-4);
        Approx.Equal(row.Number("qSensible"), rated.SensibleDuty!.Value, 1e-4);
        Approx.Equal(row.Number("condensateFlux"), rated.Condensate!.Value, 1e-4);
    });

    [Fact]
    public void Finned_counterflow_coils_are_met() => Assert.All(Rows("finned-counterflow"), row =>
    {
        RatingResult rated = Finned(row, row.Number("area [m2]")).Rate(AirOf(row), CoolantOf(row));

        Approx.Equal(row.Number("duty [W]"), rated.Duty, 1e-3);
        Assert.Equal(row.Number("airOut [degC]") + Kelvin, rated.Hot.OutletTemperature, 0.03);
        Assert.Equal(row.Number("condensate [kg/s]"), rated.Condensate!.Value, 2e-3 * rated.Duty / 2.5e6);
    });

    [Fact]
    public void Coils_without_fins_meet_the_exact_solution_and_their_sources() => Assert.All(Rows("conductances"), row =>
    {
        var core = new Exchanger(
            Arrangement.Counterflow, Given(row.Number("airConductance [W/K]"), 1), Given(row.Number("coolantConductance [W/K]"), 1));
        Inlet coolant = row["arrangement"] == "isothermal" ? Inlet.Saturated(row.Number("coolantIn [degC]") + Kelvin) : CoolantOf(row);
        RatingResult rated = core.Rate(AirOf(row), coolant).IsOk();

        Approx.Equal(row.Number("exactDuty [W]"), rated.Duty, 1e-3);
        Assert.Equal(row.Number("exactAirOut [degC]") + Kelvin, rated.Hot.OutletTemperature, 0.03);
        Assert.Equal(row.Number("exactCondensate [kg/s]"), rated.Condensate!.Value, 2e-3 * rated.Duty / 2.5e6);
        Approx.Equal(row.Number("sourceDuty [W]"), rated.Duty, row.Number("dutyTolerance [%]") / 100);
        if (row["sourceAirOut [degC]"] != "")
        {
            Assert.Equal(row.Number("sourceAirOut [degC]") + Kelvin, rated.Hot.OutletTemperature, row.Number("airOutTolerance [K]"));
        }
    });

    [Fact]
    public void Coils_of_several_rows_meet_the_script_that_goes_tube_by_tube() => Assert.All(Rows("tubes"), row =>
    {
        double rows = row.Number("rows");
        Construction coil = Built.Coil.With(("inside", "cold"), ("rows", rows), ("circuits", 24 * rows / row.Number("passes")));
        RatingResult rated = (new Exchanger(coil) { Hot = new CoreSide { H = 60 }, Cold = new CoreSide { H = 4000 } })
            .Rate(Moist(IdealAir, row.Number("dryAirFlow"), row.Number("airIn"), row.Number("W")),
                Coolant(4190 * row.Number("waterFlow"), 7)).IsOk();

        Approx.Equal(row.Number("duty"), rated.Duty, 2e-3);
        Assert.Equal(row.Number("airOut") + Kelvin, rated.Hot.OutletTemperature, 0.05);
        Assert.Equal(row.Number("condensate"), rated.Condensate!.Value, 3e-3 * rated.Duty / 2.5e6);
    });

    /// <summary>Its dry point gives UA, of whose resistance four fifths are taken to be the air's.</summary>
    [Fact]
    public void A_makers_fan_coil_is_met_within_12_percent() =>
        Assert.All(CsvRow.Parse(File.ReadAllText(MeasuredData.PathOf("wet-coil/fan-coil.csv"))), row =>
    {
        double ua = row.Number("ua from it [W/K]"), w = Humidity.WetBulb(19 + Kelvin).RatioAt(27 + Kelvin, Atmosphere);
        RatingResult rated = new Exchanger(Arrangement.Counterflow, Given(ua / 0.8, 1), Given(ua / 0.2, 1))
            .Rate(Moist(Air, row.Number("dryAirFlow [kg/s]"), 27, w), Coolant(row.Number("duty 7-12 [W]") / 5, 7));

        Approx.Equal(row.Number("duty 7-12 [W]"), rated.Duty, 0.12);
        Approx.Equal(row.Number("sensible 7-12 [W]"), rated.SensibleDuty!.Value, 0.12);
        Approx.Equal(row.Number("trialDuty [W]"), rated.Duty, 2e-3);
    });

    private static List<CsvRow> Rows(string name) => CsvRow.Load($"tests/data/wet-coil/{name}.csv");

    private static Inlet AirOf(CsvRow row) => Moist(IdealAir, row.Number("dryAirFlow [kg/s]"), row.Number("airIn [degC]"), row.Number("W"));

    private static Inlet CoolantOf(CsvRow row) => Coolant(row.Number("coolantCapacityRate [W/K]"), row.Number("coolantIn [degC]"));

    private static Inlet Coolant(double capacity, double celsius) =>
        Flow(Liquid, capacity / Liquid.At(300, Atmosphere).SpecificHeat, celsius + Kelvin);

    private static Exchanger Finned(CsvRow row, double area)
    {
        bool isRing = row["rootRadius [m]"] != "";
        BoundSurface fins = WithFins.Bind(
            "even/fins", ("film", row.Number("h")), ("share", row.Number("finShare")), ("root", isRing ? row.Number("rootRadius [m]") : 0),
            ("tip", row.Number(isRing ? "tipRadius [m]" : "straightLength [m]")));
        var air = new CoreSide(fins)
        {
            FlowArea = 1e6,
            Length = 1,
            Area = area,
            FinConductivity = row.Number("kt [W/K]") / EvenFins.Thickness
        };
        return new Exchanger(Arrangement.Counterflow, air, Given(1 / row.Number("R [m2K/W]"), area));
    }

    /// <summary>Straight fins or rings with one h.</summary>
    private sealed class EvenFins : IHxPlugin, ISurfaceModel
    {
        public const double Thickness = 1e-4;

        private static readonly NumberParameter[] Sizes =
            [.. "film share root tip".Split().Select(name => new NumberParameter(name, default, name) { Minimum = 0 })];

        public ModelDescription Description { get; } =
            new()
            {
                Id = "even/fins",
                Title = "Even",
                Source = "A test",
                Parameters = Sizes,
                Ranges = [ValidRange.Reynolds(0, 1e9)],
                Example = "{}"
            };

        public void ConfigureServices(IServiceCollection services) => services.AddSingleton<ISurfaceModel>(this);

        public Surface Bind(Arguments arguments) =>
            new Fins(arguments[Sizes[0]], arguments[Sizes[1]], arguments[Sizes[2]], arguments[Sizes[3]]);

        private sealed class Fins(double even, double share, double root, double tip)
            : Surface(new Passage(1) { Fin = new Fin(tip - root, Thickness, share) })
        {
            public override Factors Evaluate(double re, double pr) => new(0.01, even / (re * Math.Cbrt(pr)));

            public override double? FinEfficiency(double h, double conductivity)
            {
                double m = Math.Sqrt(2 * h / (conductivity * Thickness)), a = m * root, b = m * tip;
                return root == 0 ? null : 2 * a / ((b * b) - (a * a))
                    * ((SpecialFunctions.BesselK1(a) * SpecialFunctions.BesselI1(b))
                        - (SpecialFunctions.BesselI1(a) * SpecialFunctions.BesselK1(b)))
                    / ((SpecialFunctions.BesselI0(a) * SpecialFunctions.BesselK1(b))
                        + (SpecialFunctions.BesselK0(a) * SpecialFunctions.BesselI1(b)));
            }
        }
    }
}
