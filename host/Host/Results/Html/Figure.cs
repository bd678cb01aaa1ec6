namespace HxPlugins.Hosting.Results.Html;

/// <summary>Charts that stand side by side and share an x axis and a legend.</summary>
internal sealed record Figure(string? Heading, string XTitle, IReadOnlyList<Chart> Charts);

/// <summary>One chart, with logarithmic axes.</summary>
internal sealed record Chart(string YTitle)
{
    public List<Series> Series { get; } = [];
}
