using HxPlugins.Sections;
using static System.Math;

namespace HxPlugins.Duct;

/// <summary>
/// Muzychka 1999, eqs. 4.34-4.38 and Table 4.16: laminar flow in any duct from that in an ellipse of the same aspect ratio, with
/// the square root of the area as the length. For corners of 15 degrees or more, and Pr from 0.1.
/// </summary>
/// <remarks>
/// e is the aspect ratio, z+ = L / (sqrt(A) Re) and z* = z+ / Pr. C1 and C4 turn a local Nu into the mean, C2, C3 and C5 follow from the
/// wall, and gamma from the sharpest corner. All is on sqrt(A):
/// <code>
/// g = (pi / 4) (1 + e^2) / (sqrt(e) E(sqrt(1 - e^2)))        fRe = 8 sqrt(pi) g
/// f Re = (fRe^2 + (3.44 / sqrt(z+))^2)^(1/2)
/// Nu = ((C3 g / e^gamma)^5 + (C1 C2 (fRe / z*)^(1/3))^5 + (C4 C5 / (sqrt(z*) Pr^(1/6)))^5)^(1/5)
/// </code>
/// A rectangle of 2 by 1 mm, 50 mm long, has f = 0.03963 and Nu = 3.908 at Re = 500 and Pr = 0.71, all on dh.
/// </remarks>
internal sealed class Muzychka : ISurfaceModel
{
    // Rounding must not make a right angle acute.
    private const double AngleSlack = 1e-6;

    private static readonly ChoiceParameter Wall =
        new("wall", ["T", "H1"], "T: one temperature. H1: even heating along the duct, one temperature round it")
        {
            Default = "T",
            EvenHeating = "H1",
        };

    private static readonly ChoiceParameter Inlet =
        new("inlet", ["uniform", "developed"], "The velocity at the inlet. With uniform, f is the apparent f over the length")
        {
            Default = "uniform",
        };

    private static readonly ChoiceParameter Nusselt =
        new("nusselt", ["mean", "local"], "Nu as the average over the length, or as the value at its end") { Default = "mean" };

    private static readonly BlendParameter Friction = new("friction", 2, "Developed and entrance f");
    private static readonly BlendParameter Heat = new("heat", 5, "Developed, Leveque and flat-plate Nu");

    private static readonly Output HydrodynamicLength =
        new("hydrodynamicEntranceLength", Dimension.Length, "Where the apparent f is 5 % above the developed f");

    private static readonly Output ThermalLength =
        new("thermalEntranceLength", Dimension.Length, "Where Nu after a developed inlet is 5 % above the developed Nu");

    public ModelDescription Description { get; } = new()
    {
        Id = "duct/muzychka",
        Title = "Plain duct in laminar flow, from its area and aspect ratio",
        Source = "Muzychka 1999, PhD thesis, University of Waterloo, eqs. 4.32-4.38, Tables 4.4 and 4.16",
        Parameters = [.. Shapes.Parameters, CommonParameters.Length, Wall, Inlet, Nusselt],
        Ranges =
        [
            ValidRange.Reynolds(0, 2300, "laminar flow"),
            ValidRange.Prandtl(0.1, double.PositiveInfinity),
            ValidRange.Derived("smallest corner in degrees", SmallestCorner, 15, 180, "sharper corners hold stagnant fluid"),
        ],
        Blends = [Friction, Heat],
        Outputs = [HydrodynamicLength, ThermalLength],
        ExpectedError = new(0.066, 0.176, "Exact developed values of 40 sections, with T walls") { Source = ErrorSource.Measured },
        Example = Shapes.Example,
    };

    public Surface Bind(Arguments arguments) => new Bound(Shapes.SectionOf(arguments), arguments);

    private static double? SmallestCorner(Arguments arguments) =>
        Round(double.RadiansToDegrees(Shapes.SectionOf(arguments).SmallestCorner), 6);

    /// <summary>The complete elliptic integral E(sqrt(1 - e^2)), by the arithmetic-geometric mean.</summary>
    private static double EllipticE(double e)
    {
        double a = 1, b = e, sum = (1 + (e * e)) / 2;
        for (double weight = 1; a - b > 1e-15 * a; weight *= 2)
        {
            sum -= weight * (a - b) * (a - b) / 4;
            (a, b) = ((a + b) / 2, Sqrt(a * b));
        }

        return PI / (2 * a) * sum;
    }

    private sealed class Bound : VectorSurface
    {
        private readonly Blend friction, heat;
        private readonly bool isUniform;
        private readonly double diameter, fRe, developedNu, levequeNu, plateNu;
        private readonly double? length;

        public Bound(CrossSection section, Arguments arguments)
            : base(section.Passage)
        {
            (friction, heat, isUniform) = (arguments[Friction], arguments[Heat], arguments[Inlet] == "uniform");
            diameter = section.HydraulicDiameter;
            length = arguments.Find(CommonParameters.Length) / diameter;
            IsLocal = arguments[Nusselt] == "local";
            (double c1, double c4) = IsLocal ? (1, 1) : (1.5, 2);
            (double c2, double c3, double c5) = arguments[Wall] == "T" ? (0.409, 3.01, 0.332) : (0.501, 3.66, 0.453);
            bool hasAcuteCorner = section.SmallestCorner < (PI / 2) - AngleSlack;
            double e = AspectRatio.Of(arguments, section), gamma = hasAcuteCorner ? -0.3 : 0.1;
            Caveat = WeakShapes.Caveat(arguments, e, hasAcuteCorner);

            // dh / sqrt(A) converts the developed terms (4.10, 4.11). The entrance terms read the same on either length.
            double scale = section.Passage.FlowArea is { } area ? diameter / Sqrt(area) : 2 * Sqrt(e) / (1 + e);
            double g = PI / 4 * (1 + (e * e)) / (Sqrt(e) * EllipticE(e));
            fRe = 8 * Sqrt(PI) * g * scale;
            developedNu = c3 * g / Pow(e, gamma) * scale;
            levequeNu = c1 * c2 * Cbrt(fRe);
            plateNu = c4 * c5;
        }

        public override bool IsLocal { get; }

        public override string? Caveat { get; }

        // Real ducts begin to leave laminar flow before the range ends. That doubt adds to the model's own.
        public override Spread SpreadAt(double re, double pr) => new(0.051 + (0.08 * Clamp((re - 1900) / 400, 0, 1)), 0.126);

        // Both follow from the model with its published exponents. 4.33 misprints the power of the aspect ratio.
        public override double? EvaluateOutput(Output output, double re, double pr) =>
            output == HydrodynamicLength ? Pow(3.44 / fRe, 2) / (Pow(1.05, 2) - 1) * diameter * re
            : output == ThermalLength ? Pow(levequeNu / developedNu, 3) / Pow(Pow(1.05, 5) - 1, 0.6) * diameter * re * pr
            : null;

        protected override (T F, T J) Formula<T>(T re, T pr)
        {
            T f = fRe / re, j = developedNu / (re * T.Pow(pr, 1.0 / 3));
            if (length is not { } z)
            {
                return (f, j);
            }

            j = heat.Join(j, levequeNu / T.Pow(z * re * re, 1.0 / 3));
            if (!isUniform)
            {
                return (f, j);
            }

            T boundaryLayer = 1 / T.Sqrt(z * re);
            return (friction.Join(f, 3.44 * boundaryLayer), heat.Join(j, plateNu * boundaryLayer));
        }
    }
}
