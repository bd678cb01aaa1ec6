namespace HxPlugins.Hosting.Results;

/// <summary>The results of a command, computed as they are written so that they need never all be in memory.</summary>
internal abstract class ResultTable
{
    public abstract IReadOnlyList<string> Columns { get; }

    public abstract long RowCount { get; }

    /// <summary>One for each column. Only the formats that people read ask for these.</summary>
    public virtual IReadOnlyList<Heading> Headings => [.. Columns.Select(name => new Heading(name))];

    public virtual ShownUnits Shown => ShownUnits.SI;

    public virtual IEnumerable<FixedInputs> FixedInputs => [];

    /// <summary>Every row, in order, in blocks of at most <paramref name="blockSize"/>.</summary>
    public abstract IEnumerable<BlockPlan> Plan(int blockSize);

    /// <summary>This table with the bands that people are shown without asking.</summary>
    public virtual ResultTable WithBands() => this;

    /// <summary>What an HTML report shows beside the table.</summary>
    /// <param name="shown">This table in the units that the report has.</param>
    public virtual Report CreateReport(ResultTable shown) => new("Results");

    /// <summary>A sheet for each row that has one. The formats for people open with these.</summary>
    public virtual IEnumerable<DataSheet> DataSheets(ShownUnits shown) => [];
}
