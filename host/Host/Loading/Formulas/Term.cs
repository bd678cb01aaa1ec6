namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>A compiled piece of a formula: its index on the <see cref="Tape"/>, and its dimension.</summary>
internal readonly record struct Term(int Value, Powers Powers = default);
