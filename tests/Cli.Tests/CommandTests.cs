using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace HxPlugins.Cli.Tests;

public sealed class CommandTests : IDisposable
{
    private static readonly string Example = Repository.PathOf("examples/offset-strip-fin.json");

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("[500, 1000]", false, 0)]
    [InlineData("[500, 1e6]", false, 0)]
    [InlineData("[500, 1e6]", true, 1)]
    [InlineData("[500, 0]", false, 1)]
    public void The_exit_code_follows_the_worst_row(string re, bool strict, int exitCode)
    {
        workspace.Write("job.json", Jobs.StripFin(re));
        Assert.Equal(2, workspace.Hxp(["run", "job.json", .. strict ? ["--strict"] : Array.Empty<string>()]).Expect(exitCode).Rows.Count);
    }

    [Theory]
    [InlineData("run none.json", "cannot read 'none.json': there is no such file")]
    [InlineData("run .", "it is a folder")]
    [InlineData("run", "See `hxp run --help`")]
    [InlineData("rnu job.json", "Did you mean 'run'?")]
    [InlineData("run job.json --thread 2", "Did you mean '--threads'?")]
    [InlineData("run job.json --threads 0", "--threads: '0' is not a count")]
    [InlineData("run job.json --format xml", "unknown format 'xml'")]
    [InlineData("run job.json --shard 3/2", "--shard: '3/2' is not a part")]
    [InlineData("run job.json --shard 1/2 -o a.html", "only csv, json and jsonl can be sharded")]
    [InlineData("run job.json -o a.xls", "does not write .xls")]
    [InlineData("run job.json --units imperial", "Use si, metric or us.")]
    [InlineData("run job.json -o no/a.csv", "there is no folder")]
    [InlineData("run job.json --plugins none.json", "cannot read 'none.json'")]
    [InlineData("--plugin-dir none run job.json", "there is no folder 'none'")]
    [InlineData("describe osf/kayz", "Did you mean 'osf/kays'?")]
    public void Unusable_input_gives_one_line_and_writes_nothing(string arguments, string expected)
    {
        workspace.Write("job.json", Jobs.Quiet("1000"));
        Outcome outcome = workspace.Hxp(arguments.Split(' ')).Expect(2);
        Assert.Contains(expected, Assert.Single(outcome.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        Assert.Equal("", outcome.Output);
        Assert.Single(Directory.GetFiles(workspace.Root));
    }

    [Theory]
    [InlineData("a.csv", "case,model,")]
    [InlineData("a.JSON", "[\n{\"case\":")]
    [InlineData("a.jsonl", "{\"case\":")]
    [InlineData("a.html", "<!DOCTYPE html>")]
    [InlineData("a.txt", "case    ")]
    public void The_extension_decides_the_format(string file, string start)
    {
        Assert.Equal("", workspace.Hxp("run", Example, "--output", file).Expect(0).Output);
        Assert.StartsWith(start, workspace.Read(file));
    }

    [Theory]
    [InlineData("DOTNET_EnableHWIntrinsic")]
    [InlineData("DOTNET_EnableAVX512")]
    [InlineData("DOTNET_EnableAVX2")]
    public void The_bytes_are_the_same_with_narrower_vectors_or_none(string instructionSet)
    {
        workspace.Write("job.json", Jobs.StripFin(
            """{ "from": 1e-3, "to": 1e7, "count": 3000, "scale": "log" }""",
            """["osf/muzychka", "osf/manglik-bergles", "osf/wieting", "osf/joshi-webb", "osf/kays"]"""));
        string usual = workspace.Hxp("run", "job.json").Expect(0).Output;
        workspace.Environment[instructionSet] = "0";
        Assert.Equal(usual, workspace.Hxp("run", "job.json").Expect(0).Output);
    }

    [Fact]
    public void Every_models_job_to_copy_runs_from_standard_input_inside_its_ranges_and_fits_the_schema()
    {
        JsonSchema schema = JsonSchema.FromText(workspace.Hxp("schema").Expect(0).Output);
        var cases = new JsonArray();
        IEnumerable<string> ids = workspace.Hxp("models", "--format", "csv").Expect(0).Rows.Select(row => row["model"]);

        // A cell takes seconds to solve.
        foreach (string id in ids.Where(id => !id.StartsWith("cell/", StringComparison.Ordinal)))
        {
            string sheet = workspace.Hxp("describe", id).Expect(0).Output;
            cases.Add(JsonNode.Parse(sheet[(sheet.IndexOf("A job to copy", StringComparison.Ordinal) + 13)..])!["cases"]![0]!.DeepClone());
        }

        var job = new JsonObject { ["cases"] = cases };
        Assert.True(schema.Evaluate(job).IsValid);
        List<CsvRow> rows =
            Programs.Run(Programs.Hxp, ["run", "-"], workspace.Root, workspace.Environment, job.ToJsonString()).Expect(0).Rows;

        // Two published fits are wrong throughout, and all their rows say so.
        IEnumerable<string> neverOk =
            rows.Select(row => row["model"]).Except(rows.Where(row => row["status"] == "ok").Select(row => row["model"]));
        Assert.Equal(["dimple/cesur", "pche/kar-developed"], neverOk);
        Assert.Equal(10 * cases.Count, rows.Count);
    }

    [Fact]
    public void The_schema_accepts_the_examples_and_refuses_a_misspelt_parameter()
    {
        JsonSchema schema = JsonSchema.FromText(workspace.Hxp("schema").Expect(0).Output);
        var lenient = new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip };
        Assert.All(
            Directory.GetFiles(Repository.PathOf("examples"), "*.json").Where(path => Jobs.CommandFor(File.ReadAllText(path)) is not null),
            path => Assert.True(schema.Evaluate(JsonNode.Parse(File.ReadAllText(path), null, lenient)).IsValid, path));
        Assert.False(
            schema.Evaluate(JsonNode.Parse(Jobs.StripFin("1000").Replace("finHeight", "finHieght", StringComparison.Ordinal))).IsValid);
    }

    [Theory]
    [InlineData("run", "examples/duct.json")]
    [InlineData("rate", "examples/intercooler.json")]
    public void Shards_join_to_the_whole(string command, string job)
    {
        job = Repository.PathOf(job);
        string[] parts = Array.ConvertAll(["1/3", "2/3", "3/3"], part => workspace.Hxp(command, job, "--shard", part).Expect(0).Output);
        Assert.Equal(workspace.Hxp(command, job).Expect(0).Output, string.Concat(parts));
        Assert.DoesNotContain("", parts);
    }

    [Fact]
    public void Help_has_examples_and_the_version_is_a_number()
    {
        Assert.Contains("hxp run examples/offset-strip-fin.json", workspace.Hxp().Expect(0).Output);
        Assert.Contains("Examples:\n  hxp validate", workspace.Hxp("validate", "--help").Expect(0).Output.ReplaceLineEndings("\n"));
        Assert.Matches(@"^\d+\.\d+\.\d+\s*$", workspace.Hxp("--version").Expect(0).Output);
    }
}
