namespace HxPlugins.Ducts;

/// <summary>
/// Turbulent flow in a smooth duct: Konakov's friction law and Gnielinski's Nu, for Re 4000 to 5e6 and Pr 0.5 to 2000. Shape enters
/// as in Jones 1976: the friction law is read at the Re of a round pipe with the same laminar f.
/// </summary>
internal sealed class TurbulentDuct
{
    // The laminar f Re of common sections, from cusps to plates and rod bundles. Jones's rule is not followed beyond them.
    private const double LeastFRe = 6, GreatestFRe = 32;

    // Twice the kinetic energy factor less twice the momentum factor of a 1/7-power profile.
    private const double EntranceLoss = 0.076;

    private readonly double lnShapeFactor, entranceF, entranceNu;

    /// <param name="fRe">The section's laminar value.</param>
    /// <param name="options">The user's choices.</param>
    /// <param name="length">In hydraulic diameters; infinite for developed flow.</param>
    public TurbulentDuct(double fRe, DuctOptions options, double length)
    {
        lnShapeFactor = Math.Log(16 / Math.Clamp(fRe, LeastFRe, GreatestFRe));
        entranceF = options.IsInletUniform ? EntranceLoss / (4 * length) : 0;
        entranceNu = 1 + (Math.Pow(length, -2.0 / 3) / (options.IsMean ? 1 : 3));
        Doubt = fRe is < LeastFRe or > GreatestFRe ? "the section is too far from a pipe for the turbulent correlations"
            : length < 1 ? "the turbulent correlations need a length of at least one hydraulic diameter"
            : null;
    }

    /// <summary>Why the correlations do not apply to this duct, if they do not.</summary>
    public string? Doubt { get; }

    /// <summary>For Re from 2300.</summary>
    public (T F, T Nu) Evaluate<T>(T re, T pr, T cubeRootOfPr, T lnRe)
        where T : struct, IReal<T>
    {
        // Konakov: 1 / sqrt(4 f) = 1.8 log10 Re - 1.5. This is sqrt(2 / f), the mean velocity over the friction velocity.
        const double RootOfEight = 2.8284271247461903, PerLn = 1.8 / 2.302585092994046;
        T velocity = (RootOfEight * PerLn * lnRe) + (RootOfEight * ((PerLn * lnShapeFactor) - 1.5));

        // Far below its range of Pr, Gnielinski's denominator would pass through zero.
        T sublayer = 12.7 * (T.Max(cubeRootOfPr * cubeRootOfPr, 0.25) - 1);
        return ((2 / (velocity * velocity)) + entranceF, entranceNu * (re - 1000) * pr / (velocity * (velocity + sublayer)));
    }
}
