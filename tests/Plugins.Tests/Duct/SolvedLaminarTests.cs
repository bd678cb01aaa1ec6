using HxPlugins.Hosting;
using static System.Math;
using static HxPlugins.Plugins.Tests.Duct.Ducts;

namespace HxPlugins.Plugins.Tests.Duct;

public class SolvedLaminarTests
{
    private const double Re = 1000;

    private static readonly List<CsvRow> Sections = CsvRow.Load("tests/data/duct-sections.csv");

    public static TheoryData<int> SectionRows => [.. Enumerable.Range(0, Sections.Count)];

    [Theory]
    [MemberData(nameof(SectionRows))]
    public void Each_reference_section_is_within_the_error_estimate_and_that_within_a_hundredth_of_a_percent(int index)
    {
        CsvRow row = Sections[index];
        foreach (string wall in new[] { "T", "H1", "H2" })
        {
            BoundSurface duct = Solved(ShapeOf(row), Set("wall", wall));
            SurfaceResult result = duct.Evaluate(Re, 1);
            double error = duct.EvaluateOutput("solverError", Re, 1)!.Value;

            Assert.Equal(Status.Ok, result.Status);
            Assert.InRange(error, 0, 1e-4);
            Approx.Equal(row.Number("fRe"), result.F * Re, error, row["shape"]);
            Approx.Equal(row.Number($"Nu_{wall}"), result.Nu, error, $"{row["shape"]} {wall}");
            Approx.Equal(row.Number("area"), duct.Passage!.Value.FlowArea!.Value, 1e-10);
            Approx.Equal(4 * row.Number("area") / row.Number("perimeter"), duct.HydraulicDiameter, 1e-10);
        }
    }

    [Fact]
    public void The_Graetz_curves_are_within_the_error_estimate_and_that_within_one_percent()
    {
        foreach (CsvRow row in CsvRow.Load("tests/data/duct-graetz.csv"))
        {
            double length = row.Number("x_star") * Solved(ShapeOf(row)).HydraulicDiameter * Re * 5;
            foreach (string nusselt in new[] { "local", "mean" })
            {
                BoundSurface duct =
                    Solved(
                        ShapeOf(row),
                        Set("length", length),
                        Set("wall", row["boundary"]),
                        Set("inlet", "developed"),
                        Set("nusselt", nusselt));
                double error = duct.EvaluateOutput("solverError", Re, 5)!.Value;

                Assert.InRange(error, 0, 0.01);
                Approx.Equal(row.Number($"Nu_{nusselt}"), duct.Evaluate(Re, 5).Nu, error, $"{row["shape"]} {row["x_star"]} {nusselt}");
                Assert.Equal(Solved(ShapeOf(row)).Evaluate(Re, 5).F, duct.Evaluate(Re, 5).F);
            }
        }
    }

    [Fact]
    public void The_apparent_friction_is_within_three_percent_of_the_boundary_layer_equations() =>
        Assert.All(CsvRow.Load("tests/data/duct-entrance.csv"), row =>
        {
            double length = row.Number("x_plus") * Solved(ShapeOf(row)).HydraulicDiameter * Re;
            Approx.Equal(row.Number("fappRe"), Solved(ShapeOf(row), Set("length", length)).Evaluate(Re, 1).F * Re, 0.03);
        });

