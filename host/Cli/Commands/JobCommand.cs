using System.CommandLine;
using HxPlugins.Hosting;
using HxPlugins.Hosting.Jobs;
using HxPlugins.Hosting.Results;

namespace HxPlugins.Cli.Commands;

/// <summary>A command that turns a job file into a table.</summary>
internal abstract class JobCommand : TableCommand
{
    private readonly Argument<string> path = new("JOB") { Description = "The job file; - reads standard input" };

    protected JobCommand(string name, string description)
        : base(name, description)
    {
        Add(path);
        Add(Strict);
        Add(Threads);
        Add(Part);
    }

    protected abstract ResultTable Read(JobFile job, ParseResult arguments, HxHost host);

    protected sealed override int Run(ParseResult arguments, HxHost host)
    {
        JobFile job = arguments.GetRequiredValue(path) is var file and not "-"
            ? JobFile.Open(file)
            : JobFile.Read("standard input", Console.OpenStandardInput());
        return Write(arguments, Read(job, arguments, host), job.Context);
    }
}
