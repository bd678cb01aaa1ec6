using System.Text;
using HxPlugins.Constructions;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Input.Json;
using HxPlugins.Hosting.Jobs;
using HxPlugins.Hosting.Jobs.Rate;
using Newtonsoft.Json.Linq;

namespace HxPlugins.Native;

/// <summary>The answers of <c>hx_query</c>. Every key that is written here is a promise.</summary>
internal static class Queries
{
    private static readonly string[] Topics = ["models", "fluids", "constructions", "plugins", "exchangers", "run", "rate"];

    /// <exception cref="InputException">The topic or its argument cannot be used.</exception>
    public static string Answer(HxHost host, string topic, string? argument, MessageBuffer notes) =>
        (Names.Find(Topics, topic), argument) switch
        {
            ("models", null) => List(host.Models.Select(Model)),
            ("models", { } id) => List([Model(host.Catalog.Model(id).Description)]),
            ("fluids", null) => List(host.Fluids.Select(Fluid)),
            ("constructions", null) => List(host.Constructions.Select(Construction)),
            ("constructions", { } id) => List([Construction(host.Catalog.Construction(id).Description)]),
            ("plugins", null) => List(host.Plugins.Select(Plugin)),
            ("exchangers", { } path) => List(Exchangers(JobFile.Open(JobInput.FromFile(path), host.Catalog.Vocabulary), host)),
            ("run", { } job) => Rows(host.Run(JobInput.FromCaller(job)), notes),
            ("rate", { } job) => Rows(host.Rate(JobInput.FromCaller(job)), notes),
            (null, _) => throw new InputException(Wording.Unknown("topic", topic, Topics)),
            (_, null) => throw new InputException($"the topic {topic} needs an argument."),
            _ => throw new InputException($"the topic {topic} takes no argument. Pass NULL."),
        };

    private static string List(IEnumerable<JObject> items) => new JArray(items).ToString(Newtonsoft.Json.Formatting.None);

    private static string Rows(JobResults results, MessageBuffer notes)
    {
        using var rows = new MemoryStream();
        notes.Write(string.Join(' ', results.WriteTo(rows, new JobOptions { Format = ResultFormat.Json }).Notes));
        return Encoding.UTF8.GetString(rows.ToArray());
    }

    /// <summary>The job is checked first, while a mistake can still be shown at its line.</summary>
    private static IEnumerable<JObject> Exchangers(JobFile job, HxHost host)
    {
        ExchangerReader.ReadAll(job, host.Catalog);
        foreach ((int index, Node item) in job.Items("exchangers").Index())
        {
            var exchanger = (JObject)NodeCopy.ToJson(item, (_, text) => text);
            exchanger.Property("name", StringComparison.OrdinalIgnoreCase)?.Remove();
            Members members = item.AsObject([.. item.Children.Select(member => member.Key!)]);
            exchanger.AddFirst(new JProperty("name", JobFile.NameOf(members, "exchanger", index)));
            yield return exchanger;
        }
    }

    private static JObject Model(ModelDescription model) => new()
    {
        ["id"] = model.Id,
        ["title"] = model.Title,
        ["source"] = model.Source,
        ["parameters"] = new JArray(model.Parameters.Select(Parameter)),
        ["ranges"] = new JArray(model.Ranges.Select(range => Range(range.Quantity, range.Minimum, range.Maximum))),
        ["blends"] = new JArray(model.Blends.Select(blend => blend.Name)),
        ["outputs"] = new JArray(model.Outputs.Select(output => output.Name)),
        ["warnings"] = new JArray(model.Warnings),
    };

    private static JObject Fluid(FluidDescription fluid) => new()
    {
        ["id"] = fluid.Id,
        ["title"] = fluid.Title,
        ["source"] = fluid.Source,
        ["parameters"] = new JArray(fluid.Parameters.Select(Parameter)),
        ["ranges"] = new JArray(
            Range("temperature", fluid.MinimumTemperature, fluid.MaximumTemperature),
            Range("pressure", fluid.MinimumPressure, fluid.MaximumPressure)),
    };

    private static JObject Construction(ConstructionDescription construction) => new()
    {
        ["id"] = construction.Id,
        ["title"] = construction.Title,
        ["parameters"] = new JArray(construction.Parameters.Select(Parameter)),
        ["models"] = new JArray(construction.Models),
    };

    private static JObject Plugin(PluginInfo plugin) => new()
    {
        ["name"] = plugin.Name,
        ["state"] = plugin.State.ToString().ToLowerInvariant(),
        ["version"] = plugin.Version?.ToString(3),
        ["path"] = plugin.Path,
        ["offers"] = new JArray(plugin.Ids),
        ["problems"] = new JArray(plugin.Problems),
    };

    private static JObject Parameter(Parameter parameter) => new()
    {
        ["name"] = parameter.Name,
        ["summary"] = parameter.Summary,
        ["kind"] = parameter switch
        {
            NumberParameter => "number",
            ChoiceParameter => "choice",
            TableParameter => "table",
            PolygonParameter => "polygon",
            _ => "polygons",
        },
        ["unit"] = parameter is NumberParameter number ? Units.SiSymbol(number.Dimension) : null,
        ["choices"] = parameter is ChoiceParameter choice ? new JArray(choice.Choices) : null,
        ["default"] = new JValue((parameter as NumberParameter)?.Default ?? (object?)(parameter as ChoiceParameter)?.Default),
    };

    private static JObject Range(string quantity, double minimum, double maximum) => new()
    {
        ["quantity"] = quantity,
        ["minimum"] = double.IsFinite(minimum) ? minimum : null,
        ["maximum"] = double.IsFinite(maximum) ? maximum : null,
    };
}
