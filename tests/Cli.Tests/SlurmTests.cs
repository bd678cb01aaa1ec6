namespace HxPlugins.Cli.Tests;

public sealed class SlurmTests : IDisposable
{
    private readonly Workspace workspace = new();

    public SlurmTests()
    {
        // Stands in for Slurm at a site that exports nothing unasked. It runs each task of a submission at once.
        workspace.Write("bin/sbatch", """
            #!/bin/sh
            echo "$@" >> submitted
            tasks=1 clean=-i
            for argument; do
                case $argument in --array=1-*) tasks=${argument#*1-} ;; --wrap=*) script=${argument#*=} ;; --export=ALL) clean= ;; esac
            done
            for task in $(seq "$tasks"); do env $clean SLURM_ARRAY_TASK_ID=$task sh -c "$script" || exit 1; done
            echo 1
            """);
        workspace.Run("chmod", "+x", "bin/sbatch").Expect(0);
        workspace.Environment["PATH"] = workspace.PathOf("bin") + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH");
        workspace.Environment["HXP"] = Programs.Hxp;
        workspace.Write("my job.json", """
            { "cases": [{ "model": "neighbour/tube", "re": { "from": -100, "to": 10000, "count": 50 }, "pr": 0.71 }] }
            """);
    }

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void The_parts_are_run_with_the_options_and_joined()
    {
        const string Folder = "Ann's $plugins";
        workspace.AddNeighbour($"{Folder}/Neighbour");
        Submit("all.out", "--plugin-dir", Folder, "--threads", "1", "-f", "jsonl").Expect(0);
        Outcome whole = workspace.Hxp("run", "my job.json", "--plugin-dir", Folder, "-f", "jsonl").Expect(1);
        Assert.Equal(whole.Output, workspace.Read("all.out"));
    }

    [Fact]
    public void Each_part_asks_for_a_processor_for_each_of_its_threads()
    {
        workspace.AddNeighbour("own/Neighbour");
        Submit("all.csv", "--plugin-dir", "own", "--threads=3").Expect(0);
        Assert.Contains("--array=1-2 --cpus-per-task=3 ", workspace.Read("submitted"));
    }

    [Theory]
    [InlineData("--threads must be a whole number", "all.csv", "--threads", "many")]
    [InlineData("cannot be joined", "all.html")]
    [InlineData("cannot be joined", "all.TXT")]
    [InlineData("cannot be joined", "all.csv", "--format=table")]
    [InlineData("would overwrite the job", "./my job.json")]
    [InlineData("leave out -o", "all.csv", "-o", "other.csv")]
    public void What_would_go_wrong_is_refused_before_anything_is_submitted(string cause, string results, params string[] options)
    {
        Assert.Contains(cause, Submit(results, options).Expect(2).Errors);
        Assert.Equal(["bin", "my job.json"], Directory.GetFileSystemEntries(workspace.Root).Select(Path.GetFileName).Order());
    }

    private Outcome Submit(string results, params string[] options) =>
        workspace.Run(Repository.PathOf("examples/slurm-array.sh"), ["run", "my job.json", results, "2", .. options]);
}
