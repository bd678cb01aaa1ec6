using HxPlugins.Testing;

namespace HxPlugins.Host.Tests.Formulas;

/// <summary>What the conformance checks say to the author of a formula file.</summary>
public sealed class FormulaCheckTests
{
    private const string Tube = """
        "ranges": { "re": [1e4, 1e5], "pr": [0.7, 100] }, "darcy": "0.3164 * re^-0.25", "let": { "plain": "0.023 * re^0.8 * pr^0.4" }
        """;

    [Theory]
    [InlineData(Tube + """, "nu": "plain", "example": { "d": 20 } """, "A size without a unit is in m")]
    [InlineData(Tube + """, "nu": "plain * (length / d)^0.2", "example": { "length": "0.1 m" } """, "upside down")]
    [InlineData(""" "ranges": { "re": [10, 2000] }, "darcy": "64 / re", "nu": 3.66 """, "Add pr to \"ranges\"")]
    [InlineData(""" "ranges": { "re": [10, 2000], "pr": [1, 9] }, "fanning": "64 / re", "nu": 3.66 """, "under the key \"darcy\"")]
    public void A_slip_gets_advice_in_the_files_own_words(string keys, string advice) =>
        Assert.Contains(advice, Assert.Single(Doubts(keys)).Message);

    [Fact]
    public void A_viscosity_ratio_in_Nu_alone_is_no_slip() => Assert.Empty(Doubts(Tube + """, "nu": "plain * viscosityRatio^0.14" """));

    // Dong, Chen, Chen, Zhang and Zhou 2007, for a fin pitch of 2.2 mm, a height of 8 mm and waves of 10.8 by 1.5 mm over 65 mm.
    [Fact]
    public void A_wavy_fin_with_four_times_a_tubes_friction_passes() => Assert.Empty(
        Doubts("""
            "ranges": { "re": [800, 6500], "pr": [0.6, 0.8] }, "fin": { "length": "4 * mm", "thickness": "0.2 * mm", "areaFraction": 0.8 },
            "fanning": "0.5315 * re^-0.309", "j": "0.0372 * re^-0.2309"
            """));

    private static Finding[] Doubts(string keys)
    {
        using var workspace = new Workspace();
        workspace.Write("mine.surface.json", $$"""
            { "id": "mine/tube", "title": "A tube", "source": "A textbook", "error": { "j": "15 %" }, "hydraulicDiameter": "d",
              "parameters": { "d": { "summary": "The bore", "dimension": "length", "default": "20 mm" } }, {{keys}} }
            """);
        return [.. Conformance.Check(workspace.PathOf("mine.surface.json")).Findings.Where(finding => finding.Verdict != Verdict.Pass)];
    }
}
