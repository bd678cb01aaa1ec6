using System.Text.Json.Nodes;
using HxPlugins.Host.Tests.Constructions;
using HxPlugins.Host.Tests.Jobs;
using HxPlugins.Hosting.Thermal;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Doubt;

/// <summary>A data sheet's point, against the files of tests/data/off-design and against factors that were planted.</summary>
public sealed class NominalTests
{
    private static readonly Inlet Primary = Flow(Water, 12, 353.15, 4e5), Secondary = Flow(Water, 15, 313.15, 4e5);

    private static readonly Nominal Sheet =
        new(new NominalSide(Primary) { PressureDrop = 40e3 }, new NominalSide(Secondary) { PressureDrop = 55e3 }) { Duty = 1.5e6 };

    private static readonly Exchanger Unknown = Bare(Arrangement.Counterflow) with { Nominal = Sheet };

    [Fact]
    public void With_constant_properties_it_is_TESPy() => Assert.All(CsvRow.Load("tests/data/off-design/tespy.csv"), row =>
    {
        var nominal = new Nominal(Side("hot", row.Number("hotShare")), Side("cold", null)) { Duty = row.Number("nominalDuty [W]") };
        Exchanger core = Bare(Arrangement.Counterflow) with { Nominal = nominal };
        RatingResult rated = core.Rate(Now(nominal.Hot, "hot"), Now(nominal.Cold, "cold")).IsOk();

        Approx.Equal(row.Number("uaRatio"), rated.UA / core.Rate(nominal.Hot.Inlet, nominal.Cold.Inlet).UA, 1e-6);
        Approx.Equal(row.Number("duty [W]"), rated.Duty, 1e-3);

        NominalSide Side(string side, double? share)
        {
            var fluid = new Hosting.Thermal.Fluids.ConstantFluid(new FluidProperties(1000, row.Number($"{side}Cp"), 1e-3, 0.6));
            double flow = row.Number(side == "hot" ? "nominalHotFlow" : "nominalColdFlow");
            return new NominalSide(Flow(fluid, flow, row.Number($"{side}In [K]")))
            {
                FlowExponent = row.Number($"{side}Exponent"),
                ResistanceShare = share
            };
        }

        Inlet Now(NominalSide side, string name) => side.Inlet with { MassFlow = row.Number($"{name}Flow") };
    });

    [Fact]
    public void Cesurs_water_runs_follow_from_one_of_them()
    {
        List<CsvRow> runs = CsvRow.Load("tests/data/off-design/cesur.csv");
        CsvRow point = runs.Single(run => run["role"] == "nominal");
        var hot = new NominalSide(Stream(point, "hot")) { PressureDrop = point.Number("pressureDrop [Pa]") };
        Exchanger core =
            Bare(Arrangement.Crossflow) with { Nominal = new Nominal(hot, new(Stream(point, "cold"))) { Duty = point.Number("duty [W]") } };

        Assert.All(runs, run =>
        {
            RatingResult rated = core.Rate(Stream(run, "hot"), Stream(run, "cold")).IsOk();
            Approx.Equal(run.Number("duty [W]"), rated.Duty, 0.03);
            Approx.Equal(run.Number("pressureDrop [Pa]"), rated.Hot.Drop(), 0.2);
            Approx.Equal(run.Number("trialDuty [W]"), rated.Duty, 2e-3);
        });

        static Inlet Stream(CsvRow run, string side) =>
            Flow(Water, run.Number("massFlow, both sides [kg/s]"), run.Number($"{side}In [degC]") + 273.15);
    }

    [Fact]
    public void A_makers_fan_coil_follows_down_to_a_quarter_of_its_flow()
    {
        List<CsvRow> rows = CsvRow.Parse(File.ReadAllText(MeasuredData.PathOf("off-design/fan-coil.csv")));
        var nominal =
            new Nominal(new(Stream(rows[0], Air, "air")), new(Stream(rows[0], Water, "water"))) { Duty = rows[0].Number("duty [W]") };
        Exchanger core = Bare(Arrangement.Counterflow) with { Nominal = nominal };

        Assert.All(rows,
            row => Approx.Equal(row.Number("duty [W]"), core.Rate(Stream(row, Air, "air"), Stream(row, Water, "water")).IsOk().Duty, 0.08));

        static Inlet Stream(CsvRow row, IFluid fluid, string name) =>
            Flow(fluid, row.Number($"{name}Flow [kg/s]"), row.Number($"{name}In [degC]") + 273.15);
    }

