namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>A side that condenses or boils at one temperature. The solvers see a stream whose capacity rate is all but infinite.</summary>
internal static class SaturatedSide
{
    public const string NeedsH =
        "a side at saturation needs its h, since no model here is of two phases. Give it, like \"h\": \"10000 W/m2K\" "
        + "for clean steam, and about 3000 for a refrigerant.";

    public static IFluid StandIn { get; } = new ConstantFluid(new FluidProperties(1000, 1e25, 1e-3, 0.6));

    /// <summary>The stream that stands for an inlet at saturation, and the latent heat in J/kg if it has a fluid.</summary>
    /// <exception cref="SurfaceException">The fluid does not boil at its pressure, or the side has a model.</exception>
    public static (Inflow Inflow, double? LatentHeat) Of(Inlet inlet, CoreSide given, SideGeometry? geometry)
    {
        if (geometry?.Surface is not null)
        {
            throw Inputs.Problem(SideKeys.H.Name, NeedsH);
        }

        if (given.PressureDrop is not null || inlet is not { MassFlow: 0, FaceVelocity: null, Humidity: null })
        {
            throw Inputs.Problem("saturated", "a side at saturation has no flow, humidity or pressure drop. Remove it.");
        }

        Saturation? boiling = inlet.Fluid == StandIn ? null : new CheckedFluid(inlet.Fluid, inlet.Pressure).Saturation()
            ?? throw Inputs.Problem(
                SideKeys.Pressure.Name,
                $"{inlet.Fluid.Description.Id} has no known boiling point at {Units.Show(inlet.Pressure, Dimension.Pressure)}. "
                + "Change the fluid or its pressure, or give saturationTemperature in place of both.");
        return (new Inflow(new CheckedFluid(StandIn, inlet.Pressure), 1, boiling?.Temperature ?? inlet.Temperature), boiling?.LatentHeat);
    }

    /// <summary>The side called hot condenses, and the other boils.</summary>
    public static Issue? IssueOf(SolvedSide side)
    {
        if (!side.Side.Inlet.IsSaturated || side.IsHot == (side.Side.Name == SideName.Hot) || side.Solution.Duty == 0)
        {
            return null;
        }

        (double own, double other) = (side.Side.Inflow.Temperature, side.Core.SideOf(!side.IsHot).Inflow.Temperature);
        string message =
            $"it is to {(side.IsHot ? "boil" : "condense")} at {Units.Show(own, Dimension.Temperature)}, but the other stream enters "
            + $"{(side.IsHot ? "colder" : "hotter")}, so the heat would flow the other way. Check its pressure or temperature, or "
            + "exchange the sides";
        return Issue.Beyond(IssueCode.PhaseChange, "saturationTemperature", own, other, message);
    }
}
