namespace HxPlugins.Hosting.Thermal.Fluids;

/// <summary>A fluid from a user's table: one isobar for every pressure, or several that are interpolated in ln p.</summary>
/// <param name="description">Its range of temperature is the one that all isobars cover.</param>
/// <param name="isobars">By rising pressure.</param>
internal sealed class TableFluid(FluidDescription description, Isobar[] isobars) : IFluid
{
    private readonly double[] pressures = Array.ConvertAll(isobars, isobar => isobar.Pressure);

    public FluidDescription Description => description;

    /// <summary>How a job would name the table again.</summary>
    public required (string Path, string? Sheet, IReadOnlyList<KeyValuePair<string, string>> Columns) Source { get; init; }

    public FluidProperties At(double temperature, double pressure)
    {
        (Isobar low, Isobar high, double share) = Locate(pressure);
        if (share == 0)
        {
            return low.At(temperature);
        }

        (double onLow, double onHigh) = Align(temperature, low, high, share);
        FluidProperties a = low.At(onLow), b = high.At(onHigh);
        return Isobar.Between(a, b, share, double.Lerp(a.SpecificHeat, b.SpecificHeat, share));
    }

    public double Enthalpy(double temperature, double pressure)
    {
        (Isobar low, Isobar high, double share) = Locate(pressure);
        (double onLow, double onHigh) = Align(temperature, low, high, share);
        return double.Lerp(low.Enthalpy(onLow), high.Enthalpy(onHigh), share);
    }

    private (Isobar Low, Isobar High, double Share) Locate(double pressure)
    {
        int found = Array.BinarySearch(pressures, Math.Clamp(pressure, pressures[0], pressures[^1]));
        (Isobar low, Isobar high) = found >= 0 ? (isobars[found], isobars[found]) : (isobars[~found - 1], isobars[~found]);
        return (low, high, low == high ? 0 : Math.Log(pressure / low.Pressure) / Math.Log(high.Pressure / low.Pressure));
    }

    /// <summary>
    /// The peak of a supercritical cp moves with pressure, so mixing two isobars at one temperature would give two low peaks for one
    /// high one. Each is read at the same distance from its own peak instead; the shift fades to nothing at the table's ends.
    /// </summary>
    private (double OnLow, double OnHigh) Align(double temperature, Isobar low, Isobar high, double share)
    {
        double coldest = description.MinimumTemperature, hottest = description.MaximumTemperature;
        if (low.PeakTemperature is not { } first || high.PeakTemperature is not { } last
            || Math.Min(first, last) <= coldest || Math.Max(first, last) >= hottest)
        {
            return (temperature, temperature);
        }

        double peak = double.Lerp(first, last, share), end = temperature < peak ? coldest : hottest;
        double nearness = Math.Max(0, (temperature - end) / (peak - end));
        return (temperature + (nearness * (first - peak)), temperature + (nearness * (last - peak)));
    }
}
