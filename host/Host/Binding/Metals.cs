namespace HxPlugins.Hosting.Binding;

internal static class Metals
{
    /// <summary>In W/(m K), at a temperature in K.</summary>
    public static double ConductivityAt(this Metal metal, double temperature) =>
        metal.Conductivity + (metal.ConductivitySlope * (Math.Clamp(temperature, 200, 1200) - 300));
}
