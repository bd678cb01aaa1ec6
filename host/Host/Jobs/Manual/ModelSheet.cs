namespace HxPlugins.Hosting.Jobs.Manual;

/// <summary>The texts that describe a model or a construction.</summary>
internal static class ModelSheet
{
    /// <param name="loaded">The model.</param>
    /// <param name="catalog">All that is loaded.</param>
    /// <param name="width">The terminal's; null to wrap nothing.</param>
    public static string For(LoadedModel loaded, Catalog catalog, int? width = null)
    {
        ModelDescription model = loaded.Description;
        (ValidRange[] ofExample, Spread[] spreads) = ExampleRanges.WithSpreads(loaded, catalog);
        var text = new Canvas(width ?? int.MaxValue);
        Section(text, $"{model.Id}: {model.Title}",
        [
            ("source", model.Source),
            ("error", model.ExpectedError is { } error ? ParameterText.Error(error) : "not stated"),
            ("band", BandOf(model, spreads)),
            ("plugin", loaded.Plugin),
        ]);
        Section(text, "Warnings", [.. model.Warnings.Select(warning => ("-", warning))]);
        Section(text, "Parameters", [.. model.Parameters.Select(parameter => (parameter.Name, ParameterText.Of(parameter)))]);
        Section(text, "Ranges (outside them a result is extrapolated)",
            [.. model.Ranges.Select(range => (range.Quantity, ParameterText.Of(range)))]);
        Section(text, "Ranges that depend on the geometry, for that of the job below",
            [.. ofExample.Select(range => (range.Quantity, ParameterText.Of(range)))]);
        Section(text, $"Blends (a job may set an exponent, or a strategy: {Wording.List(catalog.Strategies.Ids)})",
            [.. model.Blends.Select(blend => (blend.Name, $"{blend.Summary}. Exponent {ParameterText.Exponents(blend)}"))]);
        Section(text, "Outputs (a job may ask for them with \"outputs\")",
            [.. model.Outputs.Select(output => (output.Name, ParameterText.Of(output)))]);
        return WithJob(text, ExampleJob.For(model, ofExample));
    }

    /// <summary>The text of <c>hxp constructions NAME</c>.</summary>
    public static string For(LoadedConstruction loaded, int? width = null)
    {
        ConstructionDescription kind = loaded.Description;
        string defaults = Wording.List(kind.Models, "and");
        var text = new Canvas(width ?? int.MaxValue);
        Section(text, $"{kind.Id}: {kind.Title}",
        [
            ("surfaces", kind.Models.Count > 0 ? $"{defaults}, unless a side names a model" : "each side names a model"),
            ("arrangement", $"counterflow by default, or parallel{(kind.TakesCrossflow ? " or crossflow" : "")}"),
            ("plugin", loaded.Plugin),
        ]);
        Section(text, "Parameters (\"find\" may name a number to search for)",
            [.. kind.Parameters.Select(each => (each.Name, ParameterText.Of(each)))]);
        return WithJob(text, ExampleJob.For(kind));
    }

    private static string BandOf(ModelDescription model, Spread[] ofExample)
    {
        ExpectedError? error = model.ExpectedError;
        Spread[] spreads = ofExample is [] ? [new(LogOf(error?.F), LogOf(error?.J))] : ofExample;
        (string? f, string? j) = (Ends(spreads.Select(each => each.F)), Ends(spreads.Select(each => each.J)));
        string source = error?.Source switch
        {
            ErrorSource.Measured => "measured",
            ErrorSource.Assumed => "assumed",
            _ => "its authors'",
        };
        return f is null && j is null
            ? "none, since the error is not known. Points under \"measured\" give one"
            : $"{source}: f {f ?? "unknown"}; j {j ?? "unknown"}. "
                + "It holds nine results in ten, and is only a lower bound outside the ranges";

        static double? LogOf(double? rms) => rms is { } known ? Math.Log(1 + known) : null;

        static string? Ends(IEnumerable<double?> all)
        {
            string[] bands = [.. all.OfType<double>().Order().Select(Percents)];
            string? usual = bands.ElementAtOrDefault(bands.Length / 2), widest = bands.LastOrDefault();
            return usual == widest ? usual : $"mostly {usual}, and in places {widest}";
        }


        static string Percents(double spread) => TextColumn.Percents(Math.Exp(-Band.Reach * spread), Math.Exp(Band.Reach * spread));
    }

    private static string WithJob(Canvas text, string job)
    {
        text.Break();
        text.Paragraph(["A job to copy"]);
        foreach (string line in job.TrimEnd().Split('\n'))
        {
            // A line is broken between members, never inside a quantity's quotes.
            string[] members = line.TrimStart().Replace(", \"", ",\n\"", StringComparison.Ordinal).Split('\n');
            text.Paragraph(members, margin: line.Length - line.TrimStart().Length);
        }

        return text.ToString();
    }

    private static void Section(Canvas text, string heading, (string Name, string Text)[] entries)
    {
        if (entries.Length == 0)
        {
            return;
        }

        int nameWidth = Math.Min(text.Width / 3, entries.Max(entry => entry.Name.Length));
        text.Break();
        text.Paragraph(PlainText.Of(heading).Split(' '));
        foreach ((string name, string entry) in entries)
        {
            int room = Math.Min(text.Width - Canvas.Span([0, nameWidth, 0]), Wrap.WidthOf(PlainText.Of(entry)));
            text.Row([("", 0, false), (PlainText.Of(name), nameWidth, false), (PlainText.Of(entry), room, false)]);
        }
    }
}
