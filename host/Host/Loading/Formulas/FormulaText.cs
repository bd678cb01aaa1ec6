namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>The text of one formula, which knows its file and key.</summary>
internal sealed class FormulaText(Node node)
{
    public string Text { get; } =
        node.Number is { } number ? Invariant($"{number}") : node.Text ?? throw node.Expected("a formula in quotes");

    /// <param name="column">From 1, at the first character inside the quotes.</param>
    /// <param name="problem">What is wrong, and what to do.</param>
    public InputException Error(int column, string problem) =>
        (node.Place with { Item = Invariant($"{node.Place.Item}, column {column}") }).Error(problem);
}
