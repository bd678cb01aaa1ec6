using HxPlugins.Hosting.Binding;

namespace HxPlugins.Hosting;

/// <summary>The result at one point. Asking an error for a value throws, so that it cannot pass for a number.</summary>
public readonly struct SurfaceResult
{
    private readonly Factors factors;
    private readonly double re;
    private readonly double pr;
    private readonly RangeCheck? ranges;
    private readonly string? error;

    internal SurfaceResult(Factors factors, double re, double pr, RangeCheck ranges)
    {
        this.factors = factors;
        this.re = re;
        this.pr = pr;
        this.ranges = ranges;
    }

    internal SurfaceResult(string error) => this.error = error;

    /// <summary>Whether there is a value, and whether it is inside the model's ranges.</summary>
    public Status Status => ranges is null ? Status.Error : ranges.Holds(re, pr) ? Status.Ok : Status.Extrapolated;

    /// <summary>The ranges that were left, or the cause of the error; null if all is well.</summary>
    public string? Message => ranges is null ? error ?? "nothing was evaluated" : ranges.Explain(re, pr);

    /// <summary>The Fanning friction factor.</summary>
    /// <exception cref="SurfaceException">The status is <see cref="Status.Error"/>.</exception>
    public double F => Value.F;

    /// <summary>The Colburn factor.</summary>
    /// <exception cref="SurfaceException">The status is <see cref="Status.Error"/>.</exception>
    public double J => Value.J;

    /// <summary>The Nusselt number on the hydraulic diameter.</summary>
    /// <exception cref="SurfaceException">The status is <see cref="Status.Error"/>.</exception>
    public double Nu => Value.J * re * Math.Cbrt(pr);

    private Factors Value => ranges is null ? throw new SurfaceException(Message!) : factors;
}
