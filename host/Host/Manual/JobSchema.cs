using HxPlugins.Hosting.Jobs;
using HxPlugins.Hosting.Loading;
using Newtonsoft.Json.Linq;
using static HxPlugins.Hosting.Manual.SchemaParts;

namespace HxPlugins.Hosting.Manual;

/// <summary>The JSON Schema of a job, for editors. It has the usual spelling of each name, where the reader takes any letter case.</summary>
internal static class JobSchema
{
    public static string For(Catalog catalog)
    {
        JObject schema = Closed(new JObject
        {
            ["$schema"] = Typed("string"),
            ["version"] = new JObject { ["const"] = JobFile.Version },
            ["cases"] = OneOrMany(Reference("case")),
        });
        schema.AddFirst(new JProperty("title", "HxPlugins job"));
        schema.AddFirst(new JProperty("$schema", "https://json-schema.org/draft/2020-12/schema"));
        schema["oneOf"] = new JArray(new JObject { ["required"] = new JArray("cases") });

        JObject definitions = Definitions(catalog);
        definitions["case"] = Case(catalog);
        schema["$defs"] = definitions;
        return schema.ToString().ReplaceLineEndings("\n") + "\n";
    }

    private static JObject Case(Catalog catalog)
    {
        var keys = new JObject { ["name"] = Typed("string") };
        keys.Merge(SurfaceKeys(catalog));
        keys.Merge(Properties(Flow.Inputs));
        keys["points"] = new JObject { ["type"] = "string", ["description"] = "A CSV file with one row a point, relative to the job" };
        keys["outputs"] = OneOrMany(Typed("string"));
        JObject item = Closed(keys, "model");
        item.Merge(Reference("surface"));
        return item;
    }
}
