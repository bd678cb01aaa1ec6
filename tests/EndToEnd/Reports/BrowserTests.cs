using System.Text.RegularExpressions;

namespace HxPlugins.EndToEnd.Reports;

/// <summary>Each kind of report, as Chromium builds it with every host name made unresolvable.</summary>
public sealed partial class BrowserTests : IDisposable
{
    private const int TimedOut = 124;
    private const string Name = "<script>document.title = 'ran'</script><img src=x onerror=alert(1)>";

    private const string Job = $$"""
        { "cases": [{ "name": "{{Name}}", "model": ["osf", "osf/manglik-bergles"],
          "re": { "from": 10, "to": 1e5, "count": 500000, "scale": "log" }, "pr": 0.71,
          "parameters": { "finSpacing": "1.5 mm", "finHeight": "6.2 mm", "finThickness": "0.1 mm", "stripLength": "3.2 mm" } }] }
        """;

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void A_million_row_run()
    {
        workspace.Write("job.json", Job);
        string page = Load(charts: 3, "run", "job.json");
        Assert.Contains("1,000,000 rows", page);
        Assert.Equal(1001, page.AsSpan().Count("<tr"));
    }

    [Fact]
    public void A_comparison()
    {
        workspace.Write("job.json", Job.Replace("500000", "50", StringComparison.Ordinal));
        Assert.Contains("gain in hA at equal pumping power", Load(charts: 5, "compare", "job.json"));
    }

    [Fact]
    public void A_validation()
    {
        workspace.Write("data.csv", $"surface,re,pr,f,j\n{Name},300,5,0.055,0.012\n{Name},2000,5,0.03,0.007\n");
        Assert.Contains("Cesur 1986", Load(charts: 4, "validate", "data.csv", "--model", "dimple"));
    }

    [Fact]
    public void A_rating()
    {
        string job = File.ReadAllText(Repository.PathOf("examples/intercooler.json"))
            .Replace("\"intercooler\"", $"\"{Name}\"", StringComparison.Ordinal)
            .Replace("0.3 kg/s", "0.02 kg/s", StringComparison.Ordinal);
        workspace.Write("job.json", job);

        // Four results, and two faces for each of three rows.
        Assert.Contains("hot stream [degC]", Load(charts: 10, "rate", "job.json"));
    }

    [GeneratedRegex("<(script|img|link|iframe)|<[^>]*\\s(src|href)=")]
    private static partial Regex ActiveContent();

    private string Load(int charts, params string[] command)
    {
        workspace.Hxp([.. command, "--output", "report.html"]).Expect(0);

        // Headless Chromium has been seen to hang, on a page that it then loaded in two seconds.
        Outcome first = Browse("first");
        string page = (first.ExitCode == TimedOut ? Browse("second") : first).Expect(0).Output;

        Assert.Equal(charts, page.AsSpan().Count("<svg"));
        Assert.Contains("stroke-dasharray", page);
        Assert.Contains(">&lt;script&gt;document.title", page);
        Assert.DoesNotMatch(ActiveContent(), page);
        return page;
    }

    private Outcome Browse(string profile) => workspace.Run(
        "timeout",
        [
            "60", Environment.GetEnvironmentVariable("CHROMIUM") ?? "chromium",
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND",
            $"--user-data-dir={workspace.PathOf(profile)}",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            "--dump-dom", new Uri(workspace.PathOf("report.html")).AbsoluteUri,
        ]);
}
