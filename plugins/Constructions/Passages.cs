namespace HxPlugins.Constructions;

/// <summary>Whether a surface's passage fits the place that a construction has for it, and how much of that it fills.</summary>
internal static class Passages
{
    public const string NoFins = "the outer surface has no fins, though their sizes are given. Name a model of finned tubes, or none.";

    /// <summary>The free-flow area of one channel that holds a surface, which may be an insert that takes up some of it.</summary>
    /// <param name="passage">The surface's.</param>
    /// <param name="area">That of the empty channel.</param>
    /// <param name="diameter">Its hydraulic diameter.</param>
    /// <param name="channel">What it is called.</param>
    /// <exception cref="SurfaceException">The surface is not one of such a channel.</exception>
    public static double FlowAreaIn(Passage passage, double area, double diameter, string channel)
    {
        // A surface that comes in layers, such as a turbulator, counts the cells of its fins as channels.
        double own = (passage.FlowAreaPerWidth is null ? passage.FlowArea : null) ?? area;
        bool fits = passage.Flow != FlowKind.External && own <= 1.01 * area && own >= area / 2
            && passage.HydraulicDiameter <= 1.01 * diameter && (passage.Fin is not null || passage.HydraulicDiameter >= diameter / 2);
        const string Remedy = "Choose a model of such a channel, or check its sizes.";
        return fits
            ? own
            : throw new SurfaceException($"the surface does not fit {channel}: its passage has another size or kind. {Remedy}");
    }

    /// <summary>The free-flow area of one layer for a unit of its width.</summary>
    /// <exception cref="SurfaceException">The surface does not come in layers, or is higher than there is room for.</exception>
    public static double FlowAreaPerWidthIn(Passage passage, double height, string place) => passage.FlowAreaPerWidth switch
    {
        null => throw new SurfaceException(
            $"the surface does not fit {place}, since it does not come in layers. Choose a model that does."),
        var own when own > 1.01 * height => throw new SurfaceException($"the surface is too large for {place}. Check its sizes."),
        var own => own.Value,
    };

    /// <summary>The thickness of metal that the crests of a layer add, where its fins are folded into channels.</summary>
    public static double CrestsOf(Passage passage) => passage is { FlowArea: not null, Fin: { } fin } ? fin.Thickness : 0;

    /// <summary>The height of a layer from sheet to sheet: its free area and the metal of its fins, each for a unit of width.</summary>
    /// <exception cref="SurfaceException">The surface does not come in layers.</exception>
    public static double HeightOf(Passage passage)
    {
        double free = FlowAreaPerWidthIn(passage, double.PositiveInfinity, "a stack");
        if (passage is { FlowArea: { } channel, Fin: { } folded })
        {
            // A channel is s h, and the pitch s + t.
            return (channel / ((channel / free) - folded.Thickness)) + folded.Thickness;
        }

        double wetted = 4 * free / passage.HydraulicDiameter * (passage.HeatedAreaRatio ?? 1);
        return free + (passage.Fin is { } fin ? wetted * fin.AreaFraction * fin.Thickness / 2 : 0);
    }

    /// <summary>The free-flow area, for a unit of width, of a layer that must reach from wall to wall.</summary>
    /// <exception cref="SurfaceException">It does not.</exception>
    public static double LayerIn(Passage passage, double gap, string place)
    {
        double free = FlowAreaPerWidthIn(passage, gap, place), height = HeightOf(passage);
        return Math.Abs((height / gap) - 1) <= 0.1 ? free : throw new SurfaceException(FormattableString.Invariant(
            $"the surface is {1000 * height:G3} mm high with its metal, and {place} is {1000 * gap:G3} mm. Make them alike."));
    }
}
