using System.Globalization;

namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>Puts one formula on the tape, and checks its names and dimensions on the way.</summary>
internal sealed class FormulaCompiler
{
    private const string MakePure = "Divide it by a like quantity, or by its unit, as in gap / mm or angle / deg.";
    private const string OwnNames = "A name of your own goes in \"parameters\", or higher up in \"let\".";

    private static readonly Dictionary<string, string> Usages = new[]
    {
        "sqrt(x)", "exp(x)", "ln(x)", "log10(x)", "sin(x)", "cos(x)", "tan(x)", "tanh(x)", "abs(x)", "min(x, y)", "max(x, y)",
        "if(a < b, x, y)", "blend(a, b, n)",
    }.ToDictionary(usage => usage.Split('(')[0], Names.Comparer);

    private readonly Scope scope;
    private readonly FormulaText formula;

    private FormulaCompiler(Scope scope, FormulaText formula) => (this.scope, this.formula) = (scope, formula);

    private Tape Tape => scope.Tape;

    /// <exception cref="InputException">The formula has a mistake.</exception>
    public static Term Compile(FormulaText formula, Scope scope)
    {
        Term term = new FormulaCompiler(scope, formula).Compile(FormulaParser.Parse(formula));
        return scope.Tape.Count <= FormulaLimits.Steps
            ? term
            : throw formula.Error(1, Invariant($"the file has more than the limit of {FormulaLimits.Steps:N0} operations. Simplify it."));
    }

    private Term Compile(Syntax syntax)
    {
        if (syntax.Operands is null)
        {
            return syntax.IsNumeral ? Number(syntax)
                : scope.IsAmbiguous(syntax.Text)
                    ? throw Error(syntax, $"{syntax.Text} is both a key and a name in \"let\", and they differ. Rename the one in \"let\".")
                : scope.Find(syntax.Text) ?? throw UnknownName(syntax);
        }

        Term term = FormulaParser.IsName(syntax.Text) ? Function(syntax, syntax.Operands) : Operator(syntax, syntax.Operands);
        scope.Origins.Add((term.Value, formula, syntax));
        return term;
    }

    private Term Number(Syntax numeral) => double.Parse(numeral.Text, CultureInfo.InvariantCulture) is var number and <= double.MaxValue
        ? new Term(Tape.Number(number))
        : throw Error(numeral, $"{Wording.Quote(numeral.Text)} is too large. Check its exponent.");

    private Term Operator(Syntax at, Syntax[] operands) => (at.Text, Array.ConvertAll(operands, Compile)) switch
    {
        ("+", [var x]) => x,
        ("-", [var x]) => x with { Value = Tape.Negate(x.Value) },
        ("+", [var a, var b]) => new(Tape.Add(a.Value, b.Value), Alike(at, a, b), Math.MaxMagnitude(a.PerRadian, b.PerRadian)),
        ("-", [var a, var b]) => new(Tape.Subtract(a.Value, b.Value), Alike(at, a, b), Math.MaxMagnitude(a.PerRadian, b.PerRadian)),
        ("*", [var a, var b]) => new(
            Tape.Multiply(a.Value, b.Value),
            a.Powers * b.Powers,
            (a.PerRadian * Tape.NumberAt(b.Value)) ?? (b.PerRadian * Tape.NumberAt(a.Value)) ?? 0),
        ("/", [var a, var b]) =>
            new(Tape.Divide(a.Value, b.Value), a.Powers * b.Powers.Pow(-1), (a.PerRadian / Tape.NumberAt(b.Value)) ?? 0),
        ("^", [var x, var n]) => new(Tape.Power(x.Value, Pure(at, n)), Raised(at, x, n)),
        _ => throw Error(at, "a comparison stands only as in if(a < b, x, y). For two conditions, put one if inside another."),
    };

