namespace HxPlugins.Hosting;

/// <summary>
/// A value for one parameter, written as a tuple: <c>("finHeight", 0.0062)</c>, <c>("finHeight", "6.2 mm")</c> or <c>("wall", "H1")</c>.
/// A name such as <c>blending.friction</c> overrides that blend with an exponent or a strategy.
/// </summary>
public readonly struct Setting
{
    internal Setting(string name, ArgumentValue value, string? unit = null)
    {
        Name = name;
        Value = value;
        Unit = unit;
    }

    internal string? Name { get; }

    /// <summary>A number, a text, a polygon or several.</summary>
    internal ArgumentValue Value { get; }

    internal string? Unit { get; }

    /// <summary>A number in SI.</summary>
    public static implicit operator Setting((string Name, double Value) setting) => new(setting.Name, ArgumentValue.Of(setting.Value));

    /// <summary>A quantity with its unit, a choice, or the path of a table.</summary>
    public static implicit operator Setting((string Name, string Text) setting) => new(setting.Name, ArgumentValue.Of(setting.Text));

    /// <summary>A number and its unit, as angles and temperatures need.</summary>
    public static implicit operator Setting((string Name, double Value, string Unit) setting) =>
        new(setting.Name, ArgumentValue.Of(setting.Value), setting.Unit);

    /// <summary>A polygon, in m. It is copied.</summary>
    public static implicit operator Setting((string Name, Point[] Vertices) setting) =>
        new(setting.Name, ArgumentValue.Of(NotNull(setting.Vertices).Clone()));

    /// <summary>Several polygons, in m. They are copied.</summary>
    public static implicit operator Setting((string Name, Point[][] Polygons) setting) =>
        new(setting.Name, ArgumentValue.Of(Array.ConvertAll(NoNulls(setting.Polygons), polygon => (Point[])polygon.Clone())));
}
