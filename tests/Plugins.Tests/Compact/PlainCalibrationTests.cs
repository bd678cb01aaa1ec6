using HxPlugins.Compact.Fins;
using HxPlugins.Sections;
using static System.FormattableString;

namespace HxPlugins.Plugins.Tests.Compact;

/// <summary>The fit behind plain/calibrated. It needs plain-fins.csv in HXP_DATA; run it with a detailed logger to see it.</summary>
public class PlainCalibrationTests(ITestOutputHelper output)
{
    private static readonly SectionSolver Solver = new();

    // The fit starts from the ideal duct and the textbook's factors, and owes nothing to the shipped constants.
    private static readonly Dictionary<string, double[]> Start =
        new() { ["f"] = [1, 1, 3.44, 0.046, 3], ["j"] = [1, 1, 0.664, 0.023, 2000] };

    [Theory]
    [InlineData("f")]
    [InlineData("j")]
    public void The_shipped_constants_are_the_fit(string quantity)
    {
        double[] fit = LeastSquares.Fit(Readings(quantity), Ratio, Start[quantity]);
        output.WriteLine(string.Join(", ", fit.Select(constant => Invariant($"{constant:G4}"))));

        CalibratedLaw law = quantity == "f" ? PlainCalibrated.FittedF : PlainCalibrated.FittedJ;
        double last = quantity == "f" ? PlainCalibrated.FrictionExponent : law.Onset;
        Assert.All(
            fit.Zip([law.Developed, law.ShapeExponent, law.Entrance, law.Turbulent, last]),
            pair => Approx.Equal(pair.First, pair.Second, 1e-3));
    }

    [Theory]
    [InlineData("f")]
    [InlineData("j")]
    public void The_stated_error_is_that_of_fins_left_out_of_their_own_fit(string quantity)
    {
        List<Reading> readings = Readings(quantity);
        List<(double, double)> all = [];
        foreach (IGrouping<string, Reading> fin in readings.GroupBy(reading => reading.Fin))
        {
            double[] fit = LeastSquares.Fit(readings.FindAll(reading => reading.Fin != fin.Key), Ratio, Start[quantity]);
            (double, double)[] ratios = [.. fin.Select(reading => (Ratio(fit, reading), 1.0))];
            output.WriteLine(Invariant($"{fin.Key} left out: RMS {Approx.RmsPercent(ratios):F1} %"));
            all.AddRange(ratios);
        }

        double rms = Approx.RmsPercent(all);
        output.WriteLine(Invariant($"All {all.Count} readings, each fin left out: RMS {rms:F2} %"));

        ExpectedError stated = Examples.Of("plain/calibrated").Model.ExpectedError!;
        Assert.InRange(rms, 0, 12);
        Assert.Equal(rms, 100 * (quantity == "f" ? stated.F : stated.J)!.Value, 0.05);
        (double f, double j) = Examples.Of("plain/calibrated").Spread(1000);
        Examples.AssertNineInTen(quantity == "f" ? f : j, all);
    }

    private static List<Reading> Readings(string quantity) =>
    [
        .. from row in CsvRow.Load(MeasuredData.PathOf("plain-fins.csv"))
           where row.Has(quantity)
           let section = row["subchannel"] == "triangular"
               ? CrossSection.IsoscelesTriangle(2 * row.Number("finSpacing"), row.Number("finHeight"))
               : CrossSection.Rectangle(row.Number("finSpacing"), row.Number("finHeight"))
           let channel = IdealChannel.Of(Solver.Solve(section), row.Number("length") / section.HydraulicDiameter)
           select new Reading(row["surface"], channel, row.Number("re"), row.Number("pr"), quantity == "f", row.Number(quantity)),
    ];

    /// <summary>The fifth constant is the blend's exponent for f, and the onset of turbulence for j.</summary>
    private static double Ratio(double[] constants, Reading reading)
    {
        var law = new CalibratedLaw(constants[0], constants[1], constants[2], constants[3], constants[4]);
        Blend friction = Blend.ChurchillUsagi(constants[4]), heat = Blend.ChurchillUsagi(PlainCalibrated.HeatExponent);
        Factors model = new CalibratedSurface(default, reading.Channel, law, law, friction, heat).Evaluate(reading.Re, reading.Pr);
        return (reading.IsFriction ? model.F : model.J) / reading.Value;
    }

    private sealed record Reading(string Fin, IdealChannel Channel, double Re, double Pr, bool IsFriction, double Value);
}
