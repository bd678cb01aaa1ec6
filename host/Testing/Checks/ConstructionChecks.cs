using HxPlugins.Constructions;
using HxPlugins.Hosting.Binding;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Input.Json;
using HxPlugins.Hosting.Jobs.Manual;
using HxPlugins.Hosting.Jobs.Rate;
using HxPlugins.Hosting.Jobs.Sweeps;
using HxPlugins.Hosting.Loading;
using HxPlugins.Hosting.Thermal;
using HxPlugins.Hosting.Thermal.Cores;

namespace HxPlugins.Testing.Checks;

/// <summary>The checks of a construction, which all start from its example.</summary>
internal sealed class ConstructionChecks(Exchanger example, Inlet hot, Inlet cold)
{
    // A wall's area lies between those of its faces, which ridges and thick tubes can make this unlike.
    private const double MostAreaRatio = 3;

    private static readonly double[] Factors = [1e-3, 0.1, 0.5, 2, 10, 1e3];

    private Construction Construction => example.Construction!;

    public static Outcome Description(ConstructionDescription construction, Catalog catalog)
    {
        if (string.IsNullOrWhiteSpace(construction.Title) || construction.Parameters.Any(each => string.IsNullOrWhiteSpace(each.Summary)))
        {
            return Outcome.Fail("Fill in Title, and each parameter's summary.");
        }

        if (construction.Models.FirstOrDefault(model => catalog.Models.Find(model) is null) is { } absent)
        {
            return Outcome.Hint(
                $"it is not checked further, since its model {absent} is not loaded. Check a folder that holds both plugins.");
        }

        try
        {
            return Read(construction, catalog).Rated is { Status: not Status.Ok } rated
                ? Outcome.Fail($"its Example is not ok, and users will copy it: {rated.Message}")
                : Outcome.Pass;
        }
        catch (Exception e) when (e is InputException or SurfaceException)
        {
            return Outcome.Fail($"its Example cannot be rated: {e.Message}");
        }
    }

    public static (string Name, Func<Outcome> Run)[] OfExample(ConstructionDescription construction, Catalog catalog)
    {
        (RatingResult rated, Inlet hot, Inlet cold) = Read(construction, catalog);
        var checks = new ConstructionChecks(rated.Exchanger, hot, cold);
        return [("geometry", () => checks.Geometry(catalog)), ("refusals", checks.Refusals), ("threads", checks.Threads)];
    }

    private static (RatingResult Rated, Inlet Hot, Inlet Cold) Read(ConstructionDescription construction, Catalog catalog)
    {
        Node job = JsonParser.Parse("Example", ExampleJob.For(construction));
        ExchangerSweep sweep = ExchangerReader.ReadOne(job.Member("exchangers")!.Children[0], OpenInputs.None, catalog, new InputContext());
        ArgumentValue[] slots = sweep.Combinations.At(0).Slots;
        return (sweep.Rate(slots), sweep.Hot.StreamAt(slots).ToInlet(), sweep.Cold.StreamAt(slots).ToInlet());
    }

    /// <summary>The streams and the metal fit in the volume, and the wall has about the area of the sides.</summary>
    private Outcome Geometry(Catalog catalog)
    {
        CoreGeometry core = example.Geometry;
        SideGeometry[] sides = [core.Hot!, core.Cold!];
        (Hardware hardware, ChosenSides chosen) = Construction.Build(example.Arrangement == Arrangement.Crossflow);

        // A second way to state a size, as a plate's enlargement is, may be meant for models that are not loaded.
        IEnumerable<string> alternatives = Construction.Description.Parameters
            .OfType<NumberParameter>().Where(each => each.Replaces is not null).Select(each => each.Name);
        IEnumerable<string> skipped = chosen.Skipped.Except(alternatives);
        if (skipped.FirstOrDefault(name => catalog.Models.Items.All(model => model.SlotOf(name) < 0)) is { } unknown)
        {
            return Outcome.Fail($"it gives its surfaces {unknown}, which no loaded model has. Correct the name.");
        }

        if (hardware.Wall.Area * hardware.Wall.Thickness > 1.5 * hardware.Wall.Volume)
        {
            return Outcome.Fail("its wall's Area times its Thickness is far more than its Volume. Give all three in SI.");
        }

        // A bank's free volume is not that of its least flow area, and the fins of a layer may overlap the wall a little.
        double filled = (hardware.Wall.Volume + sides.Sum(side => side.FreeVolume + side.FinVolume)) / hardware.Volume;
        double ratio = sides.Select(side => side.PrimaryArea / hardware.Wall.Area).MaxBy(each => Math.Abs(Math.Log(each)));
        return filled > 1.05
            ? Outcome.Fail(
                $"its passages and metal take {Wording.Number(filled)} times its Volume. FlowArea and Length are those of one pass.")
            : ratio is > MostAreaRatio or < 1 / MostAreaRatio
                ? Outcome.Fail(
                    $"a side has {Wording.Number(ratio)} times the wall's Area, without its fins. Areas are those of all passes.")
            : Outcome.Pass;
    }

    /// <summary>Whatever is wrong with a size is told in the construction's own words.</summary>
    private Outcome Refusals() => Outcome.FirstOf(
        from variant in Variants()
        let rated = Rate(variant.Construction)
        select rated.Message?.Contains("(plugin ", StringComparison.Ordinal) is true
            ? $"with {variant.Change}: {rated.Message} Throw a SurfaceException that says what cannot be built."
            : null);

    private Outcome Threads()
    {
        Construction[] variants = [.. Variants().Select(variant => variant.Construction)];
        double?[] alone = Array.ConvertAll(variants, MassOf);
        return Enumerable.Range(0, 8 * variants.Length).AsParallel().All(
            i => MassOf(variants[i % variants.Length]) == alone[i % variants.Length])
            ? Outcome.Pass
            : Outcome.Fail("it built other hardware beside other threads than alone. Keep no mutable state in the construction.");

        double? MassOf(Construction construction) => Rate(construction) is { Status: not Status.Error } rated ? rated.Mass : null;
    }

    private RatingResult Rate(Construction construction) => (example with { Construction = construction, Segments = 1 }).Rate(hot, cold);

    /// <summary>Each number of the example, in turn, at values within its bounds.</summary>
    private IEnumerable<(string Change, Construction Construction)> Variants() =>
        from parameter in Construction.Description.Parameters.OfType<NumberParameter>()
        where Construction.Values.ContainsKey(parameter.Name)
        from factor in Factors
        let scaled = factor * Construction.Values[parameter.Name]
        let whole = parameter.IsInteger ? Math.Ceiling(scaled) : scaled
        let value = Math.Clamp(whole, parameter.Minimum ?? 0, parameter.Maximum ?? double.MaxValue)
        select ($"{parameter.Name} {Units.Show(value, parameter.Dimension)}", Construction.With(parameter, value));
}
