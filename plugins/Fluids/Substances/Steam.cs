using HxPlugins.Fluids.Helmholtz;

namespace HxPlugins.Fluids.Substances;

/// <summary>
/// Water in any phase but ice. The state is from IAPWS-95 (Wagner and Pruss 2002, J. Phys. Chem. Ref. Data 31, 387), viscosity from
/// IAPWS R12-08 and conductivity from IAPWS R15-11, each with its critical enhancement. The range is that which all three cover up to
/// 100 MPa. The coefficients are as python3-iapws has them.
/// </summary>
internal sealed class Steam : Substance
{
    private const double Tc = 647.096;
    private const double CriticalDensity = 322;
    private const double TripleTemperature = 273.16;

    // The cut-off wave numbers of the viscosity's enhancement, in 1/m.
    private const double QC = 1 / 1.9e-9, QD = 1 / 1.1e-9;

    // Row i and column j of each table go with (tau - 1)^i (delta - 1)^j.
    private readonly double[][] denseViscosity =
    [
        [0.520094, 0.222531, -0.281378, 0.161913, -0.0325372],
        [0.0850895, 0.999115, -0.906851, 0.257399],
        [-1.08374, 1.88797, -0.772479],
        [-0.289555, 1.26613, -0.489837, 0, 0.0698452, 0, -0.00435673],
        [0, 0, -0.25704, 0, 0, 0.00872102],
        [0, 0.120573, 0, 0, 0, 0, -0.000593264],
    ];

    private readonly double[][] denseConductivity =
    [
        [1.60397357, -0.646013523, 0.111443906, 0.102997357, -0.0504123634, 0.00609859258],
        [2.33771842, -2.78843778, 1.53616167, -0.463045512, 0.0832827019, -0.00719201245],
        [2.19650529, -4.54580785, 3.55777244, -1.40944978, 0.275418278, -0.0205938816],
        [-1.21051378, 1.60812989, -0.621178141, 0.0716373224],
        [-2.720337, 4.57586331, -3.18369245, 1.1168348, -0.19268305, 0.012913842],
    ];

    // This r0 is what the release's amplitude, Lambda = 177.8514, comes to.
    public Steam()
        : base(Coefficients) => Enhancement = new(
            Equation, r0: 1.0100012, exponent: 0.63 / 1.239, amplitude: 0.06, xi0: 1.3e-10, qD: 2.5e9, referenceTemperature: 1.5 * Tc);

    public static FluidDescription Description => new()
    {
        Id = "steam",
        Title = "Water, as steam, liquid or supercritical fluid",
        Source = "IAPWS-95, with the IAPWS viscosity of 2008 and conductivity of 2011",
        MinimumTemperature = TripleTemperature,
        MaximumTemperature = 1173.15,
        MaximumPressure = 100e6,
        HasOneEnthalpyDatum = true,
    };

    public override double TriplePoint => TripleTemperature;

    protected override CriticalEnhancement Enhancement { get; }

    protected override ReadOnlySpan<double> PeakLine => [0.136577, -0.019581, 0.080289, -0.067746, 0.015519];

