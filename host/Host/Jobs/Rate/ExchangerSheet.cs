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
        ("Surface area", "area", "Area"), ("Pressure drop allowed", "maxPressureDrop", null),
    ];

    private static readonly (string Label, string Column)[] Results =
    [
        ("Duty", "duty"), ("Overall coefficient U", "u"), ("Conductance UA", "ua"), ("Log mean difference", "lmtd"),
        ("Effectiveness", "effectiveness"), ("Transfer units NTU", "ntu"), ("Pinch", "pinch"),
        ("Pressure drop, hot", "hotPressureDrop"), ("Pressure drop, cold", "coldPressureDrop"),
        ("Correction of both films", "hFactor"), ("Correction of friction, hot", "hotFrictionFactor"),
        ("Correction of friction, cold", "coldFrictionFactor"),
    ];

    private static readonly string[] OfHardware = ["volume", RateColumns.Mass];

    private readonly SheetInputs inputs = new(sweep, slots, units);
    private readonly RateColumn[] columns = [.. RateColumns.Default, .. RateColumns.Optional, .. sweep.Outputs];

    // What changes phase is shown as its stream's mass flow.
    private readonly HashSet<string> shown = [RateColumns.PhaseChangeFlow, .. OfHardware];
    private bool hasBand;

    private string Sought => sweep.Construction?.Sought?.Name ?? "";

    /// <summary>Null for a row in error.</summary>
    public static DataSheet? Of(ExchangerSweep sweep, ArgumentValue[] slots, ShownUnits units)
    {
        try
        {
            units = units.AreTheJobs ? SheetInputs.UnitsOf(sweep) : units;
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
        string[] point = [.. NominalPoint()];
        DataSheet.Section streams = Section(["Streams", "Hot", "Cold"], Streams());
        DataSheet.Section performance = Section(["Performance"], Performance());
        Dictionary<string, string> sizes = Sizes();
        return new DataSheet(inputs.Title, $"{kind?.Title ?? "Heat exchanger"}. Duty {Result("duty")}. {verdict}", rated.Status)
        {
            Streams = streams,
            Performance = performance,
            Hardware = Section(["Hardware"], Hardware(sizes, kind?.Parameters ?? [])),
            Sketch = kind?.Sketch is { } svg ? SketchLabels.Fill(svg, kind.Parameters, sizes) : null,
            Remarks =
            [
                ("Flags", [.. rated.Issues.Select(issue => units.InMessage(issue.ToString())).Distinct()]),
                ("Scaled from this point", point),
                ("Assumed or not included", [.. LeftOut(kind)]),
            ],
            Basis = [.. WarningsOfModels(), .. Corrections()],
            Origin = $"{(hasBand ? "A range in brackets holds nine results in ten. " : "")}Rated by HxPlugins {version} from {job}.",
        };
    }

    /// <summary>
    /// A construction says for itself what it leaves out. A sentence that names one of its keys is advice for the job's author.
    /// </summary>
    private IEnumerable<string> LeftOut(ConstructionDescription? kind)
    {
        string[] keys = [.. (kind?.Parameters ?? []).Select(parameter => parameter.Name).Where(name => name.Any(char.IsUpper))];
        string general = sweep.Nominal is null
            ? "Headers, connections and bends are left out, unless their losses are given."
            : "Headers, connections and bends count only as far as that point holds them.";
        return from note in rated.Hardware?.Notes ?? [general]
               let kept = note.TrimEnd('.').Split(". ").Where((sentence, i) => i == 0 || !keys.Any(sentence.Contains))
               select $"{string.Join(". ", kept)}.";
    }

    private IEnumerable<string> WarningsOfModels() => rated.Hardware is { } hardware
        ? rated.Notes.Except(hardware.Notes)
        : new[] { sweep.Hot.Model, sweep.Cold.Model }.OfType<LoadedModel>().Distinct()
            .SelectMany(model => model.Description.Warnings.Select(warning => $"{model.Id}: {warning}"));

    private IEnumerable<string> Corrections() =>
        from side in Enum.GetValues<SideName>()
        where sweep.SideOf(side).Measured is not null
        select $"The {side.Word()} side's model is corrected by measured points.";

    /// <summary>One sentence for the point's own values, and one for each of its streams.</summary>
    private IEnumerable<string> NominalPoint() =>
        from name in inputs.Left.Where(name => name.StartsWith("nominal.", StringComparison.Ordinal)).ToList()
        let path = name.Split('.')
        group $"{SheetText.Words(path[^1])} {inputs.Take(name)}" by Sides.Contains(path[1]) ? $"{path[1]} stream: " : "" into part
        select SheetText.Capital($"{part.Key}{string.Join(", ", part)}.");

    private IEnumerable<string[]> Streams()
    {
        string[] saturated = Array.FindAll(Sides, TakeSaturation);
        foreach ((string label, string key, string? result) in StreamLines)
        {
            yield return [label, .. Sides.Select(side => inputs.Take($"{side}.{key}") ?? Found(side, key, result))];
            if (key == "fluid")
            {
                yield return ["Change of phase", .. Sides.Select(side => saturated.Contains(side) ? ChangeOf(side) : "")];
            }
        }

        yield return ["Surface model", sweep.Hot.Model?.Id ?? "", sweep.Cold.Model?.Id ?? ""];
        foreach (string key in inputs.Left.Where(name => name.Split('.') is ["hot" or "cold", _, ..]).Select(KeyOf).Distinct().ToList())
        {
            string label = SheetText.Capital(SheetText.Words(key.Replace("parameters.", "", StringComparison.Ordinal)));
            yield return [label, .. Sides.Select(side => inputs.Take($"{side}.{key}") ?? "")];
        }

        bool TakeSaturation(string side) =>
            (inputs.Take($"{side}.saturated"), inputs.Take($"{side}.saturationTemperature")) is ("true", _) or (_, not null);

        // A saturated stream enters at the temperature that it leaves at, and has a flow only if its fluid is known.
        string Found(string side, string key, string? result) => key switch
        {
            "inletTemperature" when saturated.Contains(side) => Result($"{side}Out"),
            "massFlow" when Value($"{side}MassFlow") == 0 && saturated.Contains(side) => "",
            _ => Result(side + result),
        };

        string ChangeOf(string side) => (side == "hot" ? rated.Duty : -rated.Duty) > 0 ? "condensing" : "boiling";

        static string KeyOf(string name) => name[(name.IndexOf('.') + 1)..];
    }

    /// <summary>The usual results, and then any other that the job has asked for.</summary>
    private IEnumerable<string[]> Performance()
    {
        foreach ((string label, string column) in Results)
        {
            string? target = inputs.Take($"target{SheetText.Capital(column)}");
            yield return [label, column == "pinch" && target is null ? "" : Result(column)];
            yield return [$"{label} asked for", target ?? ""];
            if (column == "u" && rated.U is not null)
            {
                string larger = rated.Hot.Area >= rated.Cold.Area ? "hot" : "cold";
                yield return [$"Area for U, {larger} side", Result($"{larger}Area")];
            }

            if (column.EndsWith("PressureDrop", StringComparison.Ordinal))
            {
                string fittings = column.Replace("Pressure", "Fittings", StringComparison.Ordinal), part = Result(fittings);
                yield return ["Of that, in fittings", Value(fittings) > 0 ? part : ""];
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

    /// <summary>In the construction's own order, and then what follows from them.</summary>
    private IEnumerable<string[]> Hardware(Dictionary<string, string> sizes, IReadOnlyList<Parameter> parameters)
    {
        List<string> order = [.. parameters.Select(parameter => parameter.Name)];
        foreach ((string name, string text) in sizes.OrderBy(size => order.IndexOf(size.Key)))
        {
            // The name of a choice between the streams, such as "inside", says too little by itself.
            var choice = parameters.FirstOrDefault(parameter => parameter.Name == name) as ChoiceParameter;
            string label = choice is { Choices: ["hot", "cold"] } ? choice.Summary : SheetText.Capital(SheetText.Words(name));
            yield return [label, choice is null ? text : text.Replace('-', ' ')];
        }

        foreach (string name in OfHardware.Intersect(sweep.Outputs.Select(column => column.Name)))
        {
            yield return [SheetText.Capital(name), Result(name)];
        }
    }

    private double? Value(string name) => Array.Find(columns, column => column.Name == name)?.Of(rated);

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
        string? customary = name switch
        {
            "wetFraction" or "outletRelativeHumidity" => "%",
            "outletHumidityRatio" => "g/kg",
            _ => null,
        };
        return SheetText.Of(value, customary is null ? units.Of(heading, value) : Units.Find(customary, Dimension.None)!, band);
    }
}
