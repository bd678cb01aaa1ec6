using System.Text;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Jobs;
using HxPlugins.Hosting.Jobs.Reduce;
using HxPlugins.Hosting.Loading;
using HxPlugins.Hosting.Results;

namespace HxPlugins.Host.Tests.Input;

/// <summary>Good input, damaged at random, gives a result or a message that says where. Any other exception fails the test.</summary>
public sealed class MutationTests : IDisposable
{
    private const string Points = "Title\nre;pr;finHeight [mm];note\n1000;0,71;6,2;\"a;b\"\n2.000,5;5;3;\n";

    private const string Job = """
        { "version": 1, /* note */ "cases": [
          { "name": "a", "model": ["osf", "osf/kays"], "blending": { "friction": [2, 3], "heat": { "strategy": "max" } },
            "parameters": { "finDensity": "19.86 /in", "finHeight": ["6.2 mm", 0.004],
              "finThickness": "0.004 in", "stripLength": "1/8 in" },
            "re": { "from": 100, "to": 1e4, "count": 3, "scale": "log" }, "pr": 0.71 },
          { "model": "empirical/table", "parameters": { "file": { "re": [1, 2, 3], "f": [3, 2, 1], "j": [3, null, 1] } },
            "re": 2, "pr": 1 },
          { "model": "osf", "parameters": { "finSpacing": 0.0015, "finHeight": 0.006, "finThickness": 1e-4, "stripLength": 0.003 },
            "fluid": "air", "temperature": ["20 degC", "400 K"], "pressure": "1 bar", "velocity": [0, -2], "wallTemperature": "80 degC" },
          { "model": "osf", "parameters": { "finSpacing": 0.0015, "finThickness": 1e-4, "stripLength": 0.003 }, "points": "points.csv" },
        ] }
        """;

    private const string Exchangers = """
        { "exchangers": [ { "name": "cooler", "arrangement": ["counterflow", "crossflow"], "ua": "2500 W/K",
            "hot":  { "fluid": "water", "massFlow": { "from": 1, "to": "5 kg/s", "count": 2 }, "inletTemperature": "90 degC" },
            "cold": { "fluid": { "density": 1000, "specificHeat": 4180, "viscosity": 1e-3, "conductivity": 0.6 },
                      "massFlow": "5 kg/s", "inletTemperature": "10 degC" } } ] }
        """;

    private static readonly string[] Pieces =
    [
        "{", "}", "[", "]", "\"", "'", ",", ";", ":", ".", "-", "e", "0", "9", " ", "\n", "\r", "\t", "\0", "\\",
        "/", "/*", "//", "#", "|", "(", "\u00E9", "\u0130",
        "null", "true", "NaN", "1e999", "1e-320", "1e300", "-1", "[]", "{}", "[[", "\"\"", "0x1", "undefined", "new X(",
        "\\u0000", "\\ud800",
    ];

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Jobs()
    {
        workspace.Write("points.csv", Points);
        Mutate(Job, 4000, "job.json", text => Run(Loaded.Host.Run, text));
    }

    [Fact]
    public void Exchanger_jobs() => Mutate(Exchangers, 2000, "job.json", text => Run(Loaded.Host.Rate, text));

    [Fact]
    public void Cores_with_surfaces() => Mutate(Example("oil-cooler.json"), 1000, "job.json", text => Run(Loaded.Host.Rate, text));

    [Fact]
    public void Rigs_and_their_readings()
    {
        (string rig, string readings) = (Example("wilson-rig.json"), Example("wilson-runs.csv"));
        Mutate(rig, 600, "rig.json|wilson-runs.csv", text => Reduce(text, readings));
        Mutate(readings, 300, "rig.json|wilson-runs.csv", text => Reduce(rig, text));

        void Reduce(string job, string runs)
        {
            workspace.Write("wilson-runs.csv", runs);
            ResultTable table = ReduceTable.Of(JobFile.Open(workspace.Write("rig.json", job)), Loaded.Host.Catalog);
            new RowPump(table, new JobOptions { Threads = 1 }).WriteTo(Stream.Null, TestContext.Current.CancellationToken);
        }
    }

    [Fact]
    public void Measurements() => Mutate(Example("data/dimpled-plate.csv")[..400], 1500, "data.csv", text =>
    {
        JobResults results = Loaded.Host.Validate(JobInput.FromText(text, name: "data.csv"), new ValidateOptions { Models = ["dimple"] });
        results.Text(new JobOptions { Threads = 1, Format = ResultFormat.Html });
    });

    [Theory]
    [InlineData("A\n-,-,mm\nRe x 10^-3,f (exp),\"finHeight\n(mm)\",Re_j,j\n1,0.1,4,900,0.02\nmean,1,1,1,1\n\nB\nf,,j,\nX,Y,X,Y\n5,1,6,2\n")]
    [InlineData("time                 Re    j     f [%]\n2025-01-31 08:00:00  600         8\n#2025-01-31 08:01:00 900   0.02  7\n")]
    public void Layouts(string sample) => Mutate(sample, 500, "data", text => Tables.Read(text));

    [Fact]
    public void Named_columns() => Mutate("Rey x 10^3 [1e3]", 300, "data", text =>
        Tables.Read("Rey x 10^3,f,H\n1,0.1,4", $"re={text.Replace('|', ' ')}|finHeight=3 [mm]"));

