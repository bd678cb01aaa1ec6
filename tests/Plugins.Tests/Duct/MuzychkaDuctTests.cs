using HxPlugins.Hosting;
using static System.Math;
using static HxPlugins.Plugins.Tests.Duct.Ducts;

namespace HxPlugins.Plugins.Tests.Duct;

public class MuzychkaDuctTests
{
    private const string Rectangle = """ "shape": "rectangle", "width": "2 mm", "height": "1 mm" """;

    [Fact]
    public void It_gives_the_check_values()
    {
        SurfaceResult result = Muzychka(Rectangle, Set("length", "50 mm")).Evaluate(500, 0.71);

        Approx.Equal(CheckValues.Of("duct f"), result.F, 1e-9);
        Approx.Equal(CheckValues.Of("duct nu"), result.Nu, 1e-9);
    }

    [Theory]
    [InlineData("T", "local", "developed", 0.409, 3.01, 0)]
    [InlineData("H1", "mean", "developed", 1.5 * 0.501, 3.66, 0)]
    [InlineData("T", "mean", "uniform", 1.5 * 0.409, 3.01, 2 * 0.332)]
    [InlineData("H1", "local", "uniform", 0.501, 3.66, 0.453)]
    public void A_pipe_follows_the_equations_on_the_root_of_its_area(
        string wall, string nusselt, string inlet, double leveque, double developed, double plate)
    {
        const double Re = 800, Pr = 4, Length = 15;
        double root = Sqrt(PI / 4), z = Length / (root * root * Re), fRe = 8 * Sqrt(PI);
        double nu = Pow(Pow(leveque * Cbrt(fRe * Pr / z), 5) + Pow(developed, 5) + Pow(plate * Sqrt(Pr / z) / Pow(Pr, 1.0 / 6), 5), 0.2);

        SurfaceResult result =
            Muzychka(Pipe, Set("length", Length), Set("wall", wall), Set("nusselt", nusselt), Set("inlet", inlet)).Evaluate(Re, Pr);

        Approx.Equal(nu / root, result.Nu, 1e-12);
        Approx.Equal(Sqrt((fRe * fRe) + (plate > 0 ? 3.44 * 3.44 / z : 0)) / (Re * root), result.F, 1e-12);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(0.01)]
    public void Its_friction_is_exact_for_an_ellipse(double e)
    {
        BoundSurface duct = Muzychka(Set("shape", "ellipse"), Set("width", 2 * e), Set("height", 2));

        Approx.Equal(2 * Pow(duct.HydraulicDiameter / e, 2) * (1 + (e * e)), duct.Evaluate(1, 1).F, 1e-10);
    }

    [Theory]
    [InlineData("rhombus", "side=1;angle=120", 0.5773502691896258, -0.3)]
    [InlineData("trapezoid", "bottom=4;top=3;height=0.5", 1.0 / 7, -0.3)]
    [InlineData("circular-sector", "radius=1;angle=180", 0.5, 0.1)]
    [InlineData("circular-segment", "radius=1;angle=120", 0.28867513459481287, -0.3)]
    [InlineData("annular-sector", "innerRadius=0.5;outerRadius=1;angle=90", 4 / (3 * PI), 0.1)]
    [InlineData("annulus", "outerDiameter=1;innerDiameter=0.5;offset=0.125", 0.5 / PI, 0.1)]
    [InlineData("regular-polygon", "sides=3;side=1", 1, -0.3)]
    [InlineData("polygon", "vertices=0 0|8 6|5 10|-3 4", 0.5, 0.1)]
    public void The_aspect_ratio_follows_table_4_4_and_gamma_the_corners(string shape, string dimensions, double e, double gamma)
    {
        SurfaceResult result = Muzychka(ShapeOf(shape, dimensions)).Evaluate(1, 1);

        Approx.Equal(3.01 / (8 * Sqrt(PI) * Pow(e, gamma)), result.Nu / result.F, 1e-12);
    }

    [Fact]
    public void Its_stated_error_is_that_on_the_reference_sections_without_sharp_corners()
    {
        List<(CsvRow Exact, SurfaceResult Model)> pairs =
        [
            .. CsvRow.Load("tests/data/duct-sections.csv")
                .Select(row => (Exact: row, Model: Muzychka(ShapeOf(row)).Evaluate(1, 1)))
                .Where(pair => pair.Model.Message?.Contains("smallest corner") != true),
        ];
        ExpectedError stated = Muzychka(Pipe).Model.ExpectedError!;

        Assert.Equal(40, pairs.Count);
        Assert.Equal(100 * stated.F!.Value, Approx.RmsPercent(pairs.Select(pair => (pair.Model.F, pair.Exact.Number("fRe")))), 0.05);
        Assert.Equal(100 * stated.J!.Value, Approx.RmsPercent(pairs.Select(pair => (pair.Model.Nu, pair.Exact.Number("Nu_T")))), 0.05);

        pairs.RemoveAll(pair => pair.Model.Status != Status.Ok);
        (double f, double j) = Muzychka(Pipe).Spread(1, 1);
        Examples.AssertNineInTen(f, pairs.Select(pair => (pair.Model.F, pair.Exact.Number("fRe"))));
        Examples.AssertNineInTen(j, pairs.Select(pair => (pair.Model.Nu, pair.Exact.Number("Nu_T"))));
    }

