namespace HxPlugins.FiniteDifferences;

/// <summary>The condition at one end of the grid.</summary>
public readonly record struct Boundary
{
    private Boundary(bool fixesSlope, double amount) => (FixesSlope, Amount) = (fixesSlope, amount);

    internal bool FixesSlope { get; }

    internal double Amount { get; }

    /// <summary>u is given.</summary>
    public static Boundary Value(double value) => new(false, value);

    /// <summary>u' is given.</summary>
    public static Boundary Slope(double slope) => new(true, slope);
}
