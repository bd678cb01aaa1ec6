namespace HxPlugins.Hosting.Thermal;

/// <summary>
/// What f and Nu are multiplied by when the wall is not at the bulk's temperature: (mu_wall / mu_bulk)^m and ^n, with the exponents that
/// Kays and Crawford collect. A fluid whose viscosity rises with temperature counts as a gas. The exponents change gradually with Re, and
/// otherwise only where the ratio is 1, so both factors are continuous.
/// </summary>
internal readonly record struct WallCorrection(double Friction, double Heat)
{
    private const double TransitionRe = 3000;

    // A gas's exponents are published for T_wall / T_bulk, and its viscosity goes as about this power of T.
    private const double GasViscosityPower = 0.7;

    // Sieder and Tate's exponent, which Gaddis and Gnielinski use for banks of tubes.
    private const double SiederTate = 0.14;

    private static readonly Exponents HeatedLiquid = new(LaminarF: 0.58, TurbulentF: 0.25, LaminarNu: -0.14, TurbulentNu: -0.11);
    private static readonly Exponents CooledLiquid = new(LaminarF: 0.54, TurbulentF: 0.25, LaminarNu: -0.14, TurbulentNu: -0.25);
    private static readonly Exponents HeatedGas = new(LaminarF: 1, TurbulentF: -0.1, LaminarNu: 0, TurbulentNu: -0.5);
    private static readonly Exponents CooledGas = new(LaminarF: 1, TurbulentF: -0.1, LaminarNu: 0, TurbulentNu: 0);

    public static WallCorrection None => new(1, 1);

    /// <param name="wall">The fluid at the wall.</param>
    /// <param name="re">The Reynolds number.</param>
    /// <param name="isExternal">Whether the flow goes round bodies. It then has no laminar profile to distort, at any Re.</param>
    public static WallCorrection For(in WallState wall, double re, bool isExternal)
    {
        if (isExternal)
        {
            double factor = Math.Pow(wall.ViscosityRatio, SiederTate);
            return new WallCorrection(1 / factor, factor);
        }

        double square = re / TransitionRe * (re / TransitionRe), turbulence = 1 - (1 / (1 + (square * square)));
        bool isLiquid = wall.IsHeated == (wall.ViscosityRatio > 1);
        Exponents e = isLiquid ? (wall.IsHeated ? HeatedLiquid : CooledLiquid) : (wall.IsHeated ? HeatedGas : CooledGas);
        double lnRatio = -Math.Log(wall.ViscosityRatio) / (isLiquid ? 1 : GasViscosityPower);
        double lnTurbulentNu = double.Lerp(e.TurbulentNu * lnRatio, wall.LnJackson, wall.JacksonWeight);
        return new WallCorrection(
            Math.Exp(double.Lerp(e.LaminarF, e.TurbulentF, turbulence) * lnRatio),
            Math.Exp(double.Lerp(e.LaminarNu * lnRatio, lnTurbulentNu, turbulence)));
    }

    private readonly record struct Exponents(double LaminarF, double TurbulentF, double LaminarNu, double TurbulentNu);
}
