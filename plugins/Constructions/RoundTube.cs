using static System.Math;
using static HxPlugins.Constructions.Passages;
using static HxPlugins.Constructions.Sizes;

namespace HxPlugins.Constructions;

/// <summary>A round tube, by its outer diameter and the thickness of its wall.</summary>
internal readonly record struct RoundTube(double Diameter, double Thickness)
{
    public const string Model = "duct/solved";

    public double Bore => Diameter - (2 * Thickness);

    /// <exception cref="SurfaceException">The wall leaves no bore.</exception>
    public static RoundTube From(Arguments arguments, NumberParameter diameter, NumberParameter wall)
    {
        var tube = new RoundTube(arguments[diameter], arguments[wall]);
        Require(tube.Bore > 0, $"{wall.Name} leaves no bore: it must be less than half of {diameter.Name}. Check both, and their units.");
        return tube;
    }

    /// <summary>Fits the inside with its surface, and gives the free-flow area of one tube.</summary>
    public double FitInside(Arguments arguments, ISides sides) => FlowAreaIn(
        sides.Fit(HotIsInside(arguments), Model, ("shape", "circle"), ("diameter", Bore)), PI / 4 * Bore * Bore, Bore, "a round tube");

    /// <summary>The wall of some length of tube in all.</summary>
    public HardwareWall WallOf(Metal metal, double length) =>
        new(metal, Thickness, 2 * PI * Thickness * length / Log(Diameter / Bore), PI * (Diameter - Thickness) * Thickness * length);
}
