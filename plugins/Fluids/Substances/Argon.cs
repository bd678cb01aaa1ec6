using HxPlugins.Fluids.Helmholtz;

namespace HxPlugins.Fluids.Substances;

/// <summary>
/// The state and the melting line are from Tegeler, Span and Wagner 1999 (J. Phys. Chem. Ref. Data 28, 779), and viscosity and
/// conductivity from Lemmon and Jacobsen 2004 (Int. J. Thermophys. 25, 21). The coefficients are as CoolProp has them.
/// </summary>
internal sealed class Argon : Substance
{
    private const double MolarMass = 0.039948;
    private const double MolarGasConstant = 8.31451;
    private const double Tc = 150.687;

    private readonly KineticTheory molecule = new(MolarMass, sigma: 3.35e-10, epsilonOverK: 143.2);

    private readonly PowerTerm[] denseViscosity =
    [
        new(1.219e-5, 1, 0.42), new(1.399e-5, 2, 0), new(5.027e-9, 10, 0.95), new(-1.893e-5, 5, 0.5, 2), new(-6.698e-6, 1, 0.9, 4),
        new(-3.827e-6, 2, 0.8, 4),
    ];

    private readonly PowerTerm[] excessConductivity =
    [
        new(0.01373, 1, 0), new(0.01007, 2, 0), new(0.0007375, 4, 0), new(-0.03396, 5, 0.8, 2), new(0.02047, 6, 1.2, 2),
        new(-0.002274, 9, 0.8, 2), new(-0.003973, 1, 0.5, 4),
    ];

    public Argon()
        : base(Coefficients) => Enhancement = new(
            Equation, r0: 1.01, exponent: 0.63 / 1.2415, amplitude: 0.055, xi0: 1.3e-10, qD: 3.125e9, referenceTemperature: 301.374);

    public static FluidDescription Description => new()
    {
        Id = "argon",
        Title = "Argon, as gas, liquid or supercritical fluid",
        Source = "Tegeler, Span and Wagner 1999; Lemmon and Jacobsen 2004",
        MinimumTemperature = 90,
        MaximumTemperature = 700,
        MaximumPressure = 30e6,
        HasOneEnthalpyDatum = true,
    };

    protected override CriticalEnhancement Enhancement { get; }

    protected override ReadOnlySpan<double> PeakLine => [0.17061, 0.039262, -0.06562, 0.050755, -0.024664, 0.003619];

    private static EquationOfState Coefficients => new()
    {
        GasConstant = MolarGasConstant / MolarMass,
        Critical = new(Tc, 4.863e6, 13407.42965855612 * MolarMass),
        Ideal = new(logTau: 1.5, powers: [], vibrations: []),
        PowerTerms =
        [
            new(0.088722304990011, 1, 0), new(0.70514805167298, 1, 0.25), new(-1.682011565409, 1, 1), new(-0.14909014431486, 1, 2.75),
            new(-0.1202480460094, 1, 4), new(-0.12164978798599, 2, 0), new(0.40035933626752, 2, 0.25), new(-0.27136062699129, 2, 0.75),
            new(0.24211924579645, 2, 2.75), new(0.005788958318557, 3, 0), new(-0.041097335615341, 3, 2),
            new(0.024710761541614, 4, 0.75), new(-0.32181391750702, 1, 3, 1), new(0.33230017695794, 1, 3.5, 1),
            new(0.031019986287345, 3, 1, 1), new(-0.030777086002437, 4, 2, 1), new(0.093891137419581, 4, 4, 1),
            new(-0.090643210682031, 5, 3, 1), new(-0.00045778349276654, 7, 0, 1), new(-8.2659729025197e-5, 10, 0.5, 1),
            new(0.00013013415603147, 10, 1, 1), new(-0.011397840001996, 2, 1, 2), new(-0.024455169960535, 2, 7, 2),
            new(-0.064324067175955, 4, 5, 2), new(0.058889471093674, 4, 6, 2), new(-0.00064933552112965, 8, 6, 2),
            new(-0.013889862158435, 3, 10, 3), new(0.4048983929691, 5, 13, 3), new(-0.38612519594749, 5, 14, 3),
            new(-0.18817142332233, 6, 11, 3), new(0.15977647596482, 6, 14, 3), new(0.053985518513856, 7, 8, 3),
            new(-0.028953417958014, 7, 14, 3), new(-0.013025413381384, 8, 6, 3), new(0.0028948696775778, 9, 7, 3),
            new(-0.0022647134304796, 5, 24, 4), new(0.0017616456196368, 6, 22, 4),
        ],
        BellTerms =
        [
            new(0.0058552454482774, 2, 3, 20, 1, 250, 1.11),
            new(-0.69251908270028, 1, 1, 20, 1, 375, 1.14),
            new(1.5315490030516, 2, 0, 20, 1, 300, 1.17),
            new(-0.0027380447449783, 3, 0, 20, 1, 225, 1.11),
        ],
        BoilingLine = new(
            pressure:
            [
                (1.274555697445016, 0.841), (-6.537350082824229, 0.944), (2.3992572216415304, 2.449), (-2.853795528373302, 2.797),
                (-1.4260480922698553, 6.335), (-1.2865724148178292, 10.499),
            ],
            liquid:
            [
                (0.35549443267848707, 0.272), (1.7740534055789645, 0.417), (1.6692402958603285, 2.551), (-1326.972748274678, 7.589),
                (3248.4827767066654, 8.392), (-4246.807908907579, 10.436),
            ],
            vapour:
            [
                (1.1883246645329462, 0.29), (-3.0995804610072724, 0.329), (-2.5097036910932267, 0.839), (0.6796303921537137, 2.946),
                (-21.203752823276112, 6.496), (418.9717120034111, 11.57),
            ]),
    };

    public override double TriplePoint => 83.8058;

    public override double MeltingPressure(double temperature)
    {
        double t = temperature / TriplePoint;
        return 68891 * (1 - (7476.2665 * (Math.Pow(t, 1.05) - 1)) + (9959.0613 * (Math.Pow(t, 1.275) - 1)));
    }

    protected override double Viscosity(double temperature, double density) =>
        DiluteViscosity(temperature) + Sums.Of(density / (13407.43 * MolarMass), Tc / temperature, denseViscosity);

    protected override double BackgroundConductivity(double temperature, double density) =>
        (815.8 * DiluteViscosity(temperature))
        + Sums.Of(Tc / temperature, [(-0.000432, -0.77)])
        + Sums.Of(density / 535.6, Tc / temperature, excessConductivity);

    private double DiluteViscosity(double temperature) =>
        molecule.Dilute(temperature, 2.66958e-8, [0.431, -0.4623, 0.08406, 0.005341, -0.00331]);
}
