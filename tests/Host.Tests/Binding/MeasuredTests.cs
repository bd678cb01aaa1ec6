using HxPlugins.Hosting.Thermal;
using static System.FormattableString;

namespace HxPlugins.Host.Tests.Binding;

/// <summary>A surface that is scaled to measurements. The references are planted power laws, and Kays and London's data.</summary>
public sealed class MeasuredTests(ITestOutputHelper output)
{
    private const double Reach = 1.6448536269514722;

    private static readonly BoundSurface Fin = Loaded.Host.BindJson($$"""{ "model": "osf/muzychka", "parameters": {{Loaded.Fin}} }""");
    private static readonly BoundSurface Pipe = Loaded.Host.Bind("duct/solved", ("shape", "circle"), ("diameter", 0.01));

    [Fact]
    public void A_planted_power_law_is_found_again_on_every_path()
    {
        var random = new Random(24);
        IFluid air = Loaded.Host.GetFluid("air");
        for (int trial = 0; trial < 20; trial++)
        {
            (double a, double b) = (0.7 + (0.6 * random.NextDouble()), (0.4 * random.NextDouble()) - 0.2);
            double Planted(double re) => a * Math.Pow(Math.Clamp(re, 400 / 4, 3000 * 4) / 1000, b);
            BoundSurface scaled = Fin.WithMeasured([.. ((double[])[3000, 400, 900])[..(2 + (trial % 2))].Select(
                re => new MeasuredPoint(re, Planted(re) * Fin.Evaluate(re, 5).F, Fin.Evaluate(re, 5).J / Planted(re), 5))]);

            double[] res = [10, 150, 400, 1000, 3000, 9000, 1e5], f = new double[res.Length], j = new double[res.Length];
            scaled.Evaluate(res, 0.7, f, j, new Status[res.Length]);
            foreach ((int i, double re) in res.Index())
            {
                Approx.Equal(Planted(re) * Fin.Evaluate(re, 0.7).F, f[i], 1e-12);
                Approx.Equal(Fin.Evaluate(re, 0.7).J / Planted(re), j[i], 1e-12);
                Assert.Equal((f[i], j[i]), (scaled.Evaluate(re, 0.7).F, scaled.Evaluate(re, 0.7).J));
                double slope = Math.Log(scaled.Evaluate(re * 1.001, 0.7).J / scaled.Evaluate(re / 1.001, 0.7).J) / (2 * Math.Log(1.001));
                Approx.Equal(slope, scaled.EvaluateSlopes(re, 0.7).J, 1e-5);
            }

            FilmResult plain = Fin.Film(air, 300, 1e5, 8);
            double[] h = [0], dpdx = [0];
            scaled.Film(air, [300], [1e5], [8], h, dpdx, new Status[1]);
            Approx.Equal(plain.H / Planted(plain.Re), h[0], 1e-12);
            Approx.Equal(plain.Dpdx * Planted(plain.Re), scaled.Film(air, 300, 1e5, 8).Dpdx, 1e-12);
        }
    }

    [Fact]
    public void Points_close_together_give_their_geometric_mean_and_leave_the_other_factor_alone()
    {
        BoundSurface scaled = Fin.WithMeasured(new(1000, 1.1 * Fin.Evaluate(1000, 0.7).F), new(1400, 1.3 * Fin.Evaluate(1400, 0.7).F));
        Approx.Equal(Math.Sqrt(1.1 * 1.3) * Fin.Evaluate(5000, 0.7).F, scaled.Evaluate(5000, 0.7).F, 1e-12);
        Assert.Equal(Fin.Evaluate(5000, 0.7).J, scaled.Evaluate(5000, 0.7).J);
        Assert.Equal(Fin.EvaluateBands(5000, 0.7).J, scaled.EvaluateBands(5000, 0.7).J);

        // The standard deviation of two values is their difference over the root of 2.
        Approx.Equal(Math.Log(1.3 / 1.1) / Math.Sqrt(2), SpreadOfF(scaled, 1200), 1e-9);
    }

    [Fact]
    public void A_j_without_pr_is_met_at_any_pr()
    {
        BoundSurface scaled = Pipe.WithMeasured(new MeasuredPoint(500, J: 0.004));
        Assert.All([0.7, 5, 0.7, 30], pr => Approx.Equal(0.004, scaled.Evaluate(500, pr).J, 1e-12));
    }

