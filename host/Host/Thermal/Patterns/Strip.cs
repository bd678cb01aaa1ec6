namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>A strip of wall that runs the core's whole length.</summary>
/// <param name="Share">Of the core's area.</param>
/// <param name="Hot">What flows along one face; null if that stream crosses the strips, in their order and without mixing.</param>
/// <param name="Cold">Likewise for the other face.</param>
internal sealed record Strip(double Share, Channel? Hot, Channel? Cold)
{
    public Channel? Of(bool isHot) => isHot ? Hot : Cold;
}
