namespace HxPlugins.Fluids.Helmholtz;

/// <summary>
/// Scaled derivatives of the residual energy a: Amn is delta^m tau^n times its derivative taken m times by delta and n times by tau.
/// </summary>
internal readonly record struct Derivatives(double A00, double A10, double A20, double A01, double A02, double A11)
{
    /// <summary>The slope of the isotherm, dp/drho, over RT.</summary>
    public double Stiffness => 1 + (2 * A10) + A20;

    /// <summary>The slope of the isochore, dp/dT, over rho R.</summary>
    public double Expansion => 1 + A10 - A11;

    public static Derivatives operator +(Derivatives a, Derivatives b) =>
        new(a.A00 + b.A00, a.A10 + b.A10, a.A20 + b.A20, a.A01 + b.A01, a.A02 + b.A02, a.A11 + b.A11);

    /// <summary>Those of a term that is a function of delta times a function of tau.</summary>
    /// <param name="v">The term's value.</param>
    /// <param name="p">The slope of ln v against ln delta.</param>
    /// <param name="dp">The slope of p against ln delta.</param>
    /// <param name="u">The slope of ln v against ln tau.</param>
    /// <param name="du">The slope of u against ln tau.</param>
    public static Derivatives OfProduct(double v, double p, double dp, double u, double du) =>
        new(v, v * p, v * ((p * p) - p + dp), v * u, v * ((u * u) - u + du), v * p * u);
}
