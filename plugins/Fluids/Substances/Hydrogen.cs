using HxPlugins.Fluids.Helmholtz;

namespace HxPlugins.Fluids.Substances;

/// <summary>
/// Normal hydrogen, with three parts of ortho to one of para at every temperature. The state is from Leachman et al. 2009 (J. Phys. Chem.
/// Ref. Data 38, 721), viscosity from Muzny, Huber and Kazakov 2013 (J. Chem. Eng. Data 58, 969), conductivity from Assael et al. 2011
/// (J. Phys. Chem. Ref. Data 40, 033101) and the melting line from Datchi et al. 2000. The coefficients are as CoolProp has them.
/// </summary>
internal sealed class Hydrogen : Substance
{
    private const double MolarMass = 0.00201588;
    private const double MolarGasConstant = 8.314472;
    private const double Tc = 33.145;

    private readonly KineticTheory molecule = new(MolarMass, sigma: 2.97e-10, epsilonOverK: 30.41);

    private readonly (double N, double T)[] virial =
    [
        (-0.187, 0), (2.4871, -1), (3.7151, -2), (-11.0972, -3), (9.0965, -4), (-3.8292, -5), (0.5166, -6),
    ];

    private readonly PowerTerm[] excessConductivity =
    [
        new(0.0363081, 1, 0), new(0.0018337, 1, -1), new(-0.0207629, 2, 0), new(-0.00886716, 2, -1), new(0.031481, 3, 0),
        new(0.015826, 3, -1), new(-0.0143097, 4, 0), new(-0.0106283, 4, -1), new(0.0017498, 5, 0), new(0.00280673, 5, -1),
    ];

    public Hydrogen()
        : base(Coefficients) => Enhancement = new(
            Equation, r0: 1.01, exponent: 0.63 / 1.2415, amplitude: 0.052, xi0: 1.5e-10, qD: 2.5e9, referenceTemperature: 49.7175);

    public static FluidDescription Description => new()
    {
        Id = "hydrogen",
        Title = "Normal hydrogen, as gas, liquid or supercritical fluid",
        Source = "Leachman et al. 2009; Muzny, Huber and Kazakov 2013; Assael et al. 2011",
        MinimumTemperature = 20,
        MaximumTemperature = 1000,
        MaximumPressure = 100e6,
        HasOneEnthalpyDatum = true,
    };

    protected override CriticalEnhancement Enhancement { get; }

    protected override ReadOnlySpan<double> PeakLine => [0.205256, 0.037706, -0.01511, 0.006451, -0.000219, -6.6e-5];

    private static EquationOfState Coefficients => new()
    {
        GasConstant = MolarGasConstant / MolarMass,
        Critical = new(Tc, 1.2964e6, 15508 * MolarMass),
        Ideal = new(
            logTau: 1.5,
            powers: [],
            vibrations:
            [
                (1.616, 16.020515914919294), (-0.4117, 22.658017800573237), (-0.792, 60.00905113893498), (0.758, 74.94343038165636),
                (1.217, 206.93920651682),
            ]),
        PowerTerms =
        [
            new(-6.93643, 1, 0.6844), new(0.01, 4, 1), new(2.1101, 1, 0.989), new(4.52059, 1, 0.489), new(0.732564, 2, 0.803),
            new(-1.34086, 2, 1.1444), new(0.130985, 3, 1.409), new(-0.777414, 1, 1.754, 1), new(0.351944, 3, 1.311, 1),
        ],
        BellTerms =
        [
            new(-0.0211716, 2, 4.187, 1.685, 1.506, 0.171, 0.7164),
            new(0.0226312, 1, 5.646, 0.489, 0.156, 0.2245, 1.3444),
            new(0.032187, 3, 0.791, 0.103, 1.736, 0.1304, 1.4517),
            new(-0.0231752, 1, 7.249, 2.506, 0.67, 0.2785, 0.7204),
            new(0.0557346, 1, 2.986, 1.607, 1.662, 0.3967, 1.5445),
        ],
        BoilingLine = new(
            pressure:
            [
                (-0.5553870929135406, 0.882), (-7.0852972599030295, 1.072), (0.006868538454095541, 1.355), (0.8295514415153659, 2.61),
                (-0.08773773693832483, 8.191), (3.754274235303921, 1.239),
            ],
            liquid:
            [
                (1.9546584452513824, 0.407), (-5.715534926385584, 3.401), (714.2366728890577, 7.095), (-1666.5447521212081, 8.095),
                (2698.8598951804593, 10.911), (-12755.576112629806, 17.353),
            ],
            vapour:
            [
                (-3.036644018774332, 0.473), (-773.9211864728516, 6.618), (1530.809493601263, 7.083), (-3087.995404817007, 9.094),
                (3472.491545729249, 10.577), (-15649.585518005188, 19.579),
            ]),
    };

    public override double TriplePoint => 13.957;

    // Simon's law, made to pass through the triple point.
    public override double MeltingPressure(double temperature) =>
        7360 + (231e3 * (Math.Pow(temperature, 1.7627) - Math.Pow(TriplePoint, 1.7627)));

    protected override double Viscosity(double temperature, double density)
    {
        double t = temperature / Tc, r2 = 0.011 * density * 0.011 * density;
        double dilute = molecule.Dilute(temperature, 2.1357e-8, [0.20963, -0.455274, 0.143602, -0.0335325, 0.00276981]);
        double exponent = (0.0456334068 * t) + (0.232797868 / t) + (0.95832612 * r2 / (0.127941189 + t)) + (0.363576595 * r2 * r2 * r2);
        return (dilute * molecule.DensityFactor(temperature, density, virial)) + (6.43449673e-6 * r2 * Math.Exp(exponent));
    }

    protected override double BackgroundConductivity(double temperature, double density)
    {
        double t = temperature / Tc;
        double dilute = Polynomial.At(t, -0.340976, 4.5882, -1.4508, 0.326394, 0.00316939, 0.000190592, -1.139e-6)
            / Polynomial.At(t, 138.497, -22.1878, 4.57151, 1);
        return dilute + Sums.Of(density / 31.262, Tc / temperature, excessConductivity);
    }
}
