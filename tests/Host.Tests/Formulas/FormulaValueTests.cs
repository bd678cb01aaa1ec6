using System.Globalization;

namespace HxPlugins.Host.Tests.Formulas;

public sealed class FormulaValueTests
{
    [Theory]
    [InlineData("10 - 2^2", 6)]
    [InlineData("10 + -2^2", 6)]
    [InlineData("2^3^2", 512)]
    [InlineData("2^-1^2 * 4", 2)]
    [InlineData("100 - 20 - 30", 50)]
    [InlineData(" 100 / 5 / 2 ", 10)]
    [InlineData(".5 + 1. + 2.5E-1 + 1e+1", 11.75)]
    [InlineData("Re / PR", 250)]
    [InlineData("log10(re) + ln(exp(pr))", 7)]
    [InlineData("sqrt(d * 5 * mm) / mm", 10)]
    [InlineData("(d^(1/3))^3 / mm", 20)]
    [InlineData("sin(angle) + cos(2 * angle) + tan(pi / 4) + tanh(0)", 2)]
    [InlineData("angle / deg + angle / rad * 6 / pi", 31)]
    [InlineData("min(re, 7, 9) + max(pr, 2) + abs(1 - pr)", 14)]
    [InlineData("if(re < 1000, 1, 2) + if(re <= 1000, 10, 20) + if(re > 1000, 100, 200) + if(re >= 1000, 1000, 2000)", 1212)]
    [InlineData("if(d > 0, 3, ln(-1))", 3)]
    [InlineData("blend(3, pr, 2) + blend(pr, 4, -1)", 7)]
    [InlineData("(2 - pr)^16 + (2 - pr)^9 + (2 - pr)^-2", 65024.25)]
    [InlineData("2^pr", 16)]
    [InlineData("3 + d / length + viscosityRatio", 4)]
    public void A_formula_means_what_it_does_on_paper(string formula, double expected)
    {
        using HxHost host = Formula.Load(Formula.With($$""" "fanning": "{{formula}}", "j": 1, "ranges": { "pr": [4, 4] } """));
        Approx.Equal(expected, host.Bind("test").Evaluate(1000, 4).F, 1e-14);
    }

    [Fact]
    public void Darcy_and_Nu_are_converted_and_later_keys_may_use_earlier_ones()
    {
        using HxHost host = Formula.Load(Formula.With(""" "darcy": "64 / re", "nu": "darcy * 1000" """));
        SurfaceResult result = host.Bind("test").Evaluate(1000, 8);
        Approx.Equal(0.016, result.F, 1e-15);
        Approx.Equal(0.032, result.J, 1e-15);
    }

    [Fact]
    public void A_size_that_is_given_at_a_boundary_is_on_it()
    {
        for (int n = 1; n < 90; n++)
        {
            string tests = $"if(angle / deg < {n}, 1, 0) + if(angle > {n} * deg, 1, 0) + if(d / mm < {n}, 1, 0) + if(d > {n} * mm, 1, 0)";
            using HxHost host = Formula.Load(Formula.With($""" "fanning": "1 + {tests}", "j": 1 """));
            Assert.Equal(1, host.Bind("test", ("angle", $"{n} deg"), ("d", $"{n} mm")).Evaluate(1, 1).F);
        }
    }

    [Fact]
    public void A_condition_without_a_value_chooses_no_branch()
    {
        using HxHost host = Formula.Load(Formula.With(""" "fanning": "if(sqrt(re - 100) < 5, 1, 2)", "j": 1 """));
        Assert.Equal(Status.Error, host.Bind("test").Evaluate(50, 1).Status);
    }

    [Fact]
    public void Ranges_of_a_parameter_of_geometry_and_of_the_flow_are_flagged()
    {
        using HxHost host = Formula.Load(Formula.With("""
            "let": { "ratio": "d / (2000 * mm)", "dean": "re * sqrt(ratio)" }, "fanning": 1, "j": 1,
            "ranges": { "d": ["5 mm", null], "ratio": [null, 0.02], "dean": [10, 600] }
            """));
        Assert.Contains("d is below 0.005 m", host.Bind("test", ("d", "4 mm")).Evaluate(1000, 1).Message);
        Assert.Contains("ratio is above 0.02", host.Bind("test", ("d", "50 mm")).Evaluate(1000, 1).Message);
        Assert.Matches(@"^dean is above the range 10 to 600 \(it is \d+\)\. Stay inside", host.Bind("test").Evaluate(7000, 1).Message);

        var status = new Status[5];
        host.Bind("test").Evaluate([90, 110, 1000, 5900, 6100], 1, new double[5], new double[5], status);
        Assert.Equal([Status.Extrapolated, Status.Ok, Status.Ok, Status.Ok, Status.Extrapolated], status);
    }

