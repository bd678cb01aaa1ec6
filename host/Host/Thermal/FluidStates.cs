namespace HxPlugins.Hosting.Thermal;

/// <summary>Asks any fluid for a state, with a status. These methods do not throw for an impossible one.</summary>
public static class FluidStates
{
    // In K: the ends of the search, where it starts, and how near it comes.
    private const double Coldest = 1, Hottest = 1e4, Usual = 400, Tolerance = 1e-9;

    // A jump of enthalpy that is worth fewer K than this is only rounding.
    private const double LeastJump = 1e-4;

    /// <summary>The state at a temperature in K and a pressure in Pa.</summary>
    public static FluidResult StateAt(this IFluid fluid, double temperature, double pressure) =>
        Checked(fluid, pressure, Inputs.Positive("temperature", temperature), _ => (temperature, 0));

    /// <summary>The state that has an enthalpy in J/kg, on the fluid's own datum, at a pressure in Pa.</summary>
    public static FluidResult StateAtEnthalpy(this IFluid fluid, double enthalpy, double pressure) =>
        Find(fluid, pressure, "enthalpy", enthalpy, (isobar, t) => isobar.Enthalpy(t) - enthalpy);

    /// <summary>The state that has an entropy in J/(kg K) at a pressure in Pa. It is an error if the fluid gives no entropy.</summary>
    public static FluidResult StateAtEntropy(this IFluid fluid, double entropy, double pressure) =>
        Find(fluid, pressure, "entropy", entropy, (isobar, t) => t * (EntropyOf(isobar, t) - entropy));

    private static FluidResult Find(IFluid fluid, double pressure, string given, double value, Func<CheckedFluid, double, double> excess) =>
        Checked(fluid, pressure, Inputs.Finite(given, value), isobar => Search(isobar, given, t => excess(isobar, t)));

    private static FluidResult Checked(IFluid fluid, double pressure, Issue? problem, Func<CheckedFluid, (double, double)> find)
    {
        var isobar = new CheckedFluid(NotNull(fluid), pressure);
        if ((problem ?? Inputs.Positive("pressure", pressure)) is { } invalid)
        {
            return new FluidResult(null, invalid);
        }

        try
        {
            (double temperature, double latent) = find(isobar);
            var state = new FluidResult.State(isobar, temperature, isobar.At(temperature), latent);
            return new FluidResult(state, latent == 0 ? isobar.IssueAt(temperature) : Boiling(fluid));
        }
        catch (SurfaceException e)
        {
            return new FluidResult(null, Issue.Of(e));
        }
    }

    /// <summary>The temperature at which an excess of heat in J/kg is 0; or the boiling point, with the heat that is left.</summary>
    private static (double Temperature, double Latent) Search(CheckedFluid isobar, string given, Func<double, double> excess)
    {
        FluidDescription range = isobar.Fluid.Description;
        double guess = Math.Min(Math.Max(Usual, range.MinimumTemperature), range.MaximumTemperature);
        double cp = isobar.At(guess).SpecificHeat;
        var search = new Root(Coldest, Hottest) { Guess = guess, Slope = cp, Tolerance = Tolerance * cp };
        (RootSearch outcome, double found) = search.Search(t => (excess(t), t));
        if (outcome is not (RootSearch.Found or RootSearch.Jump))
        {
            string cause = found < guess ? ", unless it is partly solid, which is left out" : "";
            string message = $"{range.Id} has this {given} at no temperature{cause}. Check the pressure, the unit and the datum.";
            throw new IssueException(Inputs.Invalid(given, message));
        }

        double left = -excess(found);
        return (found, left > LeastJump * cp ? left : 0);
    }

    private static double EntropyOf(CheckedFluid isobar, double temperature)
    {
        const string Advice = "Use a fluid with an equation of state, such as nitrogen.";
        return isobar.Entropy(temperature)
            ?? throw new IssueException(Inputs.Invalid("entropy", $"{isobar.Fluid.Description.Id} gives no entropy. {Advice}"));
    }

    private static Issue Boiling(IFluid fluid) => new(
        IssueCode.PhaseChange,
        $"{fluid.Description.Id} is part liquid and part vapour here, and its properties are the liquid's. Use only its temperature, "
        + "enthalpy and entropy");
}
