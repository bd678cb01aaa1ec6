namespace HxPlugins.Hosting.Thermal.Nominals;

/// <summary>One side of an exchanger whose insides are unknown, scaled from a data sheet's point (Wetter 1999).</summary>
/// <remarks>
/// From Nu ~ Re^n Pr^(1/3) and f ~ Re^(a - 2), with the properties at the mean of inlet and outlet:
/// <code>
/// h / h0   = (m / m0)^n (mu / mu0)^(1/3 - n) (k / k0)^(2/3) (cp / cp0)^(1/3)
/// dp / dp0 = (m / m0)^a (rho0 / rho) (mu / mu0)^(2 - a)
/// </code>
/// </remarks>
/// <param name="given">The sheet's.</param>
/// <param name="point">The side at that point.</param>
/// <param name="outlet">Its outlet temperature there.</param>
internal sealed class ScaledSide(NominalSide given, Side point, double outlet)
{
    // In kg/m3, for a fluid that does not know its phase.
    private const double LightestLiquid = 300;

    // The standard deviations of n, of a, and of the power of viscosity. They are judged from six cores rated with their full geometry.
    private const double OfFlowExponent = 0.1, OfDropExponent = 0.15, OfViscosity = 0.15;

    private const double LeastRe = 0.25, MostRe = 2;

    private readonly FluidProperties nominal = MeanOf(point, outlet);

    public NominalSide Given => given;

    public bool IsSaturated => point.Inlet.IsSaturated;

    public bool IsGas => !IsSaturated && point.Inflow.Fluid.PhaseAt(point.Inflow.Temperature) switch
    {
        Phase.Liquid => false,
        Phase.Gas => true,
        _ => nominal.Density < LightestLiquid,
    };

    /// <summary>The change of its temperature at the point.</summary>
    public double Change => outlet - point.Inflow.Temperature;

    /// <summary>What h would go as, if both sides had the same passages.</summary>
    public double Merit => nominal.Conductivity * Math.Pow(point.Inflow.MassFlow / nominal.Viscosity, N) * Math.Cbrt(nominal.Prandtl);

    private double N => given.FlowExponent ?? (IsGas ? 0.5 : 0.7);

    private double A => given.DropExponent ?? (IsGas ? 1.5 : 1.8);

    /// <summary>The side with another stream, which leaves at some temperature.</summary>
    public State At(Side side, double leaving)
    {
        if (IsSaturated)
        {
            return new State(1, null, 1, 1);
        }

        FluidProperties now = MeanOf(side, leaving);
        double flow = side.Inflow.MassFlow / point.Inflow.MassFlow, viscosity = now.Viscosity / nominal.Viscosity, re = flow / viscosity;
        double h = Math.Pow(re, N) * now.Conductivity / nominal.Conductivity * Math.Cbrt(now.Prandtl / nominal.Prandtl);
        return new State(h, given.PressureDrop * Math.Pow(re, A) * viscosity * viscosity * nominal.Density / now.Density, re, viscosity);
    }

    /// <summary>The spreads of ln h and of ln dp, which are nothing at the point.</summary>
    public (double H, double Drop) SpreadAt(State state)
    {
        double distance = state.Re > 0 ? Math.Log(state.Re) : 0, ofViscosity = OfViscosity * Math.Log(state.Viscosity);
        return (
            double.Hypot(given.FlowExponent is null ? OfFlowExponent * distance : 0, ofViscosity),
            double.Hypot(given.DropExponent is null ? OfDropExponent * distance : 0, ofViscosity));
    }

    public Issue? IssueAt(State state)
    {
        if (given.FlowExponent is not null || state.Re is not ((> 0 and < LeastRe) or > MostRe))
        {
            return null;
        }

        string message =
            Invariant($"its Re is {state.Re:G2} times the nominal one, outside {LeastRe} to {MostRe}, where the kind of flow may change. ")
            + "Give the nominal side its flowExponent, or use a nearer point";
        return Issue.Beyond(IssueCode.Calibration, "reRatio", state.Re, state.Re > 1 ? MostRe : LeastRe, message) with { Side = point.Name };
    }

    private static FluidProperties MeanOf(Side side, double outlet) => side.Inflow.Fluid.At((side.Inflow.Temperature + outlet) / 2);

    /// <summary>All but the drop are over their values at the point.</summary>
    public readonly record struct State(double H, double? Drop, double Re, double Viscosity);
}
