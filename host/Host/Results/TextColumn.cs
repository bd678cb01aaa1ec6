using System.Globalization;

namespace HxPlugins.Hosting.Results;

/// <summary>Some rows of one column, as people read them.</summary>
internal sealed class TextColumn
{
    public const string PlusMinus = " +- ";

    private readonly Entry[] entries;
    private readonly int digits;

    public TextColumn(Heading heading, IEnumerable<Entry> entries, int digits = PlainText.Digits, string? sharedBand = null)
    {
        SharedBand = sharedBand;
        Heading = heading;
        this.entries = [.. entries];
        this.digits = heading.IsKey ? digits : Math.Min(digits, heading.Digits);
        IsNumeric = Array.Exists(this.entries, entry => double.IsFinite(entry.Number));
        Cells = Array.ConvertAll(this.entries, Format);
    }

    public TextColumn(Heading heading, IEnumerable<string> texts)
        : this(heading, texts.Select(text => new Entry(text, double.NaN, double.NaN)))
    {
    }

    public Heading Heading { get; }

    public string Label => PlainText.Of(Heading.Label);

    public string[] Cells { get; }

    public bool IsNumeric { get; }

    /// <summary>The band of every value, if it stands once in the heading and not in the cells.</summary>
    public string? SharedBand { get; }

    public bool IsBlank => Array.TrueForAll(Cells, cell => cell.Length == 0);

    public bool IsConstant => Array.TrueForAll(Cells, cell => cell == Cells[0]);

    /// <summary>"-22 to +28 %", for the ends of a band over its value.</summary>
    public static string Percents(double low, double high) => high < 1.05
        ? Invariant($"{100 * (low - 1):+0.#;-0.#;0} to {100 * (high - 1):+0.#;-0.#;0} %")
        : Invariant($"{100 * (low - 1):+0;-0;0} to {100 * (high - 1):+0;-0;0} %");

    /// <summary>"0.14 (0.11 to 0.18)".</summary>
    public static string WithBand(double value, Band band, int digits = PlainText.Digits) =>
        SheetText.Of(value, new Unit(""), (band.Low, band.High), digits);

    public TextColumn Slice(Range rows) => new(Heading, entries[rows], digits, SharedBand);

    /// <summary>This column with its band in the heading, if that is the same share of every value.</summary>
    public TextColumn Narrowed()
    {
        IEnumerable<string?> bands =
            from entry in entries
            where double.IsFinite(entry.Number) && entry.Number != 0
            let ends = entry.Band is var (low, high) ? Band.Between(low / entry.Number, high / entry.Number) : (Band?)null
            select ends is { } shares ? Percents(shares.Low, shares.High) : null;
        return bands.Distinct().Take(2).ToArray() is [{ } only] ? new TextColumn(Heading, entries, digits, only) : this;
    }

    /// <summary>A key keeps its digits, since they may be all that tells two rows apart.</summary>
    public TextColumn Rounded(int fewer) => Heading.IsKey || !IsNumeric ? this : new(Heading, entries, fewer, SharedBand);

    private string Format(Entry entry)
    {
        if (entry.Text is not null)
        {
            return PlainText.Of(entry.Text);
        }

        if (entry.Band is { } band)
        {
            string text = WithBand(entry.Number, band, digits);
            return SharedBand is null ? text : text.Split(' ')[0];
        }

        if (!double.IsFinite(entry.Number + entry.Uncertainty))
        {
            return PlainText.Of(entry.Number, digits);
        }

        // A value and its uncertainty are both given to the uncertainty's second digit.
        double decimals = 1 - Math.Floor(Math.Log10(entry.Uncertainty));
        if (decimals is not (> -7 and < 9))
        {
            return PlainText.Of(entry.Number, digits) + PlusMinus + PlainText.Of(entry.Uncertainty, 2);
        }

        string format = Invariant($"F{Math.Max(0, decimals)}");
        return entry.Number.ToString(format, CultureInfo.InvariantCulture) + PlusMinus
            + entry.Uncertainty.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>A cell: its text if it has one, else its number and that number's uncertainty or band. NaN is a blank.</summary>
    public readonly record struct Entry(string? Text, double Number, double Uncertainty, Band? Band = null);
}
