using System.Diagnostics.CodeAnalysis;

namespace HxPlugins.Constructions;

/// <summary>What the constructions say alike.</summary>
internal static class Sizes
{
    public const string NoFins = "the outer surface has no fins, though their sizes are given. Name a model of finned tubes, or none.";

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
        bool fits = passage.Flow != FlowKind.External && own <= 1.01 * area && own >= area / 2
            && passage.HydraulicDiameter <= 1.01 * diameter && (passage.Fin is not null || passage.HydraulicDiameter >= diameter / 2);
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

    /// <summary>
    /// Passes are taken as equal. Where some have one channel fewer, their faster flow loses more, as its power 1.8. Null if that is under
    /// 5 %.
    /// </summary>
    public static string? UnequalPasses(double count, double passes, string what)
    {
        double mean = count / passes, fewer = Math.Floor(mean);
        double excess = double.Lerp(Math.Pow(mean / fewer, 1.8), Math.Pow(mean / (fewer + 1), 1.8), mean - fewer) - 1;
        return excess > 0.05
            ? FormattableString.Invariant(
                $"{count} {what} make unequal passes, which lose about {100 * excess:F0} % more pressure. Choose a number that divides")
            : null;
    }
}
