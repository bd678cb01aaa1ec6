using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace HxPlugins.Hosting.Thermal.Fluids;

/// <summary>Finds the faults of a fluid that would give a wrong duty and nothing else amiss, such as an enthalpy in kJ/kg.</summary>
/// <remarks>
/// An honest fluid may disagree with itself here and there: where it boils, on a sharp peak of cp, or between the rows of a table. A wrong
/// unit or formula does so everywhere. So a law is tried at several temperatures, and is broken only if nearly all of them fail alike.
/// </remarks>
internal static class FluidLaws
{
    // By this share a fluid's enthalpy may rise faster or slower than its cp says, and still be used.
    private const double UsableMismatch = 0.05;

    // In J/(kg K). Radon has 94 and molten bismuth 130, while in kJ/(kg K) even hydrogen has only 14.
    private const double LeastSpecificHeat = 50;

    // The false change of temperature, in K, that a fall of pressure by this share may bring.
    private const double UsableThrottling = 0.5, PressureDrop = 0.05;

    // The temperatures reach this share to either side, and slopes are taken with this relative step.
    private const double Reach = 0.1, Step = 2e-4;
    private const int Probes = 9, Strips = 200;

    // The cells of a grid in ln T and ln p. Within one cell a coarse table may miss a peak of cp, so only a factor of 100 is a fault.
    private const double TemperatureCell = 0.04, PressureCell = 0.1, GrossMismatch = 0.99;

    private static readonly ConditionalWeakTable<IFluid, ConcurrentDictionary<(int T, int P), string?>> Known = [];

    /// <summary>
    /// Checks a fluid from one temperature to another. Each cell on the way is tried at its middle and then remembered, so the check costs
    /// some look-ups and does not depend on which states came before.
    /// </summary>
    /// <exception cref="IssueException">The fluid has a fault.</exception>
    public static void Check(CheckedFluid fluid, double temperature, double? other = null)
    {
        if (fluid.Fluid is ConstantFluid or MoistAir)
        {
            return;
        }

        ConcurrentDictionary<(int, int), string?> known = Known.GetValue(fluid.Fluid, static _ => []);
        int first = CellOf(temperature, TemperatureCell), last = CellOf(other ?? temperature, TemperatureCell);
        for (int t = Math.Min(first, last), p = CellOf(fluid.Pressure, PressureCell); t <= Math.Max(first, last); t++)
        {
            if (known.GetOrAdd((t, p), FaultIn, fluid.Fluid) is { } fault)
            {
                throw new IssueException(IssueCode.InvalidInput, $"the fluid {fluid.Fluid.Description.Id} cannot be used: {fault}");
            }
        }

        static int CellOf(double value, double width) => (int)Math.Round(Math.Log(value) / width);
    }

    /// <summary>What is wrong round one state and what to do, or null.</summary>
    /// <param name="fluid">The fluid at some pressure.</param>
    /// <param name="temperature">In K.</param>
    /// <param name="mismatch">The share by which the slope of enthalpy may differ from cp.</param>
    public static string? Fault(CheckedFluid fluid, double temperature, double mismatch)
    {
        FluidDescription range = fluid.Fluid.Description;
        var around = Window.Around(fluid, temperature, Reach);
        if (around.Beyond(t => fluid.At(t).SpecificHeat, LeastSpecificHeat, double.PositiveInfinity) is { } cp)
        {
            return Invariant($"its cp is {cp:G3} J/kgK {around}, which no fluid has. Give cp in J/kgK and enthalpy in J/kg, not in kJ.");
        }

        if (WrongSlope(fluid, around, mismatch) is { } fault)
        {
            return fault;
        }

        bool canThrottle = range.HasOneEnthalpyDatum
            && fluid.Pressure * (1 - Step) >= range.MinimumPressure && fluid.Pressure <= range.MaximumPressure;
        if (canThrottle && around.Beyond(t => FalseThrottling(fluid, t), -UsableThrottling, UsableThrottling) is not null)
        {
            return $"its enthalpy does not change with pressure as its density says {around}: dh/dp must be v - T dv/dT. "
                + $"Correct it, or leave {nameof(range.HasOneEnthalpyDatum)} false.";
        }

        return null;
    }

