using static System.Math;
using static HxPlugins.Compact.Common;

namespace HxPlugins.Compact.Fins;

/// <summary>Kim and Bullard 2002: power laws for close fins at low speed, with R 100 to 600 on the louver's pitch.</summary>
/// <remarks>
/// The symbols are those of <see cref="Chang"/>.
/// <code>
/// f = R^-0.781 (a/90)^0.444 (Fp/Lp)^-1.682 (Fl/Lp)^-1.22 (Fd/Lp)^0.818 (Ll/Lp)^1.97
/// j = R^-0.487 (a/90)^0.257 (Fp/Lp)^-0.13 (Fl/Lp)^-0.29 (Fd/Lp)^-0.235 (Ll/Lp)^0.68 (Tp/Lp)^-0.279 (t/Lp)^-0.05
/// </code>
/// The example fin has f = 0.1140 and j = 0.02494 at R = 400.
/// </remarks>
internal sealed class KimBullard : ISurfaceModel
{
    private static readonly SourceReynolds Reynolds = new(LouveredFin.Pitch, 100, 600);

    public ModelDescription Description { get; } = new()
    {
        Id = "louver/kim-bullard",
        Title = "Louvered fin on flat tubes, for close fins at low speed",
        Source = "Kim and Bullard 2002, International Journal of Refrigeration 25, 390-400",
        Parameters = LouveredFin.Parameters,
        Ranges =
        [
            .. LouveredFin.Ranges,
            ValidRange.Of(LouveredFin.Angle, 15 * Degree, 29 * Degree),
            ValidRange.Of(LouveredFin.Depth, 16 * Millimetre, 24 * Millimetre),
            ValidRange.Derived("fin pitch/louverPitch", arguments => PlateFin.From(arguments).Pitch / arguments[LouveredFin.Pitch], 0, 1),
        ],
        Outputs = [Reynolds.Output],
        ExpectedError = new(
            0.2,
            0.12,
            "our judgement, without data: its f differs from that of louver/chang by 25 % on average, and its ranges were not confirmed")
        {
            Source = ErrorSource.Assumed,
        },
        Example = LouveredFin.Example,
    };

    public Surface Bind(Arguments arguments)
    {
        LouveredFin louvers = LouveredFin.From(arguments);
        double lp = louvers.Lp, angle = louvers.Theta / 90;
        double fp = louvers.Fp / lp, fl = louvers.Fl / lp, fd = louvers.Fd / lp, ll = louvers.Ll / lp;
        double f = Pow(angle, 0.444) * Pow(fp, -1.682) * Pow(fl, -1.22) * Pow(fd, 0.818) * Pow(ll, 1.97);
        double j = Pow(angle, 0.257) * Pow(fp, -0.13) * Pow(fl, -0.29) * Pow(fd, -0.235) * Pow(ll, 0.68)
            * Pow(louvers.Tp / lp, -0.279) * Pow(louvers.Fin.T / lp, -0.05);
        return new SourceSurface<PowerLaws>(louvers.Passage, Reynolds, arguments, new PowerLaws((f, -0.781), (j, -0.487)));
    }
}
