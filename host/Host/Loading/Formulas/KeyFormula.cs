namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>A formula that gives the host something, such as <c>nu</c> or <c>flowArea</c>, and the values that it may have.</summary>
/// <param name="Meaning">Its name, dimension and bounds.</param>
/// <param name="Formula">Its text.</param>
/// <param name="Value">Its index on the tape.</param>
internal sealed record KeyFormula(NumberParameter Meaning, FormulaText Formula, int Value)
{
    /// <summary>Compiles the formula of a key. Those after it may use it by name.</summary>
    public static KeyFormula Read(Node node, NumberParameter meaning, Scope scope)
    {
        var formula = new FormulaText(node);
        Term term = FormulaCompiler.Compile(formula, scope);
        if (Powers.Of(meaning.Dimension) is var wanted && !term.Powers.Matches(wanted))
        {
            throw formula.Error(1, $"{meaning.Name} must be {wanted}, and this is {term.Powers}. "
                + "Check each parameter's \"dimension\", and write the source's units, as in 2 * mm, gap / mm or angle / deg.");
        }

        scope.Offer(meaning.Name, term);
        return new KeyFormula(meaning, formula, term.Value);
    }

    /// <summary>"sigma is 3, but must be positive and at most 1", or null.</summary>
    public string? ProblemWith(double number) => double.IsFinite(number) && Bounds.Check(Meaning, number) is null
        ? null
        : $"{Meaning.Name} is {(double.IsFinite(number) ? Units.Show(number, Meaning.Dimension) : "no finite number")}, "
            + $"but must be {Bounds.Describe(Meaning)}";
}
