using HxPlugins.Hosting.Studies;

namespace HxPlugins.Host.Tests.Studies;

/// <summary>The solvers of the studies, on typed values alone.</summary>
public class TypedStudyTests
{
    [Fact]
    public void A_power_law_is_recovered_from_exact_samples()
    {
        var random = new Random(11);
        for (int trial = 0; trial < 50; trial++)
        {
            double coefficient = Math.Exp(Between(-5, 5)), a = Between(-2, 2), b = Between(-2, 2);
            var fit = new PowerLawFit(
                Factor.F,
                [
                    .. from _ in Enumerable.Range(0, 8)
                       let x = new[] { Between(10, 1e4), Between(1e-3, 1) }
                       select new PowerLawFit.DataPoint(coefficient * Math.Pow(x[0], a) * Math.Pow(x[1], b), x),
                ]);
            Assert.Null(fit.FindDependentVariable());
            PowerLawFit.Law law = fit.Solve();
            Approx.Equal(coefficient, law.Coefficient.Value, 1e-10);
            Assert.Equal([a, b], law.Exponents.Select(exponent => exponent.Value), (x, y) => Math.Abs(x - y) < 1e-10);
        }

        double Between(double low, double high) => low + ((high - low) * random.NextDouble());
    }

    [Fact]
    public void A_variable_that_is_a_power_of_another_is_found() => Assert.Equal(
        1,
        new PowerLawFit(Factor.J, [.. Enumerable.Range(1, 5).Select(x => new PowerLawFit.DataPoint(x, [x, 3 * x * x]))])
            .FindDependentVariable());

    [Fact]
    public void A_blend_fit_that_leaves_the_models_domain_says_that_it_did_not_converge()
    {
        // The data ask for f = 8, which is the exponent 8, but the model has no value beyond an exponent of 3.
        BlendParameter blend = Loaded.Host.Models.First(model => model.Blends.Count > 0).Blends[0];
        var fit = new BlendFit(Predict(2), [new BlendFit.Exponent(blend, 2)], changed => Predict(changed[0].Value));
        Assert.False(fit.TrySolve(out _));

        static Prediction[] Predict(double exponent)
        {
            SurfaceResult result = PowerLaw(exponent, 0).Evaluate(exponent < 3 ? 100 : double.NaN, 1);
            return [.. Enumerable.Repeat(new Prediction(new Measurement(100, 1, 8, null), result), 3)];
        }
    }

    [Fact]
    public void There_is_no_gain_where_no_flow_gives_equal_power() => Assert.Contains(
        "no flow gives the baseline's pumping power",
        Assert.Throws<SurfaceException>(() => Gain.Of(PowerLaw(1.01, -3), PowerLaw(1, -3), 10, 1)).Message);

    [Fact]
    public void A_gain_counts_only_the_heated_wall()
    {
        // Laminar flow between plates at constant wall temperature: Nu is 7.541 with both heated, and 4.861 with one (Shah and London).
        BoundSurface both = Loaded.Host.Bind("duct/solved", ("shape", "parallel-plates"), ("gap", 1e-3), ("wall", "T"));

        Gain gain = Gain.Of(both.With(("heated", "one")), both, 100, 1);

        Approx.Equal(0.5, gain.AreaRatio, 1e-12);
        Approx.Equal(0.5 * 4.861 / 7.541, gain.EqualFlow.ConductanceRatio, 1e-3);
        Approx.Equal(100, gain.EqualPower.Re, 1e-9);
    }

    private static BoundSurface PowerLaw(double coefficient, double exponent) => Loaded.Host.Bind(
        "empirical/power-law", ("fCoefficient", coefficient), ("fExponent", exponent), ("jCoefficient", 1), ("jExponent", -0.5));
}
