using Microsoft.Extensions.DependencyInjection;

namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>A formula file as a model, and as the plugin that offers it. docs/writing-a-plugin.md gives the format.</summary>
internal sealed class FormulaModel : ISurfaceModel, IHxPlugin
{
    private static readonly string[] Keys =
    [
        "id", "title", "source", "parameters", "ranges", "error", "warnings", "let", .. PassageFormulas.Keys, "darcy", "fanning", "nu", "j",
        "layout", "example", "version",
    ];

    private readonly PassageFormulas passage;

    /// <exception cref="InputException">The file has a mistake.</exception>
    public FormulaModel(Node root)
    {
        Members file = root.WithVersionUpTo(1).Member("f") is { } ambiguous
            ? throw ambiguous.Error("f has two meanings. Call it \"darcy\", or \"fanning\", which is a quarter of that.")
            : root.AsObject(Keys);
        var scope = new Scope();
        foreach (Node parameter in MembersOf(file["parameters"]))
        {
            scope.Add(FormulaParameters.Read(parameter, scope.NewName(parameter)));
        }

        foreach (Node let in MembersOf(file["let"]))
        {
            scope.Offer(scope.NewName(let), FormulaCompiler.Compile(new FormulaText(let), scope));
        }

        Tape tape = scope.Tape;
        passage = new PassageFormulas(file, scope);
        KeyFormula friction = OneOf(file, "darcy", "fanning", scope), heat = OneOf(file, "nu", "j", scope);
        F = file["darcy"] is null ? friction.Value : tape.Divide(friction.Value, tape.Number(4));
        J = file["nu"] is null ? heat.Value : tape.Divide(heat.Value, tape.Multiply(Tape.Re, tape.Power(Tape.Pr, tape.Number(1.0 / 3))));
        UsesViscosityRatio = (scope.Uses(F, CommonParameters.ViscosityRatio), scope.Uses(J, CommonParameters.ViscosityRatio));
        Ranges = new FormulaRanges(file["ranges"], scope);
        Switches = new Switches(scope, F, J);
        OfGeometry = scope.RoutineFor([F, J, .. passage.All.Select(key => key.Value), .. Ranges.OfFlow, .. Switches.Values]);
        OfFlow = scope.RoutineFor(F, J);

        NumberParameter[] parameters = [.. scope.Parameters.Select(each => each.Parameter)];
        (Arguments example, string exampleJson) = FormulaParameters.Example(file, parameters);
        Description = new ModelDescription
        {
            Id = ReadId(file.Required("id", "\"tube/mine\"")),
            Title = file["title"]?.AsText("one line that says what the model is") ?? "",
            Source = file["source"]?.AsText("the publication") ?? "",
            Parameters = file["layout"] is { } layout ? [.. parameters, ReadLayout(layout)] : parameters,
            Ranges = Ranges.All,
            ExpectedError = file["error"] is { } error ? ReadError(error.AsObject(["f", "j", "basis"])) : null,
            Warnings = [.. (file["warnings"]?.OneOrMany() ?? []).Select(warning => warning.AsText("a sentence"))],
            Example = exampleJson,
        };
        ExampleCheck.Run([.. passage.All, friction, heat], scope, example, Ranges.All);
    }

    public ModelDescription Description { get; }

    /// <summary>Fanning's f, as an index on the tape.</summary>
    public int F { get; }

    /// <summary>Colburn's j, as an index on the tape.</summary>
    public int J { get; }

    /// <summary>Which of f and j correct themselves for the wall.</summary>
    public (bool F, bool J) UsesViscosityRatio { get; }

    public Routine OfFlow { get; }

    public FormulaRanges Ranges { get; }

    public Switches Switches { get; }

    private Routine OfGeometry { get; }

    public void ConfigureServices(IServiceCollection services) => services.AddSingleton<ISurfaceModel>(this);

    public Surface Bind(Arguments arguments)
    {
        double[] geometry = OfGeometry.Bind(arguments);
        return new FormulaSurface(this, geometry, passage.Of(geometry))
        {
            LacksLength = arguments.Declares(CommonParameters.Length) && !arguments.Has(CommonParameters.Length),
        };
    }

    private static IReadOnlyList<Node> MembersOf(Node? node) =>
        node is null ? [] : node.IsObject ? node.Children : throw node.Expected("an object with a key for each name");

    private static KeyFormula OneOf(Members file, string one, string other, Scope scope) => (file[one], file[other]) switch
    {
        (null, null) => throw file.Owner.Error($"a formula is missing. Add \"{one}\" or \"{other}\"."),
        ({ }, { } second) => throw second.Error($"give only one of \"{one}\" and \"{other}\"."),
        var (first, second) =>
            KeyFormula.Read((first ?? second)!, new NumberParameter(first is null ? other : one, Dimension.None, ""), scope),
    };

    private static string ReadId(Node node) => node.AsText("an id") is var id && DescriptionRules.IsModelId(id)
        ? id
        : throw node.Expected("family/source, in letters, digits, '-', '_' and '.', like \"tube/mine\"");

    /// <summary>A choice of one word, so that a construction with the other layout refuses the surface.</summary>
    private static ChoiceParameter ReadLayout(Node node)
    {
        string word = node.AsChoice("layout", ["staggered", "inline"]);
        return new ChoiceParameter("layout", [word], "The layout of tubes that it holds for") { Default = word };
    }

    private static ExpectedError ReadError(Members error) =>
        new(ReadShare(error["f"]), ReadShare(error["j"]), error["basis"]?.AsText("a few words") ?? "as the formula file states");

    /// <summary>A bare 15 is far more likely a percentage than a factor of 16, so it is refused.</summary>
    private static double? ReadShare(Node? node) => node?.AsQuantity(Dimension.None) switch
    {
        { } share when share <= 0 || (share >= 1 && node!.IsBareNumber) => throw node!.Expected("an RMS error, like \"15 %\""),
        var share => share,
    };
}
