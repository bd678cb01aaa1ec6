using System.Diagnostics.CodeAnalysis;

namespace HxPlugins.Constructions;

/// <summary>What the constructions say alike.</summary>
internal static class Sizes
{
    public static readonly ChoiceParameter Inside = new("inside", ["hot", "cold"], "The stream in the tubes");

    public static NumberParameter Size(string name, string summary, bool isOptional = false) =>
        new(name, Dimension.Length, summary) { IsOptional = isOptional };

    /// <summary>The greatest count is also where a search for it ends.</summary>
    public static NumberParameter Count(string name, string summary, int most, int? usual = null, bool isOptional = false) =>
        new(name, Dimension.None, summary) { IsInteger = true, Minimum = 1, Maximum = most, Default = usual, IsOptional = isOptional };

    public static bool HotIsInside(Arguments arguments) => arguments[Inside] == "hot";

    /// <summary>The hardware whose sides are known as the inside and the outside.</summary>
    public static Hardware Join(Arguments arguments, HardwareSide inside, HardwareSide outside, HardwareWall wall, double volume) =>
        HotIsInside(arguments) ? new(inside, outside, wall, volume) : new(outside, inside, wall, volume);

    /// <exception cref="SurfaceException">It does not hold.</exception>
    public static void Require([DoesNotReturnIf(false)] bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new SurfaceException(otherwise);
        }
    }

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
        bool fits =
            passage.Flow != FlowKind.External && passage.HydraulicDiameter <= 1.01 * diameter && own <= 1.01 * area && own >= area / 2;
        return fits ? own : throw new SurfaceException(
            $"the surface does not fit {channel}: its passage has another size or kind. Choose a model of such a channel, or check its "
                + "sizes.");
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
}
