using Newtonsoft.Json;

namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>Reads the "parameters" of a formula file, and its "example" of them.</summary>
internal static class FormulaParameters
{
    private static readonly string[] Dimensions = Array.ConvertAll(Enum.GetValues<Dimension>(), Units.KeyOf);

    public static bool IsTrue(Node? node) => node?.Kind switch
    {
        null or "false" => false,
        "true" => true,
        _ => throw node.Expected("true or false"),
    };

    public static NumberParameter Read(Node node, string name)
    {
        if (DescriptionRules.IsReserved(name))
        {
            throw node.Error($"jobs and results use '{name}' for something else. Give the parameter another name.");
        }

        Members keys = node.AsObject(["summary", "dimension", "default", "minimum", "maximum", "isInteger"]);
        Dimension dimension = Enum.Parse<Dimension>(keys["dimension"]?.AsChoice("dimension", Dimensions) ?? "none", ignoreCase: true);
        var parameter = new NumberParameter(name, dimension, keys["summary"]?.AsText("one line for users") ?? "")
        {
            Default = keys["default"]?.AsQuantity(dimension, name),
            Minimum = keys["minimum"]?.AsQuantity(dimension, name),
            Maximum = keys["maximum"]?.AsQuantity(dimension, name),
            IsInteger = IsTrue(keys["isInteger"]),
        };
        if (keys["default"] is { } given)
        {
            ValueOf(given, parameter);
        }

        return parameter;
    }

    /// <summary>The example as a model is given it, and as a job writes it.</summary>
    public static (Arguments Arguments, string Json) Example(Members file, NumberParameter[] parameters)
    {
        Members? given = file["example"]?.AsObject([.. parameters.Select(parameter => parameter.Name)], "parameter");
        ArgumentValue[] values = Array.ConvertAll(parameters, parameter =>
            given?[parameter.Name] is { } node ? ArgumentValue.Of(ValueOf(node, parameter))
            : parameter.Default is { } byDefault ? ArgumentValue.Of(byDefault)
            : parameter.IsOptional ? default
            : throw (given ?? file).Owner.Error($"the example has no {parameter.Name}. Give a typical value in \"example\"."));
        IEnumerable<string> members =
            from member in given?.Owner.Children ?? []
            select $"\"{member.Key}\": {(member.Text is { } text ? JsonConvert.ToString(text) : Invariant($"{member.Number}"))}";
        return (new Arguments([.. parameters], values, [], []), members.Any() ? $"{{ {string.Join(", ", members)} }}" : "{}");
    }

    private static double ValueOf(Node node, NumberParameter parameter)
    {
        double value = node.AsQuantity(parameter.Dimension, parameter.Name);
        return Bounds.Check(parameter, value) is { } problem
            ? throw node.Error(problem + (parameter.Minimum is null && value <= 0 ? " Or give the parameter a \"minimum\"." : ""))
            : value;
    }
}
