namespace HxPlugins.Benchmarks.Harness;

/// <summary>One row of the table of results. Times are in seconds.</summary>
internal sealed record Figure(string What, string Ours, string Peer, string Theirs, string Ratio, string Target)
{
    /// <summary>For a target of being some times faster than the peer.</summary>
    public static Figure Faster(string what, double ours, string peer, double theirs, double? atLeast = null) => new(
        what,
        Time(ours),
        peer,
        Time(theirs),
        $"{theirs / ours:0.0#}x as fast",
        atLeast is null ? "" : Verdict($"at least {atLeast}x", theirs / ours >= atLeast));

    /// <summary>For a target of costing no more than some times the peer.</summary>
    public static Figure Within(string what, double ours, string peer, double theirs, double atMost) => new(
        what, Time(ours), peer, Time(theirs), $"{ours / theirs:0.0#}x the time", Verdict($"at most {atMost}x", ours / theirs <= atMost));

    /// <summary>For a figure that has no peer.</summary>
    public static Figure Alone(string what, string value, string target, bool met) => new(what, value, "", "", "", Verdict(target, met));

    public static string Time(double seconds) => seconds switch
    {
        < 1e-6 => $"{seconds * 1e9:G3} ns",
        < 1e-3 => $"{seconds * 1e6:G3} us",
        < 1 => $"{seconds * 1e3:G3} ms",
        _ => $"{seconds:G3} s",
    };

    public override string ToString() => $"| {What} | {Ours} | {Peer} | {Theirs} | {Ratio} | {Target} |";

    private static string Verdict(string target, bool met) => met ? target : $"{target}: **missed**";
}
