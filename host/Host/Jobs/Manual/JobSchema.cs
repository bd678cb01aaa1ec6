using Newtonsoft.Json.Linq;
using static HxPlugins.Hosting.Jobs.Manual.SchemaParts;

namespace HxPlugins.Hosting.Jobs.Manual;

/// <summary>
/// The JSON Schema of a job, for editors. It has the usual spelling of each name, where the reader takes any letter case.
/// </summary>
internal static class JobSchema
{
    public static string For(Catalog catalog)
    {
        JObject schema = Closed(new JObject
        {
            ["$schema"] = Typed("string"),
            ["version"] = new JObject { ["const"] = JobFile.Version },
            ["cases"] = OneOrMany(Reference("case")),
            ["exchangers"] = OneOrMany(Reference("exchanger")),
            ["rigs"] = OneOrMany(Reference("rig")),
        });
        schema.AddFirst(new JProperty("title", "HxPlugins job"));
        schema.AddFirst(new JProperty("$schema", "https://json-schema.org/draft/2020-12/schema"));
        schema["oneOf"] = new JArray(Needs("cases"), Needs("exchangers"), Needs("rigs"));

        JObject definitions = Definitions(catalog);
        definitions["case"] = Case(catalog);
        definitions[MeasuredReader.Key] = Measured();
        definitions["fluid"] = Fluid(catalog);
        definitions["exchanger"] = Exchanger(catalog);
        definitions["side"] = WithSurface(Properties(SideKeys.All.Parameters()), catalog);
        definitions["side"]!["properties"]![SideKeys.Saturated.Name] = Typed("boolean");
        definitions["side"]!["properties"]![MeasuredReader.Key] = Reference(MeasuredReader.Key);
        definitions["nominalSide"] = NominalSide();
        definitions["rig"] = Rig();
        definitions["rigSide"] = WithSurface(Singles(RigKeys.Side), catalog);
        definitions["rigSide"]!["properties"]!["fluid"] = Reference("fluid");
        schema["$defs"] = definitions;
        return schema.ToString().ReplaceLineEndings("\n") + "\n";
    }

    private static JObject Needs(string key) => new() { ["required"] = new JArray(key) };

    private static JObject Case(Catalog catalog)
    {
        var keys = new JObject { ["name"] = Typed("string") };
        keys.Merge(Properties(FlowKeys.Inputs));
        keys.Merge(TableKeys("points", "A CSV file or workbook with one row a point, relative to the job"));
        keys["outputs"] = OneOrMany(AnyOf(OneOf(BandEnd.All(hasFluid: true).Select(end => end.Name)), Typed("string")));
        keys[MeasuredReader.Key] = Reference(MeasuredReader.Key);
        return WithSurface(keys, catalog, "model");
    }

    private static JObject Measured()
    {
        JObject cell = AnyOf(Reference("quantity"), Typed("null"));
        var lists = new JObject(MeasuredReader.Columns.Select(name => new JProperty(name, OneOrMany(cell))));
        JObject file = TableKeys("table", "A CSV file or workbook of re with f or j, relative to the job");
        (file["surface"], file["parameters"], lists["parameters"]) = (Typed("string"), Typed("object"), Typed("object"));
        return AnyOf(Typed("string"), Closed(file, "table"), OneOrMany(Closed(lists, "re")));
    }

    /// <summary>An object with these keys, a fluid and a surface.</summary>
    private static JObject WithSurface(JObject keys, Catalog catalog, params string[] required)
    {
        keys.Merge(SurfaceKeys(catalog));
        keys["fluid"] = OneOrMany(Reference("fluid"));
        JObject item = Closed(keys, required);
        item.Merge(Reference("surface"));
        return item;
    }

    private static JObject Fluid(Catalog catalog) => AnyOf(
        OneOf(catalog.Fluids.Ids),
        new JObject { ["type"] = "string", ["pattern"] = " \\S+=", ["description"] = "A name, and then its parameters as name=value" },
        AnyOf([.. catalog.Fluids.Items.Select(fluid => NamedFluid(fluid.Description))]),
        Reference("table"),
        Closed(Singles(FluidKeys.Properties), FluidKeys.Properties.Names()));

    private static JObject NamedFluid(FluidDescription fluid)
    {
        JObject keys = Properties(fluid.Parameters);
        keys.AddFirst(new JProperty(NamedFluids.NameKey, OneOf([fluid.Id])));
        return Closed(keys, NamedFluids.NameKey);
    }

    private static JObject Exchanger(Catalog catalog)
    {
        var keys = new JObject { ["name"] = Typed("string"), ["hot"] = Reference("side"), ["cold"] = Reference("side") };
        keys.Merge(Properties(CoreKeys.All.Parameters()));
        keys["outputs"] = OneOrMany(OneOf([.. RateColumns.Optional.Select(column => column.Name)]));
        keys["construction"] = OneOf(catalog.Constructions.Ids);
        keys["parameters"] = Typed("object");
        keys["find"] = Typed("string");
        keys[CoreKeys.Nominal.Name] = Nominal();
        JObject exchanger = Closed(keys, "hot", "cold");
        exchanger["anyOf"] = new JArray(Needs("arrangement"), Needs("construction"));
        if (catalog.Constructions.Items is { Count: > 0 } constructions)
        {
            exchanger["allOf"] = new JArray(constructions.Select(each => WhenConstructionIs(each.Description)));
        }

        return exchanger;
    }

    private static JObject Nominal()
    {
        JObject keys = Properties(NominalKeys.Own.Parameters());
        (keys["hot"], keys["cold"], keys["parameters"]) = (Reference("nominalSide"), Reference("nominalSide"), Typed("object"));
        return Closed(keys, "hot", "cold");
    }

    private static JObject NominalSide()
    {
        JObject keys = Properties(NominalKeys.Side.Parameters());
        (keys[SideKeys.Fluid.Name], keys[SideKeys.Saturated.Name]) = (OneOrMany(Reference("fluid")), Typed("boolean"));
        return Closed(keys);
    }

    private static JObject WhenConstructionIs(ConstructionDescription construction)
    {
        JObject named = Needs("construction");
        named["properties"] = new JObject { ["construction"] = OneOf([construction.Id]) };
        var keys = new JObject
        {
            ["parameters"] = Closed(Properties(construction.Parameters)),
            ["find"] = OneOf(construction.Parameters.OfType<NumberParameter>().Names()),
        };
        return new JObject { ["if"] = named, ["then"] = new JObject { ["properties"] = keys } };
    }

    private static JObject Rig()
    {
        var keys = new JObject { ["name"] = Typed("string"), ["hot"] = Reference("rigSide"), ["cold"] = Reference("rigSide") };
        keys.Merge(Singles(RigKeys.Rig));
        keys.Merge(TableKeys("readings", "A CSV file or workbook with one row a run, relative to the job"));
        keys["select"] = new JObject { ["type"] = "object", ["additionalProperties"] = Typed("string") };
        keys["uncertainty"] = Closed(new JObject(InstrumentReader.Keys.Select(key => new JProperty(key, Reference("quantity")))));
        return Closed(keys, "readings", "arrangement", "test", "hot", "cold");
    }

    /// <summary>Keys that take one value each, and no list or range.</summary>
    private static JObject Singles(IEnumerable<Parameter> keys) => new(keys.Select(key =>
    {
        JObject schema = key is ChoiceParameter choice ? OneOf(choice.Choices) : Reference("quantity");
        schema["description"] = key.Summary;
        return new JProperty(key.Name, schema);
    }));
}
