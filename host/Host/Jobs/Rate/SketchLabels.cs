using System.Text.RegularExpressions;

namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>Puts an exchanger's own sizes on the drawing of its construction.</summary>
internal static partial class SketchLabels
{
    /// <summary>A label such as "tubeLength" becomes its value, and one such as "rows: 3" gets the real count.</summary>
    /// <param name="svg">The drawing.</param>
    /// <param name="parameters">The construction's.</param>
    /// <param name="values">The texts of those that were given or found, by name. The others are named in words.</param>
    public static string Fill(string svg, IReadOnlyList<Parameter> parameters, Dictionary<string, string> values)
    {
        return Label().Replace(svg, label => label.Value.Split(", ").Select(Filled).OfType<string>().ToArray() is [_, ..] parts
            ? Markup.Text(string.Join(", ", parts))
            : label.Value);

        string? Filled(string part)
        {
            string name = part.Split(':')[0];
            return !parameters.Any(parameter => parameter.Name == name) ? null
                : !values.TryGetValue(name, out string? value) ? SheetText.Words(name)
                : part == name ? value
                : $"{SheetText.Words(name)}: {value}";
        }
    }

    [GeneratedRegex("(?<=>)[^<>]+(?=</text>)")]
    private static partial Regex Label();
}
