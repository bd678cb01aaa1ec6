namespace HxPlugins.Cli.Tests;

/// <summary>Stored results of a release that were wrong, and are now different on purpose. The changelog tells of each.</summary>
/// <param name="File">Under tests/data/released, such as <c>1.0/rate.csv</c>.</param>
/// <param name="Case">The first cell of the rows.</param>
/// <param name="Columns">The columns that have changed in those rows.</param>
/// <param name="LargestChange">The most that a number has changed, relative to the stored one.</param>
/// <param name="Reason">What was wrong.</param>
internal sealed record CorrectedResult(string File, string Case, string[] Columns, double LargestChange, string Reason)
{
    public static IReadOnlyList<CorrectedResult> All { get; } =
    [
        new("1.0/run.csv", "polygon", ["solverError"], 1e-6, "the estimate is a small difference, and its sums now round in another order"),
        new("1.0/run.csv", "case 1", ["status"], 0, "dimple/cesur's f is seven times too low, and its rows were ok"),
        new("1.0/run.csv", "dimensional", ["status"], 0, "dimple/cesur's f is seven times too low, and its rows were ok"),
        new("1.0/run.csv", "case 13", ["status"], 0, "pche/kar-developed's j misses its own data by up to 83 %, and its rows were ok"),
        new(
            "1.0/rate.csv",
            "intercooler",
            ["duty", "effectiveness", "hotOut", "coldOut", "hotSurfaceEfficiency", "coldSurfaceEfficiency", "coldRe", "coldH"],
            0.003,
            "the properties were those of one mean temperature"),
        new(
            "1.0/rate.csv",
            "intercooler",
            ["ntu", "ua", "hotPressureDrop", "coldPressureDrop", "entropyGeneration", "hotRe", "hotH"],
            0.06,
            "the properties were those of one mean temperature"),
        new(
            "1.0/reduce.csv",
            "strip A",
            [
                "f", "j", "nu", "h", "wallTemperature", "wilsonCoefficient", "wilsonExponent", "wilsonResistance",
                "fUncertainty", "jUncertainty", "nuUncertainty", "hUncertainty", "wallTemperatureUncertainty",
            ],
            1e-5,
            "a cooled liquid's turbulent exponent was 0.14, and a trace of it reaches laminar flow"),
        new("1.1/rate.csv", "air-cooler", ["status"], 0, "its headers add 17 % to the water's drop, and it was ok without them"),
        new("1.1/rate.csv", "heating coil", ["status"], 0, "its bends add 22 % to the water's drop, and it was ok without them"),
    ];
}
