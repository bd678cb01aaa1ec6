namespace HxPlugins.EndToEnd;

/// <summary>The fin and the Reynolds numbers that every embedding example prints.</summary>
internal static class StripFin
{
    private const string Job = """
        { "cases": [{
          "model": "osf/muzychka", "re": [200, 500, 1000, 2000, 5000], "pr": 0.71,
          "parameters": { "finSpacing": "1.5 mm", "finHeight": "6.2 mm", "finThickness": "0.1 mm", "stripLength": "3.2 mm" }
        }] }
        """;

    /// <summary>Every bit of every number must be what hxp gives.</summary>
    public static void AssertSameAsHxp(Outcome outcome)
    {
        using var workspace = new Workspace();
        (double, double, double)[] expected = Numbers(workspace.Hxp("run", WriteJob(workspace)));
        Assert.Equal(5, expected.Length);
        Assert.Equal(expected, Numbers(outcome));
    }

    public static string WriteJob(Workspace workspace) => workspace.Write("job.json", Job);

    private static (double, double, double)[] Numbers(Outcome outcome) =>
        [.. outcome.Expect(0).Rows.Select(row => (row.Number("re"), row.Number("f"), row.Number("j")))];
}
