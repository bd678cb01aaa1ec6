using HxPlugins.Sections;

namespace HxPlugins.Benchmarks;

/// <summary>fRe and the three Nusselt numbers of a section to 0.01 %, from its dimensions, with nothing cached.</summary>
internal sealed class SolvedSection : IBenchmark
{
    private const string FreeFemProgram = "FreeFem++-nw";
    private const int PeerRuns = 15;

    // The peer's meshes are tuned to just reach 0.01 %.
    private static readonly (string Name, Func<CrossSection> Make, string Mesh, double AtLeast)[] Sections =
    [
        ("a semi-ellipse", () => CrossSection.SemiEllipse(2, 0.6), "semi-ellipse 60 20", 2),
        ("a square", () => CrossSection.Rectangle(1, 1), "square 11 20", 2),
        ("an L", () => CrossSection.Polygon([new(0, 0), new(2, 0), new(2, 1), new(1, 1), new(1, 2), new(0, 2)]), "L 14 20", 10),
    ];

    public IEnumerable<Figure> Run(Bench bench)
    {
        if (!Bench.IsInstalled(FreeFemProgram, "freefem++"))
        {
            yield break;
        }

        foreach ((string name, Func<CrossSection> make, string mesh, double atLeast) in Sections)
        {
            double ours = Bench.Fastest(() => Solve(make()));
            yield return Figure.Faster($"Solving {name} to 0.01 %", ours, "FreeFem++", FreeFem(mesh, Solve(make())), atLeast);
        }
    }

    private static double[] Solve(CrossSection section)
    {
        SectionSolution solution = new SectionSolver().Solve(section);
        Estimate[] results = [solution.FRe(), .. Enum.GetValues<WallCondition>().Select(solution.Nusselt)];
        return [.. results.Select(result => result.IsConverged ? result.Value : double.NaN)];
    }

    private static double FreeFem(string mesh, double[] ours) => Enumerable.Range(0, PeerRuns).Min(_ =>
    {
        double[] printed = Bench.Numbers(FreeFemProgram, ["-v", "0", "-ns", Bench.Peer("section.edp"), .. mesh.Split(' ')]);
        for (int i = 0; i < ours.Length; i++)
        {
            Bench.CheckSame(ours[i], printed[i], 1.2e-4);
        }

        return printed[^1];
    });
}
