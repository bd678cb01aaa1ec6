namespace HxPlugins.Hosting.Results;

/// <summary>What people are told of a column. By default, CSV and JSON have only its name.</summary>
/// <param name="Name">The column.</param>
/// <param name="Unit">The unit of its numbers; empty if they have none.</param>
internal sealed record Heading(string Name, string Unit = "")
{
    public Heading(string name, Dimension dimension)
        : this(name, Units.SiSymbol(dimension)) => IsTemperature = dimension == Dimension.Temperature;

    /// <summary>The name, less anything that <see cref="Unit"/> says.</summary>
    public string Label { get; init; } = Name;

    /// <summary>Whether it tells one row from another, as the name of a case or a swept input does.</summary>
    public bool IsKey { get; init; }

    /// <summary>Whether it is a temperature, as against a difference of two.</summary>
    public bool IsTemperature { get; init; }

    /// <summary>Whether it belongs to a stream of gas, whose flow and pressure drop have units of their own.</summary>
    public bool IsOfGas { get; init; }

    /// <summary>The name of the column that has its uncertainty.</summary>
    public string? Uncertainty { get; init; }

    /// <summary>Whether the ends of its band are columns too, named by <see cref="BandColumn"/>.</summary>
    public bool HasBand { get; init; }

    /// <summary>How many digits people are shown at most.</summary>
    public int Digits { get; init; } = PlainText.Digits;

    /// <summary>Such as "duty [W]".</summary>
    public string Title => Unit.Length == 0 ? Label : $"{Label} [{Unit}]";

    public static implicit operator Heading(string name) => new(name);

    public static implicit operator Heading((string Name, Dimension Dimension) column) => new(column.Name, column.Dimension);

    public static Heading Key(string name, Dimension dimension = Dimension.None) => new(name, dimension) { IsKey = true };

    /// <summary>For a column that several models share. Nothing makes them agree on what it measures.</summary>
    public static Heading Shared(string name, IEnumerable<Dimension> dimensions) => dimensions.Distinct().ToArray() switch
    {
        [] => new Heading(name),
        [var only] => new Heading(name, only),
        _ => new Heading(name, "SI"),
    };

    /// <summary>For a name that ends in "Percent".</summary>
    public static Heading Percent(string name) => new(name, "%") { Label = name[..^"Percent".Length] };

    /// <summary>Such as "dutyLow".</summary>
    public static string BandColumn(string name, bool isHigh) => name + (isHigh ? "High" : "Low");

    /// <summary>Where the ends of its band are among some columns; null if it has none.</summary>
    public (int Low, int High)? BandAmong(List<string> columns) =>
        HasBand ? (columns.LastIndexOf(BandColumn(Name, false)), columns.LastIndexOf(BandColumn(Name, true))) : null;

    /// <summary>A value with its unit.</summary>
    public string Show(string value) => Unit.Length == 0 ? value : $"{value} {Unit}";
}
