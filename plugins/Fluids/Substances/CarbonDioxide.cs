using HxPlugins.Fluids.Helmholtz;

namespace HxPlugins.Fluids.Substances;

/// <summary>
/// The state and the melting line are from Span and Wagner 1996 (J. Phys. Chem. Ref. Data 25, 1509), viscosity from Laesecke and Muzny
/// 2017 (46, 013107) and conductivity from Huber et al. 2016 (45, 013102). The coefficients are as CoolProp has them, and as there, the
/// small rise of viscosity at the critical point is left out.
/// </summary>
internal sealed class CarbonDioxide : Substance
{
    private const double MolarMass = 0.0440098;
    private const double MolarGasConstant = 8.31451;
    private const double Tc = 304.1282;
    private const double TripleTemperature = 216.592;
    private const double TripleDensity = 1178.53;

    private readonly KineticTheory molecule = new(MolarMass, sigma: 3.78421e-10, epsilonOverK: 200.76);

    private readonly double viscosityUnit = Math.Sqrt(MolarGasConstant * TripleTemperature)
        * Math.Cbrt(TripleDensity * TripleDensity / (Math.Sqrt(MolarMass) * KineticTheory.Avogadro));

    private readonly (double N, double T)[] virial =
    [
        (-19.572881, 0), (219.73999, -0.25), (-1015.3226, -0.5), (2471.0125, -0.75), (-3375.1717, -1), (2491.6597, -1.25),
        (-787.26086, -1.5), (14.085455, -2.5), (-0.34664158, -5.5),
    ];

    private readonly PowerTerm[] excessConductivity =
    [
        new(0.0100128, 1, 0), new(0.0560488, 2, 0), new(-0.081162, 3, 0), new(0.0624337, 4, 0), new(-0.0206336, 5, 0),
        new(0.00253248, 6, 0), new(0.00430829, 1, -1), new(-0.0358563, 2, -1), new(0.067148, 3, -1), new(-0.0522855, 4, -1),
        new(0.0174571, 5, -1), new(-0.00196414, 6, -1),
    ];

    public CarbonDioxide()
        : base(Coefficients) => Enhancement = new(
            Equation, r0: 1.02, exponent: 0.63 / 1.239, amplitude: 0.052, xi0: 1.5e-10, qD: 2.5e9, referenceTemperature: 456.19);

    public static FluidDescription Description => new()
    {
        Id = "co2",
        Title = "Carbon dioxide, as gas, liquid or supercritical fluid",
        Source = "Span and Wagner 1996; Laesecke and Muzny 2017; Huber et al. 2016",
        MinimumTemperature = 216.592,
        MaximumTemperature = 1100,
        MaximumPressure = 100e6,
        HasOneEnthalpyDatum = true,
    };

    protected override CriticalEnhancement Enhancement { get; }

    protected override ReadOnlySpan<double> PeakLine => [0.150188, -0.043038, 0.215079, -0.370014, 0.242265, -0.05696];

