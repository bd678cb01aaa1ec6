namespace HxPlugins.Shared;

/// <summary>The parameters that every finned surface names alike.</summary>
internal static class FinParameters
{
    public static readonly NumberParameter Spacing = new("finSpacing", Dimension.Length, "Clear gap between two fins, s");

    public static readonly NumberParameter Density =
        new("finDensity", Dimension.InverseLength, "Fins per length, 1 / (s + t)") { Replaces = Spacing };

    public static readonly NumberParameter Height = new("finHeight", Dimension.Length, "Clear height of a channel, H");
    public static readonly NumberParameter Thickness = new("finThickness", Dimension.Length, "Thickness of the fin, t");

    /// <summary>The clear gap, however it was given.</summary>
    /// <exception cref="SurfaceException">The fins leave no gap.</exception>
    public static double SpacingOf(Arguments arguments)
    {
        double spacing = arguments.Find(Spacing) ?? (1 / arguments[Density]) - arguments[Thickness];
        if (spacing <= 0)
        {
            throw new SurfaceException("the fins leave no gap between them. Check finDensity, finThickness, and their units.");
        }

        return spacing;
    }

    /// <summary>From one fin to the next, s + t.</summary>
    public static double PitchOf(Arguments arguments) => SpacingOf(arguments) + arguments[Thickness];

    /// <summary>The gap, the density and the thickness, by name, for whichever of them a model takes.</summary>
    public static (string, object)[] Known(Arguments arguments) =>
        [(Spacing.Name, SpacingOf(arguments)), (Density.Name, 1 / PitchOf(arguments)), (Thickness.Name, arguments[Thickness])];
}
