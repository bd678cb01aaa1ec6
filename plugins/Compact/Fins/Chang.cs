using static System.Math;
using static HxPlugins.Compact.Common;

namespace HxPlugins.Compact.Fins;

/// <summary>
/// j of Chang and Wang 1997 and f of Chang, Hsu, Lin and Wang 2000, for R 100 to 3000 on the louver's pitch. The two branches of f
/// differ by up to a factor of two where they meet, at R 150, and are bridged from 130 to 230.
/// </summary>
/// <remarks>
/// The louvers have the pitch Lp, the length Ll and the angle a in degrees. The fin has the pitch Fp, the length Fl, the depth Fd and the
/// thickness t, and the tubes have the pitch Tp and the thickness Dm.
/// <code>
/// j = R^-0.49 (a/90)^0.27 (Fp/Lp)^-0.14 (Fl/Lp)^-0.29 (Fd/Lp)^-0.23 (Ll/Lp)^0.68 (Tp/Lp)^-0.28 (t/Lp)^-0.05
/// low R:   f = 14.39 R^(-0.805 Fp/Fl) [ln(1 + Fp/Lp)]^3.04 [ln((t/Fp)^0.48 + 0.9)]^-1.435 [(dh/Lp) ln(0.5 R)]^-3.01
///              (Fp/Ll)^-0.308 (Fd/Ll)^-0.308 exp(-0.1167 Tp/Dm) a^0.35
/// high R:  f = 4.97 R^(0.6049 - 1.064 a^-0.2) [ln((t/Fp)^0.5 + 0.9)]^-0.527 [(dh/Lp) ln(0.3 R)]^-2.966
///              (Fp/Ll)^(-0.7931 Tp/Fl) (Tp/Dm)^-0.0446 [ln(1.2 + (Lp/Fp)^1.4)]^-3.553 a^-0.477
/// </code>
/// The example fin has f = 0.2992 and j = 0.04816 at R = 100, and f = 0.09080 and j = 0.02442 at R = 400.
/// </remarks>
internal sealed class Chang : ISurfaceModel
{
    private const double Switch = 150, BridgeStart = 130, BridgeEnd = 230;

    // The logarithms in f vanish at R = 2 and 3.33.
    private static readonly SourceReynolds Reynolds = new(LouveredFin.Pitch, 100, 3000) { Floor = 30 };

    private static readonly BlendParameter Transition = new("transition", 2, "The two branches of f, from sourceRe 130 to 230");

    public ModelDescription Description { get; } = new()
    {
        Id = "louver/chang",
        Title = "Louvered fin on flat tubes, the general regression",
        Source = "Chang and Wang 1997, Int. J. Heat Mass Transfer 40, 533-544; Chang, Hsu, Lin and Wang 2000, the same, 43, 2237-2243",
        Parameters = LouveredFin.Parameters,
        Ranges =
        [
            .. LouveredFin.Ranges,
            ValidRange.Of(LouveredFin.Angle, 8.43 * Degree, 35 * Degree),
            ValidRange.Of(LouveredFin.Depth, 15.6 * Millimetre, 50 * Millimetre),
            ValidRange.Derived(
                "finThickness/fin pitch", arguments => Solidity(PlateFin.From(arguments)), 0.015, 1, "f has a pole at 0.01"),
        ],
        Blends = [Transition],
        Outputs = [Reynolds.Output],
        ExpectedError = new(
            0.18,
            0.09,
            "our judgement, without data. Its authors have 89 % of j and 83 % of f within 15 %, "
                + "but the f of louver/kim-bullard differs from it by 25 % on average")
        {
            Source = ErrorSource.Assumed,
        },
        Example = LouveredFin.Example,
    };

    public Surface Bind(Arguments arguments)
    {
        LouveredFin louvers = LouveredFin.From(arguments);
        if (Solidity(louvers.Fin) <= 0.01)
        {
            throw new SurfaceException("louver/chang has no f where finThickness is 1 % of the fin pitch or less. Check both sizes.");
        }

        var correlation = new Correlation(louvers, new Bridge(BridgeStart, BridgeEnd, arguments[Transition]));
        return new SourceSurface<Correlation>(louvers.Passage, Reynolds, arguments, correlation)
        {
            // If the branches are over 40 % apart, the pressure drop could fall as the flow rises through the bridge.
            Least = correlation.Jump > 1.4
                ? (BridgeEnd, "for this fin, the source's two branches of f differ by over 40 %; raise the flow, or allow that margin")
                : null,
        };
    }

    private static double Solidity(PlateFin fin) => fin.T / fin.Pitch;

    private readonly struct Correlation : ICorrelation
    {
        private readonly Bridge bridge;
        private readonly double j, lnLowF, lowExponent, lnHighF, highExponent;

        public Correlation(LouveredFin louvers, Bridge bridge)
        {
            this.bridge = bridge;
            (PlateFin fin, double lp, double ll, double theta, double fd, double dm) = louvers;
            double t = fin.T, fp = louvers.Fp, fl = louvers.Fl, tp = louvers.Tp, dh = louvers.Passage.HydraulicDiameter;

            j = Pow(theta / 90, 0.27) * Pow(fp / lp, -0.14) * Pow(fl / lp, -0.29) * Pow(fd / lp, -0.23) * Pow(ll / lp, 0.68)
                * Pow(tp / lp, -0.28) * Pow(t / lp, -0.05);

            lowExponent = -0.805 * fp / fl;
            lnLowF = Log(14.39 * Pow(Log(1 + (fp / lp)), 3.04) * Pow(Log(Pow(t / fp, 0.48) + 0.9), -1.435) * Pow(dh / lp, -3.01)
                * Pow(fp / ll, -0.308) * Pow(fd / ll, -0.308) * Exp(-0.1167 * tp / dm) * Pow(theta, 0.35));

            highExponent = 0.6049 - (1.064 * Pow(theta, -0.2));
            lnHighF = Log(4.97 * Pow(Log(Sqrt(t / fp) + 0.9), -0.527) * Pow(dh / lp, -2.966) * Pow(fp / ll, -0.7931 * tp / fl)
                * Pow(tp / dm, -0.0446) * Pow(Log(1.2 + Pow(lp / fp, 1.4)), -3.553) * Pow(theta, -0.477));
        }

        /// <summary>The larger branch of f over the smaller, where the source switches.</summary>
        public double Jump
        {
            get
            {
                double low = lnLowF + (lowExponent * Log(Switch)) - (3.01 * Log(Log(0.5 * Switch)));
                double high = lnHighF + (highExponent * Log(Switch)) - (2.966 * Log(Log(0.3 * Switch)));
                return Exp(Abs(high - low));
            }
        }

        public (T F, T J) At<T>(T r, T pr)
            where T : struct, IReal<T>
        {
            T lnR = T.Log(r);
            T low = lnLowF + (lowExponent * lnR) - (3.01 * T.Log(lnR + Log(0.5)));
            T high = lnHighF + (highExponent * lnR) - (2.966 * T.Log(lnR + Log(0.3)));
            return (T.Exp(low + (bridge.Weight(lnR) * (high - low))), j * T.Exp(-0.49 * lnR));
        }
    }
}