    [Theory]
    [InlineData("water", 353, 1e6, Arrangement.Counterflow)]
    [InlineData("engine-oil", 400, 1e6, Arrangement.Crossflow)]
    [InlineData("co2", 380, 9e6, Arrangement.Counterflow)]
    [InlineData("air", 305, 1e5, Arrangement.Parallel)]
    public void The_point_comes_back_with_no_band(string fluid, double kelvin, double pressure, Arrangement arrangement)
    {
        Inlet hot =
            Flow(Loaded.Host.GetFluid(fluid), 1, kelvin, pressure) with { Humidity = fluid == "air" ? Humidity.Relative(0.6) : null };
        Inlet cold = Flow(Water, 3, 280, 3e5);
        double outlet = double.Lerp(kelvin, 280, 0.55);
        var nominal = new Nominal(new(hot) { OutletTemperature = outlet, PressureDrop = pressure / 500 }, new(cold) { PressureDrop = 3e4 });
        RatingResult rated = (Bare(arrangement) with { Nominal = nominal }).Rate(hot, cold);

        Approx.Equal(kelvin - outlet, kelvin - rated.Hot.OutletTemperature, 1e-6);
        Approx.Equal(pressure / 500, rated.Hot.Drop(), 1e-6);
        Approx.Equal(3e4, rated.Cold.Drop(), 1e-6);
        Approx.Equal(rated.GetBands().Duty!.Value.Low, rated.GetBands().Duty!.Value.High, 1e-6);
        Assert.Equal(fluid == "air", rated.Condensate > 0);
    }

    [Fact]
    public void It_passes_through_zero_and_reversed_flow_and_is_flagged_far_from_the_point()
    {
        RatingResult Rated(double flow) => Unknown.Rate(Primary with { MassFlow = flow }, Secondary);

        Assert.Equal((0, 0), (Rated(0).Duty, Rated(0).Hot.Drop()));
        Assert.Equal(Secondary.Temperature, Rated(1e-9).Hot.OutletTemperature, 1e-3);
        Approx.Equal(-40e3, Rated(-12).IsOk().Hot.Drop(), 0.03);
        Assert.Equal(SideName.Hot, Rated(2).IsFlagged(IssueCode.Calibration, "flowExponent").Side);
        (Unknown with { Nominal = Sheet with { Hot = Sheet.Hot with { FlowExponent = 0.7 } } }).Rate(Primary with { MassFlow = 2 },
            Secondary).IsOk();
    }

