using System.Runtime.CompilerServices;

namespace HxPlugins.Hosting.Thermal;

/// <summary>
/// How far a fluid at one pressure counts as supercritical. Jackson's method and the usual exponents disagree where they meet, so one
/// fades into the other, and h has no step at the critical pressure.
/// </summary>
/// <param name="Tpc">The pseudo-critical temperature, or that at the nearest pressure that has one.</param>
/// <param name="Weight">1 wherever the fluid has a pseudo-critical temperature.</param>
internal readonly record struct Supercritical(double Tpc, double Weight)
{
    // The factor in pressure over which the weight fades below the critical one. Beyond the upper end of the line it stays 1.
    private const double PressureFade = 1.4;

    // Multiples of Tpc over which it fades too. Nitrogen or hydrogen that is so hot is an ordinary gas.
    private const double Warm = 2.5, Hot = 4;

    private static readonly ConditionalWeakTable<IFluid, Line> Lines = [];

    /// <summary>Gives null for a fluid that is not supercritical at all.</summary>
    /// <exception cref="SurfaceException">The fluid fails.</exception>
    public static Supercritical? Of(CheckedFluid fluid)
    {
        if (fluid.PseudoCriticalTemperature() is { } tpc)
        {
            return new Supercritical(tpc, 1);
        }

        if (!fluid.Fluid.Description.HasOneEnthalpyDatum || Lines.GetValue(fluid.Fluid, Find) is not { Lowest: > 0 } line)
        {
            return null;
        }

        double nearest = Math.Clamp(fluid.Pressure, line.Lowest, line.Highest);
        double weight = 1 - Means.SmoothStep(Math.Log(nearest / fluid.Pressure) / Math.Log(PressureFade));
        return weight > 0 && (fluid with { Pressure = nearest }).PseudoCriticalTemperature() is { } there ? new(there, weight) : null;
    }

    public double WeightAt(double bulk) => Weight * (1 - Means.SmoothStep(((bulk / Tpc) - Warm) / (Hot - Warm)));

    /// <summary>The pressures between which a fluid has a pseudo-critical temperature; 0 if it has none.</summary>
    private static Line Find(IFluid fluid)
    {
        const double Step = 1.2;
        double[] on = [.. Enumerable.Range(0, 60).Select(i => 1e5 * Math.Pow(Step, i)).Where(IsOn)];
        return on.Length == 0 ? new Line(0, 0) : new Line(End(on[0], on[0] / Step), End(on[^1], on[^1] * Step));

        // A plugin's fluid may throw at a pressure that is beyond its range.
        bool IsOn(double pressure) => pressure >= fluid.Description.MinimumPressure && pressure <= fluid.Description.MaximumPressure
            && new CheckedFluid(fluid, pressure).PseudoCriticalTemperature() is not null;

        double End(double inside, double outside)
        {
            for (int i = 0; i < 30; i++)
            {
                double middle = (inside + outside) / 2;
                (inside, outside) = IsOn(middle) ? (middle, outside) : (inside, middle);
            }

            return inside;
        }
    }

    private sealed record Line(double Lowest, double Highest);
}
