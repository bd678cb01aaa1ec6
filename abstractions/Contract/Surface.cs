namespace HxPlugins;

/// <summary>
/// A model bound to one geometry: immutable and thread-safe. Only <see cref="Evaluate(double, double)"/> has to be written.
/// The host checks ranges and refuses results that are not finite and positive, so a surface need do neither.
/// </summary>
/// <param name="passage">The passage, or null for a surface that is known only in dimensionless terms.</param>
public abstract class Surface(Passage? passage)
{
    private const double SlopeStep = 1e-4;

    /// <summary>The geometry that turns f and j into pressure drop and heat transfer.</summary>
    public Passage? Passage { get; } = passage;

    /// <summary>Ranges of Re or Pr that depend on this geometry, beyond those in the model's description.</summary>
    public virtual IReadOnlyList<ValidRange> Ranges => [];

    /// <summary>A reason to doubt every result for this geometry. The host reports them all as extrapolated, with this text.</summary>
    public virtual string? Caveat => null;

    /// <summary>Whether f or j is the value at the end of the length, and not the mean over it. Rating refuses such a surface.</summary>
    public virtual bool IsLocal => false;

    /// <summary>Reynolds numbers at which the published model jumps in value or in slope.</summary>
    public virtual IReadOnlyList<double> Discontinuities => [];

    /// <summary>
    /// For a model that lists <see cref="CommonParameters.ViscosityRatio"/>: the powers of it that f and j go as, if they are fixed. Rating
    /// then need not bind the model again at each place on the wall, which is several times as fast.
    /// </summary>
    public virtual (double F, double J)? ViscosityPowers => null;

    /// <summary>Gives f and j at one point.</summary>
    /// <param name="re">The Reynolds number on the hydraulic diameter, finite and positive.</param>
    /// <param name="pr">The Prandtl number, finite and positive.</param>
    /// <exception cref="SurfaceException">The model has no value here.</exception>
    public abstract Factors Evaluate(double re, double pr);

    /// <summary>
    /// Gives f and j at many points, equal to the one-point results. The four spans have one length and do not overlap.
    /// If this throws, the host evaluates the points one by one.
    /// </summary>
    public virtual void Evaluate(ReadOnlySpan<double> re, ReadOnlySpan<double> pr, Span<double> f, Span<double> j)
    {
        CancellationToken cancellation = re.Length > 1 ? SolveScope.CancellationToken : default;
        for (int i = 0; i < re.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            (f[i], j[i]) = Evaluate(re[i], pr[i]);
        }
    }

    /// <summary>
    /// Gives a reason to doubt one point that has a value, such as a flow that proved unstable; or null. The host reports the point as
    /// extrapolated, with this text. Overriding this makes the host check every point of a span, so prefer a range where one will do.
    /// </summary>
    public virtual string? CaveatAt(double re, double pr) => null;

    /// <summary>
    /// Gives how sure f and j are at one point, for a model that is less sure in places, as in transition. What it leaves null is
    /// ln(1 + error), from <see cref="ModelDescription.ExpectedError"/>.
    /// </summary>
    public virtual Spread SpreadAt(double re, double pr) => default;

    /// <summary>
    /// Gives the efficiency of fins that are not straight, such as annular fins or pins. Null, the default, has the host use
    /// tanh(mL) / mL with the passage's <see cref="Fin"/>, whose area fraction is used either way.
    /// </summary>
    /// <param name="h">The heat-transfer coefficient on the fins in W/(m2 K), with any fouling; positive.</param>
    /// <param name="conductivity">That of the fins' metal in W/(m K).</param>
    public virtual double? FinEfficiency(double h, double conductivity) => null;

    /// <summary>Gives the logarithmic slopes for a Newton solver; by central differences unless overridden.</summary>
    public virtual Slopes EvaluateSlopes(double re, double pr)
    {
        Factors above = Evaluate(re * Math.Exp(SlopeStep), pr);
        Factors below = Evaluate(re * Math.Exp(-SlopeStep), pr);
        return new Slopes(Math.Log(above.F / below.F) / (2 * SlopeStep), Math.Log(above.J / below.J) / (2 * SlopeStep));
    }

    /// <summary>Gives one of the model's <see cref="ModelDescription.Outputs"/> in SI, or null where it does not apply.</summary>
    public virtual double? EvaluateOutput(Output output, double re, double pr) => null;

    /// <summary>Gives the profiles across the passage, for a model that solves for them.</summary>
    public virtual IReadOnlyList<Profile> EvaluateProfiles(double re, double pr) => [];

    /// <summary>Gives pictures of the flow for an HTML report, for a model that solves for its fields.</summary>
    public virtual IReadOnlyList<Slice> EvaluateSlices(double re, double pr) => [];

    /// <summary>Lets a surface of this package spare the host the call of <see cref="CaveatAt"/> at every point of a span.</summary>
    internal virtual bool RulesOutCaveats(ReadOnlySpan<double> re, ReadOnlySpan<double> pr) => false;
}
