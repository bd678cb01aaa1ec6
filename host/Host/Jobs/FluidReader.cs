namespace HxPlugins.Hosting.Jobs;

/// <summary>Reads the fluids of one job: a name with any parameters, <c>{ "table": "co2.csv" }</c>, or four constant properties.</summary>
internal sealed class FluidReader(Catalog catalog, InputContext context)
{
    private readonly NamedFluids named = new(catalog);
    private readonly Dictionary<(TextFile, string), IFluid> tables = [];

    /// <summary>One fluid or a list. A parameter may be a list or a range too, and then stands for a fluid with each value.</summary>
    public Axis ReadAxis(Node node) => Axis.Of(
        node,
        node.OneOrMany().SelectMany(item => NamedFluids.IsNamed(item) ? named.ReadAll(item, context) : [Read(item)]),
        isSwept: node.IsList || NamedFluids.IsSwept(node));

    /// <summary>A fluid some of whose numbers are inputs.</summary>
    public Axis ReadOpen(Node owner, OpenInputs inputs) =>
        Axis.Of(owner, [new OpenFluid(owner.Member(FluidKeys.Fluid.Name), inputs, catalog)], isSwept: true);

    /// <summary>The fluid that a job gave, or that a cell of a file names.</summary>
    /// <exception cref="SurfaceException">The cell describes no fluid.</exception>
    public IFluid Resolve(ArgumentValue value) => value.Reference as IFluid ?? named.Parse((string)value.Reference!);

    public IFluid Read(Node node)
    {
        if (NamedFluids.IsSwept(node))
        {
            throw node.Error("only one fluid can stand here. Give each of its parameters a single value.");
        }

        if (NamedFluids.IsNamed(node))
        {
            return named.ReadAll(node, context)[0];
        }

        Members members = node.AsObject([NamedFluids.NameKey, "table", .. TableSource.Keys, .. FluidKeys.Properties.Names()]);
        if (members["table"] is not { } table)
        {
            TableSource.RefuseKeys(members, "It goes with a table.");
            return new ConstantFluid(FluidKeys.ReadProperties(key => ReadConstant(members, key)));
        }

        if (FluidKeys.Properties.Any(property => members[property.Name] is not null))
        {
            throw node.Error("give a table or constants, not both.");
        }

        TableSource source = TableSource.Read(table, members, context);
        (TextFile, string) id = (source.File, string.Join('\n', [source.Label, .. source.Columns.Select(column => column.ToString())]));
        return tables.TryGetValue(id, out IFluid? fluid) ? fluid : tables[id] = FluidTableReader.Read(source, context);
    }

    /// <summary>A viscosity may be a kinematic one, which its unit shows.</summary>
    public static bool IsKinematic(Node value, NumberParameter key) => key == FluidKeys.Properties[2] && !value.IsBareNumber
        && Quantity.Read(value.Text, Dimension.KinematicViscosity, out _) is null;

    private static double ReadConstant(Members members, NumberParameter key)
    {
        Node value = members.Required(key.Name, $"\"1.5 {Units.SiSymbol(key.Dimension)}\"");
        return IsKinematic(value, key)
            ? ValueReader.ReadNumber(value, FluidKeys.KinematicViscosity) * ReadConstant(members, FluidKeys.Density)
            : ValueReader.ReadNumber(value, key);
    }
}
