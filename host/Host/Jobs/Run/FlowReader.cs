namespace HxPlugins.Hosting.Jobs.Run;

/// <summary>Reads the flow of one case, from its keys and its points file, and finds whether it is dimensional.</summary>
internal sealed class FlowReader
{
    private readonly Node node;
    private readonly Members members;
    private readonly SurfaceReader surfaces;
    private readonly InputContext context;

    public FlowReader(Node node, Members members, SurfaceReader surfaces, InputContext context)
    {
        this.node = node;
        this.members = members;
        this.surfaces = surfaces;
        this.context = context;
        IsDimensional = FirstOf(FlowKeys.Dimensional) is not null;
        if (IsDimensional && FirstOf(FlowKeys.Dimensionless) is { } number)
        {
            throw number.Error($"{number.Key} cannot go with {FirstOf(FlowKeys.Dimensional)!.Key}. "
                + "Give either re and pr, or fluid, temperature and one of velocity and massFlux.");
        }

        if (members["points"] is not { } path)
        {
            TableSource.RefuseKeys(
                members, "It goes with points. A table among the parameters is written { \"table\": \"file.csv\", \"columns\": ... }.");
            return;
        }

        TableSource source = TableSource.Read(path, members, context);
        string[] given = [.. node.Children.Concat(members["parameters"]?.Children ?? []).Select(member => member.Key!)];

        // Until the file has shown whether the case is dimensional, its columns may be named for either kind.
        Points = IsDimensional ? new CsvFile(source, Wanted, given) : new CsvFile(
            source with { IsWantedElsewhere = name => Names.Find(FlowKeys.Dimensional.Names(), name) is not null },
            [.. Wanted, FluidKeys.Fluid],
            given);
        bool hasFluid = Points[FluidKeys.Fluid.Name] is not null;
        if (!IsDimensional && (hasFluid || source.Columns.Count > 0))
        {
            // The job says nothing of a fluid, so the file decides: beside re, its fluid is only a label.
            IsDimensional = hasFluid && FirstOf(FlowKeys.Dimensionless) is null && Points[FlowKeys.Re.Name] is null;
            Points = new CsvFile(source, Wanted, given);
        }

        NoteColumns(Points);
    }

    public bool IsDimensional { get; }

    public CsvFile? Points { get; }

    private Parameter[] Inputs => IsDimensional ? FlowKeys.Dimensional : FlowKeys.Dimensionless;

    private Parameter[] Wanted => [.. Inputs.Reverse(), .. surfaces.Parameters];

    /// <summary>The variables, with slots counted from the first of <see cref="FlowKeys.Inputs"/>.</summary>
    public List<Variable> Read(FluidReader fluids)
    {
        List<Variable> variables = [];
        foreach (Parameter input in Inputs)
        {
            if (members[input.Name] is { } value)
            {
                Axis axis = input == FluidKeys.Fluid ? fluids.ReadAxis(value) : Axis.Read(value, input, context);
                variables.Add(new Variable(input.Name, Array.IndexOf(FlowKeys.Inputs, input), axis));
            }
        }

        if (IsDimensional)
        {
            CheckDimensional();
        }
        else
        {
            Require(FlowKeys.Re, "1000");
            Require(FlowKeys.Pr, "0.71");
        }

        return variables;
    }

    private Node? FirstOf(Parameter[] inputs) => Array.Find(inputs, input => members[input.Name] is not null) is { } first
        ? members[first.Name]
        : null;

    private bool Has(Parameter input) => members[input.Name] is not null || Points?[input.Name] is not null;

    private void CheckDimensional()
    {
        Require(FluidKeys.Fluid, "\"air\"");
        Require(FluidKeys.Temperature, "\"80 degC\"");
        if (Has(FlowKeys.Velocity) == Has(FlowKeys.MassFlux))
        {
            throw node.Error("give exactly one of velocity and massFlux, like \"velocity\": \"2 m/s\".");
        }

        string ratio = CommonParameters.ViscosityRatio.Name;
        bool isGiven = members["parameters"]?.Member(ratio) is not null || Points?[ratio] is not null;

        // A plugin may have a parameter of its own by that name.
        if (Has(FlowKeys.WallTemperature) && isGiven && surfaces.Parameters.Contains(CommonParameters.ViscosityRatio))
        {
            throw node.Error($"wallTemperature sets {ratio}, which is given too. Remove one of the two.");
        }
    }

    private void Require(Parameter input, string example)
    {
        if (Points is null)
        {
            members.Required(input.Name, example);
        }
        else if (members[input.Name] is null)
        {
            Points.Required(input.Name);
        }
    }

    private void NoteColumns(CsvFile file)
    {
        file.Note(context);
        foreach (CsvColumn column in file.Columns)
        {
            if (members[column.Parameter.Name] is not null || members["parameters"]?.Member(column.Parameter.Name) is not null)
            {
                context.Note(
                    $"{file.Name}: the column {column.Parameter.Name} overrides the job's value, which fills only its blank cells.");
            }
        }
    }
}
