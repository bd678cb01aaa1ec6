namespace HxPlugins.Hosting.Input.Csv;

/// <summary>What there is to say about a file's lines: each thing once, with the lines that it holds for.</summary>
internal sealed class LineNotes
{
    private readonly Dictionary<string, LineList> skipped = [], remarks = [];

    public void Skip(long line, string reason) => LinesOf(skipped, reason).Add(line);

    public void Add(long line, string remark) => LinesOf(remarks, remark).Add(line);

    public IEnumerable<string?> About(string file) =>
    [
        skipped.Count == 0 ? null : $"{file}: skipped {string.Join("; ", skipped.Select(reason => $"{reason.Value} ({reason.Key})"))}.",
        .. remarks.Select(remark => $"{file}, {remark.Value}: {remark.Key}"),
    ];

    private static LineList LinesOf(Dictionary<string, LineList> all, string key) => all[key] = all.GetValueOrDefault(key) ?? new();
}
