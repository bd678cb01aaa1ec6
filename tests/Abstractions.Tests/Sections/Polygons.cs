using System.Globalization;
using HxPlugins.Sections;

namespace HxPlugins.Abstractions.Tests.Sections;

internal static class Polygons
{
    public const string L = "0 0|2 0|2 1|1 1|1 2|0 2";

    public static Point[] Parse(string text) =>
        [.. text.Split('|').Select(pair => pair.Split(' ')).Select(xy => new Point(Number(xy[0]), Number(xy[1])))];

    public static CrossSection Section(string vertices, params string[] holes) =>
        CrossSection.Polygon(Parse(vertices), [.. holes.Select(Parse)]);

    public static SectionSolution Solve(this CrossSection section) => new SectionSolver().Solve(section);

    /// <summary>fRe, then Nu for T, H1 and H2.</summary>
    public static Estimate Result(this SectionSolution solution, int index) =>
        index == 0 ? solution.FRe() : solution.Nusselt((WallCondition)(index - 1));

    public static Estimate[] Results(this SectionSolution solution) => [.. Enumerable.Range(0, 4).Select(solution.Result)];

    /// <summary>
    /// Stars with deep notches, stretched and turned, some with a hole; and scribbles on a grid, which are mostly not valid.
    /// </summary>
    public static CrossSection Random(int seed)
    {
        var random = new Random(seed);
        Point[] outer = seed % 4 == 0
            ? [.. Enumerable.Range(0, random.Next(3, 7)).Select(_ => new Point(random.Next(4), random.Next(4)))]
            : Star(random, random.Next(3, 9), 1, seed % 3 == 0 ? 0.02 : 0.5);
        Point[][] holes = seed % 9 == 0 ? [Star(random, 4, Math.Pow(10, -0.3 - (2 * random.NextDouble())), 0.5)] : [];
        double stretch = seed % 5 == 0 ? Math.Pow(10, 2 * random.NextDouble()) : 1;
        Point[] Distort(Point[] ring) =>
            [.. ring.Select(p => new Point((0.8 * stretch * p.X) - (0.6 * p.Y), (0.6 * stretch * p.X) + (0.8 * p.Y)))];
        return CrossSection.Polygon(Distort(outer), [.. holes.Select(Distort)]);
    }

    private static Point[] Star(Random random, int count, double size, double deepest) =>
    [
        .. Enumerable.Range(0, count).Select(_ => Math.Tau * random.NextDouble()).Order()
            .Select(angle => PointMath.Polar(size * double.Lerp(deepest, 1, random.NextDouble()), angle)),
    ];

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
