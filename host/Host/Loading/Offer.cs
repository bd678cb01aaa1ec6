namespace HxPlugins.Hosting.Loading;

/// <summary>One thing that a plugin offers.</summary>
/// <param name="Kind">One of the constants here, which are also the words of messages and of an <see cref="OfferIndex"/>.</param>
/// <param name="Id">Its name in a job.</param>
/// <param name="Item">The thing itself; null while only the plugin's index has been read.</param>
internal sealed record Offer(string Kind, string Id, object? Item = null)
{
    public const string Model = "model";
    public const string Strategy = "blending strategy";
    public const string Fluid = "fluid";
    public const string Construction = "construction";
}
