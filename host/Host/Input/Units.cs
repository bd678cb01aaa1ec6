using System.Text;

namespace HxPlugins.Hosting.Input;

/// <summary>
/// The units that users may write: the usual ones from <see cref="ListedUnits"/>, and any other by <see cref="ComposedUnits"/>.
/// Both are our own, because UnitsNet's first parse takes longer than all the rest of start-up.
/// </summary>
internal static class Units
{
    // Filled on demand: most jobs need only lengths.
    private static readonly Unit[]?[] Tables = new Unit[]?[byte.MaxValue];
    private static readonly string[]?[] PlainSymbols = new string[]?[byte.MaxValue];

    private static readonly string[] DifferenceWords = ["drop", "loss", "rise", "diff", "delta", "gauge"];

    private static Composed? lastComposed;

    /// <summary>The usual units of a dimension, SI first.</summary>
    public static Unit[] Of(Dimension dimension) => Tables[(int)dimension] ??= ListedUnits.Of(dimension);

    public static string SiSymbol(Dimension dimension) => dimension == Dimension.None ? "" : Of(dimension)[0].Symbol;

    /// <summary>A bare 35 or 80 is too easily meant as degrees to be taken as radians or kelvin.</summary>
    public static bool MustBeWritten(Dimension dimension) => dimension is Dimension.Angle or Dimension.Temperature;

    public static string Show(double value, Dimension dimension) => dimension switch
    {
        Dimension.None => Wording.Number(value),
        Dimension.Angle => $"{Wording.Number(double.RadiansToDegrees(value))} deg",
        _ => $"{Wording.Number(value)} {SiSymbol(dimension)}",
    };

    /// <summary>"heat transfer coefficient", for <see cref="Dimension.HeatTransferCoefficient"/>.</summary>
    public static string NameOf(Dimension dimension) => dimension == Dimension.None
        ? "pure number"
        : string.Concat(dimension.ToString().Select(c => char.IsUpper(c) ? $" {char.ToLowerInvariant(c)}" : $"{c}")).Trim();

    /// <summary>"heatTransferCoefficient", as a formula file writes it.</summary>
    public static string KeyOf(Dimension dimension) => char.ToLowerInvariant($"{dimension}"[0]) + $"{dimension}"[1..];

