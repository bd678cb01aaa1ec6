namespace HxPlugins.Hosting.Results.Html;

/// <summary>One picture in a report.</summary>
internal interface IChart
{
    /// <summary>Whether it has anything to show. A chart that has not is left out.</summary>
    bool HasValue { get; }

    /// <summary>Its HTML.</summary>
    /// <param name="number">Keeps the ids in it unique on the page.</param>
    string Draw(int number);
}
