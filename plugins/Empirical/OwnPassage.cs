namespace HxPlugins.Empirical;

/// <summary>All that the empirical models know of geometry.</summary>
internal static class OwnPassage
{
    public static readonly NumberParameter Diameter =
        new("hydraulicDiameter", Dimension.Length, "The length in Re and Nu; else results are dimensionless") { IsOptional = true };

    public static Passage? From(Arguments given) => given.Find(Diameter) is { } diameter ? new Passage(diameter) : null;
}