    [Fact]
    public void No_unflagged_section_is_more_than_thirty_percent_from_the_solved_values()
    {
        var random = new Random(9);
        double Between(double least, double most) => least * Pow(most / least, random.NextDouble());
        Func<(string Shape, FormattableString Dimensions)>[] makers =
        [
            () => ("rectangle", $"width=1;height={Between(0.03, 1)}"),
            () => ("ellipse", $"width=1;height={Between(0.05, 1)}"),
            () => ("semi-ellipse", $"width=1;depth={Between(0.1, 10)}"),
            () => ("trapezoid", $"bottom=1;top={Between(0.2, 1)};height={Between(0.1, 5)}"),
            () => ("circular-segment", $"radius=1;angle={Between(40, 340)}"),
            () => ("annular-sector", $"innerRadius={Between(0.1, 0.9)};outerRadius=1;angle={Between(5, 300)}"),
            () => ("annulus", $"outerDiameter=1;innerDiameter={Between(0.1, 0.8)};offset={Between(0.001, 0.09)}"),
            () => ("square-with-core", $"side=1;core={Between(0.3, 0.9)}"),
            () => ("polygon", $"vertices=0 0|1 0|{Between(0.5, 1.5)} {Between(0.1, 2)}|0 {Between(0.1, 2)}"),
        ];
        string[] unflagged =
        [
            .. from make in makers
               from drawn in Enumerable.Range(0, 15).Select(_ => make())
               let shape = ShapeOf(drawn.Shape, FormattableString.Invariant(drawn.Dimensions))
               where Muzychka(shape).Evaluate(500, 1).Status == Status.Ok
               select shape,
        ];

        Assert.InRange(unflagged.Length, 60, 120);
        Assert.All(unflagged, shape => Approx.Equal(Solved(shape).Evaluate(500, 1).Nu, Muzychka(shape).Evaluate(500, 1).Nu, 0.3));
    }

    [Fact]
    public void Plates_are_a_rectangle_of_100_to_1() =>
        Approx.Equal(Muzychka(ShapeOf("rectangle", "width=100;height=1")).Evaluate(1, 1).Nu, Muzychka(Plates).Evaluate(1, 1).Nu, 1e-12);

    [Fact]
    public void The_entrance_lengths_of_a_pipe_are_those_in_the_thesis()
    {
        BoundSurface pipe = Muzychka(Pipe, Set("nusselt", "local"));

        Assert.Equal(0.57, pipe.EvaluateOutput("hydrodynamicEntranceLength", 1, 1)!.Value / (PI / 4), 0.005);
        Assert.Equal(0.077, pipe.EvaluateOutput("thermalEntranceLength", 1, 1)!.Value / (PI / 4), 0.0005);
    }

    [Fact]
    public void At_its_entrance_lengths_any_duct_is_five_percent_above_developed()
    {
        string triangle = ShapeOf("isosceles-triangle", "base=1;height=3");
        BoundSurface duct = Muzychka(triangle);
        string LengthOf(string output) => Set("length", duct.EvaluateOutput(output, 300, 5)!.Value);

        Approx.Equal(1.05 * duct.Evaluate(300, 5).F, Muzychka(triangle, LengthOf("hydrodynamicEntranceLength")).Evaluate(300, 5).F, 1e-12);
        Approx.Equal(
            1.05 * duct.Evaluate(300, 5).Nu,
            Muzychka(triangle, LengthOf("thermalEntranceLength"), Set("inlet", "developed")).Evaluate(300, 5).Nu,
            1e-12);
    }

    [Theory]
    [InlineData("circular-sector", "radius=1;angle=15", 500, Status.Ok)]
    [InlineData("circular-sector", "radius=1;angle=14", 500, Status.Extrapolated)]
    [InlineData("sine", "width=1;height=1", 500, Status.Extrapolated)]
    [InlineData("circle", "diameter=1", 3000, Status.Extrapolated)]
    [InlineData("polygon", "vertices=0 0|2 0|2 1|1 1|1 2|0 2", 500, Status.Extrapolated)]
    [InlineData("polygon", "vertices=0 0|0 1|5 1|5 1|5 0|2 0|0 0", 500, Status.Ok)]
    public void Sharp_corners_inner_corners_and_turbulence_are_out_of_range(string shape, string dimensions, double re, Status status) =>
        Assert.Equal(status, Muzychka(ShapeOf(shape, dimensions)).Evaluate(re, 1).Status);
}