    private static string? FaultIn((int T, int P) cell, IFluid fluid)
    {
        FluidDescription range = fluid.Description;
        double pressure = Math.Min(Math.Max(Math.Exp(cell.P * PressureCell), range.MinimumPressure), range.MaximumPressure);
        (var isobar, double temperature) = (new CheckedFluid(fluid, pressure), Math.Exp(cell.T * TemperatureCell));
        var within = Window.Around(isobar, temperature, 0.51 * TemperatureCell);
        bool falls = OrNaN(isobar.Enthalpy, within.Hottest) < OrNaN(isobar.Enthalpy, within.Coldest);
        return Fault(isobar, temperature, UsableMismatch)
            ?? (falls ? $"its enthalpy falls as it warms {within}. It must be the integral of cp, in J/kg." : null)
            ?? WrongSlope(isobar, within, GrossMismatch);
    }

    private static string? WrongSlope(CheckedFluid fluid, Window around, double mismatch)
    {
        double least = 1 - mismatch;
        if (around.Beyond(t => SlopeOverCp(fluid, t), least, 1 / least) is not { } ratio
            || !(RiseOverIntegral(fluid, around) is var rise && (rise < least || rise > 1 / least)))
        {
            return null;
        }

        return Invariant($"its enthalpy rises {ratio:G3} times as fast as its cp says {around}. ")
            + (ratio is > 0.5e-3 and < 2e-3 ? "Give it in J/kg, not in kJ/kg." : "It must be the integral of cp, in J/kg.");
    }

    private static double SlopeOverCp(CheckedFluid fluid, double t) =>
        (fluid.Enthalpy(t * (1 + Step)) - fluid.Enthalpy(t * (1 - Step))) / (2 * Step * t * fluid.At(t).SpecificHeat);

    /// <summary>A second opinion, for an enthalpy that is right on the whole but rises in steps.</summary>
    private static double RiseOverIntegral(CheckedFluid fluid, Window window)
    {
        double[] known = [.. window.Points(Strips).Where(t => double.IsFinite(OrNaN(fluid.Enthalpy, t)))];
        double[] cp = Array.ConvertAll(known, t => OrNaN(at => fluid.At(at).SpecificHeat, t));
        double integral = Enumerable.Range(1, known.Length - 1).Sum(i => (cp[i - 1] + cp[i]) / 2 * (known[i] - known[i - 1]));
        return (fluid.Enthalpy(known[^1]) - fluid.Enthalpy(known[0])) / integral;
    }

    private static double FalseThrottling(CheckedFluid fluid, double t)
    {
        FluidProperties here = fluid.At(t);
        double expansion = ((1 / fluid.At(t * (1 + Step)).Density) - (1 / fluid.At(t * (1 - Step)).Density)) / (2 * Step);
        var lower = new CheckedFluid(fluid.Fluid, fluid.Pressure * (1 - Step));
        double slope = (fluid.Enthalpy(t) - lower.Enthalpy(t)) / (Step * fluid.Pressure);
        return (slope - ((1 / here.Density) - expansion)) * PressureDrop * fluid.Pressure / here.SpecificHeat;
    }

    // The calculation may never need these states, so one that has no value proves nothing.
    private static double OrNaN(Func<double, double> measure, double temperature)
    {
        try
        {
            return measure(temperature);
        }
        catch (SurfaceException)
        {
            return double.NaN;
        }
    }

    private readonly record struct Window(double Coldest, double Hottest, double Pressure)
    {
        /// <summary>Some share of a temperature to either side of it, within the fluid's range.</summary>
        public static Window Around(CheckedFluid fluid, double temperature, double reach)
        {
            (double least, double most) = (fluid.Fluid.Description.MinimumTemperature, fluid.Fluid.Description.MaximumTemperature);
            double middle = Math.Min(Math.Max(temperature, least), most);
            return new Window(Math.Max(middle * (1 - reach), least), Math.Min(middle * (1 + reach), most), fluid.Pressure);
        }

        public override string ToString() => $"near {Units.Show(Math.Round((Coldest + Hottest) / 2), Dimension.Temperature)} "
            + $"and {Units.Show(Math.Round(Pressure), Dimension.Pressure)}";

        public IEnumerable<double> Points(int count)
        {
            (double coldest, double hottest, _) = this;
            return Enumerable.Range(0, count).Select(i => double.Lerp(coldest, hottest, (i + 0.5) / count));
        }

        /// <summary>The median of a measure, if it is beyond the same limit at all but one of the probes that have a value.</summary>
        public double? Beyond(Func<double, double> measure, double least, double most)
        {
            double[] values = [.. Points(Probes).Select(t => OrNaN(measure, t)).Where(double.IsFinite).Order()];
            return values is [_, var low, .., var high, _] && (low > most || high < least) ? values[values.Length / 2] : null;
        }
    }
}