    [Fact]
    public void A_doubtful_point_is_flagged_and_an_impossible_one_refused()
    {
        RatingResult Rated(Nominal point) => (Unknown with { Nominal = point }).Rate(Primary, Secondary);

        // 1.5 MW cools the primary by 29.9 K.
        Rated(Sheet with { Hot = Sheet.Hot with { OutletTemperature = 323.3 } }).IsOk();
        Rated(Sheet with { Hot = Sheet.Hot with { OutletTemperature = 322 } }).IsFlagged(IssueCode.Calibration, "disagrees");
        Rated(Sheet with { Duty = null, Effectiveness = 0.985 }).IsFlagged(IssueCode.Calibration, "near its limit");
        Rated(Sheet with { Duty = 3e6 }).IsError(IssueCode.TargetOutOfReach, "at the nominal point");
        Rated(Sheet with { Duty = null }).IsError(IssueCode.InvalidInput, "needs its duty");
        (Unknown with { UA = 1e5 }).Rate(Primary, Secondary).IsError(IssueCode.InvalidInput, "ua has no use");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void Planted_factors_are_found_again(int kind)
    {
        (Construction hardware, Inlet hot, Inlet cold) = kind switch
        {
            0 => (Built.Pack.With(("plates", 61)), Primary, Secondary),
            1 => (Built.Coil.With(("inside", "cold"), ("rows", 4)), Flow(Air, 2, 300) with { Humidity = Humidity.Relative(0.6) },
                Flow(Water, 2, 280, 3e5)),
            _ => (Built.Block.With(("hotPlates", 20)), Flow(Loaded.Host.GetFluid("co2"), 2, 600, 8e6),
                Flow(Loaded.Host.GetFluid("co2"), 2, 380, 2e7)),
        };
        var planted = new Exchanger(hardware)
        {
            Hot = new() { HFactor = 1.3, FrictionFactor = 2.5 },
            Cold = new() { HFactor = 1.3, FrictionFactor = 0.7 }
        };
        RatingResult sheet = planted.Rate(hot, cold);
        var nominal =
            new Nominal(new(hot) { PressureDrop = sheet.Hot.Drop() }, new(cold) { PressureDrop = sheet.Cold.Drop() }) { Duty = sheet.Duty };
        var calibrated = new Exchanger(hardware) { Nominal = nominal };
        RatingResult rated = calibrated.Rate(hot, cold).IsOk(), slower = calibrated.Rate(hot with { MassFlow = 0.6 * hot.MassFlow }, cold);

        Approx.Equal(1.3, rated.HFactor!.Value, 1e-4);
        Approx.Equal(2.5, rated.Hot.FrictionFactor!.Value, 1e-4);
        Approx.Equal(0.7, rated.Cold.FrictionFactor!.Value, 1e-4);
        Approx.Equal(sheet.Duty, rated.Duty, 1e-6);
        Approx.Equal(sheet.Hot.Drop(), rated.Hot.Drop(), 1e-6);
        Approx.Equal(planted.Rate(hot with { MassFlow = 0.6 * hot.MassFlow }, cold).Duty, slower.Duty, 1e-5);
        Approx.Equal(rated.GetBands().Duty!.Value.Low, rated.GetBands().Duty!.Value.High, 1e-5);
        Approx.Equal(rated.GetBands().HotPressureDrop!.Value.Low, rated.GetBands().HotPressureDrop!.Value.High, 1e-5);
        Assert.InRange(rated.Duty, rated.GetBands().Duty!.Value.Low, rated.GetBands().Duty!.Value.High);
        Assert.InRange(rated.UA, rated.GetBands().UA!.Value.Low, rated.GetBands().UA!.Value.High);
        Assert.True(slower.GetBands().Duty!.Value.High > 1.002 * slower.Duty);
    }

    /// <summary>With constant properties, friction goes as f, and h A as h.</summary>
    [Fact]
    public void The_factors_multiply_h_and_f_and_leave_the_fittings()
    {
        var pack = new Exchanger(Built.Pack.With(("plates", 41)));
        (Inlet hot, Inlet cold) = (Flow(Liquid, 5, 350), Flow(Liquid, 5, 300));
        SideResult plain = pack.Rate(hot, cold).Hot;
        SideResult scaled = (pack with { Hot = new() { HFactor = 0.8, FrictionFactor = 2 } }).Rate(hot, cold).Hot;

        Approx.Equal(0.8 * plain.H!.Value, scaled.H!.Value, 1e-12);
        Approx.Equal((2 * plain.Drop()) - plain.FittingsDrop!.Value, scaled.Drop(), 1e-9);
    }

    [Fact]
    public void A_sheet_for_one_pack_selects_another_of_the_same_plates()
    {
        JsonNode job = Built.ExchangerIn("examples/calibrated-pack.json");
        CsvRow found = job.Rate();
        job.AsObject().Remove("find");
        job.AsObject().Remove("duty");
        job["parameters"]!["plates"] = job["nominal"]!["parameters"]!["plates"]!.DeepClone();
        (job["hot"], job["cold"]) = (Stream("hot"), Stream("cold"));
        CsvRow back = job.Rate();

        Assert.Equal(("ok", "ok", found["hFactor"]), (found["status"], back["status"], back["hFactor"]));
        Approx.Equal(60e3, back.Number("duty"), 1e-6);
        Approx.Equal(18e3, back.Number("hotPressureDrop"), 1e-6);

        JsonNode Stream(string side) => new JsonObject
        {
            ["fluid"] = "water",
            ["pressure"] = job[side]!["pressure"]!.DeepClone(),
            ["massFlow"] = job["nominal"]![side]!["massFlow"]!.DeepClone(),
            ["inletTemperature"] = job["nominal"]![side]!["inletTemperature"]!.DeepClone(),
        };
    }

    [Theory]
    [InlineData("nominal.duty", null, "needs its duty")]
    [InlineData("nominal.hot.massFlow", null, "'massFlow' is missing")]
    [InlineData("nominal.hot.fouling", "1e-4 m2K/W", "has no areas")]
    [InlineData("hot.pressureDrop", "5 kPa", "belongs to the side of the nominal point")]
    [InlineData("duty", "1 MW", "size is fixed")]
    public void A_job_that_says_too_much_or_too_little_is_refused(string path, string? value, string words)
    {
        JsonNode job = Built.ExchangerIn("examples/data-sheet-point.json");
        string[] keys = path.Split('.');
        JsonObject owner = keys[..^1].Aggregate(job, (node, key) => node[key]!).AsObject();
        _ = value is null ? owner.Remove(keys[^1]) : owner.TryAdd(keys[^1], value);

        Assert.Contains(words, Assert.Throws<InputException>(() => CoreJobs.RateText(job.ToJsonString()[1..^1])).Message);
    }

    /// <summary>The second value of each list is worse for the duty, and the first is the sheet's.</summary>
    [Theory]
    [InlineData("data-sheet-point", "cold", "fluid", """["water", "glycol-50"]""")]
    [InlineData("calibrated-pack", "cold", "fluid", """["water", "glycol-50"]""")]
    [InlineData("calibrated-pack", "hot", "fouling", "[0, 1e-4]")]
    [InlineData("calibrated-pack", "parameters", "plateLength", "[0.47, 0.3]")]
    public void What_the_point_takes_from_the_exchanger_varies_only_once_it_has_its_own(
        string example, string owner, string key, string values)
    {
        JsonNode job = Built.ExchangerIn($"examples/{example}.json");
        if (job.AsObject().Remove("find") && job.AsObject().Remove("duty"))
        {
            job["parameters"]!["plates"] = 30;
        }

        job[owner]![key] = JsonNode.Parse(values);
        Assert.Contains($"add \"{key}\": ... to nominal.{owner}.", Assert.Throws<InputException>(() => Duties(job)).Message);

        job["nominal"]![owner]![key] = JsonNode.Parse(values)![0]!.DeepClone();
        Assert.InRange(Duties(job)[1] / Duties(job)[0], 0.7, 0.95);
    }

    [Fact]
    public void A_steam_heater_gives_more_at_a_higher_pressure_than_the_sheets()
    {
        JsonNode job = JsonNode.Parse("""
            { "arrangement": "crossflow",
              "nominal": { "duty": "100 kW", "hot": {}, "cold": { "massFlow": 2, "inletTemperature": "0 degC" } },
              "hot": { "fluid": "steam", "saturated": true, "pressure": ["1 atm", "10 bar"] },
              "cold": { "fluid": "air", "massFlow": 2, "inletTemperature": "0 degC" } }
            """)!;
        Assert.Contains("this side is at saturation", Assert.Throws<InputException>(() => Duties(job)).Message);
        job["nominal"]!["hot"]!["saturated"] = true;
        Assert.Contains("hot.pressure varies", Assert.Throws<InputException>(() => Duties(job)).Message);
        job["nominal"]!["hot"] = new JsonObject { ["saturationTemperature"] = "100 degC" };

        // By the steam tables, the inlet difference is 99.97 and 179.88 K.
        Approx.Equal(99.97e3, Duties(job)[0], 1e-3);
        Approx.Equal(179.88e3, Duties(job)[1], 0.02);

        job["arrangement"] = new JsonArray("crossflow", "parallel");
        Assert.Contains("cannot have its own", Assert.Throws<InputException>(() => Duties(job)).Message);
    }

    /// <summary>The reference is the coil itself, whose wet rating is the sheet.</summary>
    [Fact]
    public void A_wet_sheet_gives_a_dry_coil_a_band_that_holds_its_duty()
    {
        Construction coil = Built.Coil.With(("inside", "cold"), ("rows", 4));
        (Inlet dry, Inlet water) = (Flow(Air, 2, 300) with { Humidity = Humidity.Ratio(0.004) }, Flow(Water, 2, 280, 3e5));
        Inlet humid = dry with { Humidity = Humidity.Relative(0.6) };
        var real = new Exchanger(coil) { Hot = new() { HFactor = 1.1 }, Cold = new() { HFactor = 0.95 } };
        var sheet = new Nominal(new(humid) { PressureDrop = 150 }, new(water)) { Duty = real.Rate(humid, water).Duty };

        Assert.All([Bare(Arrangement.Counterflow), new Exchanger(coil)], exchanger =>
        {
            RatingBands bands = (exchanger with { Nominal = sheet }).Rate(dry, water).GetBands();
            Assert.InRange(real.Rate(dry, water).Duty, bands.Duty!.Value.Low, bands.Duty!.Value.High);
            Assert.InRange(bands.HotPressureDrop!.Value.Low, 70, 90);
        });
    }

    [Fact]
    public void A_point_outside_the_models_range_flags_every_row()
    {
        (Inlet water, Inlet air) = (Flow(Water, 2, 343, 3e5), Flow(Air, 2, 283));
        var coil = new Exchanger(Built.Coil.With(("rows", 1)));
        Inlet slow = air with { MassFlow = 0.1 };
        var sheet = new Nominal(new(water), new(slow)) { Duty = coil.Rate(water, slow).Duty };

        Assert.Contains("at the nominal point, re is below", (coil with { Nominal = sheet }).Rate(water, air).Message);
    }

    [Fact]
    public void A_correction_is_not_trusted_on_a_very_different_plate()
    {
        Construction hard = Built.Pack.With(("plates", 61)), soft = hard.With(("angle", "30 deg"));
        Exchanger measured = new Exchanger(hard).WithMeasured(SideName.Hot, new(500, 0.8), new(8000, 0.6));

        Assert.All([measured, new Exchanger(hard) { Nominal = Sheet with { Construction = hard } }], exchanger =>
        {
            RatingResult rated = (exchanger with { Construction = soft }).Rate(Primary, Secondary);
            Assert.InRange(rated.GetBands().HotPressureDrop!.Value.High / rated.Hot.Drop(), 1.5, 2.1);
        });
    }

    /// <summary>The flag's estimate is held to the rating of the air that it assumes.</summary>
    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 0.3)]
    [InlineData(0.3, 0.3)]
    [InlineData(1.9, 1)]
    public void Air_of_unknown_humidity_is_judged_with_the_films_of_its_own_flows(double airFlow, double waterFlow)
    {
        Inlet air = Flow(Air, 1, 300, 101325), water = Flow(Water, 1, 275, 2e5);
        var point = new Nominal(new(air with { Humidity = Humidity.Ratio(0) }), new(water)) { Effectiveness = 0.6 };
        Exchanger coil = Bare(Arrangement.Counterflow) with { Nominal = point };
        (air, water) = (air with { MassFlow = airFlow }, water with { MassFlow = waterFlow });
        RatingResult humid = coil.Rate(air with { Humidity = Humidity.Ratio(0.008) }, water);

        Issue flag = Assert.Single(coil.Rate(air, water).Issues, issue => issue.Quantity == "latentShare");
        Assert.Equal(1 - (humid.SensibleDuty!.Value / humid.Duty), flag.Value!.Value, 0.005);
    }

    [Fact]
    public void The_data_sheet_keeps_the_point_apart_from_the_hardware()
    {
        string sheet = Loaded.Host.Rate(JobInput.FromFile(Repository.PathOf("examples/calibrated-pack.json")))
            .Text(new JobOptions { Format = ResultFormat.Html });

        Assert.Contains("Duty 60 kW, plates 20.", sheet);
        Assert.Contains("Cold stream: mass flow 0.6 kg/s, inlet temperature 42 degC, pressure drop 22 kPa.", sheet);
    }

    private static List<double> Duties(JsonNode job) =>
        CsvRow.Parse(CoreJobs.RateText(job.ToJsonString()[1..^1])).ConvertAll(row => row.Number("duty"));
}
