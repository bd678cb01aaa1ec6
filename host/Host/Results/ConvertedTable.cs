namespace HxPlugins.Hosting.Results;

/// <summary>A table in other units than SI. Writers and charts see only this, so none of them converts anything.</summary>
internal sealed class ConvertedTable : ResultTable
{
    private readonly ResultTable table;
    private readonly Unit[] units;

    public ConvertedTable(ResultTable table, ShownUnits shown)
    {
        (this.table, Shown) = (table, shown);
        IReadOnlyList<Heading> si = table.Headings;
        units = [.. si.Select(UnitOf)];
        Headings = [.. si.Zip(units, (heading, unit) => heading with { Unit = unit.Symbol })];

        // An uncertainty is a difference, in the steps of its value's unit.
        Unit UnitOf(Heading heading) => si.FirstOrDefault(other => other.Uncertainty == heading.Name) is { } value
            ? StepOf(shown.Of(value))
            : shown.Of(heading);

        static Unit StepOf(Unit unit) => new(unit.Symbol, unit.Times, unit.Over);
    }

    public override IReadOnlyList<string> Columns => table.Columns;

    public override long RowCount => table.RowCount;

    public override IReadOnlyList<Heading> Headings { get; }

    public override ShownUnits Shown { get; }

    public override IEnumerable<FixedInputs> FixedInputs => table.FixedInputs;

    public override IEnumerable<BlockPlan> Plan(int blockSize) => table.Plan(blockSize).Select(plan => new BlockPlan(plan.Count, block =>
    {
        plan.Fill(block);
        for (int column = 0; column < units.Length; column++)
        {
            foreach (ref double number in block[column].Numbers)
            {
                number = units[column].FromSi(number);
            }
        }

        // Rows that follow each other often have one message.
        (string Given, string Shown) last = ("", "");
        foreach (ref string? message in block.Messages)
        {
            if (message is not null)
            {
                last = message == last.Given ? last : (message, Shown.InMessage(message));
                message = last.Shown;
            }
        }
    }));

    public override Report CreateReport(ResultTable shown) => table.CreateReport(shown);

    public override IEnumerable<DataSheet> DataSheets(ShownUnits shown) => table.DataSheets(shown);
}
