using System.Text.Json;
using System.Text.Json.Nodes;
using HxPlugins.Host.Tests.Jobs;
using HxPlugins.Hosting.Thermal;

namespace HxPlugins.Host.Tests.Constructions;

/// <summary>Ordinary hardware of each kind, without the count that a test chooses or finds.</summary>
internal static class Built
{
    public static Construction Coil { get; } = Loaded.Host.GetConstruction(
        "coil", ("inside", "hot"), ("tubesPerRow", 24), ("tubeLength", 1), ("tubeDiameter", "12.7 mm"), ("tubeWall", "0.4 mm"),
        ("transversePitch", "31.75 mm"), ("finDensity", "10 /in"), ("finThickness", "0.12 mm"));

    public static Construction Bank { get; } = Loaded.Host.GetConstruction(
        "tube-bank", ("inside", "hot"), ("tubesPerRow", 12), ("tubeLength", 2), ("tubeDiameter", "25.4 mm"), ("tubeWall", "2.1 mm"),
        ("transversePitch", "63.5 mm"), ("finDiameter", "57.2 mm"), ("finDensity", "10 /in"), ("finThickness", "0.4 mm"));

    public static Construction Radiator { get; } = Loaded.Host.GetConstruction(
        "radiator", ("inside", "hot"), ("tubeLength", 0.6), ("tubeDepth", "20 mm"), ("tubeThickness", "2 mm"), ("tubeWall", "0.25 mm"),
        ("finHeight", "8 mm"), ("finSpacing", "1.2 mm"), ("finThickness", "0.08 mm"), ("louverPitch", "1.1 mm"), ("louverLength", "6.8 mm"),
        ("louverAngle", "26 deg"));

    public static Construction Pack { get; } = Loaded.Host.GetConstruction(
        "plate-pack", ("plateWidth", 0.33), ("plateLength", 0.72), ("plateThickness", "0.5 mm"), ("corrugationDepth", "2.5 mm"),
        ("wavelength", "9 mm"), ("angle", "60 deg"), ("portDiameter", 0.1));

    public static Construction Stack { get; } = Loaded.Host
        .GetConstruction("plate-fin", ("length", 0.3), ("width", 0.2), ("sheetThickness", "0.5 mm"))
        .WithSurface(
            SideName.Hot, "osf", ("finSpacing", "1.9 mm"), ("finHeight", "6 mm"), ("finThickness", "0.15 mm"), ("stripLength", "6 mm"))
        .WithSurface(SideName.Cold, "plain", ("finSpacing", "1.5 mm"), ("finHeight", "8 mm"), ("finThickness", "0.1 mm"));

    public static Construction Block { get; } = Loaded.Host.GetConstruction(
        "printed-circuit", ("channelsPerPlate", 100), ("channelPitch", "2.6 mm"), ("channelWidth", "2 mm"), ("channelDepth", "1 mm"),
        ("plateThickness", "1.6 mm"), ("length", 0.5));

    public static Construction Pipe { get; } = Loaded.Host.GetConstruction(
        "double-pipe", ("inside", "hot"), ("legLength", 3), ("pipeDiameter", "33.4 mm"), ("pipeWall", "3.4 mm"),
            ("shellDiameter", "52.5 mm"));

    public static RatingResult Rate(this Construction hardware, Inlet hot, Inlet cold) => new Exchanger(hardware).Rate(hot, cold);

    /// <summary>The first exchanger of a job in the repository.</summary>
    public static JsonNode ExchangerIn(string path) => JsonNode.Parse(
        File.ReadAllText(Repository.PathOf(path)),
        documentOptions: new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip })!["exchangers"]![0]!;

    public static CsvRow Rate(this JsonNode exchanger) => Assert.Single(CsvRow.Parse(CoreJobs.RateText(exchanger.ToJsonString()[1..^1])));
}
