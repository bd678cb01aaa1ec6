namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>
/// All the formulas of a file as one list of steps, where a value is the index of the step that gives it. As it grows it makes the savings
/// that an author would make by hand: nothing is worked out twice, and the factors that depend on geometry alone are gathered into one.
/// </summary>
internal sealed class Tape
{
    /// <summary>The first two values.</summary>
    public const int Re = 0, Pr = 1;

    private const double Rounding = 1e-12;

    private readonly List<Entry> entries = [new(new Step(Operation.Given), Depends.OnRe), new(new Step(Operation.Given), Depends.OnPr)];
    private readonly Dictionary<Step, int> steps = [];
    private readonly Dictionary<double, int> numbers = [];

    /// <summary>What a value depends on, from what changes least often to what changes most.</summary>
    private enum Depends
    {
        OnNothing,
        OnGeometry,
        OnPr,
        OnRe,
    }

    public int Count => entries.Count;

    public Step this[int value] => entries[value].Step;

    /// <summary>Whether a value depends on Re or Pr.</summary>
    public bool Varies(int value) => value != Step.None && entries[value].Depends >= Depends.OnPr;

    /// <summary>The value itself, if it is made of numbers alone.</summary>
    public double? NumberAt(int value) => entries[value] is { Depends: Depends.OnNothing } entry ? entry.Number : null;

    public int Number(double number) => numbers.TryGetValue(number, out int known)
        ? known
        : numbers[number] = Append(new(new Step(Operation.Given), Depends.OnNothing, number));

    public int Parameter() => Append(new(new Step(Operation.Given), Depends.OnGeometry));

    public int Add(int a, int b) => Varies(b) ? Apply(Operation.Add, a, b) : Apply(Operation.Add, b, a);

    public int Negate(int a) => Multiply(Number(-1), a);

    public int Subtract(int a, int b) => Add(a, Negate(b));

    public int Abs(int a) => Apply(Operation.Max, a, Negate(a));

    public int Multiply(int a, int b)
    {
        ((int? fixedA, int? varyingA), (int? fixedB, int? varyingB)) = (Split(a), Split(b));
        return Product(Product(fixedA, fixedB), Product(varyingA, varyingB))!.Value;
    }

    public int Divide(int a, int b) =>
        Varies(a) && !Varies(b) ? Multiply(a, Apply(Operation.Divide, Number(1), b)) : Apply(Operation.Divide, a, b);

    public int Power(int x, int exponent) => NumberAt(exponent) switch
    {
        { } n when Vectors.Power.IsHalves(n, out _) => Apply(Operation.Power, x, exponent),
        { } n when Vectors.Power.IsHalves(-n, out _) => Divide(Number(1), Power(x, Number(-n))),

        // A whole power has a value for a negative base too, which a logarithm has not.
        { } n when double.IsEvenInteger(n) => Apply(Operation.Power, Abs(x), exponent),
        { } n when double.IsOddInteger(n) => Multiply(x, Power(x, Number(n - 1))),

        // The powers of Re share its logarithm. Pr is mostly the same all along a span, which the plain power makes use of.
        _ when entries[x].Depends == Depends.OnRe || Varies(exponent) => Apply(Operation.Exp, Multiply(exponent, Apply(Operation.Ln, x))),
        _ => Apply(Operation.Power, x, exponent),
    };

    /// <summary>Two sizes that differ only by rounding are equal, or "30 deg" could fall on either side of 30 * deg.</summary>
    public int IfBelow(int a, int b, int then, int otherwise)
    {
        int difference = Subtract(a, b);
        difference = Varies(difference) ? difference : Add(difference, Multiply(Number(Rounding), Apply(Operation.Min, Abs(a), Abs(b))));
        return Apply(Operation.IfNegative, difference, then, otherwise);
    }

    public int Apply(Operation operation, int a, int b = Step.None, int c = Step.None)
    {
        var step = new Step(operation, a, b, c);
        if (steps.TryGetValue(step, out int known))
        {
            return known;
        }

        Depends depends = step.Operands.Max(operand => entries[operand].Depends);
        double Known(int operand) => operand == Step.None ? 0 : entries[operand].Number;
        return steps[step] = depends == Depends.OnNothing
            ? Number(Arithmetic.Apply(operation, Known(a), Known(b), Known(c)))
            : Append(new(step, depends));
    }

    /// <summary>The values that some results are made from, in order and with the results themselves.</summary>
    public IEnumerable<int> Behind(IEnumerable<int> results)
    {
        HashSet<int> needed = [.. results];
        for (int value = Count - 1; value >= 0; value--)
        {
            needed.UnionWith(needed.Contains(value) ? this[value].Operands : []);
        }

        return needed.Order();
    }

    private int Append(Entry entry)
    {
        entries.Add(entry);
        return Count - 1;
    }

    /// <summary>A value as a fixed factor times a varying one. Either may be absent.</summary>
    private (int? Fixed, int? Varying) Split(int value) => !Varies(value) ? (value, null)
        : this[value] is { Operation: Operation.Multiply } step && !Varies(step.A) ? (step.A, step.B)
        : (null, value);

    private int? Product(int? first, int? second) => (first, second) switch
    {
        ({ } a, { } b) when Varies(a) && this[a].Operation == Operation.Exp && this[b].Operation == Operation.Exp =>
            Apply(Operation.Exp, Add(this[a].A, this[b].A)),
        ({ } a, { } b) => Apply(Operation.Multiply, a, b),
        _ => first ?? second,
    };

    private readonly record struct Entry(Step Step, Depends Depends, double Number = 0);
}
