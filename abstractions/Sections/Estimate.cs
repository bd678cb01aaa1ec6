namespace HxPlugins.Sections;

/// <summary>A solved number with its accuracy.</summary>
/// <param name="Value">The number.</param>
/// <param name="Error">An estimate, meant as an upper bound, of its relative error.</param>
public readonly record struct Estimate(double Value, double Error)
{
    internal const double Tolerance = 1e-4;

    /// <summary>
    /// Whether the error is within the solver's aim, 0.01 %. It may not be for a section with very many or very fine details.
    /// </summary>
    public bool IsConverged => Error <= Tolerance;
}
