namespace HxPlugins.Hosting.Thermal;

/// <summary>How the fluid at a wall differs from that in the bulk.</summary>
/// <param name="ViscosityRatio">Bulk over wall.</param>
/// <param name="IsHeated">Whether the wall is the hotter.</param>
internal readonly record struct WallState(double ViscosityRatio, bool IsHeated)
{
    /// <summary>For a supercritical fluid, the logarithm of Jackson's factor on turbulent Nu.</summary>
    public double LnJackson { get; private init; }

    /// <summary>How far that factor takes the place of the usual one, from 0 to 1.</summary>
    public double JacksonWeight { get; private init; }

    /// <param name="fluid">The fluid.</param>
    /// <param name="tb">The bulk's temperature.</param>
    /// <param name="bulk">Its properties.</param>
    /// <param name="tw">The wall's temperature.</param>
    /// <param name="supercritical">Null for a fluid that is not.</param>
    /// <exception cref="SurfaceException">The fluid has no value at the wall.</exception>
    public static WallState Of(CheckedFluid fluid, double tb, in FluidProperties bulk, double tw, Supercritical? supercritical)
    {
        FluidProperties wall = fluid.At(tw);
        var state = new WallState(bulk.Viscosity / wall.Viscosity, tw > tb);
        return supercritical?.WeightAt(tb) is > 0 and double weight
            ? state with { LnJackson = Jackson(fluid, tb, bulk, tw, wall, supercritical.Value.Tpc), JacksonWeight = weight }
            : state;
    }

    /// <summary>Jackson's factor (rho_w / rho_b)^0.3 (cp_mean / cp_b)^n, with cp_mean = (h_w - h_b) / (T_w - T_b).</summary>
    private static double Jackson(CheckedFluid fluid, double tb, in FluidProperties bulk, double tw, in FluidProperties wall, double tpc)
    {
        double cpMean = Math.Abs(tw - tb) < Inflow.SmallChange
            ? (bulk.SpecificHeat + wall.SpecificHeat) / 2
            : (fluid.Enthalpy(tw) - fluid.Enthalpy(tb)) / (tw - tb);

        // His three cases: n is 0.4 for a wall below Tpc or a bulk above 1.2 Tpc, and the last factor is 1 for a bulk below Tpc.
        double n = 0.4 + (0.2 * Math.Max(0, (tw / tpc) - 1) * Math.Clamp(1 - (5 * ((tb / tpc) - 1)), 0, 1));
        return (0.3 * Math.Log(wall.Density / bulk.Density)) + (n * Math.Log(cpMean / bulk.SpecificHeat));
    }
}
