namespace HxPlugins.Hosting.Jobs.Calculations;

/// <summary>A fluid's properties at a pressure and a temperature, an enthalpy or an entropy.</summary>
internal sealed class FluidSubject(Combinations combinations, NumberParameter given, int[] wanted) : ISubject
{
    // Those that are given unasked are released, and so come first.
    private const int UsualColumns = 7;

    private static readonly (string Name, Func<FluidResult, double?> Of)[] Columns =
    [
        ("density", state => state.Properties.Density),
        ("specificHeat", state => state.Properties.SpecificHeat),
        ("viscosity", state => state.Properties.Viscosity),
        ("conductivity", state => state.Properties.Conductivity),
        ("pr", state => state.Properties.Prandtl),
        ("enthalpy", state => state.Enthalpy),
        ("speedOfSound", state => state.Value.Isobar.SpeedOfSound(state.Temperature)),
        ("temperature", state => state.Temperature),
        ("entropy", state => state.Entropy),
    ];

    private static readonly NumberParameter
        Enthalpy = Key.Signed("enthalpy", Dimension.SpecificEnthalpy, "In place of temperature, on the fluid's own datum"),
        Entropy = Key.Signed("entropy", Dimension.SpecificHeat, "In place of temperature, for a fluid with an equation of state");

    private static readonly Parameter[] Keys = [FluidKeys.Fluid, FluidKeys.Temperature, FluidKeys.Pressure, Enthalpy, Entropy];

    public Combinations Combinations => combinations;

    public IReadOnlyList<string> Outputs { get; } = Array.ConvertAll(wanted, index => Columns[index].Name);

    public static FluidSubject Read(Node root, OpenInputs open, string[] outputs, Catalog catalog, InputContext context)
    {
        Members members = root.AsObject([.. Keys.Names()]);
        KeyRules.Require(members, open, FluidKeys.Fluid, "\"water\"");
        NumberParameter[] states = Array.FindAll(
            [FluidKeys.Temperature, Enthalpy, Entropy], key => members[key.Name] is not null || open.Has(key.Name));
        if (states is not [var given])
        {
            KeyRules.Require(members, open, states.FirstOrDefault(FluidKeys.Temperature), "\"20 degC\"");
            throw root.Error("give only one of temperature, enthalpy and entropy.");
        }

        List<Variable> variables = OwnKeys.Read(Keys, root, open, new FluidReader(catalog, context), context);
        string[] known = Array.ConvertAll(Columns, column => column.Name);
        string[] usual = given == FluidKeys.Temperature ? known[..UsualColumns] : known;
        return new FluidSubject(new Combinations(variables, Keys.Length), given, OutputNames.Find(outputs is [] ? usual : outputs, known));
    }

    public RowStatus Compute(ArgumentValue[] slots, Span<double> outputs, bool explains)
    {
        var values = new Values(Keys, slots);
        var fluid = (IFluid)values.Raw(FluidKeys.Fluid).Reference!;
        (double pressure, double value) = (values[FluidKeys.Pressure], values[given]);
        FluidResult state = given == Enthalpy ? fluid.StateAtEnthalpy(value, pressure)
            : given == Entropy ? fluid.StateAtEntropy(value, pressure)
            : fluid.StateAt(value, pressure);
        for (int i = 0; i < wanted.Length; i++)
        {
            outputs[i] = Columns[wanted[i]].Of(state) ?? double.NaN;
        }

        return new RowStatus(state.Status, explains ? state.Message : null);
    }
}
