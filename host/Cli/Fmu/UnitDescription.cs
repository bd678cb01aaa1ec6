using System.Xml;
using System.Xml.Linq;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Jobs.Calculations;

namespace HxPlugins.Cli.Fmu;

/// <summary>The modelDescription.xml of a unit, by section 2.2 of the FMI 2.0 standard, and its documentation.</summary>
/// <param name="name">The exchanger's.</param>
/// <param name="fileName">The unit's, without its extension.</param>
/// <param name="exchanger">Gives the start values.</param>
internal sealed class UnitDescription(string name, string fileName, FixedExchanger exchanger)
{
    // Where a value starts at 0, a solver needs another measure of it. This is a usual fouling, in m2 K/W.
    private const double UsualResistance = 1e-4;

    private const string StatusSummary = "0 is ok, 1 extrapolated and 2 an error; with logging on, the log says why";

    private const string Notices = "THIRD-PARTY-NOTICES.txt";

    private const string Dependencies = """
        The unit carries its own .NET runtime. It needs these of the machine:

        linux64  glibc 2.27 or later, libstdc++.so.6 of GCC 6 or later, and libgcc_s.so.1.
        win64    Windows 10 or Windows Server 2016, or later, whose Universal C Runtime it uses.

        A process can hold only one .NET. In a program that already runs .NET 10, the unit uses that. In one that runs .NET 8, or any
        other from 5 to 9, it cannot start: run the simulation in a process of its own.

        A plugin in resources/plugins that is not one of HxPlugins' own may need more.

        """;

    private static readonly string[] LogCategories = ["logStatusWarning", "logStatusError", "logAll"];

    private readonly string guid = Guid.NewGuid().ToString("B");

    /// <summary>The name of the binaries, which must be one that C would take. Some simulators expect it to be the file's.</summary>
    public string Identifier { get; } =
        (fileName is [var first, ..] && char.IsAsciiLetter(first) ? "" : "hx_")
        + string.Concat(fileName.Select(c => char.IsAsciiLetterOrDigit(c) ? c : '_'));

    public void AddTo(UnitArchive unit)
    {
        unit.AddText("modelDescription.xml", $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{Root()}\n");
        unit.AddText($"resources/{FixedExchanger.GuidName}", guid);
        unit.AddText("documentation/externalDependencies.txt", Dependencies);
        unit.AddFile("documentation/licenses/license.txt", Path.Combine(AppContext.BaseDirectory, "LICENSE"));
        unit.AddFile($"documentation/licenses/{Notices}", Path.Combine(AppContext.BaseDirectory, Notices));
    }

    private static XElement Variable(int reference, string name, string summary, PortKind kind, XElement type) => new(
        "ScalarVariable",
        new XAttribute("name", name),
        new XAttribute("valueReference", reference),
        new XAttribute("description", summary),
        new XAttribute("causality", kind switch { PortKind.Input => "input", PortKind.Output => "output", _ => "parameter" }),
        new XAttribute("variability", kind switch
        {
            PortKind.Fixed => "fixed",
            PortKind.Tunable => "tunable",
            _ => type.Name == "Real" ? "continuous" : "discrete",
        }),
        type);

    private static XElement Variable(Port port) =>
        Variable(port.Reference, port.Name, port.Number.Summary, port.Kind, port.Number.IsInteger ? Integer(port) : Real(port));

    private static XElement Integer(Port port) => new(
        "Integer",
        new XAttribute("min", (int)Math.Ceiling(port.Number.Minimum ?? 1)),
        Optional("max", (int?)port.Number.Maximum),
        new XAttribute("start", (int)port.Start));

    private static XElement Real(Port port)
    {
        NumberParameter number = port.Number;
        double usual = number.Dimension == Dimension.AreaResistance ? UsualResistance : 1;
        return new XElement(
            "Real",
            Optional("unit", number.Dimension == Dimension.None ? null : UnitName(number.Dimension)),
            Optional("relativeQuantity", number.Dimension == Dimension.TemperatureDifference ? true : null),
            Optional("min", number.Minimum <= double.MinValue ? null : number.Minimum ?? 0),
            Optional("max", number.Maximum),
            new XAttribute("nominal", port.Start != 0 ? Math.Abs(port.Start) : usual),
            Optional("start", port.Kind == PortKind.Output ? null : port.Start));
    }

    private static XAttribute? Optional(string name, object? value) => value is null ? null : new XAttribute(name, value);

    /// <summary>As Modelica writes it, with a dot for a product, since the tools that import a unit parse its name.</summary>
    private static string UnitName(Dimension dimension) => dimension switch
    {
        Dimension.InverseLength => "1/m",
        Dimension.SpecificHeat => "J/(kg.K)",
        Dimension.Conductivity => "W/(m.K)",
        Dimension.HeatTransferCoefficient => "W/(m2.K)",
        Dimension.AreaResistance => "m2.K/W",
        Dimension.MassFlux => "kg/(m2.s)",
        Dimension.Viscosity => "Pa.s",
        _ => Units.SiSymbol(dimension),
    };

    private static XElement Unit(string name)
    {
        Measure unit = UnitParser.Parse(name)!.Value;
        (string Base, int Power)[] powers =
            [("kg", unit.Mass), ("m", unit.Length), ("s", unit.Time), ("K", unit.Temperature), ("rad", unit.Angle)];
        IEnumerable<XAttribute> used = powers.Where(each => each.Power != 0).Select(each => new XAttribute(each.Base, each.Power));
        return new XElement("Unit", new XAttribute("name", name), new XElement("BaseUnit", used));
    }

    /// <summary>Every output depends on every input, at once; and at the start on the parameters too. Indices count from 1.</summary>
    private IEnumerable<XElement> Unknowns(int parameters)
    {
        (int inputs, int outputs) = (exchanger.Inputs.Count(), exchanger.Outputs.Count() + 1);
        string known = string.Join(' ', Enumerable.Range(1, inputs).Concat(Enumerable.Range(inputs + outputs + 1, parameters)));
        return Enumerable.Range(inputs + 1, outputs)
            .Select(index => new XElement("Unknown", new XAttribute("index", index), new XAttribute("dependencies", known)));
    }

    private IEnumerable<XElement> UnitElements() =>
        exchanger.Ports.Select(port => port.Number.Dimension).Except([Dimension.None]).Select(UnitName).Distinct().Select(Unit);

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
        new XElement("ModelStructure", Structure()));

    private XElement[] Structure() => [new("Outputs", Unknowns(0)), new("InitialUnknowns", Unknowns(exchanger.Parameters.Count))];

    private XAttribute[] Capabilities() =>
        [new("modelIdentifier", Identifier), new("canNotUseMemoryManagementFunctions", true), new("canGetAndSetFMUstate", true)];

    private IEnumerable<XElement> Variables() =>
    [
        .. exchanger.Inputs.Concat(exchanger.Outputs).Select(Variable),
        Variable(FixedExchanger.StatusReference, "status", StatusSummary, PortKind.Output, new("Integer")),
        .. exchanger.Parameters.Select(Variable),
    ];
}
