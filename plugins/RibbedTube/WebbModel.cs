using static HxPlugins.RibbedTube.RibParameters;

namespace HxPlugins.RibbedTube;

/// <summary>
/// Webb, Eckert and Goldstein 1971, for e+ above 35, k/D 0.01-0.04, L/k 10-40 and Pr 0.71-37.6. With R = 0.95 (L/k)^0.53 and
/// e+ = (k/D) Re sqrt(f/2): sqrt(2/f) = R + 2.5 ln(D / 2k) - 3.75, and St = (f/2) / (1 + sqrt(f/2) (4.5 e+^0.28 Pr^0.57 - R)).
/// </summary>
internal sealed class WebbModel : ISurfaceModel
{
    private static readonly NumberParameter RibHeight = new(Height.Name, Dimension.Length, "Height of a rib");

    private static readonly NumberParameter RibWidth =
        new(Width.Name, Dimension.Length, "Width of a rib; only checked, since the correlation is for thin ribs") { IsOptional = true };

    public ModelDescription Description { get; } = new()
    {
        Id = "rib/webb",
        Title = "Rib-roughened tube, similarity correlation for fully rough flow",
        Source = "Webb, Eckert and Goldstein 1971, friction and heat-transfer similarity functions",
        Parameters = [Diameter, RibHeight, Pitch, RibWidth, Wall],
        Ranges =
        [
            ValidRange.Reynolds(6000, 1e7),
            ValidRange.Prandtl(0.71, 37.6),
            Ratio(RibHeight, Diameter, 0.01, 0.04),
            Ratio(Pitch, RibHeight, 10, 40),
            Ratio(RibWidth, RibHeight, 0, 1.05),
        ],
        ExpectedError = new(0.066, 0.046, "the five tubes of Webb et al. 1971 to which it was fitted, where e+ is above 35")
        {
            Source = ErrorSource.Measured,
        },
        Example = Example,
    };

    public Surface Bind(Arguments arguments)
    {
        var ribs = Ribs.Of(arguments[Diameter], arguments[RibHeight], arguments[Pitch], arguments.Find(RibWidth) ?? 0);
        double roughness = 0.95 * Math.Pow(ribs.Pitch / ribs.Height, 0.53);
        double meanVelocity = roughness - (2.5 * Math.Log(ribs.Height)) - 3.75;
        return meanVelocity > 0
            ? new WebbSurface(Tube(arguments[Diameter]), roughness, 1 / meanVelocity, ribs.Height / 2)
            : throw new SurfaceException("The ribs are too tall for this correlation. Keep ribHeight/diameter within 0.01 to 0.04.");
    }

    /// <param name="tube">The passage.</param>
    /// <param name="roughness">R.</param>
    /// <param name="shear">sqrt(f/2).</param>
    /// <param name="relativeHeight">k/D.</param>
    private sealed class WebbSurface(Passage tube, double roughness, double shear, double relativeHeight) : VectorSurface(tube)
    {
        public override IReadOnlyList<ValidRange> Ranges { get; } =
            [ValidRange.Reynolds(35 / (relativeHeight * shear), double.PositiveInfinity, "fully rough flow needs e+ above 35")];

        public override Spread SpreadAt(double re, double pr) => new(0.079, 0.044);

        protected override (T F, T J) Formula<T>(T re, T pr)
        {
            T logPr = T.Log(pr), logHeightPlus = T.Log(relativeHeight * shear * re);
            T heatFunction = 4.5 * T.Exp((0.28 * logHeightPlus) + (0.57 * logPr));
            T stanton = shear * shear / (1 + (shear * (heatFunction - roughness)));
            return (2 * shear * shear, stanton * T.Exp(2.0 / 3 * logPr));
        }
    }
}
