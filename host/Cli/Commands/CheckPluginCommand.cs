using System.CommandLine;
using HxPlugins.Hosting;
using HxPlugins.Hosting.Results;
using HxPlugins.Testing;

namespace HxPlugins.Cli.Commands;

internal sealed class CheckPluginCommand : TableCommand
{
    private readonly Argument<string> path =
        new("PATH") { Description = "A formula file, a plugin's .dll or build output, or a folder of plugins" };

    public CheckPluginCommand()
        : base("check-plugin", "Check that a plugin keeps the contract") => Add(path);

    public override IReadOnlyList<string> Examples => ["hxp check-plugin bin/Release/net10.0", "hxp check-plugin Acme.dll --format json"];

    protected override bool WarnsOfPlugins => false;

    protected override ResultFormat DefaultFormat => ResultFormat.Table;

    protected override int Run(ParseResult arguments, HxHost host)
    {
        ConformanceReport report = Conformance.Check(arguments.GetRequiredValue(path));
        Write(
            arguments,
            new ListTable<Finding>(report.Findings)
                .Column("subject", finding => finding.Subject)
                .Column("check", finding => finding.Check)
                .Column("verdict", finding => finding.Verdict.ToString().ToLowerInvariant())
                .Column("message", finding => finding.Message));
        return report.Passed ? ExitCode.Success : ExitCode.BadRows;
    }
}
