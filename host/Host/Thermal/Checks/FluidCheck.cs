namespace HxPlugins.Hosting.Thermal.Checks;

/// <summary>Whether a stream stays one slow phase inside its fluid's range, in the bulk and at the wall.</summary>
internal static class FluidCheck
{
    private const double FastestMach = 0.3;

    public static void AddIssues(IssueList issues, SolvedSide side)
    {
        (Inflow inflow, SideName name) = (side.Side.Inflow, side.Side.Name);
        CheckedFluid fluid = inflow.Fluid;
        Extremes bulk = Extremes.OfBulk(side.Core, side.Solution, side.IsHot).With(side.Outflow.Temperature);
        Extremes wall = side.Wall;
        issues.Add(fluid.IssueAt(bulk.Coldest), name);
        issues.Add(fluid.IssueAt(bulk.Hottest), name);
        issues.Add(wall.Coldest < bulk.Coldest ? fluid.IssueAtWall(wall.Coldest, bulk.Coldest) : null, name);
        issues.Add(wall.Hottest > bulk.Hottest ? fluid.IssueAtWall(wall.Hottest, bulk.Hottest) : null, name);
        double drop = side.Outflow.Drop ?? 0;
        if (drop >= fluid.Pressure)
        {
            const string Message =
                "the pressure drop is more than the inlet pressure. Give the side its absolute pressure, or lower its flow";
            issues.Add(Issue.Beyond(IssueCode.PressureExhausted, "pressureDrop", drop, fluid.Pressure, Message), name);
            return;
        }

        // Only the fluid's own caveat counts at the lower pressure: a table of one isobar is meant for the whole core.
        CheckedFluid lower = inflow.Lowered(drop);
        if (drop > 0 && NewCaveat(side.Outflow.Temperature) is { } atOutlet)
        {
            issues.Add(atOutlet, name);
        }
        else if (drop > 0 && !side.IsHot && NewCaveat(wall.Hottest) is { } atWall)
        {
            issues.Add(CheckedFluid.AtWall(atWall), name);
        }

        issues.Add(FrictionHeating(side, drop), name);
        issues.Add(PhaseCheck.IssueOf(side, bulk, wall), name);
        if (side.Side.HasSurface)
        {
            double massFlux = side.Side.MassFlux, outlet = side.Outflow.Temperature;
            issues.Add(Speed("enters", fluid, inflow.Temperature, inflow.Properties.Density, massFlux), name);
            issues.Add(Speed("leaves", lower, outlet, lower.At(outlet).Density, massFlux), name);
        }

        // The issue of a state beyond the fluid's range already ends with its caveat.
        Issue? NewCaveat(double temperature) =>
            lower.CaveatAt(temperature) is { } caveat && fluid.IssueAt(temperature)?.Code != IssueCode.FluidRange ? caveat : null;
    }

    /// <summary>
    /// A liquid that is not followed through its pressure drop is in truth warmed by drop / (rho cp), and on average by half of that.
    /// An ideal gas is not warmed at all.
    /// </summary>
    private static Issue? FrictionHeating(SolvedSide side, double drop)
    {
        const double LightestLiquid = 300, Unnoticed = 0.1;
        FluidProperties inlet = side.Side.Inflow.Properties;
        double warming = drop / (inlet.Density * inlet.SpecificHeat), limit = 2 * FlagLimits.UsualDuty * side.Core.InletDifference;
        if (side.Side.Throttles || inlet.Density < LightestLiquid || warming < Math.Max(Unnoticed, limit) || side.Solution.Duty == 0)
        {
            return null;
        }

        string message = Invariant($"friction would warm the liquid by {warming:G2} K, which is left out. ")
            + "Add half of that to its inlet to allow for it";
        return Issue.Beyond(IssueCode.FrictionHeating, "temperature", warming, limit, message);
    }

    /// <summary>Where the fluid does not know its speed of sound, the isothermal one follows from its density.</summary>
    private static Issue? Speed(string end, CheckedFluid fluid, double temperature, double density, double massFlux)
    {
        const double Squeeze = 1e-3;
        double speed = massFlux / density;

        // No single-phase fluid carries sound at less than half of sqrt(p / rho).
        if (speed * speed * density / fluid.Pressure < FastestMach * FastestMach / 4)
        {
            return null;
        }

        double? sound = fluid.SpeedOfSound(temperature);
        double expanded = (fluid with { Pressure = (1 - Squeeze) * fluid.Pressure }).At(temperature).Density;
        double mach = (speed / sound) ?? speed * Math.Sqrt((density - expanded) / (Squeeze * fluid.Pressure));
        if (!(mach > FastestMach))
        {
            return null;
        }

        string message =
            Invariant($"the flow {end} at {mach:0.00} times the {(sound is null ? "isothermal " : "")}speed of sound, over {FastestMach}. ")
            + "Raise its flow area or its pressure";
        return Issue.Beyond(IssueCode.FastGas, "mach", mach, FastestMach, message);
    }
}
