namespace HxPlugins.Hosting.Jobs.Reduce;

/// <summary>Reads the file of a rig's readings. A row that cannot be read is an error, and the others are still read.</summary>
internal sealed class RunReader(FluidReader fluids, RigSide hot, RigSide cold, bool testsHot)
{
    private static readonly NumberParameter PressureDrop = new("pressureDrop", Dimension.Pressure, "");

    private readonly StreamColumns hotColumns = new(hot);
    private readonly StreamColumns coldColumns = new(cold);

    /// <param name="source">The table.</param>
    /// <param name="select">Columns, and the text that each must have in a row of this rig; null to take every row.</param>
    /// <param name="context">Gathers notes.</param>
    public List<RigRun> Read(TableSource source, Node? select, InputContext context)
    {
        IReadOnlyList<Node> conditions =
            select is null ? [] : select.IsObject ? select.Children : throw select.Expected("an object like { \"core\": \"A\" }");
        IEnumerable<Parameter> labels = conditions.Select(condition => CsvColumn.Text(condition.Key!));
        var file = new CsvFile(
            source, [.. hotColumns.Wanted, .. coldColumns.Wanted, PressureDrop, .. labels], [.. hotColumns.Given, .. coldColumns.Given]);
        hotColumns.Require(file);
        coldColumns.Require(file);
        file.Note(context);
        (CsvColumn Column, string Text)[] tests =
            [.. conditions.Select(condition => (file.Required(condition.Key!), condition.AsText("text in quotes")))];
        List<RigRun> runs = [];
        var unlabelled = new LineList();
        foreach (CsvRow row in file.RowsToKeep())
        {
            if (row.Problem is not null || tests.All(test => Names.Same(row[test.Column].ToString(), test.Text)))
            {
                runs.Add(Read(file, row));
            }
            else if (tests.Any(test => row[test.Column].IsEmpty))
            {
                unlabelled.Add(row.Record.Line);
            }
        }

        if (!unlabelled.IsEmpty)
        {
            context.Note($"{file.Name}, {unlabelled}: skipped, for a cell that select looks at is blank. Repeat the label in each row.");
        }

        return runs.Count > 0 ? runs : throw select!.Error($"no row of {file.Name} has these values. Check their spelling.");
    }

    private RigRun Read(CsvFile file, CsvRow row)
    {
        try
        {
            double? drop = row.Number(file[PressureDrop.Name]);
            return new RigRun(row.Place.Line, Read(file, row, hotColumns, testsHot), Read(file, row, coldColumns, !testsHot), drop);
        }
        catch (Exception e) when (e is InputException or SurfaceException)
        {
            return new RigRun(row.Place.Line, default, default, null) { Problem = e.Message };
        }
    }

    private StreamReading Read(CsvFile file, CsvRow row, StreamColumns columns, bool isTested)
    {
        bool isByVolume = row.Has(file[columns.VolumeFlow.Name]) && !row.Has(file[columns.Flow.Name]);
        double flow = Cell(isByVolume ? columns.VolumeFlow : columns.Flow);
        if (flow == 0)
        {
            return isTested ? throw row.Place.Error($"{columns.Flow.Name} is 0, so nothing was tested. Remove the row.") : default;
        }

        IFluid fluid = columns.Side.Fluid ?? fluids.Resolve(ArgumentValue.Of(row[file[columns.Fluid.Name]!].ToString()));
        double pressure = row.Number(file[columns.Pressure.Name]) ?? columns.Side.Values[FluidKeys.Pressure];
        var state = new CheckedFluid(fluid, pressure);
        double inlet = Cell(columns.In);
        return new StreamReading(state, isByVolume ? flow * state.At(inlet).Density : flow, inlet, Cell(columns.Out));

        double Cell(NumberParameter key) => row.Needed(file.Required(key.Name));
    }

    private sealed record StreamColumns(RigSide Side)
    {
        public NumberParameter Flow { get; } = new($"{Side.Name}Flow", Dimension.MassFlow, "") { Minimum = 0 };

        /// <summary>At the inlet's state. A column of <see cref="Flow"/>'s name is this one if its unit says so.</summary>
        public NumberParameter VolumeFlow { get; } = new($"{Side.Name}VolumeFlow", Dimension.VolumeFlow, "") { Minimum = 0 };

        public NumberParameter In { get; } = new($"{Side.Name}In", Dimension.Temperature, "");

        public NumberParameter Out { get; } = new($"{Side.Name}Out", Dimension.Temperature, "");

        public NumberParameter Pressure { get; } = new($"{Side.Name}Pressure", Dimension.Pressure, "");

        public ChoiceParameter Fluid { get; } = CsvColumn.Text($"{Side.Name}Fluid");

        public Parameter[] Wanted => [Flow, .. Needed, Pressure, VolumeFlow];

        public string[] Given => Side.Node.Member(FluidKeys.Pressure.Name) is null ? [] : [Pressure.Name];

        private Parameter[] Needed => Side.Fluid is null ? [In, Out, Fluid] : [In, Out];

        public void Require(CsvFile file)
        {
            if (Side.Fluid is null && file[Fluid.Name] is null)
            {
                throw Side.Node.Error($"'fluid' is missing. Add it, like \"fluid\": \"water\", or give {file.Name} a column {Fluid.Name}.");
            }

            Array.ForEach([file[VolumeFlow.Name] is null ? Flow : VolumeFlow, .. Needed], column => file.Required(column.Name));
        }
    }
}
