namespace HxPlugins.Hosting.Loading;

/// <summary>
/// The models of release 1.0. No third party can have had these ids to itself, as it may have had any that was bundled later.
/// The list never changes.
/// </summary>
internal static class FirstRelease
{
    /// <summary>A row for each family. It starts with the model that the family's name means.</summary>
    private static readonly string[][] Families =
    [
        ["dimple/cesur"],
        ["duct/solved", "duct/muzychka"],
        ["empirical/table", "empirical/power-law"],
        ["osf/muzychka", "osf/manglik-bergles", "osf/wieting", "osf/joshi-webb", "osf/kays"],
        ["pche/straight", "pche/kar-entrance", "pche/kar-developed", "pche/kar-sinusoidal", "pche/ngo-zigzag"],
        ["rib/james", "rib/calibrated", "rib/webb"],
        ["turbulator/muzychka", "turbulator/measured"],
    ];

    public static bool Has(Offer offer) => offer.Kind == Offer.Model && Array.Exists(Families, ids => ids.Contains(offer.Id));

    public static bool IsDefaultOfFamily(string id) => Array.Exists(Families, ids => Names.Same(ids[0], id));
}
