namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>
/// The data sheet of one row of a rating. Its results are the columns of <see cref="RateColumns"/>, found by their names.
/// </summary>
/// <remarks>A result has a band wherever there are columns of its name with Low and High after it.</remarks>
internal sealed class ExchangerSheet(ExchangerSweep sweep, ArgumentValue[] slots, RatingResult rated, ShownUnits units)
{
    private static readonly string[] Sides = ["hot", "cold"];

    // A stream's lines in their order: each is the input of that key, or else the result that follows the side's name.
    private static readonly (string Label, string Key, string? Result)[] StreamLines =
    [
        ("Fluid", "fluid", null), ("Mass flow", "massFlow", "MassFlow"), ("Volume flow", "volumeFlow", null),
        ("Face velocity", "faceVelocity", null), ("Inlet temperature", "inletTemperature", null),
        ("Outlet temperature", "", "Out"), ("Outlet asked for", "outletTemperature", null), ("Inlet pressure", "pressure", null),
        ("Velocity", "", "Velocity"), ("Reynolds number", "", "Re"), ("Film coefficient", "h", "H"),
        ("Surface area", "area", "Area"),
    ];

    private static readonly (string Label, string Column)[] Results =
    [
        ("Duty", "duty"), ("Overall coefficient U", "u"), ("Conductance UA", "ua"), ("Log mean difference", "lmtd"),
        ("Effectiveness", "effectiveness"), ("Transfer units NTU", "ntu"), ("Pressure drop, hot", "hotPressureDrop"),
        ("Pressure drop, cold", "coldPressureDrop"),
    ];

    private readonly SheetInputs inputs = new(sweep, slots, units);
    private readonly RateColumn[] columns = [.. RateColumns.Default, .. RateColumns.Optional, .. sweep.Outputs];
    private readonly HashSet<string> shown = [];
    private bool hasBand;

    private string Sought => sweep.Construction?.Sought?.Name ?? "";

    /// <summary>Null for a row in error.</summary>
    public static DataSheet? Of(ExchangerSweep sweep, ArgumentValue[] slots, ShownUnits units)
    {
        try
        {
            return sweep.Rate(slots) is { Status: not Status.Error } rated ? new ExchangerSheet(sweep, slots, rated, units).Create() : null;
        }
        catch (SurfaceException)
        {
            return null;
        }
    }

    private static DataSheet.Section Section(string[] heading, IEnumerable<string[]> lines) =>
        new(heading, [.. lines.Where(line => line.Skip(1).Any(cell => cell.Length > 0))]);

    private DataSheet Create()
    {
        ConstructionDescription? kind = sweep.Construction?.Loaded.Description;
        string verdict = rated.Status == Status.Ok ? "Nothing is flagged." : "The result is extrapolated: see the flags.";
        string version = typeof(HxHost).Assembly.GetName().Version!.ToString(3);
        string job = Path.GetFileName(sweep.Combinations.Variables[0].Axis.Origin.Place.Source);
        DataSheet.Section streams = Section(["Streams", "Hot", "Cold"], Streams());
        DataSheet.Section performance = Section(["Performance"], Performance());
        Dictionary<string, string> sizes = Sizes();
        return new DataSheet(inputs.Title, $"{kind?.Title ?? "Heat exchanger"}. Duty {Result("duty")}. {verdict}", rated.Status)
        {
            Streams = streams,
            Performance = performance,
            Hardware = Section(["Hardware"], sizes.Select(size => new[] { SheetText.Capital(SheetText.Words(size.Key)), size.Value })),
            Sketch = kind?.Sketch is { } svg ? SketchLabels.Fill(svg, kind.Parameters, sizes) : null,
            Remarks =
            [
                ("Flags", [.. rated.Issues.Select(issue => IssueList.Describe([issue])!)]),
                ("Assumed or not included", [.. (kind is null ? NotesOfCore() : []).Union(rated.Notes)]),
            ],
            Origin = $"{(hasBand ? "A range in brackets holds nine results in ten. " : "")}Rated by HxPlugins {version} from {job}.",
        };
    }

