namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>
/// Tries a file's formulas on its example, in the middle of its ranges, so that a slip shows at loading and not in a job.
/// </summary>
internal static class ExampleCheck
{
    /// <exception cref="InputException">A formula gives an impossible value.</exception>
    public static void Run(KeyFormula[] keys, Scope scope, Arguments example, List<ValidRange> ranges)
    {
        double re = Typical(ranges, ValidRange.ReynoldsName, 5000), pr = Typical(ranges, ValidRange.PrandtlName, 0.71);
        Routine routine = scope.RoutineFor(Enumerable.Range(0, scope.Tape.Count));
        double[] geometry = routine.Bind(example);
        double ValueOf(int value) => routine.Evaluate(geometry, re, pr, value);

        string where = $"for the example, at Re {Wording.Number(re)} and Pr {Wording.Number(pr)},";
        foreach ((int value, FormulaText formula, Syntax at) in scope.Origins)
        {
            if (scope.Tape[value] is { Operation: Operation.Sin or Operation.Cos or Operation.Tan, A: var angle }
                && !scope.Tape.Varies(angle) && Math.Abs(geometry[angle]) > 4 * Math.PI)
            {
                throw formula.Error(at.Column, $"{at.Text} takes radians, and the example gives it {Wording.Number(geometry[angle])}. "
                    + "Give the parameter \"dimension\": \"angle\", and the example its unit.");
            }
        }

        string remedy = example.Declares(CommonParameters.Length) && !example.Has(CommonParameters.Length)
            ? "Correct the formula, or give the example a length: without one it is endless."
            : "Correct the formula, the example or the ranges.";
        foreach (KeyFormula key in keys)
        {
            if (key.ProblemWith(ValueOf(key.Value)) is not { } problem)
            {
                continue;
            }

            // A value that is no number has mostly spread from one root or logarithm.
            (_, FormulaText? formula, Syntax at) = scope.Origins.Find(origin => double.IsNaN(ValueOf(origin.Value)));
            throw formula is not null && double.IsNaN(ValueOf(key.Value))
                ? formula.Error(at.Column, $"{where} this '{at.Text}' gives no finite number. {CauseOf(at)}{remedy}")
                : key.Formula.Error(1, $"{where} {problem}. {remedy}");
        }
    }

    private static string CauseOf(Syntax at) => at.Text.ToLowerInvariant() is "^" or "sqrt" or "ln" or "log10" or "blend"
        ? "A negative number has no root, logarithm or fractional power, so max(x, 0) or abs(x) may be needed. "
        : "";

    private static double Typical(List<ValidRange> ranges, string quantity, double usual)
    {
        (double low, double high) = RangeRule.CommonEnds(ranges.Where(range => range.Quantity == quantity));
        return low > 0 && double.IsFinite(high) ? Math.Sqrt(low) * Math.Sqrt(high) : Math.Min(Math.Max(usual, 2 * low), high / 2);
    }
}
