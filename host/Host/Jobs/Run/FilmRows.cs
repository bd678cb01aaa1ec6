namespace HxPlugins.Hosting.Jobs.Run;

/// <summary>Fills the rows of a dimensional case: Re, Pr, f, j, Nu, dh, h and dpdx, which are consecutive columns.</summary>
/// <param name="block">The block.</param>
/// <param name="rows">Rows that have one surface and one state of the fluid, and differ at most in their speed.</param>
/// <param name="first">The column of Re.</param>
internal readonly struct FilmRows(RowBlock block, SurfaceRows rows, int first)
{
    private readonly Cells re = block[first], pr = block[first + 1], f = block[first + 2], j = block[first + 3];
    private readonly Cells nu = block[first + 4], dh = block[first + 5], h = block[first + 6], dpdx = block[first + 7];

    /// <summary>Returns the surface that was used, which the wall's viscosity may have changed.</summary>
    public BoundSurface Fill()
    {
        Range range = rows.Start..rows.End;
        try
        {
            dh.Numbers[range].Fill(rows.Surface.HydraulicDiameter);
            var values = new Values(FlowKeys.Inputs, rows.Slots, rows.Sweep.Model.SlotCount);
            (FilmState state, FluidProperties bulk) = FlowKeys.ToFilmState(values, rows.Sweep.Fluids!);
            pr.Numbers[range].Fill(bulk.Prandtl);
            if (rows.End - rows.Start == 1)
            {
                return FillOne(rows.Start, state, bulk);
            }

            double fluxPerSpeed = values.Find(FlowKeys.MassFlux) is null ? bulk.Density : 1;
            FillMany(block[rows.SpeedColumn].Numbers[range], fluxPerSpeed, state, bulk);
        }
        catch (SurfaceException e)
        {
            for (int row = rows.Start; row < rows.End; row++)
            {
                block.SetStatus(row, Status.Error, e.Message);
            }
        }

        return rows.Surface;
    }

    /// <summary>At zero flow f and j are infinite, and so are left blank.</summary>
    private BoundSurface FillOne(int row, in FilmState state, in FluidProperties bulk)
    {
        FilmResult film = FilmResult.Of(rows.Surface, state, bulk);
        bool hasValue = film.Status != Status.Error;
        block.SetStatus(row, film.Status, film.Message);
        re.Set(row, Film.Reynolds(state.MassFlux, rows.Surface.HydraulicDiameter, bulk));
        f.Set(row, hasValue ? film.F : double.NaN);
        j.Set(row, hasValue ? film.J : double.NaN);
        nu.Set(row, hasValue ? film.Nu : double.NaN);
        h.Set(row, hasValue ? film.H : double.NaN);
        dpdx.Set(row, hasValue ? film.Dpdx : double.NaN);
        return hasValue ? film.Surface : rows.Surface;
    }

    /// <summary>Evaluates the rows as one span. A row that is not ok is evaluated again by itself, to get its message.</summary>
    private void FillMany(ReadOnlySpan<double> speeds, double fluxPerSpeed, in FilmState state, in FluidProperties bulk)
    {
        Range range = rows.Start..rows.End;
        Span<double> res = re.Numbers[range], fs = f.Numbers[range], js = j.Numbers[range];
        Span<double> nus = nu.Numbers[range], hs = h.Numbers[range], gradients = dpdx.Numbers[range];
        Span<Status> statuses = block.Statuses[range];
        double diameter = rows.Surface.HydraulicDiameter, cubeRoot = Math.Cbrt(bulk.Prandtl);
        for (int i = 0; i < speeds.Length; i++)
        {
            res[i] = Film.Reynolds(speeds[i] * fluxPerSpeed, diameter, bulk);
        }

        rows.Surface.Evaluate(res, pr.Numbers[range], fs, js, statuses, []);
        bool isSound = state.Isobar.Holds(state.Temperature);
        for (int i = 0; i < speeds.Length; i++)
        {
            var film = new Film(rows.Surface, bulk, (speeds[i] * fluxPerSpeed) + 0.0, fs[i] * res[i], js[i] * res[i] * cubeRoot, res[i]);
            (fs[i], js[i]) = (film.FRe / res[i], film.Nu / (res[i] * cubeRoot));
            (nus[i], hs[i], gradients[i]) = (film.Nu, film.H, film.Gradient);
            if (!isSound || statuses[i] != Status.Ok || res[i] < Film.StillRe || !double.IsFinite(hs[i] + gradients[i]))
            {
                FillOne(rows.Start + i, state with { MassFlux = film.MassFlux }, bulk);
            }
        }
    }
}
