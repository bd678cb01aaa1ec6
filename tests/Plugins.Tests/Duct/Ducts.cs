using System.Globalization;
using HxPlugins.Hosting;

namespace HxPlugins.Plugins.Tests.Duct;

internal static class Ducts
{
    public const string Pipe = """ "shape": "circle", "diameter": 1""";
    public const string Plates = """ "shape": "parallel-plates", "gap": 0.5""";

    /// <summary>Binds duct/solved to the members of a parameters object.</summary>
    public static BoundSurface Solved(params string[] members) => Bundled.Bind("duct/solved", $"{{ {string.Join(", ", members)} }}");

    public static BoundSurface Muzychka(params string[] members) => Bundled.Bind("duct/muzychka", $"{{ {string.Join(", ", members)} }}");

    public static string Set(string name, double value) => string.Create(CultureInfo.InvariantCulture, $"\"{name}\": {value:R}");

    public static string Set(string name, string value) => $"\"{name}\": \"{value}\"";

    /// <summary>The shape of a row of the reference tables.</summary>
    public static string ShapeOf(CsvRow row) => ShapeOf(row["shape"], row["parameters"]);

    public static string ShapeOf(string shape, string dimensions) =>
        string.Join(
            ", ",
            dimensions.Split(';').Select(pair => pair.Split('=')).Select(pair => Member(pair[0], pair[1])).Prepend(Set("shape", shape)));

    public static IEnumerable<double> LogRange(double from, double to, int count) =>
        Enumerable.Range(0, count).Select(i => from * Math.Pow(to / from, i / (count - 1.0)));

    private static string Member(string name, string value) => name switch
    {
        "angle" => Set(name, $"{value} deg"),
        "vertices" => $"\"vertices\": [[{value.Replace(" ", ",").Replace("|", "],[")}]]",
        _ => $"\"{name}\": {value}",
    };
}
