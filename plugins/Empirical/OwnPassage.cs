namespace HxPlugins.Empirical;

/// <summary>All that the empirical models know of geometry. It turns f and j into a core, and changes neither.</summary>
internal static class OwnPassage
{
    private static readonly NumberParameter Diameter =
        Optional("hydraulicDiameter", Dimension.Length, "The length in Re and Nu; else results are dimensionless");

    private static readonly NumberParameter ChannelArea =
        Optional("channelArea", Dimension.Area, "Free-flow area of one channel, for rating by channels");

    private static readonly NumberParameter FlowAreaPerWidth =
        Optional("flowAreaPerWidth", Dimension.Length, "Free-flow area of one layer over its width, for rating by layers");

    private static readonly NumberParameter FinLength =
        Optional("finLength", Dimension.Length, "From root to adiabatic tip: half the height of a fin between two plates");

    private static readonly NumberParameter FinThickness =
        Optional("finThickness", Dimension.Length, "Thickness of the fins; it has no effect without finAreaFraction");

    private static readonly NumberParameter FinAreaFraction =
        new("finAreaFraction", Dimension.None, "Fin area over the whole area; no fins if left out") { Maximum = 0.999, IsOptional = true };

    public static IReadOnlyList<Parameter> Parameters { get; } =
        [Diameter, ChannelArea, FlowAreaPerWidth, FinLength, FinThickness, FinAreaFraction];

    public static Passage? From(Arguments given)
    {
        Fin? fin = FinOf(given);
        return given.Find(Diameter) is { } diameter
            ? new Passage(diameter) { FlowArea = given.Find(ChannelArea), FlowAreaPerWidth = given.Find(FlowAreaPerWidth), Fin = fin }
            : null;
    }

    /// <summary>
    /// Fins without their area fraction are no error: a job or a file of measurements may give those names to other models, or to all
    /// that it lists. Many models take a thickness, so that counts only beside a flow area, which shows that a core is meant.
    /// </summary>
    public static string? Caveat(Arguments given)
    {
        if (!given.Has(Diameter) || given.Has(FinAreaFraction))
        {
            return null;
        }

        bool isCore = given.Has(ChannelArea) || given.Has(FlowAreaPerWidth);
        Parameter[] signsOfFins = isCore ? [FinLength, FinThickness] : [FinLength];
        Parameter? unused = Array.Find(signsOfFins, given.Has);
        return unused is null
            ? null
            : $"{unused.Name} is given without finAreaFraction, so the surface is taken to have no fins; add that, or remove {unused.Name}";
    }

    private static Fin? FinOf(Arguments given) => (given.Find(FinLength), given.Find(FinThickness), given.Find(FinAreaFraction)) switch
    {
        (_, _, null) => null,
        ({ } length, { } thickness, { } fraction) => new Fin(length, thickness, fraction),
        _ => throw new SurfaceException("Fins need all of finLength, finThickness and finAreaFraction. Add the others."),
    };

    private static NumberParameter Optional(string name, Dimension dimension, string summary) =>
        new(name, dimension, summary) { IsOptional = true };
}
