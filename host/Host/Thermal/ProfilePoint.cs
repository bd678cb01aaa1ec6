namespace HxPlugins.Hosting.Thermal;

/// <summary>The temperatures of both streams at one place in a core. See <see cref="RatingResult.GetProfile"/>.</summary>
/// <param name="HotPath">How far the stream called hot has come, from 0 at its inlet to 1 at its outlet, over all its passes.</param>
/// <param name="ColdPath">The same for the other.</param>
/// <param name="HotTemperature">In K.</param>
/// <param name="ColdTemperature">In K.</param>
public readonly record struct ProfilePoint(double HotPath, double ColdPath, double HotTemperature, double ColdTemperature);
