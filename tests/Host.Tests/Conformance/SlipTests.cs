using HxPlugins.Testing;
using Microsoft.Extensions.DependencyInjection;
using static System.Math;

namespace HxPlugins.Host.Tests.Conforming;

/// <summary>Slips that a careful engineer makes, each in a finned tube that is otherwise sound.</summary>
public sealed class SlipTests
{
    [Theory]
    [InlineData("Nu as j", Verdict.Fail, "heat", "Is it Nu?")]
    [InlineData("St as j", Verdict.Fail, "heat", "Is j the Stanton number?")]
    [InlineData("j as Nu", Verdict.Hint, "heat", "conduction alone")]
    [InlineData("Nu over Re as j", Verdict.Hint, "heat", "counted twice")]
    [InlineData("f quartered twice", Verdict.Hint, "heat", "divided by 4 again")]
    [InlineData("f Re as f", Verdict.Hint, "heat", "or f Re")]
    [InlineData("sign of f's exponent", Verdict.Hint, "heat", "f rises with Re")]
    [InlineData("integer division in f", Verdict.Hint, "heat", "1 / 4 is 0")]
    [InlineData("integer division in Nu", Verdict.Hint, "heat", "it rises with Pr")]
    [InlineData("log10 for ln", Verdict.Hint, "heat", "log10")]
    [InlineData("ratio only in Nu", Verdict.Hint, "filled-in", "f ignores it")]
    [InlineData("area in cm2", Verdict.Hint, "passage", "m wide")]
    [InlineData("area of pi d^2", Verdict.Hint, "passage", "radius")]
    [InlineData("radius as dh", Verdict.Hint, "passage", "radius")]
    [InlineData("fin length in mm", Verdict.Hint, "passage", "Length is 1.5 m")]
    [InlineData("bank on its diameter", Verdict.Fail, "passage", "2.55 times their real area")]
    [InlineData("ratio inverted", Verdict.Fail, "filled-in", "j falls as viscosityRatio rises")]
    [InlineData("ratio inverted in f", Verdict.Hint, "filled-in", "f rises with viscosityRatio")]
    [InlineData("ratio ignored", Verdict.Fail, "filled-in", "j ignores it")]
    [InlineData("wrong powers", Verdict.Fail, "filled-in", "do not follow its ViscosityPowers")]
    [InlineData("own ratio", Verdict.Hint, "filled-in", "CommonParameters.ViscosityRatio")]
    [InlineData("dh in mm", Verdict.Fail, "passage", "looks like mm")]
    [InlineData("dh converted twice", Verdict.Hint, "passage", "divided by 1000 twice")]
    [InlineData("area in mm2", Verdict.Fail, "passage", "in m2")]
    [InlineData("area too small", Verdict.Fail, "passage", "less than a circle's")]
    [InlineData("layer in mm", Verdict.Fail, "passage", "FlowAreaPerWidth is 10 m")]
    [InlineData("fin fraction of 80", Verdict.Fail, "passage", "AreaFraction is 80")]
    [InlineData("fin in mm", Verdict.Fail, "passage", "Thickness is 0.2 m")]
    [InlineData("fin swapped", Verdict.Hint, "passage", "length first")]
    [InlineData("sigma of 55", Verdict.Fail, "passage", "Sigma is 55")]
    [InlineData("sigma alone", Verdict.Hint, "passage", "Set Passage.Flow")]
    [InlineData("output throws", Verdict.Fail, "outputs", "threw NotSupportedException")]
    [InlineData("output forgotten", Verdict.Hint, "outputs", "had no value anywhere")]
    [InlineData("slope of Nu", Verdict.Fail, "slopes", "gives 0.8 for j, but d ln j / d ln Re is -0.2")]
    [InlineData("efficiency of 95", Verdict.Fail, "core", "no fin efficiency between 0 and 1")]
    public void A_slip_is_caught(string slip, Verdict verdict, string check, string message)
    {
        Finding first = Conformance.Check(new Tube(slip)).Findings.First(finding => finding.Verdict != Verdict.Pass);
        Assert.Equal((verdict, check), (first.Verdict, first.Check));
        Assert.Contains(message, first.Message);
    }

    [Theory]
    [InlineData("none")]
    [InlineData("wide slot")]
    public void Without_a_slip_there_is_no_hint(string kind) =>
        Assert.All(Conformance.Check(new Tube(kind)).Findings, finding => Assert.Equal(Verdict.Pass, finding.Verdict));

    [Theory]
    [InlineData("fin fraction of 80")]
    [InlineData("sigma of 55")]
    public void An_impossible_passage_flags_its_results_even_if_it_was_never_checked(string slip)
    {
        using HxHost host = HxHost.Create(new HxHostOptions { Plugins = { new Tube(slip) } }, TestContext.Current.CancellationToken);
        Assert.Contains("not between 0 and 1", host.Bind("slip").Evaluate(2e4, 1).Message);
    }