    [Fact]
    public void Workbooks_in_their_parts_and_in_their_bytes()
    {
        const string Merged = """<mergeCells><mergeCell ref="A2:A3"/></mergeCells>""";
        Dictionary<string, string> parts = Workbooks.Parts(("Runs", Workbooks.Sheet("surface,Re,f\nA,600,0.08\n,900,0.07", Merged)));
        foreach ((string name, string xml) in parts)
        {
            Mutate(xml, 100, "data", text => Tables.Read(Workbooks.Zip(new(parts) { [name] = text })));
        }

        Mutate(Encoding.Latin1.GetString(Workbooks.Zip(parts)), 200, "data", text => Tables.Read(Encoding.Latin1.GetBytes(text)));
    }

    [Fact]
    public void Points_files() => Mutate(Points, 2000, "points.csv|job.json", text =>
    {
        workspace.Write("points.csv", text);
        Run(Loaded.Host.Run, Job);
    });

    [Fact]
    public void Formula_files() =>
        Mutate(Formulas.Formula.StripFin, 3000, @"^Formulas\[0\]", text => Formulas.Formula.Load(text).Dispose());

    [Fact]
    public void Texts_of_formulas() =>
        Mutate("if(re <= 2e3, blend(64 / re, (d / mm)^-.5, 6), max(sin(angle), ln(pr + 2)))", 5000, "^Formulas", text =>
    {
        string keys = $"\"j\": 1, \"darcy\": {System.Text.Json.JsonSerializer.Serialize(text)}";
        using HxHost host = Formulas.Formula.Load(Formulas.Formula.With(keys));
        Assert.True(host.Bind("test").Evaluate(5000, 0.71).F > 0, text);
    });

    [Fact]
    public void Plugin_configurations() => Mutate(
        """{ "version": 1, "folders": ["a", "../b"], "assemblies": "c/d.dll", "disabled": ["x"], }""",
        2000,
        "plugins.json",
        text => PluginConfiguration.Read(workspace.Write("plugins.json", text)));

    [Theory]
    [InlineData("1 1/8 in", Dimension.Length)]
    [InlineData("9e14 kgf/(cm^2) (g)", Dimension.Pressure)]
    [InlineData("2 Btu/(hr-ft^(2))\u00B7\u00B0R\u207B\u00B9", Dimension.HeatTransferCoefficient)]
    [InlineData("-1 234.5e-2 \u00B0F", Dimension.Temperature)]
    [InlineData("1.234,5 kW/(m2 K)", Dimension.HeatTransferCoefficient)]
    public void Quantities(string sample, Dimension dimension) => Mutate(sample, 10_000, "", text =>
    {
        foreach (DecimalMark mark in new[] { DecimalMark.Point, DecimalMark.Comma })
        {
            Assert.True(Quantity.Read(text, dimension, null, mark, out double value) is { Length: > 0 } || double.IsFinite(value), text);
        }
    });

    private static string Example(string name) => File.ReadAllText(Repository.PathOf($"examples/{name}"));

    private static void Mutate(string sample, int count, string placePattern, Action<string> use)
    {
        var random = new Random(2026);
        for (int i = 0; i < count; i++)
        {
            string text = Enumerable.Range(0, 1 + random.Next(2)).Aggregate(sample, (current, _) => Damage(current, random));
            Exception? fault = Record.Exception(() => use(text));
            Assert.True(fault is null or InputException, $"{fault}\n{text}");
            if (fault is not null)
            {
                Assert.Matches(placePattern, fault.Message);
            }
        }
    }

    private static string Damage(string text, Random random)
    {
        int at = random.Next(text.Length + 1), length = Math.Min(random.Next(12), text.Length - at);
        string piece = Pieces[random.Next(Pieces.Length)];
        int valueStart = text.IndexOf(": ", at, StringComparison.Ordinal) + 2;
        int valueLength = text.AsSpan(Math.Min(valueStart, text.Length)).IndexOfAny(',', '}');
        return random.Next(6) switch
        {
            0 => text.Remove(at, length),
            1 => text.Insert(at, piece),
            2 => text.Remove(at, Math.Min(1, length)).Insert(at, piece),
            3 => text.Insert(random.Next(text.Length + 1), text.Substring(at, length)),
            _ when valueStart > 1 && valueLength > 0 => text.Remove(valueStart, valueLength).Insert(valueStart, piece),
            _ => text[..at],
        };
    }

    /// <summary>Damage can make a count large, so a job that is still going after a few blocks has passed.</summary>
    private void Run(Func<string, Stream, JobOptions, CancellationToken, JobSummary> command, string job)
    {
        using var output = new MemoryStream();
        using var enough = new CancellationTokenSource();
        try
        {
            var options = new JobOptions { Threads = 1, Progress = new Stop(output, enough) };
            command(workspace.Write("job.json", job), output, options, enough.Token);
        }
        catch (OperationCanceledException) when (enough.IsCancellationRequested)
        {
        }

        Assert.DoesNotMatch("(?m),(NaN|-?Infinity)(,|$)", Encoding.UTF8.GetString(output.ToArray()));
    }

    private sealed class Stop(Stream output, CancellationTokenSource source) : IProgress<double>
    {
        public void Report(double value)
        {
            if (output.Length > 100_000)
            {
                source.Cancel();
            }
        }
    }
}
