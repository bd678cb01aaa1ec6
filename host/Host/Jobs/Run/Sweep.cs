namespace HxPlugins.Hosting.Jobs.Run;

/// <summary>
/// The rows of one model in one case: every combination of its variables, times the rows of its points file if it has one.
/// </summary>
internal sealed class Sweep
{
    // In a larger sweep, looking for other models could take far longer than the job.
    private const int MostAdvisedGeometries = 1000;

    private readonly CsvFile? points;
    private readonly PointsColumn[] pointsColumns;
    private readonly BindingMemo bindings;

    public Sweep(
        string caseName, LoadedModel model, Combinations combinations, CsvFile? points, string[] outputs, BoundSurface? measured)
    {
        CaseName = caseName;
        Model = model;
        Combinations = combinations;
        Outputs = [.. outputs.Where(name => model.FindOutput(name) is not null || BandEnd.Find(name, model) is not null)];
        this.points = points;
        pointsColumns = [.. points?.Columns.Select(Match).OfType<PointsColumn>() ?? []];
        Varying =
        [
            .. combinations.Variables.Where(variable => variable.Axis.IsSwept).Select(variable => variable.Name),
            .. pointsColumns.Select(column => column.Parameter.Name),
        ];
        Measured = measured;
        double geometries = pointsColumns.Any(column => column.Slot < model.SlotCount) ? points!.RowCount : 1;
        foreach (Variable variable in combinations.Variables)
        {
            geometries *= variable.Slot < model.SlotCount ? variable.Axis.Count : 1;
        }

        bindings = new BindingMemo(model, measured) { NamesAlternatives = geometries <= MostAdvisedGeometries };
    }

    public string CaseName { get; }

    public LoadedModel Model { get; }

    public Combinations Combinations { get; }

    /// <summary>The surface that the case has measurements of, whose scales every row gets; or null.</summary>
    public BoundSurface? Measured { get; }

    /// <summary>The extra outputs that the case asks for and this model has.</summary>
    public IReadOnlyList<string> Outputs { get; }

    /// <summary>The names of the inputs that are swept or come from the points file.</summary>
    public IReadOnlyList<string> Varying { get; }

    /// <summary>Finds the fluids of a dimensional case; null for a case of Re and Pr.</summary>
    public FluidReader? Fluids { get; init; }

    public long RowCount => Combinations.Count * (points?.RowCount ?? 1);

    /// <summary>The velocity or the mass flux, if it is the fastest variable and nothing else keeps its rows from being one span.</summary>
    private Variable? Speed =>
        points is null && Combinations.Fastest is { } fastest
        && (fastest.Name == FlowKeys.Velocity.Name || fastest.Name == FlowKeys.MassFlux.Name)
        && !Combinations.Variables.Any(variable => variable.Name == FlowKeys.WallTemperature.Name)
            ? fastest
            : null;

    /// <summary>The slot of an input by its column name, or -1 if this sweep has no such input.</summary>
    public int SlotOf(string name) =>
        Array.FindIndex(FlowKeys.Inputs, input => input.Name == name) is >= 0 and int flow ? Model.SlotCount + flow
        : Model.SlotOf(name) is >= 0 and int parameter ? parameter
        : Combinations.Variables.FirstOrDefault(variable => variable.Name == name)?.Slot ?? -1;

    /// <summary>Cuts the sweep into blocks. In each, the inputs are written, the surfaces bound, and the results asked for.</summary>
    /// <param name="blockSize">The most rows in a block.</param>
    /// <param name="columns">The table's columns. Those that name an input are filled here.</param>
    /// <param name="evaluate">Fills the other columns. It does not get the rows that are errors already.</param>
    public IEnumerable<BlockPlan> Plan(int blockSize, IReadOnlyList<string> columns, Action<RowBlock, SurfaceRows> evaluate)
    {
        var inputs = new InputColumns(this, columns);
        return points is null
            ? BlockPlan.Cut(RowCount, blockSize, (block, first) => Fill(block, inputs, first, null, evaluate))
            : PlanPoints(points, blockSize, (block, combination, records) => Fill(block, inputs, combination, records, evaluate));
    }

