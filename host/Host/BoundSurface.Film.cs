namespace HxPlugins.Hosting;

// h and dp/dx where a fluid meets this surface.
public sealed partial class BoundSurface
{
    /// <summary>Gives h and dp/dx at one state. It is continuous through zero flow, does not throw, and allocates nothing.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="temperature">Of the bulk, in K.</param>
    /// <param name="pressure">Absolute, in Pa.</param>
    /// <param name="massFlux">On the free-flow area, in kg/(m2 s). It is negative for reversed flow.</param>
    public FilmResult Film(IFluid fluid, double temperature, double pressure, double massFlux) =>
        FilmResult.Of(this, new FilmState(fluid, temperature, pressure, massFlux));

    /// <summary>
    /// Gives h and dp/dx at one state, corrected for the properties at the wall. A model that has a correction of its own is bound again
    /// for each call, which allocates.
    /// </summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="temperature">Of the bulk, in K.</param>
    /// <param name="pressure">Absolute, in Pa.</param>
    /// <param name="massFlux">On the free-flow area, in kg/(m2 s). It is negative for reversed flow.</param>
    /// <param name="wallTemperature">In K.</param>
    public FilmResult Film(IFluid fluid, double temperature, double pressure, double massFlux, double wallTemperature) =>
        FilmResult.Of(this, new FilmState(fluid, temperature, pressure, massFlux) { WallTemperature = wallTemperature });

    /// <summary>
    /// Gives h and dp/dx at many states, on the model's SIMD path if it has one. The values equal those of the one-point method.
    /// Where the status is <see cref="Status.Error"/> they are NaN, and the one-point method gives the cause.
    /// </summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="temperature">One for each mass flux, or one for all.</param>
    /// <param name="pressure">One for each mass flux, or one for all.</param>
    /// <param name="massFlux">On the free-flow area, in kg/(m2 s).</param>
    /// <param name="h">Receives <see cref="FilmResult.H"/>.</param>
    /// <param name="dpdx">Receives <see cref="FilmResult.Dpdx"/>.</param>
    /// <param name="status">Receives the status of each point.</param>
    /// <returns>The worst status.</returns>
    /// <exception cref="ArgumentException">The spans differ in length, or an output overlaps another span.</exception>
    public Status Film(
        IFluid fluid,
        ReadOnlySpan<double> temperature,
        ReadOnlySpan<double> pressure,
        ReadOnlySpan<double> massFlux,
        Span<double> h,
        Span<double> dpdx,
        Span<Status> status)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        int count = massFlux.Length;
        if (h.Length != count || dpdx.Length != count || status.Length != count
            || (temperature.Length != count && temperature.Length != 1) || (pressure.Length != count && pressure.Length != 1))
        {
            throw new ArgumentException("massFlux, h, dpdx and status must have one length; temperature and pressure that length or 1.");
        }

        if (h.Overlaps(dpdx) || Overlaps(temperature, h, dpdx) || Overlaps(pressure, h, dpdx) || Overlaps(massFlux, h, dpdx))
        {
            throw new ArgumentException("h and dpdx must not overlap any other span.");
        }

        return new FilmSpans(this, fluid, temperature, pressure, massFlux).Evaluate(h, dpdx, status);
    }

    private static bool Overlaps(ReadOnlySpan<double> input, Span<double> first, Span<double> second) =>
        input.Overlaps(first) || input.Overlaps(second);
}
