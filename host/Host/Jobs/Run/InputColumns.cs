namespace HxPlugins.Hosting.Jobs.Run;

/// <summary>Writes the columns that repeat a sweep's inputs. One that another case sweeps shows this case's fixed value.</summary>
internal sealed class InputColumns
{
    private readonly Sweep sweep;
    private readonly List<Link> constant = [];
    private readonly Link[] varying;

    public InputColumns(Sweep sweep, IReadOnlyList<string> columns)
    {
        this.sweep = sweep;
        List<Link> links = [];
        for (int column = 0; column < columns.Count; column++)
        {
            if (sweep.SlotOf(columns[column]) is >= 0 and int slot)
            {
                (sweep.Varying.Contains(columns[column]) ? links : constant).Add(new Link(column, slot, DefaultOf(slot)));
            }
        }

        varying = [.. links];
        GeometrySlots = GeometrySlotsOf(sweep);
    }

    /// <summary>The model's slots that vary from row to row.</summary>
    public int[] GeometrySlots { get; }

    /// <summary>The columns that every table of cases starts with: the case, the model and each swept input but Re and Pr.</summary>
    public static List<string> Leading(IEnumerable<Sweep> sweeps) =>
        ["case", "model", .. sweeps.SelectMany(sweep => sweep.Varying).Except([FlowKeys.Re.Name, FlowKeys.Pr.Name])];

    /// <summary>The column of an input that varies.</summary>
    public int ColumnOf(int slot) => Array.Find(varying, link => link.Slot == slot)!.Column;

    public void WriteConstants(RowBlock block, ArgumentValue[] slots)
    {
        block[0].Texts.Fill(sweep.CaseName);
        block[1].Texts.Fill(sweep.Model.Id);
        foreach (Link link in constant)
        {
            block[link.Column].Fill(slots[link.Slot].IsGiven ? slots[link.Slot] : link.Default);
        }
    }

    public void WriteVarying(RowBlock block, int row, ArgumentValue[] slots)
    {
        foreach (Link link in varying)
        {
            block[link.Column].Set(row, slots[link.Slot]);
        }
    }

    private static int[] GeometrySlotsOf(Sweep sweep)
    {
        List<int> slots = [];
        foreach (string name in sweep.Varying)
        {
            if (sweep.SlotOf(name) is var slot && slot < sweep.Model.SlotCount)
            {
                slots.Add(slot);
            }
        }

        return [.. slots];
    }

    private ArgumentValue DefaultOf(int slot) =>
        sweep.Model.ParameterRules.ElementAtOrDefault(slot) is { ChoiceSlot: < 0 } rule ? rule.Default
        : sweep.Fluids is not null && slot == sweep.SlotOf(FluidKeys.Pressure.Name) ? ArgumentValue.Of(FluidKeys.Atmosphere)
        : default;

    private sealed record Link(int Column, int Slot, ArgumentValue Default);
}
