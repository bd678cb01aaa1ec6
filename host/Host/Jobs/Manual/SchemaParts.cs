using Newtonsoft.Json.Linq;

namespace HxPlugins.Hosting.Jobs.Manual;

/// <summary>The pieces that a job's JSON Schema is made of.</summary>
internal static class SchemaParts
{
    /// <summary>What <see cref="Reference"/> can point to.</summary>
    public static JObject Definitions(Catalog catalog) => new()
    {
        ["quantity"] = new JObject { ["type"] = new JArray("number", "string") },
        ["range"] = Closed(
            new JObject
            {
                ["from"] = Reference("quantity"),
                ["to"] = Reference("quantity"),
                ["count"] = new JObject { ["type"] = "integer", ["minimum"] = 1 },
                ["scale"] = OneOf(["linear", "log"]),
            },
            "from", "to", "count"),
        ["numbers"] = OneOrMany(AnyOf(Reference("quantity"), Reference("range"))),
        ["table"] = Closed(TableKeys("table", "A CSV file or workbook, relative to the job"), "table"),
        ["polygon"] = AnyOf(Typed("string"), Reference("table"), ListOf(ListOf(Reference("quantity"), 2, 3), 3)),
        ["strategies"] = OneOrMany(OneOf(catalog.Strategies.Ids)),
        ["blend"] = AnyOf(
            Reference("numbers"),
            Closed(new JObject { ["strategy"] = Reference("strategies"), ["exponent"] = Reference("numbers") })),
        ["surface"] = new JObject { ["allOf"] = new JArray(catalog.Models.Items.Select(model => WhenModelIs(model.Description, catalog))) },
    };

    /// <summary>
    /// The keys that name a surface. An object with them also refers to the <c>surface</c> definition, which checks them by model.
    /// </summary>
    public static JObject SurfaceKeys(Catalog catalog) => new()
    {
        ["model"] = OneOrMany(OneOf(catalog.Models.Ids.Concat(catalog.Models.Items.Select(model => model.Family)).Distinct())),
        ["parameters"] = Typed("object"),
        ["blending"] = new JObject { ["type"] = "object", ["additionalProperties"] = Reference("blend") },
    };

    /// <summary>The key that names a table, and those that may stand beside it.</summary>
    public static JObject TableKeys(string key, string description) => new()
    {
        [key] = new JObject { ["type"] = "string", ["description"] = description },
        ["columns"] = new JObject
        {
            ["type"] = "object",
            ["additionalProperties"] = Reference("quantity"),
            ["description"] = "For a name, the header or the number of its column, perhaps with a unit in brackets",
        },
        ["sheet"] = new JObject { ["type"] = "string", ["description"] = "The sheet of a workbook" },
    };

    public static JObject For(Parameter parameter)
    {
        JObject schema = parameter switch
        {
            NumberParameter => Reference("numbers"),
            ChoiceParameter { Choices.Count: > 0 } choice => OneOrMany(OneOf(choice.Choices)),
            PolygonParameter => OneOrMany(Reference("polygon")),
            PolygonListParameter => OneOrMany(AnyOf(Reference("polygon"), ListOf(Reference("polygon"), 0))),
            _ => OneOrMany(AnyOf(Typed("string"), Typed("object"))),
        };
        schema["description"] = ParameterText.Of(parameter);
        return schema;
    }

    public static JObject Properties(IEnumerable<Parameter> parameters) =>
        new(parameters.Select(parameter => new JProperty(parameter.Name, For(parameter))));

    /// <summary>An object with these properties and no others.</summary>
    public static JObject Closed(JObject properties, params string[] required) =>
        new() { ["type"] = "object", ["properties"] = properties, ["required"] = new JArray(required), ["additionalProperties"] = false };

    public static JObject Reference(string definition) => new() { ["$ref"] = $"#/$defs/{definition}" };

    public static JObject Typed(string type) => new() { ["type"] = type };

    public static JObject OneOf(IEnumerable<string> words) => new() { ["enum"] = new JArray(words) };

    public static JObject AnyOf(params JObject[] choices) => new() { ["anyOf"] = new JArray(choices) };

    public static JObject OneOrMany(JObject item) => AnyOf(item, ListOf(item, 1));

    private static JObject ListOf(JObject item, int fewest, int? most = null)
    {
        var list = new JObject { ["type"] = "array", ["items"] = item, ["minItems"] = fewest };
        if (most is not null)
        {
            list["maxItems"] = most;
        }

        return list;
    }

    private static JObject WhenModelIs(ModelDescription model, Catalog catalog)
    {
        string family = model.Id.Split('/')[0];
        string[] names = catalog.Model(family).Id == model.Id ? [model.Id, family] : [model.Id];
        return new JObject
        {
            ["if"] = new JObject { ["properties"] = new JObject { ["model"] = OneOf(names) }, ["required"] = new JArray("model") },
            ["then"] = new JObject
            {
                ["properties"] = new JObject
                {
                    ["parameters"] = Closed(Properties(model.Parameters)),
                    ["blending"] = Closed(new JObject(model.Blends.Select(blend => new JProperty(blend.Name, Reference("blend"))))),
                },
            },
        };
    }
}
