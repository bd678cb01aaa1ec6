namespace HxPlugins.Hosting.Results.Html;

/// <summary>A column of a table, and its title along an axis.</summary>
internal sealed record Plotted(string Column, string Title)
{
    public static implicit operator Plotted((string Column, string Title) pair) => new(pair.Column, pair.Title);
}
