using System.CommandLine;
using HxPlugins.Hosting;

namespace HxPlugins.Cli.Commands;

internal sealed class RateCommand() : JobCommand("rate", "Find the duty and pressure drops of exchangers, or the size for a duty")
{
    public override IReadOnlyList<string> Examples =>
    [
        "hxp rate examples/water-coil.json",
        "hxp rate examples/pche-recuperator.json --output results.csv",
        "hxp rate examples/plate-pack.json --units us --output results.xlsx",
    ];

    protected override JobResults Prepare(JobInput job, ParseResult arguments, HxHost host) => host.Rate(job);
}
