using HxPlugins.Hosting.Binding;
using HxPlugins.Hosting.Fluids;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Input.Csv;
using HxPlugins.Hosting.Results;
using HxPlugins.Hosting.Sweeps;

namespace HxPlugins.Hosting.Jobs;

/// <summary>
/// The rows of one model in one case: every combination of its variables, times the rows of its points file if it has one.
/// </summary>
internal sealed class Sweep
{
    private readonly CsvFile? points;
    private readonly Feed[] feeds;
    private readonly BindingMemo bindings;

    public Sweep(string caseName, LoadedModel model, Grid grid, CsvFile? points, IReadOnlyList<string> outputs)
    {
        CaseName = caseName;
        Model = model;
        Grid = grid;
        Outputs = outputs;
        this.points = points;
        feeds = [.. points?.Columns.Select(FeedOf).OfType<Feed>() ?? []];
        Varying =
        [
            .. grid.Variables.Where(variable => variable.Axis.IsSwept).Select(variable => variable.Name),
            .. feeds.Select(feed => feed.Parameter.Name),
        ];
        bindings = new BindingMemo(model);
    }

    public string CaseName { get; }

    public LoadedModel Model { get; }

    public Grid Grid { get; }

    /// <summary>The extra outputs that the case asks for.</summary>
    public IReadOnlyList<string> Outputs { get; }

    /// <summary>The names of the inputs that are swept or come from the points file.</summary>
    public IReadOnlyList<string> Varying { get; }

    /// <summary>Finds the fluids of a dimensional case; null for a case of Re and Pr.</summary>
    public FluidReader? Fluids { get; init; }

    public long RowCount => Grid.Count * (points?.RowCount ?? 1);

    /// <summary>The slot of an input by its column name, or -1 if this sweep has no such input.</summary>
    public int SlotOf(string name) =>
        Array.FindIndex(Flow.Inputs, input => input.Name == name) is >= 0 and int flow ? Model.SlotCount + flow
        : Model.SlotOf(name) is >= 0 and int parameter ? parameter
        : Grid.Variables.FirstOrDefault(variable => variable.Name == name)?.Slot ?? -1;

    /// <summary>
    /// Cuts the sweep into blocks. For each, its inputs are written and its surfaces bound, and then the results are asked for.
    /// </summary>
    /// <param name="blockSize">The most rows in a block.</param>
    /// <param name="columns">The table's columns. Those that name an input are filled here, and re and pr always are.</param>
    /// <param name="evaluate">Fills the other columns. A row without a surface already has its error.</param>
    public IEnumerable<BlockPlan> Plan(int blockSize, IReadOnlyList<string> columns, Action<RowBlock, SweepRows> evaluate)
    {
        var inputs = new InputColumns(this, columns);
        return points is null
            ? BlockPlan.Cut(RowCount, blockSize, (block, first) => evaluate(block, Gather(block, inputs, first, null)))
            : PlanPoints(points, blockSize, (block, combination, records) => evaluate(block, Gather(block, inputs, combination, records)));
    }

    private IEnumerable<BlockPlan> PlanPoints(CsvFile file, int blockSize, Action<RowBlock, long, CsvRecord[]> fill)
    {
        for (long next = 0; next < Grid.Count; next++)
        {
            long combination = next, rows = 0;
            foreach (CsvRecord[] records in file.Records().Chunk(blockSize))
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

    private SweepRows Gather(RowBlock block, InputColumns inputs, long gridRow, CsvRecord[]? records)
    {
        var rows = new SweepRows(this, block.Count);
        Grid.Cursor cursor = Grid.At(gridRow);
        ArgumentValue[] slots = records is null ? cursor.Slots : [.. cursor.Slots];
        CsvRow? point = records is null ? null : new CsvRow(points!);
        BindingMemo.Binding? binding = bindings.Last;
        inputs.WriteConstants(block, slots);
        for (int i = 0; i < block.Count; i++)
        {
            string? problem = point is null ? null : ReadPoint(point.MoveTo(records![i]), cursor.Slots, slots);
            inputs.WriteVarying(block, i, slots);
            if (problem is null)
            {
                binding = bindings.Bind(slots, inputs.GeometrySlots, binding);
                rows.Surfaces[i] = binding.Surface;
                problem = binding.Problem ?? (Fluids is null ? null : ReadFlow(block, inputs, rows, i, slots));
                problem = point is null || problem is null ? problem : $"{point.Place}: {problem}";
            }

            if (problem is not null)
            {
                block.SetStatus(i, Status.Error, problem);
            }

            if (point is null)
            {
                cursor.Advance();
            }
        }

        bindings.Last = binding;
        return rows;
    }

    /// <summary>Finds a dimensional row's state, Re and Pr, or returns why it has none.</summary>
    private string? ReadFlow(RowBlock block, InputColumns inputs, SweepRows rows, int row, ArgumentValue[] slots)
    {
        try
        {
            FlowState flow = rows.Flows[row] = FlowState.From(new Values(Flow.Inputs, slots, Model.SlotCount), Fluids!);
            inputs.WriteNumbers(
                block, row, Film.Reynolds(flow.MassFlux, rows.Surfaces[row]!.HydraulicDiameter, flow.Bulk), flow.Bulk.Prandtl);
            return null;
        }
        catch (SurfaceException e)
        {
            rows.Surfaces[row] = null;
            return e.Message;
        }
    }

    /// <summary>Lays a row of the file over the job's values, and returns its first problem.</summary>
    private string? ReadPoint(CsvRow point, ArgumentValue[] fromJob, ArgumentValue[] slots)
    {
        string? first = null;
        foreach ((CsvColumn column, Parameter parameter, int slot) in feeds)
        {
            string? problem = point.Read(column, parameter, out ArgumentValue value);
            slots[slot] = value.IsGiven || problem is not null ? value : fromJob[slot];
            first ??= problem ?? (slot >= Model.SlotCount && !slots[slot].IsGiven && !parameter.IsOptional
                ? $"{point.PlaceOf(column)}: the cell is blank. Give it a value."
                : null);
        }

        return first;
    }

    private Feed? FeedOf(CsvColumn column) => SlotOf(column.Parameter.Name) is >= 0 and int slot
        ? new Feed(column, slot < Model.SlotCount ? Model.ParameterRules[slot].Parameter : column.Parameter, slot)
        : null;

    /// <summary>A column of the points file, as this sweep's model declares it.</summary>
    private sealed record Feed(CsvColumn Column, Parameter Parameter, int Slot);
}