    /// <summary>Whether a pressure of this name is between two places, so that a gauge unit adds no atmosphere to it.</summary>
    public static bool IsDifference(string name) =>
        name.StartsWith("dp", StringComparison.OrdinalIgnoreCase)
        || Array.Exists(DifferenceWords, word => name.Contains(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>Letter case is ignored unless it tells two units apart, as with mW and MW. A pressure is taken to be absolute.</summary>
    public static Unit? Find(ReadOnlySpan<char> symbol, Dimension dimension) => Find(symbol, dimension, "");

    /// <summary>The unit for the quantity of this name.</summary>
    public static Unit? Find(ReadOnlySpan<char> symbol, Dimension dimension, string name)
    {
        if (FindListed(symbol, dimension) is { } listed)
        {
            return listed;
        }

        // The last answer is kept, since a file may have the same unit in each of a million cells.
        if (lastComposed is not { } last || !symbol.SequenceEqual(last.Symbol) || last.Dimension != dimension || last.Name != name)
        {
            string text = symbol.ToString();
            lastComposed = last = new Composed(text, dimension, name, ComposedUnits.Find(text, dimension, name));
        }

        return last.Unit;
    }

    /// <summary>Only among the units of <see cref="Of"/>.</summary>
    public static Unit? FindListed(ReadOnlySpan<char> symbol, Dimension dimension)
    {
        Unit[] units = Of(dimension);
        foreach (Unit unit in units)
        {
            if (symbol.SequenceEqual(unit.Symbol))
            {
                return unit;
            }
        }

        string wanted = Normalise(symbol);
        string[] plain = PlainSymbols[(int)dimension] ??= Array.ConvertAll(units, unit => Normalise(unit.Symbol));
        Unit[] alike = [.. units.Where((_, i) => Names.Same(plain[i], wanted))];
        return alike is [var only] ? only : Array.Find(alike, unit => Normalise(unit.Symbol) == wanted);
    }

    /// <summary>The first dimension that has this unit; <see cref="Dimension.None"/> if none has.</summary>
    public static Dimension DimensionOf(string symbol) =>
        IsUnit(symbol) ? Enum.GetValues<Dimension>().FirstOrDefault(dimension => Find(symbol, dimension) is not null) : Dimension.None;

    /// <summary>Whether the text is a unit of anything at all, such as s or kg.</summary>
    public static bool IsUnit(string symbol) => symbol == "%" || UnitParser.Parse(symbol) is not null
        || (Find(symbol, Dimension.Pressure) ?? Find(symbol, Dimension.Temperature)) is not null;

    /// <summary>Why there is no such unit of this dimension, and what to write.</summary>
    public static string Refusal(string symbol, Dimension dimension)
    {
        if (dimension == Dimension.None)
        {
            return $"this is a pure number, so leave out the unit {Wording.Quote(symbol)}.";
        }

        if (dimension is Dimension.MassFlow or Dimension.VolumeFlow && IsStandardFlow(symbol))
        {
            return $"{Wording.Quote(symbol)} is a flow at a standard state, and standards differ. "
                + "Multiply it by the density at that state, and give it as a mass flow.";
        }

        Dimension other = DimensionOf(symbol);
        string kind = other == Dimension.None ? "" : $"a unit of {NameOf(other)}, ";
        string choices = Wording.List(Of(dimension).Select(unit => unit.Symbol));
        string hint = (dimension, other) switch
        {
            (Dimension.Pressure, Dimension.None) => " For a gauge pressure add g, as in barg.",
            (Dimension.MassFlow, Dimension.VolumeFlow) => " A side of an exchanger takes this as its volumeFlow.",
            _ => "",
        };
        return $"{Wording.Quote(symbol)} is {kind}not a unit of {NameOf(dimension)}. Use {choices}.{hint}";
    }

    /// <summary>For a hint: the unit among some remarks, as in "liquid, kJ/kgK"; or the word UNIT if none is found.</summary>
    public static string Within(string text, Dimension dimension)
    {
        string[] words = text.Split([' ', ',', ';'], StringSplitOptions.RemoveEmptyEntries);
        IEnumerable<string> found =
            from length in Enumerable.Range(1, Math.Min(words.Length, 6)).Reverse()
            from start in Enumerable.Range(0, words.Length - length + 1)
            let symbol = string.Join(' ', words, start, length)
            let rest = string.Join(' ', [.. words[..start], .. words[(start + length)..]])
            where Find(symbol, dimension) is not null && !rest.Any(char.IsAsciiDigit)
            select Find($"{symbol} {rest}", dimension) is null ? symbol : $"{symbol} {rest}".TrimEnd();
        return found.FirstOrDefault() ?? "UNIT";
    }

    private static bool IsStandardFlow(string symbol) =>
        symbol is ['N' or 'n' or 'S' or 's', .. var rest] && Find(rest, Dimension.VolumeFlow) is not null;

    /// <summary>Makes W/(m² K), W/m^2/K, W/m2-K and W/m2K the same text.</summary>
    private static string Normalise(ReadOnlySpan<char> symbol)
    {
        var text = new StringBuilder();
        bool divided = false;
        symbol = symbol.StartsWith("1/") ? symbol[1..] : symbol;
        for (int i = 0; i < symbol.Length; i++)
        {
            char c = symbol[i];
            text.Append(c switch
            {
                '(' or ')' or '^' or '*' or '·' or '.' => "",
                '-' when i > 0 && i + 1 < symbol.Length && char.IsLetter(symbol[i + 1]) => "",
                '/' when divided => "",
                '²' => "2",
                '³' => "3",
                '°' or 'º' => "deg",
                'µ' or 'μ' => "u",
                _ => char.IsWhiteSpace(c) ? "" : c.ToString(),
            });
            divided |= c == '/';
        }

        return text.ToString();
    }

    private sealed record Composed(string Symbol, Dimension Dimension, string Name, Unit? Unit);
}
