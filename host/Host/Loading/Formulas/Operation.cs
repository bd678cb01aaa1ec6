namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>What one <see cref="Step"/> does with its operands A, B and C.</summary>
internal enum Operation
{
    /// <summary>Nothing: the value is a number in the text, a parameter, Re or Pr.</summary>
    Given,
    Add,
    Multiply,
    Divide,

    /// <summary>A to the power of B, which does not vary with the flow.</summary>
    Power,
    Sqrt,
    Exp,
    Ln,
    Sin,
    Cos,
    Tan,
    Tanh,
    Min,
    Max,

    /// <summary>B where A is negative, and otherwise C.</summary>
    IfNegative,

    /// <summary>(A^C + B^C)^(1/C), where C does not vary with the flow.</summary>
    Blend,
}
