using static System.FormattableString;

namespace HxPlugins.RibbedTube;

/// <summary>The height k, pitch L and width w of the ribs, each over the tube's radius.</summary>
internal readonly record struct Ribs(double Height, double Pitch, double Width)
{
    // Mantle 1966, as quoted by James et al. The slack lets 6.6 itself through, however it was rounded.
    private const double ClosestPitch = 6.6, Slack = 1e-9;

    public bool IsSmooth => Height == 0;

    /// <summary>Gamma: the distance behind a rib at which the flow reattaches, in rib heights.</summary>
    private double Reattachment => double.Lerp(4, 8.5, Math.Clamp(((Pitch / Height) - 12) / (28 - 12), 0, 1));

    /// <summary>The length of wall that a rib and its two separated regions cover.</summary>
    public double Footprint => Width + ((Reattachment + 1) * Height);

    /// <summary>Makes the ribs from lengths in any one unit.</summary>
    /// <exception cref="SurfaceException">The ribs fill the tube, touch, or leave the flow no room to reattach.</exception>
    public static Ribs Of(double diameter, double height, double pitch, double width)
    {
        double radius = diameter / 2;
        var ribs = new Ribs(height / radius, pitch / radius, width / radius);
        return ribs.FindFault() is { } fault ? throw new SurfaceException(fault) : ribs;
    }

    private string? FindFault()
    {
        if (IsSmooth)
        {
            return null;
        }

        if (Height >= 1)
        {
            return Invariant($"The ribs fill the tube: ribHeight/diameter is {Height / 2:G3}. Make it less than 0.5.");
        }

        if (Width >= Pitch)
        {
            return Invariant($"The ribs touch: ribWidth/ribPitch is {Width / Pitch:G3}. Make ribPitch larger or ribWidth smaller.");
        }

        if (Pitch / Height < ClosestPitch - Slack)
        {
            return "The ribs stand too close for the flow to reattach: " +
                Invariant($"ribPitch/ribHeight is {Pitch / Height:G4}. Make it at least {ClosestPitch}.");
        }

        return Footprint < Pitch ? null : "The ribs are too wide for the flow to reattach: " + Invariant(
            $"the gap between them is {(Pitch - Width) / Height:G3} rib heights. Make it more than {Reattachment + 1:G3}.");
    }
}
