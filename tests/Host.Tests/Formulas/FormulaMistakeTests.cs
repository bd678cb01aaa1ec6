using HxPlugins.Host.Tests.Loading;

namespace HxPlugins.Host.Tests.Formulas;

public sealed class FormulaMistakeTests
{
    [Theory]
    [InlineData("0.3 * rey^0.2", 7, "unknown name 'rey'. Did you mean 're'?")]
    [InlineData("1 + log(re)", 5, "Write ln or log10")]
    [InlineData("sqr(re)", 1, "Did you mean 'sqrt'?")]
    [InlineData("re(1 + pr)", 1, "Write every product with '*'")]
    [InlineData("2 re", 3, "an operator is missing")]
    [InlineData("re**2", 4, "Write a power with '^'")]
    [InlineData("0,3 * re", 2, "decimal point")]
    [InlineData("re * ", 6, "ends too soon")]
    [InlineData("", 1, "ends too soon")]
    [InlineData("2 * (re + 1", 5, "never closed")]
    [InlineData("2 * [re]", 5, "'[' cannot stand here")]
    [InlineData("re < 2", 4, "if(a < b, x, y)")]
    [InlineData("if(1 < re < 2, 1, 2)", 6, "put one if inside another")]
    [InlineData("if(re, 1, 2)", 1, "if(a < b, x, y)")]
    [InlineData("max(re)", 1, "max(x, y)")]
    [InlineData("blend(1, 2, re)", 1, "exponent of a blend")]
    [InlineData("1e999", 1, "too large")]
    [InlineData("1 + d", 3, "joins a pure number and a length")]
    [InlineData("if(angle < 45, 1, 2)", 10, "joins an angle and a pure number")]
    [InlineData("re * d^0.3", 1, "must be a pure number, and this is a quantity in m^0.3")]
    [InlineData("ln(d)", 1, "needs a pure number, and is given a length")]
    [InlineData("d^pr", 2, "can only be raised to a fixed number")]
    [InlineData("1 - re", 1, "fanning is -4999, but must be positive")]
    [InlineData("3 * sqrt(1 - re)", 5, "this 'sqrt' gives no finite number")]
    [InlineData("3 * (1 - re)^0.3 * re^0.2", 13, "this '^' gives no finite number")]
    [InlineData("(d / length)^0.3", 1, "give the example a length")]
    [InlineData("sin(angle / deg)", 1, "sin takes radians")]
    [InlineData("2 + cos(90 - 2 * angle / deg)", 5, "cos takes radians")]
    [InlineData("tan(angle * pi / 180)", 1, "tan takes radians")]
    [InlineData("sin(d / mm)", 1, "the example gives it 20")]
    [InlineData("re * pr^1/3", 8, "Write ^(1/3)")]
    [InlineData("Re^-4/5", 3, "Write ^(-4/5)")]
    [InlineData("max(3,66, re)", 6, "decimal point")]
    [InlineData("d / m", 5, "a metre is (1000 * mm)")]
    [InlineData("(1 - re)^0.3", 9, "A negative number has no root")]
    public void A_mistake_in_a_formula_is_reported_with_its_key_and_column(string formula, int column, string problem)
    {
        string message = Refusal($$""" "fanning": "{{formula}}", "j": 1 """);
        Assert.StartsWith($"Formulas[0], line 3, fanning, column {column}: ", message);
        Assert.Contains(problem, message);
    }

    [Theory]
    [InlineData(""" "f": 1 """, "f: f has two meanings")]
    [InlineData(""" "darcy": 1 """, "give only one of")]
    [InlineData(""" "let": { "a": "b", "b": 1 } """, "let.a, column 1: unknown name 'b'")]
    [InlineData(""" "let": { "D": 1 } """, "let.D: 'd' has a meaning already")]
    [InlineData(""" "let": { "length": 1 } """, "rating fills in")]
    [InlineData(""" "hydraulicDiameter": 0.02 """, "must be a length, and this is a pure number")]
    [InlineData(""" "hydraulicDiameter": "d * re" """, "is geometry")]
    [InlineData(""" "hydraulicDiameter": "d", "flowLength": "length" """, "is geometry")]
    [InlineData(""" "flowArea": "d^2" """, "'hydraulicDiameter' is missing")]
    [InlineData(""" "hydraulicDiameter": "d", "sigma": 0.5 """, "'flow' is missing")]
    [InlineData(""" "hydraulicDiameter": "d", "fin": { "length": "d", "thickness": "mm", "areaFraction": 80 } """, "at most 1")]
    [InlineData(""" "ranges": { "re": [1e5, 1e4] } """, "ranges.re: the range is empty")]
    [InlineData(""" "ranges": { "angle": [10, 60] } """, "needs its unit")]
    [InlineData(""" "error": { "f": 15 } """, "error.f: expected an RMS error")]
    [InlineData(""" "example": { "d": "-1 mm" } """, "example.d: d is -0.001 m")]
    public void A_mistake_in_another_key_is_reported(string keys, string problem) =>
        Assert.Contains(problem, Refusal($""" "fanning": 1, "j": 1, {keys} """));

