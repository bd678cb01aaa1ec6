using HxPlugins.Vectors;

namespace HxPlugins.Ducts;

/// <summary>How far real ducts lie from <see cref="DuctSurface"/>, as standard deviations of ln f and ln j.</summary>
/// <remarks>
/// f follows the pipes and ducts of docs/accuracy.md. Laminar j follows Kar's channels, and j in transition one tube of Kays and London.
/// The figures for j in turbulent flow, on rough walls and in liquid metals are our judgement.
/// </remarks>
internal static class DuctSpread
{
    private const double SettledF = 0.03, TransitionF = 0.29, HalfRoughF = 0.15;
    private const double LaminarJ = 0.145, TransitionJ = 0.43, TurbulentJ = 0.1, MetalJ = 0.2, RoughJ = 0.15;

    /// <param name="re">The Reynolds number.</param>
    /// <param name="pr">The Prandtl number.</param>
    /// <param name="roughnessRe">e+, the roughness in wall units; 0 for smooth walls.</param>
    public static (double F, double J) At(double re, double pr, double roughnessRe)
    {
        double turbulent = Step(re, DuctSurface.LastLaminar, DuctSurface.FirstTurbulent);
        double turbulentJ = double.Lerp(MetalJ, TurbulentJ, Step(pr, TurbulentDuct.LastMetal, TurbulentDuct.FirstOrdinary));

        // Most pipes turn turbulent before the model does. The one heated tube does so late, and its j has not settled until Re 10000.
        double transitionOfF = Step(re, 1700, 2600) * Math.Min(1, Math.Pow(2900 / re, 6));
        double transitionOfJ = Step(re, 2000, 2800) * Math.Min(1, Math.Pow(4000 / re, 4));
        double f = double.Lerp(SettledF, TransitionF, transitionOfF);
        double j = double.Lerp(double.Lerp(LaminarJ, turbulentJ, turbulent), TransitionJ, transitionOfJ);

        // Between smooth and fully rough flow, f depends on the kind of roughness. Sand is furthest from Colebrook's curve at e+ = 8.
        double halfRough = Math.Exp(-0.4 * Math.Pow(Math.Log(roughnessRe / 8), 2)), rough = Step(roughnessRe, 0, 8);
        return (double.Hypot(f, HalfRoughF * halfRough * turbulent), double.Hypot(j, RoughJ * rough * turbulent));
    }

    private static double Step(double x, double start, double end) => SmoothStep.Of<Scalar>(Math.Max(x, start), start, end).Value;
}
