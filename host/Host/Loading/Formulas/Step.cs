namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>One operation on the results of earlier steps, which it names by their index on the <see cref="Tape"/>.</summary>
internal readonly record struct Step(Operation Operation, int A = Step.None, int B = Step.None, int C = Step.None)
{
    public const int None = -1;

    public IEnumerable<int> Operands => new[] { A, B, C }.Where(operand => operand != None);
}