    [Fact]
    public void The_scale_is_carried_to_another_geometry_and_new_points_replace_it()
    {
        BoundSurface scaled = Pipe.WithMeasured(new MeasuredPoint(500, 1.25 * 16 / 500, 1.5 * Pipe.Evaluate(500, 5).J));
        Assert.True(scaled.TryWith([("length", 0.5)], out BoundSurface? shorter, out _));
        Assert.All(
            [(Pipe.WithLength(0.5), shorter), (Pipe.WithLength(0.5), scaled.WithLength(0.5)), (Pipe.EvenlyHeated!, scaled.EvenlyHeated!),
                (Pipe.With(("wall", "H1")), scaled.With(("wall", "H1")))],
            ((BoundSurface Plain, BoundSurface Scaled) pair) =>
            {
                Approx.Equal(1.25 * pair.Plain.Evaluate(900, 5).F, pair.Scaled.Evaluate(900, 5).F, 1e-4);
                Approx.Equal(1.5 * pair.Plain.Evaluate(900, 5).J, pair.Scaled.Evaluate(900, 5).J, 1e-12);
            });
        Assert.Equal(Pipe.Evaluate(900, 5).J, scaled.WithMeasured(new MeasuredPoint(500, 0.04)).Evaluate(900, 5).J);
        Assert.Equal(Pipe.Evaluate(900, 5).F, scaled.WithMeasured().Evaluate(900, 5).F);
    }

    [Fact]
    public void A_model_that_corrects_for_its_wall_keeps_the_scale()
    {
        ModelDescription model = Loaded.Host.Models.First(each => each.Parameters.Contains(CommonParameters.ViscosityRatio));
        BoundSurface plain = Loaded.Host.BindJson($$"""{ "model": "{{model.Id}}", "parameters": {{model.Example}} }""");
        BoundSurface scaled = plain.WithMeasured(new MeasuredPoint(900, J: 1.2 * plain.Evaluate(900, 5).J, Pr: 5));
        IFluid water = Loaded.Host.GetFluid("water");
        Approx.Equal(1.2 * plain.Film(water, 300, 1e5, 200, 350).H, scaled.Film(water, 300, 1e5, 200, 350).H, 1e-12);
    }

    [Fact]
    public void The_band_is_narrow_between_the_points_and_grows_to_the_models_own()
    {
        BoundSurface scaled = Fin.WithMeasured(new(300, 0.12), new(600, 0.08));
        Assert.All([300, 450, 600], re => Approx.Equal(0.03, SpreadOfF(scaled, re), 1e-9));
        Assert.InRange(SpreadOfF(scaled, 1200), 0.04, 0.1);
        Approx.Equal(SpreadOfF(Fin, 1e5), SpreadOfF(scaled, 1e5), 1e-9);
    }

    /// <summary>A rough pipe has more turbulent friction than a smooth one, but its laminar f is still 16 / Re.</summary>
    [Fact]
    public void Points_of_one_kind_of_flow_are_flagged_in_the_other_and_the_band_holds_the_uncorrected_value()
    {
        BoundSurface rough = Pipe.WithMeasured(new(1e4, 0.011), new(5e4, 0.008)), smooth = Pipe.WithMeasured(new MeasuredPoint(1e4, 0.008));

        Assert.Contains("this is laminar", rough.Evaluate(500, 5).Message);
        Assert.InRange(rough.EvaluateBands(500, 5).F!.Value.Low, 0.9 * 16 / 500, 1.001 * 16 / 500);
        Assert.Equal((Status.Ok, Status.Ok), (rough.Evaluate(3000, 5).Status, smooth.Evaluate(500, 5).Status));
        Assert.Contains("this is turbulent", Pipe.WithMeasured(new MeasuredPoint(500, 1.3 * 16 / 500)).Evaluate(1e4, 5).Message);
    }

    [Fact]
    public void Points_in_air_say_little_of_the_j_of_an_oil()
    {
        BoundSurface scaled = Fin.WithMeasured(new(500, 0.072, 0.019, 0.71), new(4000, 0.036, 0.0085, 0.71));
        double Width(BoundSurface surface, double pr) => surface.EvaluateBands(1000, pr).J!.Value.High / surface.Evaluate(1000, pr).J;

        Assert.InRange(Width(scaled, 0.7), 1.06, 1.07);
        Approx.Equal(Width(Fin, 100), Width(scaled, 100), 1e-9);
        Approx.Equal(scaled.EvaluateBands(1000, 0.71).F!.Value.High, scaled.EvaluateBands(1000, 100).F!.Value.High, 1e-9);
    }

    [Theory]
    [InlineData(500, 4 * 16.0 / 500, "Darcy")]
    [InlineData(500, 0.005, "0.16 times")]
    [InlineData(1e9, 0.001, "range of re")]
    public void Points_that_look_wrong_flag_every_result(double re, double f, string words)
    {
        BoundSurface scaled = Pipe.WithMeasured(new MeasuredPoint(re, f));
        Assert.Contains(words, scaled.Evaluate(1000, 5).Message);
        Assert.Equal(Status.Extrapolated, scaled.Evaluate([800, 900, 1000, 1100], 5, new double[4], new double[4], new Status[4]));
    }