    private IEnumerable<BlockPlan> PlanPoints(CsvFile file, int blockSize, Action<RowBlock, long, CsvRecord[]> fill)
    {
        for (long next = 0; next < Combinations.Count; next++)
        {
            long combination = next, rows = 0;
            foreach (CsvRecord[] records in file.Chunks(blockSize))
            {
                rows += records.Length;
                yield return new BlockPlan(records.Length, block => fill(block, combination, records));
            }

            if (rows != file.RowCount)
            {
                throw new Place(file.Name).Error("the file changed while it was being read. Run the job again.");
            }
        }
    }

    /// <summary>Evaluates the rows of a surface as soon as they end, so that a sweep over geometry keeps no surfaces alive.</summary>
    private void Fill(RowBlock block, InputColumns inputs, long combination, CsvRecord[]? records, Action<RowBlock, SurfaceRows> evaluate)
    {
        Combinations.Cursor cursor = Combinations.At(combination);
        ArgumentValue[] slots = records is null ? cursor.Slots : [.. cursor.Slots];
        CsvRow? point = records is null ? null : new CsvRow(points!);
        BindingMemo.Binding? binding = bindings.Last;
        (BoundSurface? current, int start) = (null, 0);
        inputs.WriteConstants(block, slots);
        int speedColumn = Speed is null ? -1 : inputs.ColumnOf(Speed.Slot);
        for (int row = 0; row < block.Count; row++)
        {
            string? problem = point is null ? null : ReadPoint(point.MoveTo(records![row]), cursor.Slots, slots);
            inputs.WriteVarying(block, row, slots);
            binding = problem is null ? bindings.Bind(slots, inputs.GeometrySlots, binding) : binding;
            BoundSurface? surface = problem is null ? binding!.Surface : null;
            if (surface != current)
            {
                EndRows(row, surface);
            }

            if (surface is null)
            {
                block.SetStatus(row, Status.Error, problem ?? binding!.Problem);
            }
            else if (Fluids is not null && (speedColumn < 0 || cursor.IsAboutToCarry || row == block.Count - 1))
            {
                EndRows(row + 1, null);
            }

            // The problem of a cell already names its line of the points file. That of a model does not.
            if (point is not null && problem is null && block.Statuses[row] == Status.Error)
            {
                block.Messages[row] = $"{point.Place}: {block.Messages[row]}";
            }

            if (point is null)
            {
                cursor.Advance();
            }
        }

        EndRows(block.Count, null);
        bindings.Last = binding;

        void EndRows(int end, BoundSurface? next)
        {
            if (current is not null)
            {
                evaluate(block, new SurfaceRows(this, current, start, end, slots, speedColumn));
            }

            (current, start) = (next, end);
        }
    }

    /// <summary>Lays a row of the file over the job's values, and returns its first problem.</summary>
    private string? ReadPoint(CsvRow point, ArgumentValue[] fromJob, ArgumentValue[] slots)
    {
        string? first = null;
        foreach ((CsvColumn column, Parameter parameter, int slot) in pointsColumns)
        {
            string? problem = point.Read(column, parameter, out ArgumentValue value);
            slots[slot] = value.IsGiven || problem is not null ? value : fromJob[slot];
            first ??= problem ?? (slot >= Model.SlotCount && !slots[slot].IsGiven && !parameter.IsOptional
                ? $"{point.PlaceOf(column)}: the cell is blank. Give it a value."
                : null);
        }

        return first;
    }

    private PointsColumn? Match(CsvColumn column) => SlotOf(column.Parameter.Name) is >= 0 and int slot
        ? new PointsColumn(column, slot < Model.SlotCount ? Model.ParameterRules[slot].Parameter : column.Parameter, slot)
        : null;

    /// <summary>A column of the points file, as this sweep's model declares it.</summary>
    private sealed record PointsColumn(CsvColumn Column, Parameter Parameter, int Slot);
}
