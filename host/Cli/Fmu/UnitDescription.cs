using System.Xml;
using System.Xml.Linq;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Jobs.Calculations;

namespace HxPlugins.Cli.Fmu;

/// <summary>The modelDescription.xml of a unit, by section 2.2 of the FMI 2.0 standard.</summary>
/// <param name="name">The exchanger's.</param>
/// <param name="fileName">The unit's, without its extension.</param>
/// <param name="exchanger">Gives the start values.</param>
internal sealed class UnitDescription(string name, string fileName, FixedExchanger exchanger)
{
    private static readonly (Dimension Dimension, (string Base, int Exponent)[] Powers)[] UnitDefinitions =
    [
        (Dimension.MassFlow, [("kg", 1), ("s", -1)]),
        (Dimension.Temperature, [("K", 1)]),
        (Dimension.Pressure, [("kg", 1), ("m", -1), ("s", -2)]),
        (Dimension.Power, [("kg", 1), ("m", 2), ("s", -3)]),
    ];

    private static readonly string[] LogCategories = ["logStatusWarning", "logStatusError"];

    private readonly string guid = Guid.NewGuid().ToString("B");

    /// <summary>The name of the binaries, which must be one that C would take. Some simulators expect it to be the file's.</summary>
    public string Identifier { get; } =
        (fileName is [var first, ..] && char.IsAsciiLetter(first) ? "" : "hx_")
        + string.Concat(fileName.Select(c => char.IsAsciiLetterOrDigit(c) ? c : '_'));

    public void AddTo(UnitArchive unit)
    {
        unit.AddText("modelDescription.xml", $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{Root()}\n");
        unit.AddText($"resources/{FixedExchanger.GuidName}", guid);
    }

    private static XElement Variable(int reference, string name, string summary, string causality, XElement type) => new(
        "ScalarVariable",
        new XAttribute("name", name),
        new XAttribute("valueReference", reference),
        new XAttribute("description", summary),
        new XAttribute("causality", causality),
        new XAttribute("variability", type.Name == "Real" ? "continuous" : "discrete"),
        type);

    private static XElement Variable(FixedExchanger.Port port) => Variable(
        port.Reference,
        port.Name,
        port.Summary,
        port.Start is null ? "output" : "input",
        new XElement(
            "Real",
            port.Dimension == Dimension.None ? null : new XAttribute("unit", Units.SiSymbol(port.Dimension)),
            port.Start is null ? null : new XAttribute("start", port.Start)));

    /// <summary>Every output depends on every input, at once. Indices count from 1.</summary>
    private IEnumerable<XElement> Unknowns() =>
        from index in Enumerable.Range(exchanger.Inputs.Count() + 1, exchanger.Outputs.Count() + 1)
        select new XElement(
            "Unknown",
            new XAttribute("index", index),
            new XAttribute("dependencies", string.Join(' ', Enumerable.Range(1, exchanger.Inputs.Count()))));

    private static IEnumerable<XElement> UnitElements() =>
        from unit in UnitDefinitions
        let powers = unit.Powers.Select(power => new XAttribute(power.Base, power.Exponent))
        select new XElement("Unit", new XAttribute("name", Units.SiSymbol(unit.Dimension)), new XElement("BaseUnit", powers));

    private XElement Root() => new(
        "fmiModelDescription",
        new XAttribute("fmiVersion", "2.0"),
        new XAttribute("modelName", string.Concat(name.Where(XmlConvert.IsXmlChar)) is { Length: > 0 } shown ? shown : Identifier),
        new XAttribute("guid", guid),
        new XAttribute("description", "A two-stream heat exchanger in steady state, which stores no heat and no mass"),
        new XAttribute("generationTool", $"HxPlugins {typeof(UnitDescription).Assembly.GetName().Version!.ToString(2)}"),
        new XAttribute("variableNamingConvention", "structured"),
        new XAttribute("numberOfEventIndicators", 0),
        new XElement("ModelExchange", Capabilities()),
        new XElement("CoSimulation", Capabilities(), new XAttribute("canHandleVariableCommunicationStepSize", true)),
        new XElement("UnitDefinitions", UnitElements()),
        new XElement("LogCategories", LogCategories.Select(category => new XElement("Category", new XAttribute("name", category)))),
        new XElement("ModelVariables", Variables()),
        new XElement("ModelStructure", new XElement("Outputs", Unknowns()), new XElement("InitialUnknowns", Unknowns())));

    private XAttribute[] Capabilities() =>
        [new("modelIdentifier", Identifier), new("canNotUseMemoryManagementFunctions", true), new("canGetAndSetFMUstate", true)];

    private IEnumerable<XElement> Variables() => exchanger.Inputs.Concat(exchanger.Outputs).Select(Variable).Append(
        Variable(FixedExchanger.StatusReference, "status", "0 is ok, 1 extrapolated and 2 an error; the log says why", "output",
            new("Integer")));
}
