using static HxPlugins.Hosting.Thermal.Moisture.Psychrometrics;

namespace HxPlugins.Hosting.Thermal.Checks;

/// <summary>The limits of a wet surface; and whether air whose humidity is not given would wet one.</summary>
internal static class MoistureCheck
{
    // 50 % at 21 degC and 1 atm.
    private const double OrdinaryRatio = 0.008;

    private const double MostRatio = 0.1, MostPressure = 5e5, LeastEfficiency = 0.65;

    public static void AddIssues(IssueList issues, SolvedSide side, FlagLimits limits)
    {
        if (side.Side.HumidityRatio is not { } ratio)
        {
            bool isCooledAir = side is { IsHot: true, Side.Inflow.Fluid.Fluid: Air, Solution.Duty: > 0 };
            issues.Add(isCooledAir ? NotGiven(side, limits) : null, side.Side.Name);
            return;
        }

        if (ratio > MostRatio)
        {
            const string Message =
                "the humidity ratio is above 0.1, where moist air no longer flows and conducts as dry air does. Allow a wider margin";
            issues.Add(Issue.Beyond(IssueCode.Condensation, "humidityRatio", ratio, MostRatio, Message), side.Side.Name);
        }

        if (side.IsHot && side.Core.CanCondense && side.Solution.Duty > 0)
        {
            issues.Add(Frost(side), side.Side.Name);
            issues.Add(side.Solution.Condensate.Flow > 0 ? Wet(side) ?? Expansion(side, limits) : null, side.Side.Name);
        }
    }

    private static Issue? Frost(SolvedSide side)
    {
        if (side.Core.Cold.Inflow.Temperature >= Freezing)
        {
            return null;
        }

        double wall = side.Wall.Coldest;
        double leaving = side.Side.HumidityRatio!.Value - (side.Solution.Condensate.Flow / side.Side.DryFlow);
        const string Message = "frost would grow on the surface, and is taken as water that drains. Keep the wall above 0 degC, or take "
            + "the result as that of a clean coil";
        return wall < Freezing && leaving > SaturatedRatio(wall, side.Side.Inflow.Fluid.Pressure)
            ? Issue.Beyond(IssueCode.PhaseChange, "wallTemperature", wall, Freezing, Message)
            : null;
    }

    private static Issue? Wet(SolvedSide side)
    {
        double pressure = side.Side.Inflow.Fluid.Pressure, efficiency = side.Mean(static local => local.SurfaceEfficiency);
        const string Dense = "above 5 bar, air holds over 1.5 % more water than is taken here. Allow a wider margin on the condensate";
        const string Uneven =
            "fins whose efficiency is below 0.65 are too unevenly wet for the method, whose heat may be 3 % high. Allow a wider margin";
        return pressure > MostPressure ? Issue.Beyond(IssueCode.Condensation, "pressure", pressure, MostPressure, Dense)
            : efficiency < LeastEfficiency ? Issue.Beyond(IssueCode.Condensation, "surfaceEfficiency", efficiency, LeastEfficiency, Uneven)
            : null;
    }

    /// <summary>Saturation is taken at the inlet's pressure, but air holds water in inverse proportion to its pressure.</summary>
    private static Issue? Expansion(SolvedSide side, FlagLimits limits)
    {
        (Condensate water, double pressure) = (side.Solution.Condensate, side.Side.Inflow.Fluid.Pressure);
        double held = (side.Side.DryFlow * side.Side.HumidityRatio!.Value) - water.Flow;
        double kept = Math.Min(water.Flow, held * (side.Outflow.Drop ?? 0) / pressure), share = kept / water.Flow;
        const string Remedy = "Rate it again at its outlet's pressure, with the same humidityRatio, to see the other bound";
        return share > FlagLimits.Drop && kept * VapourEnthalpy(Freezing) > limits.Duty * side.Solution.Duty
            ? Issue.Beyond(IssueCode.Condensation, "condensateError", share, FlagLimits.Drop,
                "the air's pressure drop is left out of its dew point, and would lower the condensate by up to "
                + $"{FlagLimits.Percent(share)}. {Remedy}")
            : null;
    }

    /// <summary>Rates the core again with ordinary air of the same capacity rate, if a wall is below that air's dew point.</summary>
    private static Issue? NotGiven(SolvedSide side, FlagLimits limits)
    {
        (Core core, Inflow air) = (side.Core, side.Side.Inflow);
        if (SaturatedRatio(core.Cold.Inflow.Temperature, air.Fluid.Pressure) >= OrdinaryRatio)
        {
            return null;
        }

        double ratio = Math.Min(OrdinaryRatio, SaturatedRatio(air.Temperature, air.Fluid.Pressure));
        if (SaturatedRatio(side.Wall.Coldest, air.Fluid.Pressure) >= ratio)
        {
            return null;
        }

        double flow = side.Side.Inlet.MassFlow * (1 + ratio) / (1 + (ratio * VapourCp / air.Properties.SpecificHeat));
        Inlet ordinary = side.Side.Inlet with { MassFlow = flow, Humidity = Humidity.Ratio(ratio) };
        double latent = LatentShare(core.Geometry.UA is null ? WithAir(core, ordinary) : WithLikelyFilms(core, ordinary));
        string message = $"its humidity is not given, and ordinary air would condense here, with about {FlagLimits.Percent(latent)} of "
            + "the duty as latent heat. Give relativeHumidity, wetBulb or dewPoint, or a humidityRatio of 0 for dry air";
        return latent > limits.Duty ? Issue.Beyond(IssueCode.Condensation, "latentShare", latent, limits.Duty, message) : null;
    }

    /// <summary>On the coarsest mesh. It is only an estimate, so one that fails does not cost the dry result.</summary>
    private static double LatentShare(Core humid)
    {
        try
        {
            CoreSolution wet = StillFlow.TrySolveTrickle(humid) ?? Refinement.Solve(humid, humid.Pattern.Refinements(conducts: false)[0]);
            return wet.Condensate.Flow * VapourEnthalpy(Freezing) / wet.Duty;
        }
        catch (SurfaceException)
        {
            return humid.WetOutlet.GreatestLatentShare;
        }
    }

    /// <summary>Both sides keep their factors on h, which a nominal point may have scaled to these flows.</summary>
    private static Core WithAir(Core core, Inlet air) =>
        core.With(side => side == core.Hot ? Side.Of(side.Name, air, core.Geometry) with { HFactor = side.HFactor } : side);

    /// <summary>The same where only UA is known.</summary>
    private static Core WithLikelyFilms(Core core, Inlet air)
    {
        Exchanger given = core.Geometry.Exchanger;
        (double hot, double cold) = core.Turn(Extremes.LikelyShare(core, isHot: true), Extremes.LikelyShare(core, isHot: false));
        (Inlet hotIn, Inlet coldIn) = core.Turn(air, core.Cold.Inlet);
        return new Core(new CoreGeometry(new Exchanger(given.Arrangement, Film(given.Hot, hot), Film(given.Cold, cold))), hotIn, coldIn);

        CoreSide Film(CoreSide side, double share) => side with { H = given.UA / share, Area = 1 };
    }
}