    [Fact]
    public void A_steep_scale_is_flagged_only_where_it_passes_threefold()
    {
        BoundSurface scaled = Pipe.WithMeasured(new(200, 16.0 / 200), new(400, 2 * 16.0 / 400));
        Assert.Equal((Status.Ok, Status.Extrapolated), (scaled.Evaluate(550, 5).Status, scaled.Evaluate(650, 5).Status));
    }

    [Fact]
    public void A_point_needs_positive_numbers() => Assert.All(
        (MeasuredPoint[])[default, new(500), new(-1, 0.1), new(500, double.NaN), new(500, 0.1, 0), new(500, 0.1, null, -1)],
        point => Assert.Contains("point 2", Assert.Throws<InputException>(() => Fin.WithMeasured(new(900, 0.05), point)).Message));

    /// <summary>
    /// The two points are a fifth of the way in from each end of a surface's data. The inline banks have a hump below the model's range
    /// of Re, which no power law can follow: they meet 6 % only within that range, and docs/bands.md gives both figures.
    /// </summary>
    [Theory]
    [InlineData("osf/muzychka", "offset-strip-fins.csv", false, 6)]
    [InlineData("plain/calibrated", "plain-fins.csv", false, 6)]
    [InlineData("wavy/awad-muzychka", "wavy-fins.csv", false, 6)]
    [InlineData("bank/gnielinski", "tube-banks.csv", true, 6)]
    [InlineData("bank/gnielinski", "tube-banks.csv", false, 8)]
    public void Two_points_bring_the_others_within_a_few_percent(string model, string file, bool isOnlyInRange, double percent)
    {
        IReadOnlyList<Parameter> parameters = Loaded.Host.Models.Single(each => each.Id == model).Parameters;
        List<CsvRow> data = CsvRow.Parse(File.ReadAllText(MeasuredData.PathOf(file)));
        foreach (string name in (string[])["f", "j"])
        {
            List<(double Before, double After, double Data, Band Band)> others = [];
            foreach (IEnumerable<CsvRow> ofSurface in data.GroupBy(row => row["surface"]))
            {
                CsvRow first = ofSurface.First();
                BoundSurface plain = Loaded.Host.Bind(
                    model, [.. parameters.Where(each => first.Has(each.Name)).Select(each => (Setting)(each.Name, first[each.Name]))]);
                CsvRow[] rows =
                [
                    .. from row in ofSurface
                       where row.Has(name) && (!isOnlyInRange || plain.Evaluate(row.Number("re"), row.Number("pr")).Status == Status.Ok)
                       orderby row.Number("re")
                       select row,
                ];
                int fifth = (int)Math.Round((rows.Length - 1) / 5.0);
                CsvRow[] given = [rows[fifth], rows[^(fifth + 1)]];
                BoundSurface scaled = plain.WithMeasured([.. given.Select(row => name == "f"
                    ? new MeasuredPoint(row.Number("re"), F: row.Number("f"))
                    : new MeasuredPoint(row.Number("re"), J: row.Number("j"), Pr: row.Number("pr")))]);
                others.AddRange(
                    from row in rows.Except(given)
                    let bands = scaled.EvaluateBands(row.Number("re"), row.Number("pr"))
                    select (Of(plain, row), Of(scaled, row), row.Number(name), (name == "f" ? bands.F : bands.J)!.Value));
            }

            double before = Approx.RmsPercent(others.Select(each => (each.Before, each.Data)));
            double after = Approx.RmsPercent(others.Select(each => (each.After, each.Data)));
            double inBand = others.Average(each => each.Data >= each.Band.Low && each.Data <= each.Band.High ? 100 : 0);
            output.WriteLine(Invariant($"{model} {name}: {before:F1} % to {after:F1} %, with {inBand:F0} % of {others.Count} in the band"));
            Assert.InRange(after, 0, percent);
            Assert.True(inBand >= 80 || percent > 6, "The band is only a lower bound outside the range, but must hold within it.");

            double Of(BoundSurface surface, CsvRow row) =>
                surface.Evaluate(row.Number("re"), row.Number("pr")) is var result && name == "f" ? result.F : result.J;
        }
    }

    private static double SpreadOfF(BoundSurface surface, double re) =>
        Math.Log(surface.EvaluateBands(re, 0.7).F!.Value.High / surface.Evaluate(re, 0.7).F) / Reach;
}
