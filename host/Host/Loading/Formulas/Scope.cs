namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>The names that the formulas of one file may use, and the tape that they are all compiled to.</summary>
internal sealed class Scope
{
    private static readonly NumberParameter[] Common = [CommonParameters.Length, CommonParameters.ViscosityRatio];

    private readonly Dictionary<string, Term> terms;
    private readonly HashSet<string> ambiguous = new(Names.Comparer);

    public Scope() => terms = new(Names.Comparer)
    {
        ["re"] = new(Tape.Re),
        ["pr"] = new(Tape.Pr),
        ["pi"] = new(Tape.Number(Math.PI)),
        ["mm"] = new(Tape.Number(1e-3), new Powers(Length: 1)),
        ["deg"] = new(Tape.Number(Math.PI / 180), new Powers(Angle: 1)),
        ["rad"] = new(Tape.Number(1), new Powers(Angle: 1)),
    };

    public Tape Tape { get; } = new();

    /// <summary>The file's own, and then the common ones that its formulas have used.</summary>
    public List<(NumberParameter Parameter, int Value)> Parameters { get; } = [];

    /// <summary>Each operator and function with its place, so that a value that is no number can be traced to it.</summary>
    public List<(int Value, FormulaText Formula, Syntax Syntax)> Origins { get; } = [];

    public string[] Known => [.. terms.Keys.Union(Common.Select(common => common.Name))];

    /// <summary>Whether it is one of the parameters that rating fills in.</summary>
    public static bool IsCommon(string name) => Array.Exists(Common, common => Names.Same(common.Name, name));

    public Term? Find(string name) => terms.TryGetValue(name, out Term term) ? term
        : Array.Find(Common, common => Names.Same(common.Name, name)) is { } used ? Add(used)
        : null;

    public Term Add(NumberParameter parameter)
    {
        Parameters.Add((parameter, Tape.Parameter()));
        return terms[parameter.Name] =
            new Term(Parameters[^1].Value, Powers.Of(parameter.Dimension), PerRadian: parameter.Dimension == Dimension.Angle ? 1 : 0);
    }

    /// <summary>Lets later formulas use a name, unless a parameter has it.</summary>
    public void Offer(string name, Term term)
    {
        if (!terms.TryAdd(name, term) && terms[name].Value != term.Value
            && !Parameters.Exists(each => Names.Same(each.Parameter.Name, name)))
        {
            ambiguous.Add(name);
        }
    }

    /// <summary>Whether a "let" and a key of the file both have this name, with different values.</summary>
    public bool IsAmbiguous(string name) => ambiguous.Contains(name);

    public bool Uses(int value, NumberParameter parameter) =>
        Parameters.Exists(each => each.Parameter == parameter && Tape.Behind([value]).Contains(each.Value));

    /// <summary>The key of a parameter or of a "let", which must be a name that is still free.</summary>
    public string NewName(Node member) => member.Key! switch
    {
        var name when !FormulaParser.IsName(name) =>
            throw member.Error("a name is a letter, and then letters, digits and '_'. Change it."),
        var name when IsCommon(name) =>
            throw member.Error($"every formula may use {name}, which rating fills in. Remove it here, or give yours another name."),
        var name when Names.Find(terms.Keys, name) is { } taken =>
            throw member.Error($"'{taken}' has a meaning already, and letter case does not count. Choose another name."),
        _ when terms.Count >= FormulaLimits.Names =>
            throw member.Error(Invariant($"there are more than the limit of {FormulaLimits.Names} names. Split the model in two.")),
        var name => name,
    };

    public Routine RoutineFor(params IEnumerable<int> results) => new(Tape, Parameters, results);
}
