namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>The results of <c>hxp rate</c>. A swept <c>ua</c> shows in the result's column of that name.</summary>
internal sealed class RateTable : ResultTable
{
    private const int MostSheets = 3, DigitsOfAModel = 4;

    private readonly List<ExchangerSweep> sweeps;
    private readonly List<string> columns;
    private readonly int firstResult;
    private readonly bool showsBands;

    /// <param name="sweeps">The job.</param>
    /// <param name="showsBands">Whether the results have their bands, asked for or not.</param>
    public RateTable(List<ExchangerSweep> sweeps, bool showsBands = false)
    {
        (this.sweeps, this.showsBands) = (sweeps, showsBands);
        columns = ["case", .. sweeps.SelectMany(sweep => sweep.Varying).Where(name => name != CoreKeys.UA.Name).Distinct()];
        firstResult = columns.Count;
        columns.AddRange([.. Results.Select(result => result.Name).Distinct(), "status", "message"]);
    }

    public override IReadOnlyList<string> Columns => columns;

    public override long RowCount => sweeps.Sum(sweep => sweep.Combinations.Count);

    public override IReadOnlyList<Heading> Headings =>
    [
        .. columns[..firstResult].Select(name => ExchangerInputs.HeadingOf(name, sweeps) with { IsOfGas = IsOfGas(name) }),
        .. columns[firstResult..^2].Select(HeadingOfResult),
        "status",
        "message",
    ];

    public override IEnumerable<FixedInputs> FixedInputs => ExchangerInputs.Fixed(sweeps);

    private IEnumerable<RateColumn> Results => RateColumns.Default.Concat(sweeps.SelectMany(OutputsOf));

    public override ResultTable WithBands() => new RateTable(
        sweeps, showsBands: sweeps.Exists(sweep => sweep is not { Hot.Model: null, Cold.Model: null, Construction: null, Nominal: null }));

    public override IEnumerable<BlockPlan> Plan(int blockSize) => sweeps.SelectMany(sweep =>
    {
        (int Column, int Slot)[] inputs =
        [
            .. sweep.Combinations.Variables.Select(variable => (Column: columns.IndexOf(variable.Name), variable.Slot))
                .Where(input => input.Column >= 0),
        ];
        return BlockPlan.Cut(
            sweep.Combinations.Count, blockSize, (block, first) => Fill(block, sweep, inputs, sweep.Combinations.At(first)));
    });

    public override Report CreateReport(ResultTable shown) => new RateReport(shown, sweeps);

    public override IEnumerable<DataSheet> DataSheets(ShownUnits shown) =>
        from sweep in RowCount <= MostSheets ? sweeps : []
        from row in Enumerable.Range(0, (int)sweep.Combinations.Count)
        let sheet = ExchangerSheet.Of(sweep, sweep.Combinations.At(row).Slots, shown)
        where sheet is not null
        select sheet;

    private IReadOnlyList<RateColumn> OutputsOf(ExchangerSweep sweep) =>
        showsBands ? [.. sweep.Outputs.Union(RateColumns.OfBands)] : sweep.Outputs;

    private Heading HeadingOfResult(string name) =>
        new(name, Results.First(column => column.Name == name).Unit)
        {
            HasBand = showsBands && columns.Contains(Heading.BandColumn(name, isHigh: true)),
            Digits = showsBands ? DigitsOfAModel : PlainText.Digits,
            IsTemperature = RateHeadings.IsTemperature(name),
            IsOfGas = IsOfGas(name),
            IsKey = sweeps.Exists(sweep => sweep.Varying.Contains(name)),
        };

    private bool IsOfGas(string column) => sweeps.TrueForAll(sweep => RateHeadings.IsOfGas(column, sweep));

    private void Fill(RowBlock block, ExchangerSweep sweep, (int Column, int Slot)[] inputs, Combinations.Cursor cursor)
    {
        IReadOnlyList<RateColumn> outputs = OutputsOf(sweep);
        block[0].Texts.Fill(sweep.Name);
        foreach (SideSweep side in (SideSweep[])[sweep.Hot, sweep.Cold])
        {
            if (columns.IndexOf(side.ModelColumn) is >= 0 and int column)
            {
                block[column].Texts.Fill(side.Model?.Id);
            }
        }

        for (int row = 0; row < block.Count; row++, cursor.Advance())
        {
            foreach ((int column, int slot) in inputs)
            {
                block[column].Set(row, cursor.Slots[slot]);
            }

            try
            {
                Write(block, row, sweep.Rate(cursor.Slots), outputs);
            }
            catch (SurfaceException e)
            {
                block.SetStatus(row, Status.Error, e.Message);
            }
        }
    }

    private void Write(RowBlock block, int row, RatingResult rating, IReadOnlyList<RateColumn> outputs)
    {
        block.SetStatus(row, rating.Status, rating.Message);
        if (rating.Status == Status.Error)
        {
            return;
        }

        for (int i = 0; i < RateColumns.Default.Count; i++)
        {
            block[firstResult + i].Set(row, RateColumns.Default[i].Of(rating));
        }

        for (int i = 0; i < outputs.Count; i++)
        {
            block[columns.LastIndexOf(outputs[i].Name)].Set(row, outputs[i].Of(rating));
        }
    }
}
