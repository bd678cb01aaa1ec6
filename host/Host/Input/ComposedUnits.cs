namespace HxPlugins.Hosting.Input;

/// <summary>The units that <see cref="Units.Of"/> does not list: composed ones, gauge pressures and further names of the degrees.</summary>
internal static class ComposedUnits
{
    private const double Atmosphere = 101325;

    // Beyond this a unit is a misreading, such as cubic nanometres for the normal cubic metres of nm3/h.
    private const double Extreme = 1e15;

    private static readonly string[] Gauge = ["gauge", "gage", "g"];
    private static readonly string[] Absolute = ["absolute", "abs", "a"];
    private static readonly string[] Differential = ["diff", "d"];
    private static readonly string[] Degrees = ["DEGREES", "DEGREE", "DEG", "O"];

    /// <param name="symbol">The unit as written.</param>
    /// <param name="dimension">What it must measure.</param>
    /// <param name="name">
    /// The quantity's name, which tells whether a pressure is between two places, so that the atmosphere cancels.
    /// </param>
    public static Unit? Find(string symbol, Dimension dimension, string name) => dimension switch
    {
        Dimension.None => null,
        Dimension.Temperature => Temperature(symbol),
        Dimension.Pressure when name.EndsWith("pressure", StringComparison.OrdinalIgnoreCase) && !Units.IsDifference(name)
            && IsWaterGauge(symbol) => Compose(symbol, dimension)?.Above(Atmosphere, symbol),
        Dimension.Pressure when (Compose(symbol, dimension) ?? Marked(symbol, Absolute)) is { } absolute => absolute,
        Dimension.Pressure when Units.IsDifference(name) => Marked(symbol, [.. Gauge, .. Differential]),
        Dimension.Pressure => Marked(symbol, Gauge)?.Above(Atmosphere, symbol),
        _ => Compose(symbol, dimension),
    };

    /// <summary>The height in a manometer that is open to the air, as in "2 in. w.g." or "3 mWC".</summary>
    private static bool IsWaterGauge(string symbol) =>
        string.Concat(symbol.Where(char.IsLetter)).ToUpperInvariant() is [.., 'W', 'G' or 'C' or 'S'] or [.., 'A', 'Q'];

    private static Unit? Compose(string symbol, Dimension dimension)
    {
        // Gauges write kg/cm2 for the weight of that mass, and lb/in2 likewise.
        Measure wanted = UnitParser.Parse(Units.SiSymbol(dimension))!.Value;
        Measure? written = UnitParser.Parse(symbol);
        written = dimension == Dimension.Pressure && written is { Mass: 1, Length: -2, Time: 0 } ? written * UnitNames.Gravity : written;
        if (written is not { Size: > 1 / Extreme and < Extreme } measure || !measure.HasDimensionOf(wanted))
        {
            return null;
        }

        // Another spelling of a listed unit gives the same digits.
        return Array.Find(Units.Of(dimension), listed => Math.Abs((listed.ToSi(1) / measure.Size) - 1) < 1e-12)
            ?? new Unit(symbol).Scaled(measure.Size);
    }

    /// <summary>The unit before one of these marks, as in barg, bar(g) or bar gauge.</summary>
    private static Unit? Marked(string symbol, string[] marks)
    {
        string text = symbol.TrimEnd(')', ']', '.');
        return marks.Where(mark => text.EndsWith(mark, StringComparison.OrdinalIgnoreCase))
            .Select(mark => Compose(text[..^mark.Length].TrimEnd(' ', '(', '[', '-', '_', ','), Dimension.Pressure))
            .FirstOrDefault(unit => unit is not null);
    }

    private static Unit? Temperature(string symbol)
    {
        string name = Glyphs.Fold(symbol).ToUpperInvariant();
        name = name[(Array.Find(Degrees, word => name.StartsWith(word, StringComparison.Ordinal))?.Length ?? 0)..];
        return name.Trim(' ', '.', '_') switch
        {
            "K" or "KELVIN" => Units.Find("K", Dimension.Temperature),
            "C" or "CELSIUS" or "CENTIGRADE" => Units.Find("degC", Dimension.Temperature),
            "F" or "FAHRENHEIT" => Units.Find("degF", Dimension.Temperature),
            "R" or "RANKINE" => new Unit("degR", Over: 1.8),
            _ => null,
        };
    }
}