    private static EquationOfState Coefficients => new()
    {
        GasConstant = MolarGasConstant / MolarMass,
        Critical = new(Tc, 7.3773e6, 10624.9063 * MolarMass),
        Ideal = new(
            logTau: 2.5,
            powers: [],
            vibrations:
            [
                (1.99427042, 3.15163), (0.62105248, 6.1119), (0.41195293, 6.77708), (1.04028922, 11.32384), (0.08327678, 27.08792),
            ]),
        PowerTerms =
        [
            new(0.388568232032, 1, 0), new(2.93854759427, 1, 0.75), new(-5.5867188535, 1, 1), new(-0.767531995925, 1, 2),
            new(0.317290055804, 2, 0.75), new(0.548033158978, 2, 2), new(0.122794112203, 3, 0.75), new(2.16589615432, 1, 1.5, 1),
            new(1.58417351097, 2, 1.5, 1), new(-0.231327054055, 4, 2.5, 1), new(0.0581169164314, 5, 0, 1),
            new(-0.553691372054, 5, 1.5, 1), new(0.489466159094, 5, 2, 1), new(-0.0242757398435, 6, 0, 1),
            new(0.0624947905017, 6, 1, 1), new(-0.121758602252, 6, 2, 1), new(-0.370556852701, 1, 3, 2), new(-0.0167758797004, 1, 6, 2),
            new(-0.11960736638, 4, 3, 2), new(-0.0456193625088, 4, 6, 2), new(0.0356127892703, 4, 8, 2),
            new(-0.00744277271321, 7, 6, 2), new(-0.00173957049024, 8, 0, 2), new(-0.0218101212895, 2, 7, 3),
            new(0.0243321665592, 3, 12, 3), new(-0.0374401334235, 3, 16, 3), new(0.143387157569, 5, 22, 4),
            new(-0.134919690833, 5, 24, 4), new(-0.0231512250535, 6, 16, 4), new(0.0123631254929, 7, 24, 4),
            new(0.00210583219729, 8, 8, 4), new(-0.000339585190264, 10, 2, 4), new(0.00559936517716, 4, 28, 5),
            new(-0.000303351180556, 8, 14, 6),
        ],
        BellTerms =
        [
            new(-213.654886883, 2, 1, 25, 1, 325, 1.16),
            new(26641.5691493, 2, 0, 25, 1, 300, 1.19),
            new(-24027.2122046, 2, 1, 25, 1, 300, 1.19),
            new(-283.41603424, 3, 3, 15, 1, 275, 1.25),
            new(212.472844002, 3, 3, 20, 1, 275, 1.22),
        ],
        CriticalTerms =
        [
            new(-0.666422765408, 3.5, 0.875, 0.3, 0.7, 0.3, 10, 275),
            new(0.726086323499, 3.5, 0.925, 0.3, 0.7, 0.3, 10, 275),
            new(0.0550686686128, 3, 0.875, 0.3, 0.7, 1, 12.5, 275),
        ],
        BoilingLine = new(
            pressure:
            [
                (-5.867399337600407, 0.983), (-7.10969550015274, 1.322), (11.022781986239263, 1.488), (4.8260764050219995, 2.807),
                (-6.240803382557819, 3.571), (-6.7009642572439, 1.941),
            ],
            liquid:
            [
                (0.861951794789174, 0.264), (5.535795098719573, 0.672), (-21.766373764605415, 0.986), (20.01416999278327, 1.092),
                (-2.2218647220786862, 1.714), (888.2387848519858, 9.902),
            ],
            vapour:
            [
                (-1.1635587811569494, 0.306), (-3.64216164754343, 0.569), (2.7773118075713237, 0.677), (-3.2573848494624533, 0.891),
                (-1.9739104682508852, 3.206), (-16.057319994659142, 6.093),
            ]),
    };

    public override double TriplePoint => TripleTemperature;

    public override double MeltingPressure(double temperature) =>
        0.51795e6 * Polynomial.At((temperature / TripleTemperature) - 1, 1, 1955.539, 2055.4593);

    protected override double Viscosity(double temperature, double density)
    {
        double root = Math.Sqrt(temperature), u = Math.Cbrt(temperature), t = temperature / TripleTemperature, r = density / TripleDensity;
        double dilute = 1.0055e-3 * root / (1749.35489318835 - (369.069300007128 * Math.Sqrt(u))
            + (5423856.34887691 * Math.Exp(-2.21283852168356 * u))
            + (((73145.021531826 * u) - 269503.247933569) * Math.Exp(-u))
            + (5.34368649509278 * root));
        double dense = (0.360603235428487 * t * r * r * r) + (((r * r) + Math.Pow(r, 8.06282737481277)) / (t - 0.121550806591497));
        return (dilute * molecule.DensityFactor(temperature, density, virial)) + (viscosityUnit * dense);
    }

    protected override double BackgroundConductivity(double temperature, double density)
    {
        double tau = Tc / temperature;
        double dilute = 1e-3 / (Math.Sqrt(tau) * Polynomial.At(tau, 0.0151874307, 0.028067404, 0.022856419, -0.0074162421));
        return dilute + Sums.Of(density / 467.6, tau, excessConductivity);
    }
}
