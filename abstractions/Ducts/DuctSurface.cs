using HxPlugins.Sections;
using static System.FormattableString;

namespace HxPlugins.Ducts;

/// <summary>
/// A straight duct of any section, from creeping to turbulent flow. A model needs only to turn its own parameters into a
/// <see cref="CrossSection"/>: <see cref="Describe"/> adds those for the length, the wall and the inlet, and the constructor reads them.
/// </summary>
public sealed class DuctSurface : VectorSurface
{
    // The ends of the transition, as in Gnielinski 2013.
    internal const double LastLaminar = 2300, FirstTurbulent = 4000;

    // Takes the larger smoothly. In a very short duct that is the laminar value, and f and Nu must not fall at the transition.
    private static readonly Blend Larger = Blend.ChurchillUsagi(8);

    private static readonly Output SolverError =
        new("solverError", Dimension.None, "Bound on the relative error of the solved laminar values, without the inlet's blend");

    private static readonly Output HydrodynamicLength =
        new("hydrodynamicEntranceLength", Dimension.Length, "Where the laminar apparent f is 5 % above the developed f");

    private static readonly Output ThermalLength =
        new("thermalEntranceLength", Dimension.Length, "Where the laminar Nu after a developed inlet is 5 % above the developed Nu");

    private readonly LaminarDuct laminar;
    private readonly TurbulentDuct turbulent;
    private readonly DuctLimits limits;
    private readonly double diameter, relativeRoughness;

    /// <summary>Solves what the arguments need, unless the solver has done so for this shape already.</summary>
    /// <param name="solver">The solver, shared by the plugin's models.</param>
    /// <param name="section">The duct's section.</param>
    /// <param name="arguments">The arguments of a model whose description came from <see cref="Describe"/>.</param>
    /// <exception cref="SurfaceException">The section cannot be solved, or its roughness fills it.</exception>
    public DuctSurface(SectionSolver solver, CrossSection section, Arguments arguments)
        : this(solver, section, arguments, section.Passage)
    {
    }

    /// <summary>The same for a duct that is part of something else, such as the channel between two plain fins.</summary>
    /// <param name="solver">The solver, shared by the plugin's models.</param>
    /// <param name="section">The duct's section.</param>
    /// <param name="arguments">The arguments of a model whose description came from <see cref="Describe"/>.</param>
    /// <param name="passage">What rating sees in place of the section's own passage. It has the same hydraulic diameter.</param>
    /// <exception cref="SurfaceException">The section cannot be solved, or its roughness fills it.</exception>
    public DuctSurface(SectionSolver solver, CrossSection section, Arguments arguments, Passage passage)
        : base(passage)
    {
        diameter = section.HydraulicDiameter;
        var options = new DuctOptions(arguments, diameter);
        if (options.RelativeRoughness >= 0.5)
        {
            throw new SurfaceException("roughness is half of the hydraulic diameter or more. Write it with its unit, like \"0.045 mm\".");
        }

        laminar = new LaminarDuct(solver.Solve(section), options);
        turbulent = new TurbulentDuct(section, laminar.FRe, options);
        limits = new DuctLimits(section, laminar, options);
        relativeRoughness = options.RelativeRoughness;
        IsLocal = !options.IsMean;
    }

    /// <summary>List this in the geometry for <see cref="Describe"/> to offer rough walls. Without it they are smooth.</summary>
    public static NumberParameter Roughness { get; } =
        new("roughness", Dimension.Length, "Equivalent sand roughness of the walls, for turbulent flow") { Default = 0, Minimum = 0 };

    /// <summary>For a duct that is made less exactly than a pipe, such as a fin's channel: its spread is nowhere below this.</summary>
    public Spread LeastSpread { get; init; }

    /// <inheritdoc/>
    public override IReadOnlyList<ValidRange> Ranges => limits.Ranges;

    /// <inheritdoc/>
    public override bool IsLocal { get; }

