namespace HxPlugins.Hosting.Thermal;

/// <summary>
/// h and dp/dx at many states. Re and Pr are gathered in pieces for the model's SIMD path, and a point at which anything is amiss
/// is done again by itself, so the values are those of the one-point path.
/// </summary>
internal readonly ref struct FilmSpans(
    BoundSurface surface, IFluid fluid, ReadOnlySpan<double> temperature, ReadOnlySpan<double> pressure, ReadOnlySpan<double> massFlux)
{
    private const int PieceLength = 256;

    private readonly ReadOnlySpan<double> temperature = temperature, pressure = pressure, massFlux = massFlux;

    /// <returns>The worst status.</returns>
    public Status Evaluate(Span<double> h, Span<double> dpdx, Span<Status> status)
    {
        int most = Math.Min(PieceLength, massFlux.Length);
        Span<Bulk> bulk = stackalloc Bulk[most];
        Span<double> re = stackalloc double[most], pr = stackalloc double[most], f = stackalloc double[most], j = stackalloc double[most];
        double diameter = surface.Passage?.HydraulicDiameter ?? double.NaN;
        Status worst = Status.Ok;
        for (int start = 0; start < massFlux.Length; start += most)
        {
            int count = Math.Min(most, massFlux.Length - start);
            for (int i = 0; i < count; i++)
            {
                bulk[i] = i > 0 && HasStateOfPrevious(start + i) ? bulk[i - 1] : BulkAt(StateAt(start + i));
                re[i] = Math.Max(Film.Reynolds(massFlux[start + i], diameter, bulk[i].Properties), Film.StillRe);
                pr[i] = bulk[i].Prandtl;
            }

            surface.Evaluate(re[..count], pr[..count], f[..count], j[..count], status.Slice(start, count), []);
            for (int i = 0, k = start; i < count; i++, k++)
            {
                double nu = j[i] * re[i] * bulk[i].CubeRootOfPrandtl;
                var film = new Film(surface, bulk[i].Properties, massFlux[k], f[i] * re[i], nu, re[i]);
                (h[k], dpdx[k]) = status[k] == Status.Error ? (double.NaN, double.NaN) : (film.H, film.Gradient);
                if (!double.IsFinite(h[k] + dpdx[k]))
                {
                    FilmResult alone = FilmResult.Of(surface, StateAt(k));
                    alone.TryGetValue(out h[k], out dpdx[k]);
                    status[k] = alone.Status;
                }
                else if (!bulk[i].IsSound)
                {
                    status[k] = Status.Extrapolated;
                }

                worst = status[k] > worst ? status[k] : worst;
            }
        }

        return worst;
    }

    /// <summary>Where the fluid has no value the properties are zero, and the model then refuses the point.</summary>
    private static Bulk BulkAt(in FilmState state)
    {
        try
        {
            FluidProperties properties = (state with { MassFlux = 0 }).Problem is null ? state.Isobar.At(state.Temperature) : default;
            bool isSound = properties.Density > 0 && state.Isobar.Holds(state.Temperature);
            return new Bulk(properties, properties.Prandtl, Math.Cbrt(properties.Prandtl), isSound);
        }
        catch (SurfaceException)
        {
            return default;
        }
    }

    private FilmState StateAt(int i) =>
        new(fluid, temperature[temperature.Length == 1 ? 0 : i], pressure[pressure.Length == 1 ? 0 : i], massFlux[i]);

    private bool HasStateOfPrevious(int i) =>
        (temperature.Length == 1 || temperature[i] == temperature[i - 1]) && (pressure.Length == 1 || pressure[i] == pressure[i - 1]);

    private readonly record struct Bulk(FluidProperties Properties, double Prandtl, double CubeRootOfPrandtl, bool IsSound);
}
