namespace HxPlugins.Hosting.Input;

/// <summary>The names that units are composed of. The factors are those of NIST Special Publication 811, Appendix B.</summary>
internal static class UnitNames
{
    public static readonly Measure Gravity = new(9.80665, Length: 1, Time: -2);

    // In any other letter case these are something else: Km is K m, and lbF is lb F.
    private static readonly string[] CaseMatters = ["km", "nm", "lbf", "kgf", "t", "P", "R"];

    private static readonly ILookup<char, Entry> ByInitial = Define().ToLookup(unit => char.ToUpperInvariant(unit.Name[0]));

    /// <summary>The longest name at the start of the text. Letter case counts only where it tells two apart, as with mW and MW.</summary>
    public static (int Length, Measure Measure)? AtStart(string text)
    {
        Entry[] found = text.Length == 0 ? [] : [.. ByInitial[char.ToUpperInvariant(text[0])].Where(unit => Starts(text, unit.Name))];
        int length = found.Length == 0 ? 0 : found.Max(unit => unit.Name.Length);
        found = Array.FindAll(found, unit => unit.Name.Length == length);
        if (found.Length > 1)
        {
            // Mixed case, as in Mpa, shows that mega is meant. Neither mpa nor MPA tells mega from milli.
            bool isMixed = text[..length].Any(char.IsLower) && text[..length].Any(char.IsUpper);
            found = Array.FindAll(found, unit => unit.Name == text[..length] || (isMixed && unit.Name[0] == text[0]));
        }

        return found is [var only] ? (length, only.Measure) : null;
    }

    private static bool Starts(string text, string name) => text.StartsWith(name, StringComparison.OrdinalIgnoreCase)
        && (text.StartsWith(name, StringComparison.Ordinal) || !CaseMatters.Contains(name));

    private static List<Entry> Define()
    {
        Measure kg = new(1, Mass: 1), m = new(1, Length: 1), s = new(1, Time: 1), kelvin = new(1, Temperature: 1), rad = new(1, Angle: 1);
        Measure inch = 0.0254 * m, foot = 0.3048 * m, pound = 0.45359237 * kg, minute = 60 * s, hour = 3600 * s;
        Measure newton = kg * m / s.Pow(2), pascal = newton / m.Pow(2), joule = newton * m;
        Measure litre = 1e-3 * m.Pow(3), gallon = 231 * inch.Pow(3), btu = 1055.05585262 * joule;
        List<Entry> units = [];

        Add("m", m, prefixes: "numcdk");
        Add("meter meters metre metres", m);
        Add("millimeter millimeters millimetre millimetres", 1e-3 * m);
        Add("micron microns", 1e-6 * m);
        Add("in inch inches \" ''", inch);
        Add("mil mils thou", 1e-3 * inch);
        Add("ft foot feet '", foot);
        Add("yd", 3 * foot);
        Add("sqm", m.Pow(2));
        Add("sqin", inch.Pow(2));
        Add("sqft", foot.Pow(2));
        Add("fin fins", new Measure(1));
        Add("fpi", inch.Pow(-1));

        Add("L", litre, prefixes: "umcd");
        Add("liter liters litre litres ltr", litre);
        Add("cc", 1e-3 * litre);
        Add("gal gallon gallons USgal", gallon);
        Add("cuft", foot.Pow(3));

        Add("g", 1e-3 * kg, prefixes: "mk");
        Add("t tonne tonnes", 1000 * kg);
        Add("lb lbs lbm", pound, prefixes: "k");

        Add("s sec second", s);
        Add("min minute", minute);
        Add("h hr hour", hour);
        Add("day", 24 * hour);

        Add("K degK kelvin C degC", kelvin);
        Add("F degF R degR", 1 / 1.8 * kelvin);
        Add("rad radian radians", rad, prefixes: "m");
        Add("deg degree degrees", Math.PI / 180 * rad);

        Add("fps", foot / s);
        Add("fpm", foot / minute);
        Add("mph", 5280 * foot / hour);
        Add("lps", litre / s);
        Add("lpm", litre / minute);
        Add("lph", litre / hour);
        Add("gpm USgpm", gallon / minute);
        Add("gph", gallon / hour);
        Add("cfs", foot.Pow(3) / s);
        Add("cfm acfm", foot.Pow(3) / minute);
        Add("cfh", foot.Pow(3) / hour);
        Add("CMH", m.Pow(3) / hour);
        Add("CMM", m.Pow(3) / minute);

        Add("N", newton, prefixes: "mkM");
        Add("kgf", kg * Gravity);
        Add("lbf", pound * Gravity);
        Add("Pa", pascal, prefixes: "umhkMG");
        Add("bar", 1e5 * pascal, prefixes: "m");
        Add("atm", 101325 * pascal);
        Add("torr", 101325.0 / 760 * pascal, prefixes: "m");
        Add("psi", pound * Gravity / inch.Pow(2));
        Add("psf", pound * Gravity / foot.Pow(2));

        // A height of liquid, as in mmH2O or inHg, is a length times the liquid's weight.
        Add("H2O WC WG Aq", 1000 * kg / m.Pow(3) * Gravity);
        Add("Hg", 13595.1 * kg / m.Pow(3) * Gravity);

        Add("J", joule, prefixes: "kMG");
        Add("cal", 4.1868 * joule, prefixes: "kMG");
        Add("Btu", btu, prefixes: "k");
        Add("MMBtu", 1e6 * btu);

        // The M of MBH is the Roman thousand, and a ton of refrigeration is 12,000 Btu/h.
        Add("Btuh", btu / hour, prefixes: "k");
        Add("MBH", 1e3 * btu / hour);
        Add("MMBH MMBtuh", 1e6 * btu / hour);
        Add("TR RT", 12_000 * btu / hour);
        Add("W", joule / s, prefixes: "umkMG");
        Add("watt watts", joule / s);
        Add("P", 0.1 * pascal * s, prefixes: "umc");
        Add("poise", 0.1 * pascal * s, prefixes: "c");
        Add("St", 1e-4 * m.Pow(2) / s, prefixes: "c");
        return units;

        void Add(string names, Measure measure, string prefixes = "")
        {
            foreach (string name in names.Split(' '))
            {
                units.Add(new Entry(name, measure));
                units.AddRange(prefixes.Select(prefix => new Entry(prefix + name, SizeOf(prefix) * measure)));
            }
        }
    }

    private static double SizeOf(char prefix) => prefix switch
    {
        'n' => 1e-9,
        'u' => 1e-6,
        'm' => 1e-3,
        'c' => 1e-2,
        'd' => 1e-1,
        'h' => 1e2,
        'k' => 1e3,
        'M' => 1e6,
        'G' => 1e9,
        _ => throw new ArgumentOutOfRangeException(nameof(prefix)),
    };

    private sealed record Entry(string Name, Measure Measure);
}
