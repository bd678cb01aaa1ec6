namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>The names that the formulas of one file may use, and the tape that they are all compiled to.</summary>
internal sealed class Scope
{
    private static readonly NumberParameter[] Common = [CommonParameters.Length, CommonParameters.ViscosityRatio];

    private readonly Dictionary<string, Term> terms;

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
        return terms[parameter.Name] = new Term(Parameters[^1].Value, Powers.Of(parameter.Dimension));
    }

    /// <summary>Lets later formulas use a name, unless it means something already.</summary>
    public void Offer(string name, Term term) => terms.TryAdd(name, term);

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
