namespace HxPlugins.Hosting.Loading;

/// <summary>One plugin's claim to one id.</summary>
internal sealed class Claim(Plugin plugin, Offer offer)
{
    public Plugin Plugin => plugin;

    public Offer Offer => offer;

    /// <summary>Whether the id was first bundled after release 1.0, so that a user's plugin may have had it before.</summary>
    public bool GivesWay { get; } = plugin.IsBundled && !FirstRelease.Has(offer);

    /// <summary>Whether this claim takes the id from one that was found before it.</summary>
    /// <remarks>The order of the plugins within one folder is only how they sort, so there it cannot take an id of release 1.0.</remarks>
    public bool Displaces(Claim earlier) => plugin.IsBundled
        ? !GivesWay && !earlier.Plugin.IsBundled && plugin.Folder is not null && plugin.Folder == earlier.Plugin.Folder
        : earlier.GivesWay;
}
