namespace HxPlugins.Hosting.Results.Html;

/// <summary>How many rows have each status, and the first few messages of each, for the top of a report.</summary>
internal sealed class Tally
{
    private const int MostMessages = 5;

    private readonly long[] rows = new long[3];
    private readonly MessageGroups[] messages = [new(0), new(MostMessages), new(MostMessages)];

    public void Add(Status status, string? message)
    {
        rows[(int)status]++;
        if (status != Status.Ok && message is not null)
        {
            messages[(int)status].Add(message);
        }
    }

    public string Draw()
    {
        long extrapolated = rows[(int)Status.Extrapolated], errors = rows[(int)Status.Error];
        return extrapolated + errors == 0
            ? $"<div class=\"status ok\">{Wording.Count(rows.Sum(), "row")}, all ok.</div>\n"
            : $"<div class=\"status {(errors > 0 ? "error" : "extrapolated")}\">{Wording.Tally(rows.Sum(), extrapolated, errors)}\n"
                + $"<ul>\n{Items(Status.Error)}{Items(Status.Extrapolated)}</ul></div>\n";
    }

    private string Items(Status status)
    {
        IReadOnlyList<MessageGroups.Group> groups = messages[(int)status].All;
        long others = rows[(int)status] - groups.Sum(group => group.Count);
        return string.Concat(groups.Select(each => Item(each.Count, each.Text))) + (others > 0 ? Item(others, "other messages") : "");

        string Item(long count, string text) => Markup.Element("li", $"{Wording.Count(count, "row")}, {RowBlock.NameOf(status)}: {text}");
    }
}
