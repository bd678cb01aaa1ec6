namespace HxPlugins.Hosting.Results;

/// <summary>One exchanger on one page, in words and with its units, for a terminal or a report to lay out.</summary>
/// <param name="Title">Its name.</param>
/// <param name="Lead">What it is, and how it does.</param>
/// <param name="Status">Of its row.</param>
internal sealed record DataSheet(string Title, string Lead, Status Status)
{
    public required Section Streams { get; init; }

    public required Section Performance { get; init; }

    public required Section Hardware { get; init; }

    /// <summary>An SVG drawing, which may come from any plugin.</summary>
    public string? Sketch { get; init; }

    /// <summary>Lists of sentences under their headings, such as the flags.</summary>
    public required IReadOnlyList<(string Heading, IReadOnlyList<string> Items)> Remarks { get; init; }

    /// <summary>What holds for any use of the models, and is no finding about this exchanger.</summary>
    public required IReadOnlyList<string> Basis { get; init; }

    /// <summary>The small print: the basis as one paragraph, or null.</summary>
    public string? BasisText => Basis.Count == 0 ? null : $"Basis. These limits hold for any use of the models. {string.Join(' ', Basis)}";

    /// <summary>The program and the job that it came from.</summary>
    public required string Origin { get; init; }

    /// <param name="Heading">Its own, and then those of its columns if it has several.</param>
    /// <param name="Lines">Each is a label and then its values.</param>
    public sealed record Section(string[] Heading, IReadOnlyList<string[]> Lines);
}
