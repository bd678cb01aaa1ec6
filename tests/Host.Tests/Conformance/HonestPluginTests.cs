using ChevronPlate;
using HxPlugins.Testing;
using HxPlugins.Testing.Checks;
using Microsoft.Extensions.DependencyInjection;
using static System.Math;

namespace HxPlugins.Host.Tests.Conforming;

/// <summary>The checks raise no false alarm.</summary>
public sealed class HonestPluginTests
{
    [Fact]
    public void The_chevron_plate_passes()
    {
        ConformanceReport report = Conformance.Check(new ChevronPlugin());
        Assert.True(report.Passed, report.ToString());
        AssertNoHint(report);
    }

    [Fact]
    public void The_template_passes() => AssertNoHint(Conformance.Check(new Company.Plugin1.Plugin()));

    [Fact]
    public void Open_ended_ranges_and_a_strategy_pass()
    {
        using var workspace = new Workspace();
        AssertNoHint(Conformance.Check(workspace.AddNeighbour("Neighbour")));
    }

    [Fact]
    public void The_steep_transition_of_Churchill_1977_is_no_jump() => AssertNoHint(Check(0, double.PositiveInfinity, (re, pr) =>
    {
        double turbulent = Pow(2.457 * 0.9 * Log(re / 7), 16), transition = Pow(37530 / re, 16);
        return Factors.FromNusselt(2 * Pow(Pow(8 / re, 12) + Pow(turbulent + transition, -1.5), 1.0 / 12), 4.364, re, pr);
    }));

    [Fact]
    public void The_noise_of_a_solver_is_no_jump() =>
        AssertNoHint(Check(10, 1e5, (re, _) => new((0.05 + (20 / re)) * (1 + (1e-5 * Sin(1e9 * re))), 0.5 / Sqrt(re))));

    [Fact]
    public void A_rough_tube_with_four_times_the_friction_passes() =>
        Assert.True(Check(1e4, 1e5, (re, _) => new(0.316 * Pow(re, -0.25), 0.05 * Pow(re, -0.2))).Passed);

    [Fact]
    public void A_refusal_outside_the_range_passes() => AssertNoHint(Check(100, 1000, (re, _) =>
        re is < 99.99 or > 1000.01 ? throw new SurfaceException("the table ends here") : new(16 / re, 4 / re)));

    [Fact]
    public void A_high_f_Re_with_a_plain_ducts_Nu_is_only_a_hint()
    {
        ConformanceReport report = Check(10, 2000, (re, pr) => Factors.FromNusselt(62.19 / re, 3.39, re, pr));
        Assert.True(report.Passed);
        Assert.Equal("fanning", Assert.Single(report.Findings, finding => finding.Verdict == Verdict.Hint).Check);
    }

    [Theory]
    [InlineData(1, 1000, 96, 0.3)]
    [InlineData(1, 100, 64, 0.1)]
    [InlineData(5, 500, 75, 0.08)]
    public void A_spacer_whose_creeping_flow_looks_like_Darcys_passes(double low, double high, double fRe, double drag) =>
        AssertNoHint(Check(low, high, (re, pr) => Factors.FromNusselt((fRe / re) + drag, 6 + (0.1 * Pow(re, 0.7) * Cbrt(pr)), re, pr)));

    [Fact]
    public void An_author_can_vouch_for_a_Fanning_f_that_looks_like_Darcys() =>
        Assert.True(Check(10, 2000, (re, _) => new(64 / re, 20 / re), "f is Fanning's, although f Re happens to be 64.").Passed);

    [Fact]
    public void Random_smooth_blends_pass_and_the_same_with_a_step_or_a_kink_do_not()
    {
        var random = new Random(7);
        for (int i = 0; i < 300; i++)
        {
            double knee = 1 + (8 * random.NextDouble()), at = 1 + (8 * random.NextDouble()), n = 1 + (60 * random.NextDouble());
            double Smooth(double x) => Log(1 + Exp(n * (x - knee))) / n;

            Assert.Null(new BreakFinder(Smooth, 0, 10).Find());
            Assert.Equal(at, new BreakFinder(x => Smooth(x) + (x > at ? 0.003 : 0), 0, 10).Find()!.Position, 1e-6);
            Assert.Equal(at, new BreakFinder(x => Smooth(x) + (0.3 * Max(0, x - at)), 0, 10).Find()!.Position, 1e-4);
        }
    }

    private static void AssertNoHint(ConformanceReport report) =>
        Assert.True(report.Findings.Count > 7 && report.Findings.All(finding => finding.Verdict == Verdict.Pass), report.ToString());

    private static ConformanceReport Check(double low, double high, Func<double, double, Factors> formula, params string[] warnings) =>
        Conformance.Check(new Formula(formula)
        {
            Description = new()
            {
                Id = "honest/formula",
                Title = "A formula",
                Source = "A textbook",
                Ranges = [ValidRange.Reynolds(low, high), ValidRange.Prandtl(0.7, 0.7)],
                ExpectedError = new(null, null, "none"),
                Warnings = warnings,
            },
        });

    private sealed class Formula(Func<double, double, Factors> formula) : Surface(null), ISurfaceModel, IHxPlugin
    {
        public required ModelDescription Description { get; init; }

        public void ConfigureServices(IServiceCollection services) => services.AddSingleton<ISurfaceModel>(this);

        public Surface Bind(Arguments arguments) => this;

        public override Factors Evaluate(double re, double pr) => formula(re, pr);
    }
}