    [Theory]
    [InlineData("sin(pi / 180 * angle / deg)", 0.5)]
    [InlineData("sin(pi * (angle / deg) / 60)", 1)]
    [InlineData("(d / mm)^2/4 + re^2 / 8", 102)]
    [InlineData("max(3,re) + if(re<5,1,2)", 5)]
    public void What_only_looks_like_a_slip_is_taken(string formula, double expected)
    {
        using HxHost host = Formula.Load(Formula.With($""" "fanning": "{formula}", "j": 1 """));
        Approx.Equal(expected, host.Bind("test").Evaluate(4, 1).F, 1e-12);
    }

    [Fact]
    public void A_name_that_is_both_a_key_and_a_let_cannot_be_used() => Assert.Contains(
        "nu, column 1: darcy is both a key and", Refusal(""" "let": { "darcy": "64 / re" }, "darcy": "2 * darcy", "nu": "darcy * re" """));

    [Fact]
    public void A_formula_that_needs_a_length_asks_for_it()
    {
        using HxHost host = Formula.Load(Formula.With(""" "fanning": 1, "j": "d / length", "example": { "length": "1 m" } """));
        Assert.Contains("Add length to the parameters", host.Bind("test").Evaluate(100, 1).Message);
    }

    [Fact]
    public void A_formula_file_of_another_name_is_told_its_own()
    {
        using var workspace = new Workspace();
        workspace.Write("plugins/mine.json", Formula.StripFin);
        using HxHost host = workspace.Load();
        Assert.Contains("Rename it to mine.surface.json", Assert.Single(host.Plugin("mine.json").Problems));
    }

    [Fact]
    public void Size_and_nesting_have_limits()
    {
        Assert.Contains("limit of 32", Refusal($""" "j": 1, "fanning": "{new string('(', 33)}1{new string(')', 33)}" """));
        Assert.Contains("limit of 1,000", Refusal($""" "j": 1, "fanning": "1{string.Concat(Enumerable.Repeat("+1", 500))}" """));
        Assert.Contains("limit of 200", Refusal(Lets(300, _ => "1")));
        Assert.Contains("limit of 4,000", Refusal(Lets(50, i => string.Join('+', Enumerable.Range(100 * i, 100).Select(n => $"re^{n}")))));

        string longest = $"{new string('(', 32)}re{string.Concat(Enumerable.Repeat("^1", 467))}{new string(')', 32)}";
        using HxHost host = Formula.Load(Formula.With($""" "j": 1, "fanning": "{longest}" """));
        Assert.Equal(7, host.Bind("test").Evaluate(7, 1).F);

        static string Lets(int count, Func<int, string> formula) =>
            $"\"let\": {{ {string.Join(',', Enumerable.Range(0, count).Select(i => $"\"x{i}\": \"{formula(i)}\""))} }}";
    }

    [Fact]
    public void A_file_is_a_plugin_and_a_mistake_in_one_costs_only_that_one()
    {
        using var workspace = new Workspace();
        workspace.Write("plugins/fins/strip.surface.json", Formula.StripFin);
        workspace.Write("plugins/notes.json", "no plugin");
        string bad = workspace.Write("plugins/bad.surface.json", Formula.With(""" "fanning": "16 / rey", "j": 1 """));
        using HxHost host = workspace.Load();

        Assert.Equal(["built-in", "strip", "bad"], host.Plugins.Select(plugin => plugin.Name));
        Assert.Equal(["strip/manglik-bergles"], host.Plugin("strip").Ids);
        Assert.StartsWith($"{bad}, line 3, fanning, column 6: unknown name", Assert.Single(host.Plugin("bad").Problems));
    }

    private static string Refusal(string keys) => Assert.Throws<InputException>(() => Formula.Load(Formula.With(keys))).Message;
}