    // Muzychka 1999, eqs. 3.12-3.15. The thesis prints the exponents 10/9 of 3.13 as 10/3.
    [Theory]
    [InlineData(0.7)]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(10)]
    public void The_combined_entrance_is_within_ten_percent_of_Churchill_Ozoe_and_of_Stephan(double pr)
    {
        foreach (double x in LogRange(1e-6, 10, 141))
        {
            double Nu(string shape, string wall, string nusselt) =>
                Solved(shape, Set("length", x * Re * pr), Set("wall", wall), Set("nusselt", nusselt)).Evaluate(Re, pr).Nu;
            double gz = PI / (4 * x), t = 1 + Pow(gz / 97, 8.0 / 9), h = 1 + Pow(gz / 55, 10.0 / 9);
            double plateT = gz / 71 / (Sqrt(1 + Pow(pr / 0.0468, 2.0 / 3)) * Pow(t, 0.75));
            double plateH = gz / 28.8 / (Sqrt(1 + Pow(pr / 0.0207, 2.0 / 3)) * Pow(h, 0.6));
            double top = 0.024 * Pow(x, -1.14), term = 0.0358 * Pow(pr, 0.17) * Pow(x, -0.64);

            Approx.Equal((5.357 * Pow(t * (1 + Pow(plateT, 4.0 / 3)), 0.375)) - 1.7, Nu(Pipe, "T", "local"), 0.1, $"3.12 at {x}");
            Approx.Equal((5.364 * Pow(h * (1 + Pow(plateH, 5.0 / 3)), 0.3)) - 1, Nu(Pipe, "H1", "local"), 0.1, $"3.13 at {x}");
            Approx.Equal(7.55 + (top / (1 + term)), Nu(Plates, "T", "mean"), 0.1, $"3.14 at {x}");
            Approx.Equal(7.55 + (top * ((term / 2) - 0.14) / Pow(1 + term, 2)), Nu(Plates, "T", "local"), 0.1, $"3.15 at {x}");
        }
    }

    // Shah and London's thermal entrance lengths of a pipe.
    [Theory]
    [InlineData("T", 0.0335)]
    [InlineData("H1", 0.0431)]
    public void The_thermal_entrance_length_is_the_published_one(string wall, double xStar) =>
        Approx.Equal(
            xStar * Re * 3,
            Solved(Pipe, Set("wall", wall), Set("nusselt", "local")).EvaluateOutput("thermalEntranceLength", Re, 3)!.Value,
            0.003);

    [Fact]
    public void At_its_entrance_lengths_a_duct_is_five_percent_above_developed()
    {
        BoundSurface developed = Solved(Plates);
        string LengthOf(string output) => Set("length", developed.EvaluateOutput(output, Re, 3)!.Value);

        Approx.Equal(1.05 * 24 / Re, Solved(Plates, LengthOf("hydrodynamicEntranceLength")).Evaluate(Re, 3).F, 1e-9);
        Approx.Equal(1.05 * 7.5407, Solved(Plates, LengthOf("thermalEntranceLength"), Set("inlet", "developed")).Evaluate(Re, 3).Nu, 1e-5);
        Assert.Null(developed.EvaluateOutput("thermalEntranceLength", 1e4, 3));
    }

    [Fact]
    public void An_accuracy_that_was_not_reached_flags_the_row()
    {
        string hairline = ShapeOf("polygon", "vertices=0 0|0.5 0|0.5 -0.5|0.5000002 -0.5|0.5000002 0|1 0|1 1|0 1");

        SurfaceResult result = Solved(hairline, Set("wall", "H2")).Evaluate(Re, 1);

        Assert.Equal(Status.Extrapolated, result.Status);
        Assert.Contains("could not reach its accuracy", result.Message);
    }

    [Fact]
    public void No_error_is_claimed_nearer_to_the_inlet_than_was_solved() =>
        Assert.Null(Solved(Pipe, Set("length", 0.09)).EvaluateOutput("solverError", Re, 1));

    [Fact]
    public void A_polygon_with_a_hole_approaches_the_curved_section_that_it_stands_for()
    {
        double radius = 0.25 * Sqrt(Tau / 96 / Sin(Tau / 96));
        IEnumerable<string> core = Enumerable.Range(0, 96)
            .Select(i => FormattableString.Invariant($"[{radius * Cos(i * Tau / 96)}, {radius * Sin(i * Tau / 96)}]"));

        BoundSurface duct =
            Solved(ShapeOf("polygon", "vertices=-0.5 -0.5|0.5 -0.5|0.5 0.5|-0.5 0.5"), $"\"holes\": [[{string.Join(",", core)}]]");

        CsvRow exact = Sections.Single(row => row["shape"] == "square-with-core");
        Approx.Equal(exact.Number("fRe"), duct.Evaluate(Re, 1).F * Re, 3e-4);
        Approx.Equal(exact.Number("Nu_T"), duct.Evaluate(Re, 1).Nu, 3e-4);
    }
}
