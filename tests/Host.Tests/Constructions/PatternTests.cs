using HxPlugins.Host.Tests.Jobs;
using HxPlugins.Hosting.Thermal;
using static HxPlugins.Host.Tests.Exchangers.Cores;

namespace HxPlugins.Host.Tests.Constructions;

/// <summary>The flow patterns of the constructions, against tests/data/patterns.csv and against <see cref="Referee"/>.</summary>
public sealed class PatternTests
{
    private static readonly List<CsvRow> Exact = CsvRow.Load("tests/data/patterns.csv");

    [Fact]
    public void The_referee_and_the_host_both_give_every_exact_duty() => Assert.All(Exact, row =>
    {
        (double ua, double hot, double cold) = (row.Number("ua"), row.Number("hotCapacityRate"), row.Number("coldCapacityRate"));
        int passes = Count("hotPasses");
        (double referee, Construction hardware) = row["pattern"] switch
        {
            "tubes" => (Referee.Tubes(ua, hot, cold, Count("rows"), passes), CoilOf(Count("rows"), passes)),
            "radiator" => (Referee.Radiator(ua, hot, cold, passes), Built.Radiator.With(("tubes", 36), ("passes", passes))),
            _ => (Referee.Plates(ua, hot, cold, Count("plates"), passes, Count("coldPasses")),
                PackOf(Count("plates"), passes, Count("coldPasses"))),
        };

        Approx.Equal(row.Number("dutyPerKelvin"), referee, 1e-4);
        Approx.Equal(row.Number("dutyPerKelvin"), DutyPerKelvin(hardware, ua, hot, cold), 1e-4);

        int Count(string column) => (int)row.Number(column);
    });

    [Fact]
    public void Random_banks_agree_with_the_referee_whichever_stream_is_inside()
    {
        var random = new Random(22);
        for (int i = 0; i < 40; i++)
        {
            int few = random.Next(1, 4), many = few * random.Next(1, 5);
            (int rows, int passes) = random.Next(2) == 0 ? (few, many) : (many, few);
            (double ua, double tubes, bool isParallel) = (random.LogUniform(100, 1e4), random.LogUniform(200, 5000), random.Next(4) == 0);
            Arrangement arrangement = isParallel ? Arrangement.Parallel : Arrangement.Counterflow;
            Construction bank = Built.Bank.With(("rows", rows), ("passes", passes));
            double expected = Referee.Tubes(ua, tubes, 1000, rows, passes, isParallel);

            Approx.Equal(expected, DutyPerKelvin(bank, ua, tubes, 1000, arrangement), 2e-4);
            Approx.Equal(expected, DutyPerKelvin(bank.With(("inside", "cold")), ua, 1000, tubes, arrangement), 2e-4);
        }
    }

    /// <summary>The host solves only the channels near the ends and the turns of a large pack. The referee solves them all.</summary>
    [Theory]
    [InlineData(120, 1, 1, 1e4, 1000)]
    [InlineData(61, 1, 1, 3000, 700)]
    [InlineData(121, 2, 2, 1e4, 1000)]
    [InlineData(97, 4, 2, 5000, 2000)]
    [InlineData(73, 1, 3, 4000, 500)]
    [InlineData(73, 3, 2, 4000, 1200)]
    public void A_large_pack_agrees_with_the_referee(int plates, int hotPasses, int coldPasses, double ua, double hot) => Approx.Equal(
        Referee.Plates(ua, hot, 1000, plates, hotPasses, coldPasses), DutyPerKelvin(PackOf(plates, hotPasses, coldPasses), ua, hot, 1000),
            5e-4);

    [Fact]
    public void Circuits_that_do_not_divide_the_tubes_lie_between_those_that_do()
    {
        double Duty(int circuits) => DutyPerKelvin(Built.Coil.With(("rows", 4), ("circuits", circuits)), 3000, 1000, 1000);

        Assert.InRange(Duty(32), Duty(48), Duty(24));
        Assert.Contains(Built.Coil.With(("rows", 4), ("circuits", 5)).Rate(Flow(Water, 1, 330), Flow(Air, 2, 290)).Notes, IsOfCircuits);

        static bool IsOfCircuits(string note) => note.Contains("taken as equal", StringComparison.Ordinal);
    }

    /// <summary>Oil's viscosity changes tenfold here, and the cp of CO2 threefold.</summary>
    [Theory]
    [InlineData("coil", "engine-oil", 400, 5e5)]
    [InlineData("coil", "co2", 390, 1e7)]
    [InlineData("radiator", "engine-oil", 400, 5e5)]
    [InlineData("pack", "engine-oil", 400, 5e5)]
    [InlineData("pack", "co2", 390, 1e7)]
    public void Varying_properties_converge(string kind, string fluid, double kelvin, double pressure)
    {
        (Construction hardware, Inlet cold) = kind switch
        {
            "coil" => (CoilOf(4, 8), Flow(Air, 2, 290)),
            "radiator" => (Built.Radiator.With(("tubes", 36), ("passes", 2)), Flow(Air, 1.5, 290)),
            _ => (PackOf(25, 2, 1), Flow(Water, 1, 290)),
        };
        Inlet hot = Flow(Loaded.Host.GetFluid(fluid), 0.3, kelvin, pressure);
        RatingResult rated = hardware.Rate(hot, cold), fine = (new Exchanger(hardware) { Segments = 32 }).Rate(hot, cold);

        Assert.DoesNotContain(rated.Issues, issue => issue.Code == IssueCode.NotConverged);
        Approx.Equal(fine.Duty, rated.Duty, 1e-3);
        Approx.Equal(fine.Hot.Drop(), rated.Hot.Drop(), 1e-2);
    }

    private static Construction CoilOf(int rows, int passes) => Built.Coil.With(("rows", rows), ("circuits", 24 * rows / passes));

    private static Construction PackOf(int plates, int hotPasses, int coldPasses) =>
        Built.Pack.With(("plates", plates), ("hotPasses", hotPasses), ("coldPasses", coldPasses));

    /// <summary>Fouling on one side brings UA to the value that is wanted.</summary>
    private static double DutyPerKelvin(
        Construction hardware, double ua, double hot, double cold, Arrangement arrangement = Arrangement.Counterflow)
    {
        var perfect = new CoreSide { H = 1e12, FinConductivity = 1e20 };
        var core = new Exchanger(hardware) { Arrangement = arrangement, Hot = perfect, Cold = perfect, WallConductivity = 1e12 };
        double cp = Liquid.At(300, Atmosphere).SpecificHeat;
        (Inlet first, Inlet second) = (Flow(Liquid, hot / cp, 301), Flow(Liquid, cold / cp, 300));
        RatingResult rated =
            (core with { Hot = perfect with { Fouling = core.Rate(first, second).Hot.Area!.Value / ua } }).Rate(first, second);

        Approx.Equal(ua, rated.UA, 1e-5);
        return rated.Duty;
    }
}
