namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>A compiled piece of a formula.</summary>
/// <param name="Value">Its index on the <see cref="Tape"/>.</param>
/// <param name="Powers">Its dimension.</param>
/// <param name="PerRadian">Where it is linear in an angle parameter, its slope, which is 57.3 for an angle in degrees. Otherwise 0.</param>
internal readonly record struct Term(int Value, Powers Powers = default, double PerRadian = 0);