    /// <summary>A construction says for itself what it leaves out.</summary>
    private IEnumerable<string> NotesOfCore() => new[] { sweep.Hot.Model, sweep.Cold.Model }.OfType<LoadedModel>()
        .SelectMany(model => model.Description.Warnings.Select(warning => $"{model.Id}: {warning}"))
        .Prepend("Headers, connections and bends are left out, unless their losses are given.");

    private IEnumerable<string[]> Streams()
    {
        foreach ((string label, string key, string? result) in StreamLines)
        {
            yield return [label, .. Sides.Select(side => inputs.Take($"{side}.{key}") ?? (IsMoot(side, key) ? "" : Result(side + result)))];
        }

        yield return ["Surface model", sweep.Hot.Model?.Id ?? "", sweep.Cold.Model?.Id ?? ""];
        foreach (string key in inputs.Left.Where(name => name.Split('.') is ["hot" or "cold", _, ..]).Select(KeyOf).Distinct().ToList())
        {
            string label = SheetText.Capital(SheetText.Words(key.Replace("parameters.", "", StringComparison.Ordinal)));
            yield return [label, .. Sides.Select(side => inputs.Take($"{side}.{key}") ?? "")];
        }

        bool IsMoot(string side, string key) => key == "massFlow" && inputs.Left.Contains($"{side}.saturationTemperature");

        static string KeyOf(string name) => name[(name.IndexOf('.') + 1)..];
    }

    /// <summary>The usual results, and then any other that the job has asked for.</summary>
    private IEnumerable<string[]> Performance()
    {
        foreach ((string label, string column) in Results)
        {
            yield return [label, Result(column)];
            if (inputs.Take($"target{SheetText.Capital(column)}") is { } target)
            {
                yield return [$"{label} asked for", target];
            }

            if (column == "u" && rated.U is not null)
            {
                yield return ["Area", Show(new Heading("area", Dimension.Area), Math.Max(rated.Hot.Area!.Value, rated.Cold.Area!.Value))];
            }
        }

        foreach (string name in sweep.Outputs.Select(column => column.Name).Where(name => !shown.Contains(name) && name != Sought))
        {
            yield return [SheetText.Capital(SheetText.Words(name)), Result(name)];
        }
    }

    /// <summary>The inputs that belong to neither side, and what sizing has found.</summary>
    private Dictionary<string, string> Sizes()
    {
        Dictionary<string, string> sizes = [];
        string[] found = sweep.Construction is not null ? [Sought] : ["hotLength", "coldLength"];
        foreach (string name in inputs.Left.Where(name => name != CoreKeys.UA.Name).ToList())
        {
            sizes[name.Split('.')[^1]] = inputs.Take(name)!;
        }

        foreach (string name in found.Where(name => Result(name).Length > 0))
        {
            sizes[name] = Result(name);
        }

        return sizes;
    }

    /// <summary>Empty where there is no such result.</summary>
    private string Result(string name)
    {
        if (Array.Find(columns, column => column.Name == name) is not { } column || column.Of(rated) is not { } value)
        {
            return "";
        }

        // U has the band of UA, since the area is certain.
        (string banded, double scale) = name == "u" ? ("ua", value / rated.UA) : (name, 1);
        (double, double)? band =
            (Value($"{banded}Low"), Value($"{banded}High")) is ({ } low, { } high) ? (scale * low, scale * high) : null;
        shown.UnionWith([name, $"{name}Low", $"{name}High"]);
        hasBand |= band is var (least, most) && most > least;
        var heading = new Heading(name, column.Unit)
        {
            IsTemperature = RateHeadings.IsTemperature(name),
            IsOfGas = RateHeadings.IsOfGas(name, sweep),
        };
        return Show(heading, value, band);

        double? Value(string other) => Array.Find(columns, each => each.Name == other)?.Of(rated);
    }

    private string Show(Heading heading, double value, (double, double)? band = null)
    {
        string? customary = heading.Name switch
        {
            "wetFraction" or "outletRelativeHumidity" => "%",
            "outletHumidityRatio" => "g/kg",
            _ => null,
        };
        return SheetText.Of(value, customary is null ? units.Of(heading, value) : Units.Find(customary, Dimension.None)!, band);
    }
}
