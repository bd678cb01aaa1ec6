using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Input.Json;

namespace HxPlugins.Hosting;

/// <summary>
/// A value for one parameter, written as a tuple: <c>("finHeight", 0.0062)</c>, <c>("finHeight", "6.2 mm")</c> or <c>("wall", "H1")</c>.
/// A name such as <c>blending.friction</c> overrides that blend with an exponent or a strategy.
/// </summary>
public readonly struct Setting
{
    private readonly object? value;

    private Setting(string name, object? value)
    {
        Name = name;
        this.value = value;
    }

    internal string? Name { get; }

    /// <summary>A number in SI.</summary>
    public static implicit operator Setting((string Name, double Value) setting) => new(setting.Name, setting.Value);

    /// <summary>A quantity with its unit, a choice, or the path of a table.</summary>
    public static implicit operator Setting((string Name, string Text) setting) => new(setting.Name, setting.Text);

    /// <summary>A number and its unit, as angles and temperatures need.</summary>
    public static implicit operator Setting((string Name, double Value, string Unit) setting) =>
        new(setting.Name, Invariant($"{setting.Value} {setting.Unit}"));

    /// <summary>A polygon, in m.</summary>
    public static implicit operator Setting((string Name, Point[] Vertices) setting) =>
        new(setting.Name, ValueText.Show(ArgumentValue.Of(setting.Vertices)));

    /// <summary>Several polygons, in m.</summary>
    public static implicit operator Setting((string Name, Point[][] Polygons) setting) =>
        new(setting.Name, setting.Polygons.Length == 0 ? new List<Node>() : ValueText.Show(ArgumentValue.Of(setting.Polygons)));

    internal void WriteTo(Node node) => node.MakeValue(value);
}
