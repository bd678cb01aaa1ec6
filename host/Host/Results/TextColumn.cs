using System.Globalization;

namespace HxPlugins.Hosting.Results;

/// <summary>Some rows of one column, as people read them.</summary>
internal sealed class TextColumn
{
    public const string PlusMinus = " +- ";

    private readonly Entry[] entries;
    private readonly int digits;

    public TextColumn(Heading heading, IEnumerable<Entry> entries, int digits = PlainText.Digits)
    {
        Heading = heading;
        this.entries = [.. entries];
        this.digits = digits;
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

    public bool IsBlank => Array.TrueForAll(Cells, cell => cell.Length == 0);

    public bool IsConstant => Array.TrueForAll(Cells, cell => cell == Cells[0]);

    public TextColumn Slice(Range rows) => new(Heading, entries[rows], digits);

    /// <summary>A key keeps its digits, since they may be all that tells two rows apart.</summary>
    public TextColumn Rounded(int fewer) => Heading.IsKey || !IsNumeric ? this : new(Heading, entries, fewer);

    private string Format(Entry entry)
    {
        if (entry.Text is not null)
        {
            return PlainText.Of(entry.Text);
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

    /// <summary>A cell: its text if it has one, else its number and that number's uncertainty, either of which may be NaN.</summary>
    public readonly record struct Entry(string? Text, double Number, double Uncertainty);
}