    private Term Function(Syntax at, Syntax[] operands)
    {
        string name = at.Text.ToLowerInvariant();
        if (name == "if" && operands is [{ Text: "<" or "<=" or ">" or ">=", Operands: [var left, var right] } test, var yes, var no])
        {
            return If(at, test, Compile(left), Compile(right), Compile(yes), Compile(no));
        }

        string usage = Usages.GetValueOrDefault(name) ?? throw UnknownFunction(at);
        return (name, name == "if" ? [] : Array.ConvertAll(operands, Compile)) switch
        {
            ("sqrt", [var x]) => new(Tape.Apply(Operation.Sqrt, x.Value), x.Powers.Pow(0.5)),
            ("abs", [var x]) => x with { Value = Tape.Abs(x.Value) },
            ("exp", [var x]) => new(Tape.Apply(Operation.Exp, Pure(at, x))),
            ("ln", [var x]) => new(Tape.Apply(Operation.Ln, Pure(at, x))),
            ("log10", [var x]) => new(Tape.Divide(Tape.Apply(Operation.Ln, Pure(at, x)), Tape.Number(Math.Log(10)))),
            ("tanh", [var x]) => new(Tape.Apply(Operation.Tanh, Pure(at, x))),
            ("sin", [var x]) => new(Tape.Apply(Operation.Sin, Radians(at, x))),
            ("cos", [var x]) => new(Tape.Apply(Operation.Cos, Radians(at, x))),
            ("tan", [var x]) => new(Tape.Apply(Operation.Tan, Radians(at, x))),
            ("min" or "max", [_, _, ..] all) =>
                all.Aggregate((a, b) => new(Tape.Apply(name == "min" ? Operation.Min : Operation.Max, a.Value, b.Value), Alike(at, a, b))),
            ("blend", [var a, var b, var n]) => Tape.Varies(n.Value) || Tape.NumberAt(n.Value) == 0
                ? throw Error(at, "the exponent of a blend cannot be 0, or depend on re or pr. Write out (a^n + b^n)^(1/n).")
                : new(Tape.Apply(Operation.Blend, a.Value, b.Value, Pure(at, n)), Alike(at, a, b)),
            _ => throw Error(at, $"these are not the operands of {name}. Write it as {usage}."),
        };
    }

    private Term If(Syntax at, Syntax test, Term left, Term right, Term yes, Term no)
    {
        Alike(test, left, right);
        int value = test.Text switch
        {
            "<" => Tape.IfBelow(left.Value, right.Value, yes.Value, no.Value),
            ">=" => Tape.IfBelow(left.Value, right.Value, no.Value, yes.Value),
            ">" => Tape.IfBelow(right.Value, left.Value, yes.Value, no.Value),
            _ => Tape.IfBelow(right.Value, left.Value, no.Value, yes.Value),
        };
        return new Term(value, Alike(at, yes, no));
    }

    /// <summary>The dimension that two terms must share. Zero has any.</summary>
    private Powers Alike(Syntax at, Term a, Term b) => Tape.NumberAt(a.Value) == 0 ? b.Powers
        : Tape.NumberAt(b.Value) == 0 || a.Powers.Matches(b.Powers) ? a.Powers
        : throw Error(
            at, $"'{at.Text}' joins {a.Powers} and {b.Powers}. Give a number its unit, as in 2 * mm or 90 * deg, or correct the formula.");

    private int Pure(Syntax at, Term x) =>
        x.Powers.Matches(Powers.None) ? x.Value : throw Error(at, $"'{at.Text}' needs a pure number, and is given {x.Powers}. {MakePure}");

    // A fit may take a few times an angle or a part of it, but 57 times or a 57th comes from a conversion.
    private int Radians(Syntax at, Term x) => Math.Abs(x.PerRadian) is > 14 or (> 0 and < 0.07)
        ? throw Error(at, $"{at.Text} takes radians, and an angle is in radians already. Write {at.Text}(angle), and do not convert it.")
        : x.Powers.Matches(Powers.Of(Dimension.Angle)) ? x.Value
        : Pure(at, x);

    private Powers Raised(Syntax at, Term x, Term exponent) => x.Powers.Matches(Powers.None) ? Powers.None
        : Tape.NumberAt(exponent.Value) is { } n && double.IsFinite(n) ? x.Powers.Pow(n)
        : throw Error(at, $"{x.Powers} can only be raised to a fixed number. {MakePure}");

    private InputException UnknownName(Syntax name) => Error(name, Usages.TryGetValue(name.Text, out string? usage)
        ? $"{name.Text} is a function. Write it as {usage}."
        : name.Text is "m" or "cm" or "in" or "ft"
            ? $"unknown name '{name.Text}'. The only unit of length is mm, so a metre is (1000 * mm) and an inch (25.4 * mm). {OwnNames}"
        : name.Text == "e" ? $"unknown name 'e'. Write e^x as exp(x). {OwnNames}"
        : $"{Wording.Unknown("name", name.Text, scope.Known)} {OwnNames}");

    private InputException UnknownFunction(Syntax name) => Error(
        name,
        Names.Same(name.Text, "log") ? "log has two meanings. Write ln or log10."
        : scope.Find(name.Text) is not null ? $"{name.Text} is not a function. Write every product with '*'."
        : Wording.Unknown("function", name.Text, Usages.Keys));

    private InputException Error(Syntax at, string problem) => formula.Error(at.Column, problem);
}
