using System.Text.RegularExpressions;

namespace HxPlugins.Hosting.Results;

/// <summary>Chooses the unit that each result is shown in: that of a system, or the one that the job itself uses.</summary>
internal sealed partial class ShownUnits(UnitSystem system)
{
    // What is not listed stays in SI. K is a difference here, since a temperature has a zero of its own.
    private static readonly (string SI, string Metric, string US)[] Choices =
    [
        ("m", "mm", "in"), ("/m", "/m", "/in"), ("m2", "m2", "ft2"), ("m3", "m3", "ft3"), ("rad", "deg", "deg"), ("kg", "kg", "lb"),
        ("K", "K", "degF"), ("Pa", "kPa", "psi"), ("Pa/m", "kPa/m", "psi/ft"), ("m/s", "m/s", "ft/s"), ("kg/s", "kg/s", "lb/h"),
        ("m3/s", "m3/h", "gpm"), ("kg/m2s", "kg/m2s", "lb/ft2h"), ("kg/m3", "kg/m3", "lb/ft3"), ("J/kgK", "kJ/kgK", "Btu/lbF"),
        ("J/kg", "kJ/kg", "Btu/lb"), ("Pa s", "mPa s", "cP"), ("m2/s", "mm2/s", "cSt"), ("W/mK", "W/mK", "Btu/hftF"),
        ("W", "kW", "Btu/h"), ("W/K", "kW/K", "Btu/hF"), ("K/W", "K/W", "hF/Btu"), ("W/m2K", "W/m2K", "Btu/hft2F"),
        ("m2K/W", "m2K/kW", "hft2F/Btu"),
    ];

    private static readonly Dictionary<string, string> ForGasInUS = new() { ["psi"] = "inH2O", ["ft/s"] = "ft/min", ["gpm"] = "cfm" };

    private readonly WrittenUnits? written;

    /// <summary>The job's own units. Where it has none of a kind, its temperatures or else its lengths show its system.</summary>
    public ShownUnits(WrittenUnits written)
        : this(SystemOf(written)) => this.written = written;

    public static ShownUnits SI { get; } = new(UnitSystem.SI);

    /// <summary>Whether no system was asked for, so that an input can be shown just as the job has it.</summary>
    public bool AreTheJobs => written is not null;

    public Unit Of(Heading heading) => heading.Unit.Length == 0 ? new Unit("") : WrittenFor(heading) ?? OfSystem(heading);

    /// <summary>
    /// For one value. Where neither the user nor the job has chosen, a power or a pressure gets the prefix that suits it.
    /// </summary>
    public Unit Of(Heading heading, double value)
    {
        if (!AreTheJobs || system == UnitSystem.US || heading.Unit is not ("W" or "W/K" or "Pa") || WrittenFor(heading) is not null)
        {
            return Of(heading);
        }

        return Sized(Math.Abs(value) switch { >= 1e6 => "M", >= 1e3 => "k", _ => "" } + heading.Unit);
    }

    /// <summary>A message with its quantities in these units. A value in K stays unless its wording shows it to be a temperature.</summary>
    public string InMessage(string message) => QuantityInSI().Replace(message, quantity =>
    {
        string si = quantity.Groups["unit"].Value;
        var heading = new Heading("", si) { IsTemperature = si == "K" && BeforeTemperature().IsMatch(message.AsSpan(0, quantity.Index)) };

        // A pressure may be absolute or a drop, and the system's unit suits both, as psig or ft wg does not.
        Unit unit = si == "Pa" ? OfSystem(heading) : Of(heading);
        if (unit.Symbol == si || (si == "K" && !heading.IsTemperature))
        {
            return quantity.Value;
        }

        // The message has rounded the number once, so its last digits would be noise in another unit.
        double value = unit.FromSi(Numeral.ParsePlain(quantity.Groups["number"].ValueSpan)!.Value);
        return $"{Wording.Number(Numeral.ParsePlain(Invariant($"{value:G5}"))!.Value)} {unit.Symbol}";
    });

    // It leaves alone the end of "2 to 5 m", whose start would be left behind, and the start of a longer unit such as Pa s.
    [GeneratedRegex(@"(?<=^|[ (])(?<!\d (?:to|and|or|by|x|-) |\d,? )(?<number>-?[0-9]{1,20}(?:\.[0-9]+)?(?:e-?[0-9]{1,2})?) "
        + @"(?<unit>W/K|W|Pa|m2|m|K(?! below| above))(?![\w/^*'-]| [sKm]\b)")]
    private static partial Regex QuantityInSI();

    [GeneratedRegex(@"(?: at| near| temperature,| outlet of(?: .* (?:than|is|gives))?) $")]
    private static partial Regex BeforeTemperature();

    private static UnitSystem SystemOf(WrittenUnits job) =>
        (job.First(Dimension.Temperature) ?? job.First(Dimension.Length) ?? job.First(Dimension.InverseLength))?.Symbol switch
        {
            "degF" or "F" or "degR" or "in" or "mil" or "ft" or "/in" or "fpi" => UnitSystem.US,
            "degC" or "C" => UnitSystem.Metric,
            _ => UnitSystem.SI,
        };

    private static Unit Sized(string symbol) => new Unit(symbol).Scaled(UnitParser.Parse(symbol)!.Value.Size);

    private static bool IsDrop(Heading heading) => heading.Unit == "Pa" && Units.IsDifference(heading.Name);

    private Unit? WrittenFor(Heading heading)
    {
        Dimension dimension = heading.IsTemperature ? Dimension.Temperature
            : heading.Unit == "K" ? Dimension.TemperatureDifference
            : Enum.GetValues<Dimension>().FirstOrDefault(each => Units.SiSymbol(each) == heading.Unit);

        if (dimension == Dimension.None)
        {
            return null;
        }

        // A stream keeps to its own units, so that it leaves in those that it entered in.
        string? side = Array.Find(["hot", "cold"], each => heading.Name.StartsWith(each, StringComparison.Ordinal));
        string key = heading.Name[(side?.Length ?? 0)..].Split('.')[^1];
        Unit? own = side is null ? null : written?.First(dimension, name => Names.Same(name, key), side)
            ?? written?.First(dimension, name => dimension != Dimension.Pressure || Units.IsDifference(name) == IsDrop(heading), side);

        // The units of a liquid's flow or drop do not suit a gas, and a gauge pressure says nothing of a drop.
        bool isShared = dimension is not (Dimension.Pressure or Dimension.VolumeFlow or Dimension.Velocity);
        return own
            ?? written?.First(dimension, name => name == heading.Name.Split('.')[^1] && (isShared || !heading.IsOfGas))
            ?? written?.First(dimension, name => isShared || (Units.IsDifference(name) && IsDrop(heading) && !heading.IsOfGas));
    }

    private Unit OfSystem(Heading heading)
    {
        if (heading.IsTemperature)
        {
            return Units.Find(system switch { UnitSystem.US => "degF", UnitSystem.Metric => "degC", _ => "K" }, Dimension.Temperature)!;
        }

        (string si, string metric, string us) = Array.Find(Choices, choice => choice.SI == heading.Unit);
        bool isGas = heading.IsOfGas && (si != "Pa" || IsDrop(heading));
        string? symbol = system switch
        {
            UnitSystem.US => isGas && us is not null ? ForGasInUS.GetValueOrDefault(us, us) : us,
            UnitSystem.Metric => isGas && AreTheJobs ? null : metric,
            _ => si == "rad" && AreTheJobs ? "deg" : null,
        };
        return symbol is null || symbol == si ? new Unit(heading.Unit) : Sized(symbol);
    }
}