    /// <inheritdoc/>
    public override string? Caveat => laminar.IsConverged
        ? null
        : Invariant($"the solver could not reach its accuracy on this section, and the error may be {100 * laminar.Error:G2} %; ")
            + "simplify the section's finest details";

    /// <summary>Describes a model that binds to a <see cref="DuctSurface"/>.</summary>
    /// <param name="id">See <see cref="ModelDescription.Id"/>.</param>
    /// <param name="title">See <see cref="ModelDescription.Title"/>.</param>
    /// <param name="geometry">The parameters that give the section.</param>
    /// <param name="example">See <see cref="ModelDescription.Example"/>.</param>
    public static ModelDescription Describe(string id, string title, IReadOnlyList<Parameter> geometry, string example) => new()
    {
        Id = id,
        Title = title,
        Source = "Finite-element solution of Muzychka 1999, eqs. 2.11, 2.19, 2.22 and 2.23; "
            + "turbulent flow after Gnielinski, Jones, Colebrook, Norris and Skupinski",
        Parameters = [.. geometry, .. DuctOptions.Parameters],
        Ranges = [ValidRange.Reynolds(0, 5e6), ValidRange.Prandtl(0.003, 2000)],
        Blends = DuctOptions.Blends,
        Outputs = [SolverError, HydrodynamicLength, ThermalLength],
        ExpectedError = new(
            0.025,
            0.11,
            "turbulent flow in the pipes of McKeon et al. 2004, and in one tube of Kays and London. The band is far wider in transition")
        {
            Source = ErrorSource.Measured,
        },
        Example = example,
    };

    /// <inheritdoc/>
    public override string? CaveatAt(double re, double pr) => limits.CaveatAt(re, pr);

    /// <inheritdoc/>
    public override Spread SpreadAt(double re, double pr)
    {
        double roughnessRe = relativeRoughness > 0 ? relativeRoughness * re * Math.Sqrt(Evaluate(re, pr).F / 2) : 0;
        (double f, double j) = DuctSpread.At(re, pr, roughnessRe);
        return new Spread(Math.Max(f, LeastSpread.F ?? 0), Math.Max(j, LeastSpread.J ?? 0));
    }

    /// <inheritdoc/>
    public override double? EvaluateOutput(Output output, double re, double pr) =>
        output == SolverError ? laminar.ErrorAt(re * pr)
        : re > LastLaminar ? null
        : output == HydrodynamicLength ? laminar.HydrodynamicLength() * diameter * re
        : output == ThermalLength ? laminar.ThermalLength() * diameter * re * pr
        : null;

    internal override bool RulesOutCaveats(ReadOnlySpan<double> re, ReadOnlySpan<double> pr) => limits.RulesOutCaveats(re, pr);

    /// <inheritdoc/>
    protected override (T F, T J) Formula<T>(T re, T pr)
    {
        T lnRe = T.Log(re), cubeRootOfPr = T.Pow(pr, 1.0 / 3);
        (T laminarF, T laminarNu) = laminar.Evaluate(re, pr, cubeRootOfPr, lnRe);
        if (T.AllWithin(re, 0, LastLaminar))
        {
            return (laminarF, laminarNu / (re * cubeRootOfPr));
        }

        // Below the transition the turbulent values have no weight, and need only stay finite.
        T turbulentRe = T.Max(re, LastLaminar);
        (T turbulentF, T turbulentNu) = turbulent.Evaluate(turbulentRe, pr, cubeRootOfPr, T.Max(lnRe, Math.Log(LastLaminar)));

        T weight = SmoothStep.Of(turbulentRe, LastLaminar, FirstTurbulent);
        T f = laminarF + (weight * (Larger.Join(laminarF, turbulentF) - laminarF));
        T nu = laminarNu + (weight * (Larger.Join(laminarNu, turbulentNu) - laminarNu));
        return (f, nu / (re * cubeRootOfPr));
    }
}
