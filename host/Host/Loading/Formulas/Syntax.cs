namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>A piece of a formula as it was written: a number, a name, or an operator or function with its operands.</summary>
/// <param name="Column">Where its text stands in the formula, from 1.</param>
/// <param name="Text">The numeral, the name or the operator.</param>
/// <param name="Operands">Null for a number or a name.</param>
internal sealed record Syntax(int Column, string Text, Syntax[]? Operands = null)
{
    public bool IsNumeral => Operands is null && Text[0] is '.' or (>= '0' and <= '9');

    public Syntax Of(params Syntax[] operands) => this with { Operands = operands };
}
