namespace HxPlugins.Hosting.Results;

/// <summary>Joins each value of a table to the two columns that hold its band, and words the key to the bands that were read.</summary>
internal sealed class BandColumns
{
    private readonly (int Low, int High)?[] ends;
    private bool hasBand, hasLowerBound, lacksBand;

    public BandColumns(ResultTable table)
    {
        List<string> names = [.. table.Columns];
        ends = [.. table.Headings.Select(heading => heading.BandAmong(names))];
    }

    /// <summary>Null if no value could have had a band.</summary>
    public string? Key => hasBand
        ? "A band, in brackets or in a heading, holds nine results in ten."
            + (hasLowerBound ? " That of an extrapolated row is only a lower bound." : "")
            + (lacksBand ? " Where a value has none, its error is not known." : "")
        : lacksBand ? "There is no band, since the error is not known." : null;

    /// <summary>Whether a column is an end of a band, and so is shown with its value and not by itself.</summary>
    public bool IsEnd(int column) => Array.Exists(ends, pair => pair is var (low, high) && (column == low || column == high));

    public Band? Read(RowBlock block, int column, int row)
    {
        Band? band = block.BandAt(row, ends[column]);
        hasBand |= band is not null;
        hasLowerBound |= band is not null && block.Statuses[row] == Status.Extrapolated;
        lacksBand |= band is null && ends[column] is not null && double.IsFinite(block[column].NumberAt(row));
        return band;
    }
}
