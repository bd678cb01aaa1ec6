namespace HxPlugins.Hosting.Jobs.Calculations;

/// <summary>A fluid's properties at a temperature and a pressure.</summary>
internal sealed class FluidSubject(Combinations combinations, int[] wanted) : ISubject
{
    private static readonly (string Name, Func<State, double?> Of)[] Columns =
    [
        ("density", state => state.Properties.Density),
        ("specificHeat", state => state.Properties.SpecificHeat),
        ("viscosity", state => state.Properties.Viscosity),
        ("conductivity", state => state.Properties.Conductivity),
        ("pr", state => state.Properties.Prandtl),
        ("enthalpy", state => state.Isobar.Enthalpy(state.Temperature)),
        ("speedOfSound", state => state.Isobar.SpeedOfSound(state.Temperature)),
    ];

    private static Parameter[] Keys { get; } = [FluidKeys.Fluid, FluidKeys.Temperature, FluidKeys.Pressure];

    public Combinations Combinations => combinations;

    public IReadOnlyList<string> Outputs { get; } = Array.ConvertAll(wanted, index => Columns[index].Name);

    public static FluidSubject Read(Node root, OpenInputs open, string[] outputs, Catalog catalog, InputContext context)
    {
        Members members = root.AsObject([.. Keys.Names()]);
        KeyRules.Require(members, open, FluidKeys.Fluid, "\"water\"");
        KeyRules.Require(members, open, FluidKeys.Temperature, "\"20 degC\"");
        List<Variable> variables = OwnKeys.Read(Keys, root, open, new FluidReader(catalog, context), context);
        string[] known = Array.ConvertAll(Columns, column => column.Name);
        return new FluidSubject(new Combinations(variables, Keys.Length), OutputNames.Find(outputs is [] ? known : outputs, known));
    }

    public RowStatus Compute(ArgumentValue[] slots, Span<double> outputs, bool explains)
    {
        var values = new Values(Keys, slots);
        var isobar = new CheckedFluid((IFluid)values.Raw(FluidKeys.Fluid).Reference!, values[FluidKeys.Pressure]);
        double temperature = values[FluidKeys.Temperature];
        var state = new State(isobar, temperature, isobar.At(temperature));
        for (int i = 0; i < wanted.Length; i++)
        {
            outputs[i] = Columns[wanted[i]].Of(state) ?? double.NaN;
        }

        return isobar.Holds(temperature)
            ? default
            : new RowStatus(Status.Extrapolated, explains ? isobar.IssueAt(temperature)?.Message : null);
    }

    private readonly record struct State(CheckedFluid Isobar, double Temperature, FluidProperties Properties);
}