    [Fact]
    public void A_file_can_give_all_of_a_passage()
    {
        using HxHost host = Formula.Load(Formula.With("""
            "hydraulicDiameter": "d", "flowArea": "d^2", "flowAreaPerWidth": "d / 2", "heatedAreaRatio": 1.5, "frictionLengthRatio": 2,
            "sigma": 0.5, "flowLength": "4 * d", "flow": "external", "rows": 4, "tubeDiameter": "d / 4", "fanning": 1, "j": 1,
            "fin": { "length": "d / 8", "thickness": "mm", "areaFraction": 0.75, "isContinuous": true }
            """));
        var expected = new Passage(2)
        {
            FlowArea = 4,
            FlowAreaPerWidth = 1,
            HeatedAreaRatio = 1.5,
            FrictionLengthRatio = 2,
            Sigma = 0.5,
            FlowLength = 8,
            Flow = FlowKind.External,
            Rows = 4,
            TubeDiameter = 0.5,
            Fin = new Fin(0.25, 0.001, 0.75) { IsContinuous = true },
        };
        Assert.Equal(expected, host.Bind("test", ("d", 2)).Surface.Passage);
    }

    [Fact]
    public void The_strip_fin_of_Manglik_and_Bergles_equals_the_bundled_model()
    {
        using HxHost host = Formula.Load(Formula.StripFin);
        var random = new Random(25);
        double[] re = [.. Enumerable.Range(0, 700).Select(i => 50 * Math.Pow(1.01, i))], f = new double[700], j = new double[700];
        for (int i = 0; i < 50; i++)
        {
            double Size(double least) => least * (1 + (4 * random.NextDouble()));
            Setting[] sizes =
                [("finSpacing", Size(8e-4)), ("finHeight", Size(2e-3)), ("finThickness", Size(5e-5)), ("stripLength", Size(2e-3))];
            BoundSurface ours = host.Bind("strip", sizes), bundled = Loaded.Host.Bind("osf/manglik-bergles", sizes);
            var status = new Status[re.Length];
            ours.Evaluate(re, 0.71, f, j, status);
            Approx.Equal(bundled.HydraulicDiameter, ours.HydraulicDiameter, 1e-12);
            foreach ((int k, SurfaceResult expected) in re.Select(each => bundled.Evaluate(each, 0.71)).Index())
            {
                Approx.Equal(expected.F, f[k], 1e-12);
                Approx.Equal(expected.J, j[k], 1e-12);
                Assert.Equal(expected.Status, status[k]);
            }
        }
    }

    /// <summary>The tape reorders products and powers, so its results are held to those of System.Math in the order written.</summary>
    [Fact]
    public void Random_formulas_agree_with_plain_arithmetic_at_a_point_and_in_a_span()
    {
        var random = new Random(25);
        double[] re = [0.5, 1.7, 2.3, 3.1, 4.9], f = new double[5], j = new double[5];
        for (int i = 0; i < 500; i++)
        {
            (string text, Func<double, double> expected) = Positive(random, 4);
            using HxHost host = Formula.Load(Formula.With($$""" "fanning": "{{text}}", "j": 1, "ranges": { "re": [1, 2] } """));
            BoundSurface surface = host.Bind("test");
            surface.Evaluate(re, 0.7, f, j, new Status[5]);
            for (int k = 0; k < re.Length; k++)
            {
                Approx.Equal(expected(re[k]), f[k], 1e-11, text);
                Assert.Equal(f[k], surface.Evaluate(re[k], 0.7).F);
            }
        }
    }

    private static (string Text, Func<double, double> Value) Positive(Random random, int depth)
    {
        double n = Math.Round(0.1 + (2 * random.NextDouble()), 1);
        string number = n.ToString(CultureInfo.InvariantCulture);
        if (depth == 0)
        {
            return random.Next(5) switch
            {
                0 => (number, _ => n),
                1 => ("pr", _ => 0.7),
                2 => ("(d / mm)", _ => 20),
                _ => ("re", re => re),
            };
        }

        ((string a, Func<double, double> x), (string b, Func<double, double> y)) =
            (Positive(random, depth - 1), Positive(random, depth - 1));
        return random.Next(11) switch
        {
            0 => ($"({a} + {b})", re => x(re) + y(re)),
            1 or 2 => ($"({a} * {b})", re => x(re) * y(re)),
            3 => ($"({a} / {b})", re => x(re) / y(re)),
            4 => ($"({a}^{number})", re => Math.Pow(x(re), n)),
            5 => ($"({a}^-{number})", re => Math.Pow(x(re), -n)),
            6 => ($"({a}^tanh({b}))", re => Math.Pow(x(re), Math.Tanh(y(re)))),
            7 => ($"(3 - 2 * tanh({a}))", re => 3 - (2 * Math.Tanh(x(re)))),
            8 => ($"min({a}, {b})", re => Math.Min(x(re), y(re))),
            9 => ($"if(re < 2, {a}, {b})", re => re < 2 ? x(re) : y(re)),
            _ => ($"blend({a}, {b}, {number})", re => Math.Pow(Math.Pow(x(re), n) + Math.Pow(y(re), n), 1 / n)),
        };
    }
}
