namespace HxPlugins.Hosting;

// How sure f and j are, and the measurements that make them surer.
public sealed partial class BoundSurface
{
    /// <summary>The points that it is scaled to, and the surface that they are of; null if it has none.</summary>
    internal (BoundSurface Surface, MeasuredPoint[] Points)? Measurements => scales is null ? null : (scales.Surface, scales.Points);

    /// <summary>
    /// Gives this surface with f and j each scaled by a Re^b to meet some measurements, and with narrower bands near them. The points
    /// replace any earlier ones. <see cref="With(ReadOnlySpan{Setting})"/> keeps the scales as they are.
    /// </summary>
    /// <remarks>If a j has no Pr, the scale is fitted again, which allocates, whenever the surface is evaluated at another Pr.</remarks>
    /// <exception cref="InputException">A point has neither f nor j, or a number that is not finite and positive.</exception>
    /// <exception cref="SurfaceException">The model has no value at one of the points.</exception>
    public BoundSurface WithMeasured(params ReadOnlySpan<MeasuredPoint> points)
    {
        for (int i = 0; i < points.Length; i++)
        {
            (double re, double? f, double? j, double? pr) = points[i];
            if (!(IsPositive(re) && IsPositive(f ?? j ?? 0) && IsPositive(j ?? 1) && IsPositive(pr ?? 1)))
            {
                throw new InputException(Invariant($"measured point {i + 1}: give re with f or j, and make each finite and positive."));
            }
        }

        BoundSurface plain = scales is null ? this : new BoundSurface(this, null);
        return points.IsEmpty ? plain : new BoundSurface(this, MeasuredScale.Of(plain, [.. points]));
    }

    /// <summary>Gives the bands of f and j at one point. One is null if the model's error is not known.</summary>
    /// <exception cref="SurfaceException">The model has no value here.</exception>
    public (Band? F, Band? J) EvaluateBands(double re, double pr)
    {
        (SurfaceResult result, Spread spread) = (Evaluate(re, pr), SpreadAt(re, pr));
        return (Band.Around(result.F, spread.F), Band.Around(result.J, spread.J));
    }

    /// <exception cref="SurfaceException">The model fails.</exception>
    internal Spread SpreadAt(double re, double pr)
    {
        Spread own = Guarded(re, pr, static (surface, re, pr) => surface.SpreadAt(re, pr));
        (double? f, double? j) = (Usable(own.F) ?? Of(Model.ExpectedError?.F), Usable(own.J) ?? Of(Model.ExpectedError?.J));
        (double unlikeF, double unlikeJ) = DoubtFrom(scales?.Surface, re, pr);
        return new Spread(
            scales?.F is { } ofF ? ofF.Narrow(f, unlikeF, re, pr) : f, scales?.J is { } ofJ ? ofJ.Narrow(j, unlikeJ, re, pr) : j);

        static double? Usable(double? spread) => spread is >= 0 and < 100 ? spread : null;

        static double? Of(double? error) => Usable(error) is { } known ? Math.Log(1 + known) : null;
    }

    /// <summary>
    /// The spreads that are added when a correction is carried here from another geometry. By our judgement, they are half of what the
    /// model and the diameter change between the two.
    /// </summary>
    /// <exception cref="SurfaceException">The model fails.</exception>
    internal (double F, double J) DoubtFrom(BoundSurface? corrected, double re, double pr)
    {
        if (corrected is null || corrected.Surface == Surface)
        {
            return (0, 0);
        }

        Factors here = Guarded(re, pr, Plain), there = corrected.Guarded(re, pr, Plain);
        double size = diameter > 0 && corrected.diameter > 0 ? Math.Log(diameter / corrected.diameter) : 0;
        return (double.Hypot(Math.Log(here.F / there.F), size) / 2, double.Hypot(Math.Log(here.J / there.J), size) / 2);

        static Factors Plain(Surface surface, double re, double pr) => surface.Evaluate(re, pr);
    }

    /// <summary>This surface, which has no measurements of its own, with the scales of another.</summary>
    internal BoundSurface ScaledAs(BoundSurface? other) => other?.scales is null ? this : new BoundSurface(this, other.scales);

    private SurfaceResult CheckScaled(Factors factors, double re, double pr)
    {
        try
        {
            (double f, string? ofF) = scales!.F?.At(re, pr) ?? (1, null);
            (double j, string? ofJ) = scales.J?.At(re, pr) ?? (1, null);
            return Check(new Factors(f * factors.F, j * factors.J), re, pr, RangeCheck.Join(ofF, ofJ));
        }
        catch (SurfaceException e)
        {
            return new SurfaceResult(e.Message);
        }
    }
}
