using HxPlugins.Fluids.Helmholtz;

namespace HxPlugins.Fluids.Substances;

/// <summary>
/// The state and the melting line are from Span et al. 2000 (J. Phys. Chem. Ref. Data 29, 1361), and viscosity and conductivity from
/// Lemmon and Jacobsen 2004 (Int. J. Thermophys. 25, 21). The coefficients are as CoolProp has them.
/// </summary>
internal sealed class Nitrogen : Substance
{
    private const double MolarMass = 0.02801348;
    private const double MolarGasConstant = 8.31451;
    private const double Tc = 126.192;

    private readonly KineticTheory molecule = new(MolarMass, sigma: 3.656e-10, epsilonOverK: 98.94);

    private readonly PowerTerm[] denseViscosity =
    [
        new(1.072e-5, 2, 0.1), new(3.989e-8, 10, 0.25, 1), new(1.208e-9, 12, 3.2, 1), new(-7.402e-6, 2, 0.9, 2),
        new(4.62e-6, 1, 0.3, 3),
    ];

    private readonly PowerTerm[] excessConductivity =
    [
        new(0.008862, 1, 0), new(0.03111, 2, 0.03), new(-0.07313, 3, 0.2, 1), new(0.02003, 4, 0.8, 2), new(-0.0007096, 8, 0.6, 2),
        new(0.0002672, 10, 1.9, 2),
    ];

    public Nitrogen()
        : base(Coefficients) => Enhancement = new(
            Equation, r0: 1.01, exponent: 0.63 / 1.2415, amplitude: 0.055, xi0: 1.7e-10, qD: 2.5e9, referenceTemperature: 252.384);

    public static FluidDescription Description => new()
    {
        Id = "nitrogen",
        Title = "Nitrogen, as gas, liquid or supercritical fluid",
        Source = "Span et al. 2000; Lemmon and Jacobsen 2004",
        MinimumTemperature = 70,
        MaximumTemperature = 1000,
        MaximumPressure = 30e6,
        HasOneEnthalpyDatum = true,
    };

    protected override CriticalEnhancement Enhancement { get; }

    protected override ReadOnlySpan<double> PeakLine => [0.164231, 0.045595, -0.087228, 0.069955, -0.032141, 0.00435];

    private static EquationOfState Coefficients => new()
    {
        GasConstant = MolarGasConstant / MolarMass,
        Critical = new(Tc, 3.3958e6, 11183.901464580624 * MolarMass),
        Ideal = new(
            logTau: 2.5,
            powers: [(-0.0001934819, -1), (-1.247742e-5, -2), (6.678326e-8, -3)],
            vibrations: [(1.012941, 26.657878470901483)]),
        PowerTerms =
        [
            new(0.924803575275, 1, 0.25), new(-0.492448489428, 1, 0.875), new(0.661883336938, 2, 0.5), new(-1.92902649201, 2, 0.875),
            new(-0.0622469309629, 3, 0.375), new(0.349943957581, 3, 0.75), new(0.564857472498, 1, 0.5, 1),
            new(-1.61720005987, 1, 0.75, 1), new(-0.481395031883, 1, 2, 1), new(0.421150636384, 3, 1.25, 1),
            new(-0.0161962230825, 3, 3.5, 1), new(0.172100994165, 4, 1, 1), new(0.00735448924933, 6, 0.5, 1),
            new(0.0168077305479, 6, 3, 1), new(-0.00107626664179, 7, 0, 1), new(-0.0137318088513, 7, 2.75, 1),
            new(0.000635466899859, 8, 0.75, 1), new(0.00304432279419, 8, 2.5, 1), new(-0.0435762336045, 1, 4, 2),
            new(-0.0723174889316, 2, 6, 2), new(0.0389644315272, 3, 6, 2), new(-0.021220136391, 4, 3, 2),
            new(0.00408822981509, 5, 3, 2), new(-5.51990017984e-5, 8, 6, 2), new(-0.0462016716479, 4, 16, 3),
            new(-0.00300311716011, 5, 11, 3), new(0.0368825891208, 5, 15, 3), new(-0.0025585684622, 8, 12, 3),
            new(0.00896915264558, 3, 12, 4), new(-0.0044151337035, 5, 7, 4), new(0.00133722924858, 6, 4, 4),
            new(0.000264832491957, 9, 16, 4),
        ],
        BellTerms =
        [
            new(19.6688194015, 1, 0, 20, 1, 325, 1.16),
            new(-20.911560073, 1, 1, 20, 1, 325, 1.16),
            new(0.0167788306989, 3, 2, 15, 1, 300, 1.13),
            new(2627.67566274, 2, 3, 25, 1, 275, 1.25),
        ],
        BoilingLine = new(
            pressure:
            [
                (7.557523110967278, 0.945), (-15.31423072093374, 0.976), (2.530452363947435, 1.134), (-3.5464937257192077, 4.43),
                (2.4443140451500853, 4.942), (-1.089727092432518, 6.222),
            ],
            liquid:
            [
                (3.423788275604014, 0.396), (-2.9664673074957677, 0.549), (12.095926119341373, 1.037), (-13.681823050784574, 1.209),
                (4.19110684294756, 1.682), (-0.6241396008655289, 2.819),
            ],
            vapour:
            [
                (-2.412387653165135, 0.369), (1.2535963572601478, 0.556), (-6.375300212535008, 0.878), (3.257106728291224, 1.049),
                (-3.263645679265735, 4.174), (1.2673447905058262, 6.303),
            ]),
    };

    public override double TriplePoint => 63.151;

    public override double MeltingPressure(double temperature) =>
        12523 * (1 + (12798.61 * (Math.Pow(temperature / TriplePoint, 1.78963) - 1)));

    protected override double Viscosity(double temperature, double density) =>
        DiluteViscosity(temperature) + Sums.Of(density / (11183.9 * MolarMass), Tc / temperature, denseViscosity);

    protected override double BackgroundConductivity(double temperature, double density) =>
        (1511 * DiluteViscosity(temperature))
        + Sums.Of(Tc / temperature, [(0.002117, -1), (-0.003332, -0.7)])
        + Sums.Of(density / 313.3, Tc / temperature, excessConductivity);

    private double DiluteViscosity(double temperature) =>
        molecule.Dilute(temperature, 2.66958e-8, [0.431, -0.4623, 0.08406, 0.005341, -0.00331]);
}