    private sealed class Tube(string slip) : ISurfaceModel, IHxPlugin
    {
        private static readonly NumberParameter Diameter = new("diameter", Dimension.Length, "Inside diameter") { Default = 0.01 };
        private static readonly NumberParameter OwnRatio = new("viscosityRatio", Dimension.None, "Bulk over wall") { Default = 1 };

        public ModelDescription Description { get; } = new()
        {
            Id = "slip/tube",
            Title = "A finned tube",
            Source = "Blasius; Sieder and Tate",
            Parameters = [Diameter, slip == "own ratio" ? OwnRatio : CommonParameters.ViscosityRatio],
            Ranges = [ValidRange.Reynolds(1e4, 1e5), ValidRange.Prandtl(0.7, 100)],
            Outputs = [new Output("entrance", Dimension.None, "The entrance length over dh")],
            ExpectedError = new(null, null, "none"),
        };

        public void ConfigureServices(IServiceCollection services) => services.AddSingleton<ISurfaceModel>(this);

        public Surface Bind(Arguments arguments)
        {
            double d = arguments[Diameter];
            var sound = new Passage(d) { FlowArea = PI / 4 * d * d, Fin = new Fin(2e-3, 2e-4, 0.8) };
            return new Bound(slip, arguments[(NumberParameter)Description.Parameters[1]], slip switch
            {
                "dh in mm" => new Passage(1000 * d),
                "dh converted twice" => new Passage(d / 1000),
                "area in mm2" => sound with { FlowArea = 1e6 * sound.FlowArea },
                "area too small" => sound with { FlowArea = sound.FlowArea / 4 },
                "area in cm2" => sound with { FlowArea = 1e4 * sound.FlowArea },
                "area of pi d^2" => sound with { FlowArea = PI * d * d },
                "radius as dh" => sound with { HydraulicDiameter = d / 2 },
                "wide slot" => new Passage(2e-4) { FlowArea = 1e-4 * 5 },
                "fin length in mm" => sound with { Fin = new Fin(1.5, 2e-4, 0.8) },
                "bank on its diameter" => new Passage(d) { FlowAreaPerWidth = d, Rows = 10, FlowLength = 20 * d, TubeDiameter = d },
                "layer in mm" => sound with { FlowAreaPerWidth = 1000 * d },
                "fin fraction of 80" => sound with { Fin = new Fin(2e-3, 2e-4, 80) },
                "fin in mm" => sound with { Fin = new Fin(2e-3, 0.2, 0.8) },
                "fin swapped" => sound with { Fin = new Fin(2e-4, 2e-3, 0.8) },
                "sigma of 55" => sound with { Sigma = 55, Flow = FlowKind.Internal },
                "sigma alone" => sound with { Sigma = 0.55 },
                _ => sound,
            });
        }
    }

    private sealed class Bound(string slip, double ratio, Passage passage) : Surface(passage)
    {
        public override (double F, double J)? ViscosityPowers => slip == "wrong powers" ? (0, 0.14) : null;

        public override Factors Evaluate(double re, double pr)
        {
            double f = 0.0791 * Pow(re, -0.25) * Pow(
                ratio, slip switch { "ratio inverted in f" => 0.14, "ratio ignored" or "ratio only in Nu" => 0, _ => -0.14 });
            double nu =
                0.027 * Pow(re, 0.8) * Cbrt(pr) * Pow(ratio, slip switch { "ratio inverted" => -0.14, "ratio ignored" => 0, _ => 0.14 });
            Factors sound = Factors.FromNusselt(f, nu, re, pr);
            return slip switch
            {
                "Nu as j" => sound with { J = nu },
                "St as j" => sound with { J = nu / (re * pr) },
                "j as Nu" => Factors.FromNusselt(f, sound.J, re, pr),
                "Nu over Re as j" => sound with { J = nu / re },
                "f quartered twice" => sound with { F = f / 4 },
                "sign of f's exponent" => sound with { F = f * Pow(re, 0.5) },
                "integer division in f" => sound with { F = f * Pow(re, 0.25) },
                "integer division in Nu" => sound with { J = sound.J / Cbrt(pr) },
                "log10 for ln" => sound with { F = Pow((1.58 * Log10(re)) - 3.28, -2) },
                "f Re as f" => sound with { F = f * re },
                _ => sound,
            };
        }

        public override Slopes EvaluateSlopes(double re, double pr) => new(-0.25, slip == "slope of Nu" ? 0.8 : -0.2);

        public override double? FinEfficiency(double h, double conductivity) => slip == "efficiency of 95" ? 95 : null;

        public override double? EvaluateOutput(Output output, double re, double pr) => slip switch
        {
            "output throws" => throw new NotSupportedException(),
            "output forgotten" => null,
            _ => 10,
        };
    }
}
