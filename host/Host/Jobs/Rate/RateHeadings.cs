namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>What the unit of a rating's column depends on, beside its dimension.</summary>
internal static class RateHeadings
{
    // Air reaches this density, in kg/m3, at about 40 bar. The drop of anything denser is counted as a liquid's is.
    private const double DensestGas = 50;

    public static bool IsTemperature(string column) =>
        column is "hotOut" or "coldOut" || column.EndsWith("Temperature", StringComparison.Ordinal)
        || column.EndsWith("estWall", StringComparison.Ordinal);

    /// <summary>Whether the column belongs to a side that a gas enters, in the exchanger's first row.</summary>
    public static bool IsOfGas(string column, ExchangerSweep sweep)
    {
        SideSweep? side = column.StartsWith("hot", StringComparison.Ordinal) ? sweep.Hot
            : column.StartsWith("cold", StringComparison.Ordinal) ? sweep.Cold
            : null;
        try
        {
            return side?.StreamAt(sweep.Combinations.At(0).Slots) is { Fluid: { } fluid, InletTemperature: > 0 } stream
                && new CheckedFluid(fluid, stream.Pressure).At(stream.InletTemperature).Density < DensestGas;
        }
        catch (SurfaceException)
        {
            // The row will say what is wrong with the fluid.
            return false;
        }
    }
}
