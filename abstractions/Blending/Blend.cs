namespace HxPlugins;

/// <summary>A blending strategy with its exponent.</summary>
/// <param name="Strategy">How to join.</param>
/// <param name="Exponent">How sharply, and towards which asymptote.</param>
public readonly record struct Blend(IBlendingStrategy Strategy, double Exponent)
{
    /// <summary>(a^n + b^n)^(1/n), for a join that is part of the model and not for users to change.</summary>
    public static Blend ChurchillUsagi(double exponent) => new(BlendingStrategies.ChurchillUsagi, exponent);

    /// <summary>Joins two asymptotes at one point.</summary>
    public double Join(double a, double b) => Strategy.Join(a, b, Exponent);

    /// <summary>Joins two asymptotes in the formula of a <see cref="VectorSurface"/>.</summary>
    public T Join<T>(T a, T b)
        where T : struct, IReal<T> => T.Join(this, a, b);
}
