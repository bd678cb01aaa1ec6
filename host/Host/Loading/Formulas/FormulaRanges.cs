namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>The "ranges" of a formula file: of re, of pr, of a parameter, or of a name from "let".</summary>
internal sealed class FormulaRanges
{
    private readonly List<(RangeRule Rule, Routine Routine, int Value)> ofFlow = [];

    public FormulaRanges(Node? ranges, Scope scope)
    {
        foreach (Node range in ranges?.AsObject(scope.Known, "name").Owner.Children ?? [])
        {
            All.Add(Read(range, Names.Find(scope.Known, range.Key!)!, scope));
        }
    }

    public List<ValidRange> All { get; } = [];

    /// <summary>
    /// The values whose ranges depend on the flow, as a Dean number's does. The surface checks those itself, point by point.
    /// </summary>
    public IEnumerable<int> OfFlow => ofFlow.Select(range => range.Value);

    public bool HasAnyOfFlow => ofFlow.Count > 0;

    /// <summary>Which of the ranges that depend on the flow a point has left, or null.</summary>
    public string? Explain(double[] geometry, double re, double pr)
    {
        string? message = null;
        foreach ((RangeRule rule, Routine routine, int value) in ofFlow)
        {
            message = RangeCheck.Join(message, rule.Check(routine.Evaluate(geometry, re, pr, value)));
        }

        return message is null ? null : RangeText.Join(message, '.', RangeCheck.StayInside);
    }

    private ValidRange Read(Node node, string name, Scope scope)
    {
        if (!node.IsList || node.Children is not [var from, var to])
        {
            throw node.Expected("two ends, like [100, 1e4], with null for an open one");
        }

        (int value, Powers powers, _) = scope.Find(name)!.Value;
        NumberParameter? parameter = scope.Parameters.Find(each => each.Parameter.Name == name).Parameter;
        Dimension dimension = parameter?.Dimension ?? powers.Named() ?? Dimension.None;
        double low = from.IsNull ? double.NegativeInfinity : from.AsQuantity(dimension, name);
        double high = to.IsNull ? double.PositiveInfinity : to.AsQuantity(dimension, name);
        if (low > high || (name is "re" or "pr" && high <= 0))
        {
            throw node.Error("the range is empty. Give its lower end first.");
        }

        if (name is "re" or "pr" || parameter is not null)
        {
            return parameter is not null ? ValidRange.Of(parameter, low, high)
                : name == "re" ? ValidRange.Reynolds(low, high)
                : ValidRange.Prandtl(low, high);
        }

        Routine routine = scope.RoutineFor(value);
        string? unit = dimension == Dimension.None ? null : $"in {Units.SiSymbol(dimension)}";
        if (!scope.Tape.Varies(value))
        {
            return ValidRange.Derived(name, arguments => routine.Bind(arguments)[value], low, high, unit);
        }

        ofFlow.Add((new RangeRule(ValidRange.Derived(name, _ => null, low, high, unit)), routine, value));
        return ofFlow[^1].Rule.Range;
    }
}
