namespace HxPlugins.Hosting.Loading;

/// <summary>
/// The file beside a bundled plugin that lists its offers, a line such as <c>model: osf/muzychka</c> for each. The plugin's build writes
/// it. It says only where to look first: a name that no index lists is sought in every plugin, and loading compares the two.
/// </summary>
internal static class OfferIndex
{
    private const string Extension = ".offers";

    /// <summary>The offers listed for an assembly, or null if it has no index.</summary>
    public static List<Offer>? Read(string assembly)
    {
        string path = Path.ChangeExtension(assembly, Extension);
        if (!File.Exists(path))
        {
            return null;
        }

        List<Offer> offers = [];
        try
        {
            foreach (string line in File.ReadAllLines(path))
            {
                if (line.Split(": ", 2) is [var kind and (Offer.Model or Offer.Strategy or Offer.Fluid or Offer.Construction), var id])
                {
                    offers.Add(new Offer(kind, id));
                }
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // With nothing listed, the plugin is loaded at once and the difference is reported.
        }

        return offers;
    }

    /// <summary>The problem with a bundled plugin that offers something other than its index lists, or null.</summary>
    public static string? Compare(Plugin listed, IEnumerable<Offer> loaded) =>
        listed.Offers.SequenceEqual(loaded.Select(offer => offer with { Item = null }))
            ? null
            : $"{listed.Info.Name}{Extension} does not list what it offers. Copy the plugin's whole build output into its folder.";
}
