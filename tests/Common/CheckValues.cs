namespace HxPlugins.Tests.Common;

/// <summary>What the scripts check_values.py and left_out.py in tests/data work out from published equations.</summary>
internal static class CheckValues
{
    private static readonly Dictionary<string, double> ByName = CsvRow.Load("tests/data/check-values.csv")
        .Concat(CsvRow.Load("tests/data/left-out.csv")).ToDictionary(row => row["name"], row => row.Number("value"));

    public static double Of(string name) => ByName[name];
}