    private static EquationOfState Coefficients => new()
    {
        GasConstant = 461.51805,
        Critical = new(Tc, 22.064e6, CriticalDensity),

        // The power of tau puts the zero of enthalpy where steam tables have it.
        Ideal = new(
            logTau: 3.00632,
            powers: [(-8.3204464837497, 0), (6.6832105275932, 1)],
            vibrations:
            [
                (0.012436, 1.28728967), (0.97315, 3.53734222), (1.2795, 7.74073708), (0.96956, 9.24437796), (0.24873, 27.5075105),
            ]),
        PowerTerms =
        [
            new(0.012533547935523, 1, -0.5), new(7.8957634722828, 1, 0.875), new(-8.7803203303561, 1, 1), new(0.31802509345418, 2, 0.5),
            new(-0.26145533859358, 2, 0.75), new(-0.0078199751687981, 3, 0.375), new(0.0088089493102134, 4, 1),
            new(-0.66856572307965, 1, 4, 1), new(0.20433810950965, 1, 6, 1), new(-6.6212605039687e-5, 1, 12, 1),
            new(-0.19232721156002, 2, 1, 1), new(-0.25709043003438, 2, 5, 1), new(0.16074868486251, 3, 4, 1),
            new(-0.04009282892587, 4, 2, 1), new(3.9343422603254e-7, 4, 13, 1), new(-7.5941377088144e-6, 5, 9, 1),
            new(0.00056250979351888, 7, 3, 1), new(-1.5608652257135e-5, 9, 4, 1), new(1.1537996422951e-9, 10, 11, 1),
            new(3.6582165144204e-7, 11, 4, 1), new(-1.3251180074668e-12, 13, 13, 1), new(-6.2639586912454e-10, 15, 1, 1),
            new(-0.10793600908932, 1, 7, 2), new(0.017611491008752, 2, 1, 2), new(0.22132295167546, 2, 9, 2),
            new(-0.40247669763528, 2, 10, 2), new(0.58083399985759, 3, 10, 2), new(0.0049969146990806, 4, 3, 2),
            new(-0.031358700712549, 4, 7, 2), new(-0.74315929710341, 4, 10, 2), new(0.4780732991548, 5, 10, 2),
            new(0.020527940895948, 6, 6, 2), new(-0.13636435110343, 6, 10, 2), new(0.014180634400617, 7, 10, 2),
            new(0.0083326504880713, 9, 1, 2), new(-0.029052336009585, 9, 2, 2), new(0.038615085574206, 9, 3, 2),
            new(-0.020393486513704, 9, 4, 2), new(-0.0016554050063734, 9, 8, 2), new(0.0019955571979541, 10, 6, 2),
            new(0.00015870308324157, 10, 9, 2), new(-1.638856834253e-5, 12, 8, 2), new(0.043613615723811, 3, 16, 3),
            new(0.034994005463765, 4, 22, 3), new(-0.076788197844621, 4, 23, 3), new(0.022446277332006, 5, 23, 3),
            new(-6.2689710414685e-5, 14, 10, 4), new(-5.5711118565645e-10, 3, 50, 6), new(-0.19905718354408, 6, 44, 6),
            new(0.31777497330738, 6, 46, 6), new(-0.11841182425981, 6, 50, 6),
        ],
        BellTerms =
        [
            new(-31.306260323435, 3, 0, 20, 1, 150, 1.21),
            new(31.546140237781, 3, 1, 20, 1, 150, 1.21),
            new(-2521.3154341695, 3, 4, 20, 1, 250, 1.25),
        ],
        CriticalTerms =
        [
            new(-0.14874640856724, 3.5, 0.85, 0.3, 0.32, 0.2, 28, 700),
            new(0.31806110878444, 3.5, 0.95, 0.3, 0.32, 0.2, 32, 800),
        ],

        // From IAPWS SR1-86. Its series for the vapour lacks the factor Tc / T of the others, so here it is multiplied by T / Tc.
        BoilingLine = new(
            pressure: [(-7.85951783, 1), (1.84408259, 1.5), (-11.7866497, 3), (22.6807411, 3.5), (-15.9618719, 4), (1.80122502, 7.5)],
            liquid:
            [
                (1.99274064, 1 / 3.0), (1.09965342, 2 / 3.0), (-0.510839303, 5 / 3.0), (-1.75493479, 16 / 3.0), (-45.5170352, 43 / 3.0),
                (-674694.45, 110 / 3.0),
            ],
            vapour:
            [
                (-2.0315024, 2 / 6.0), (-2.6830294, 4 / 6.0), (2.0315024 - 5.38626492, 8 / 6.0), (2.6830294, 10 / 6.0),
                (5.38626492, 14 / 6.0), (-17.2991605, 3), (17.2991605, 4), (-44.7586581, 37 / 6.0), (44.7586581, 43 / 6.0),
                (-63.9201063, 71 / 6.0), (63.9201063, 77 / 6.0),
            ]),
    };

    /// <summary>Above the triple point, ice needs more than 600 MPa, which is far beyond the range.</summary>
    public override double MeltingPressure(double temperature) => double.PositiveInfinity;

    protected override double Viscosity(double temperature, double density) =>
        1e-4 * Dilute(temperature, [1.67752, 2.20462, 0.6366564, -0.241605]) * DensityFactor(temperature, density, denseViscosity);

    protected override double BackgroundConductivity(double temperature, double density) =>
        1e-3 * Dilute(temperature, [2.443221e-3, 1.323095e-2, 6.770357e-3, -3.454586e-3, 4.096266e-4])
        * DensityFactor(temperature, density, denseConductivity);

    /// <summary>Equations 14 to 19 of R12-08. For a short xi a series takes over, as the closed form loses its digits.</summary>
    protected override double ViscosityEnhancement(double xi)
    {
        const double Exponent = 0.068, SeriesEnd = 0.3817016416e-9;
        double c = QC * xi, d = QD * xi;
        if (xi <= SeriesEnd)
        {
            return Math.Exp(Exponent * c * Math.Pow(d, 5) * (1 - c + (c * c) - (765.0 / 504 * d * d)) / 5);
        }

        double psi = Math.Atan(d), w = Math.Sqrt(Math.Abs((c - 1) / (c + 1))) * Math.Tan(psi / 2);
        double l = 2 * (c > 1 ? Math.Atanh(w) : Math.Atan(w));
        double y = (Math.Sin(3 * psi) / 12) - (Math.Sin(2 * psi) / (4 * c)) + ((1 - (1.25 * c * c)) * Math.Sin(psi) / (c * c))
            - ((((1 - (1.5 * c * c)) * psi) - (Math.Pow(Math.Abs((c * c) - 1), 1.5) * l)) / (c * c * c));
        return Math.Exp(Exponent * y);
    }

    private static double Dilute(double temperature, ReadOnlySpan<double> c) =>
        Math.Sqrt(temperature / Tc) / Polynomial.At(Tc / temperature, c);

    private static double DensityFactor(double temperature, double density, double[][] table)
    {
        double delta = density / CriticalDensity, tau = Tc / temperature, sum = 0;
        for (int i = table.Length - 1; i >= 0; i--)
        {
            sum = (sum * (tau - 1)) + Polynomial.At(delta - 1, table[i]);
        }

        return Math.Exp(delta * sum);
    }
}
