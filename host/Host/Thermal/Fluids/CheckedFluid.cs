namespace HxPlugins.Hosting.Thermal.Fluids;

/// <summary>A fluid at one pressure. If a plugin's fluid throws, or returns what is no number, that one result is an error.</summary>
/// <param name="Fluid">The fluid.</param>
/// <param name="Pressure">In Pa.</param>
internal readonly record struct CheckedFluid(IFluid Fluid, double Pressure)
{
    /// <exception cref="SurfaceException">The fluid has no usable value here.</exception>
    public FluidProperties At(double temperature)
    {
        FluidProperties p = Ask(temperature, static (fluid, t, p) => fluid.At(t, p));
        return IsPositive(p.Density) && IsPositive(p.SpecificHeat) && IsPositive(p.Viscosity) && IsPositive(p.Conductivity)
            ? p
            : throw NoValue(temperature);
    }

    /// <inheritdoc cref="At"/>
    public double Enthalpy(double temperature) =>
        Ask(temperature, static (fluid, t, p) => fluid.Enthalpy(t, p)) is var enthalpy && double.IsFinite(enthalpy)
            ? enthalpy
            : throw NoValue(temperature);

    public double? Entropy(double temperature) =>
        Ask(temperature, static (fluid, t, p) => fluid.Entropy(t, p)) is { } entropy && double.IsFinite(entropy) ? entropy : null;

    public Phase PhaseAt(double temperature) => Ask(temperature, static (fluid, t, p) => fluid.PhaseAt(t, p));

    public double? SpeedOfSound(double temperature) => IfPositive(Ask(temperature, static (fluid, t, p) => fluid.SpeedOfSound(t, p)));

    public Saturation? Saturation()
    {
        Saturation? known = Ask(0, static (fluid, _, p) => fluid.SaturationAt(p));
        return known is var (temperature, latentHeat) && IsPositive(temperature) && IsPositive(latentHeat) ? known : null;
    }

    public double? PseudoCriticalTemperature() => IfPositive(Ask(0, static (fluid, _, p) => fluid.PseudoCriticalTemperature(p)));

    /// <summary>The temperature that has an enthalpy. One that lies in the jump of a change of phase gives the boiling point.</summary>
    /// <inheritdoc cref="At"/>
    public double TemperatureAt(double enthalpy, Root search) => search.FindOrEnd(
        "a temperature", (Fluid: this, Enthalpy: enthalpy), static (wanted, t) => (wanted.Fluid.Enthalpy(t) - wanted.Enthalpy, t));

    /// <summary>Whether a state has no issue. It allocates nothing.</summary>
    public bool Holds(double temperature)
    {
        FluidDescription range = Fluid.Description;
        return IsWithin(temperature, range.MinimumTemperature, range.MaximumTemperature)
            && IsWithin(Pressure, range.MinimumPressure, range.MaximumPressure)
            && CaveatText(temperature) is null;
    }

    /// <summary>The range that a state has left, or else the fluid's own caveat; null if there is neither.</summary>
    public Issue? IssueAt(double temperature)
    {
        FluidDescription range = Fluid.Description;
        if (Outside("temperature", temperature, range.MinimumTemperature, range.MaximumTemperature, Dimension.Temperature) is { } outside)
        {
            return WithCaveat(outside, temperature);
        }

        return Outside("pressure", Pressure, range.MinimumPressure, range.MaximumPressure, Dimension.Pressure) is { } beyond
            ? WithCaveat(beyond, temperature)
            : CaveatAt(temperature);
    }

    public Issue? CaveatAt(double temperature) => CaveatText(temperature) is { } text
        ? new Issue(IssueCode.FluidCaveat, text) { Quantity = "temperature", Value = temperature, IsPhaseChange = LeavesPhase(temperature) }
        : null;

    /// <summary>As <see cref="IssueAt"/>, for the fluid that touches a wall. It is null if the bulk has the same issue.</summary>
    public Issue? IssueAtWall(double wall, double bulk) =>
        IssueAt(wall) is { } issue && !RangeText.AreAlike(issue.Message, IssueAt(bulk)?.Message) ? AtWall(issue) : null;

    /// <summary>What neither of two states shows by itself: that saturation or the peak of cp lies between the bulk and the wall.</summary>
    public Issue? IssueBetween(double bulk, double wall) => (PhaseAt(bulk), PhaseAt(wall)) switch
    {
        (Phase.Liquid, Phase.Gas) => AtWall(PhaseChangeOf(Phase.Liquid)),
        (Phase.Gas, Phase.Liquid) => AtWall(PhaseChangeOf(Phase.Gas)),
        _ => PseudoCriticalTemperature() is { } tpc ? IssueAcrossPeak(bulk, wall, tpc) : null,
    };

    /// <summary>Well above the critical pressure the peak is broad and low, and a film that spans it is nothing special.</summary>
    public Issue? IssueAcrossPeak(double bulk, double wall, double tpc)
    {
        const double MarkedChange = 1.1;
        if ((bulk - tpc) * (wall - tpc) > 0 || At(Math.Min(bulk, wall)).Density < MarkedChange * At(Math.Max(bulk, wall)).Density)
        {
            return null;
        }

        string message = $"the pseudo-critical temperature, {Units.Show(Math.Round(tpc, 1), Dimension.Temperature)}, "
            + "lies between the bulk and the wall, where h is uncertain";
        return Issue.Beyond(IssueCode.PseudoCritical, "wallTemperature", wall, tpc, message);
    }

    /// <summary>The issue of a stream that leaves a phase.</summary>
    public Issue PhaseChangeOf(Phase phase) =>
        new(IssueCode.PhaseChange, $"{Fluid.Description.Id} {(phase == Phase.Liquid ? "boils" : "condenses")}, but is taken as one phase. "
            + "Keep it off its boiling point, or make the side saturated");

    public static Issue AtWall(Issue issue) => issue with { Quantity = "wallTemperature", Message = $"at the wall, {issue.Message}" };

    private static bool IsPositive(double value) => value is > 0 and <= double.MaxValue;

    private static double? IfPositive(double? value) => value is { } known && IsPositive(known) ? known : null;

    private static bool IsWithin(double value, double minimum, double maximum) =>
        !(value < minimum * (1 - RangeRule.Slack) || value > maximum * (1 + RangeRule.Slack));

    /// <summary>The fluid may know that the end of its range is where it freezes.</summary>
    private Issue WithCaveat(Issue outside, double temperature) => CaveatText(temperature) is { } caveat
        ? outside with { Message = $"{outside.Message}, and {caveat}", IsPhaseChange = LeavesPhase(temperature) }
        : outside with { Message = $"{outside.Message}. Stay inside the range, or give a table of the fluid that covers it" };

    private bool LeavesPhase(double temperature) => Ask(temperature, static (fluid, t, p) => fluid.TurnsInto(t, p)) != Phase.Unknown;

    private string? CaveatText(double temperature) => Ask(temperature, static (fluid, t, p) => fluid.Caveat(t, p));

    private Issue? Outside(string name, double value, double minimum, double maximum, Dimension dimension)
    {
        if (IsWithin(value, minimum, maximum))
        {
            return null;
        }

        (string side, string edge, double limit) = value < minimum ? ("below", "starts", minimum) : ("above", "ends", maximum);
        string finding = $"the {name} is {side} the range of {Fluid.Description.Id}, which {edge} at {Units.Show(limit, dimension)}";
        string message = RangeText.Of(finding, value, limit, dimension);
        return Issue.Beyond(IssueCode.FluidRange, name, value, limit, message);
    }

    private T Ask<T>(double temperature, Func<IFluid, double, double, T> question)
    {
        try
        {
            return question(Fluid, temperature, Pressure);
        }
        catch (Exception e) when (e is not SurfaceException)
        {
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
            throw new SurfaceException($"the fluid {Fluid.Description.Id} {Faults.Threw(e)}", e);
        }
    }

    private SurfaceException NoValue(double temperature) => new(double.IsFinite(temperature) && double.IsFinite(Pressure)
        ? $"the fluid {Fluid.Description.Id} has no finite, positive properties at "
            + $"{Units.Show(temperature, Dimension.Temperature)} and {Units.Show(Pressure, Dimension.Pressure)}"
        : "the calculation overflowed, as some input is far too large or too small. Check the flows, the sizes and their units.");
}
