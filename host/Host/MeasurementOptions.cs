namespace HxPlugins.Hosting;

/// <summary>What a table of measurements leaves unsaid, and which of its rows to use.</summary>
public abstract class MeasurementOptions
{
    private protected MeasurementOptions()
    {
    }

    /// <summary>Values for <c>pr</c>, parameters and <c>blending.NAME</c>, where the table has no such column or a blank cell.</summary>
    public IReadOnlyList<Setting> Settings { get; init => field = NotNull(value); } = [];

    /// <summary>Only the rows with one of these in their <c>surface</c> column are used. By default all are.</summary>
    public IReadOnlyList<string> Surfaces { get; init => field = NoNulls(value); } = [];

    /// <summary>
    /// For a name such as <c>re</c>, <c>darcy</c> or a parameter, the header of its column or its number from 1, where the table calls it
    /// something unusual. A unit may follow in brackets, as in <c>H [mm]</c>.
    /// </summary>
    public IReadOnlyDictionary<string, string> Columns { get; init => field = NotNull(value); } = new Dictionary<string, string>();

    /// <summary>The sheet of a workbook. It is needed only where several sheets hold a table.</summary>
    public string? Sheet { get; init; }
}
