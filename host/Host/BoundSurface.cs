using System.Runtime.CompilerServices;

namespace HxPlugins.Hosting;

/// <summary>
/// A model bound to one geometry, with every result checked. It is immutable and thread-safe, and evaluating it allocates nothing
/// unless there is an error. If the plugin throws, or returns what is no number, that point is an error and the others are unaffected.
/// </summary>
/// <remarks>Where a method is said not to throw, it still throws for a <see cref="SolveScope"/> that was cancelled.</remarks>
public sealed partial class BoundSurface
{
    // Below this, Nu = j Re Pr^(1/3) cannot overflow.
    private const double Moderate = 1e100;

    private const string CheckOrChange = "Check the inputs and their units, or choose another model.";

    private readonly LoadedModel model;
    private readonly Arguments arguments;
    private readonly ArgumentValue[]? blendSlots;
    private readonly RangeCheck ranges;
    private readonly bool hasPointCaveats;
    private readonly double diameter;
    private readonly MeasuredScale.Pair? scales;

    internal BoundSurface(LoadedModel model, Arguments arguments, ArgumentValue[]? blendSlots, Surface surface, RangeCheck ranges)
    {
        this.model = model;
        this.arguments = arguments;
        this.blendSlots = blendSlots;
        this.ranges = ranges;
        hasPointCaveats = model.HasPointCaveats(surface);
        Surface = surface;
        Passage passage = surface.Passage ?? default;
        (diameter, FrictionLengthRatio) = (passage.HydraulicDiameter, passage.FrictionLengthRatio ?? 1);
        (IsExternal, Rows) = passage.Flow is null && passage.Sigma is not null
            ? (true, RowsAsInRelease11())
            : (passage.Flow == FlowKind.External, passage.Rows);
    }

    private BoundSurface(BoundSurface other, MeasuredScale.Pair? scales)
        : this(other.model, other.arguments, other.blendSlots, other.Surface, other.ranges) => this.scales = scales;

    /// <summary>The model that was bound.</summary>
    public ModelDescription Model => model.Description;

    /// <summary>The passage's geometry; null for a surface that is known only in dimensionless terms.</summary>
    public Passage? Passage => Surface.Passage;

    /// <summary>The length in Re and Nu, in m.</summary>
    /// <exception cref="SurfaceException">The surface has no <see cref="Passage"/>.</exception>
    public double HydraulicDiameter => diameter > 0 ? diameter : throw NoDiameter();

    /// <summary>See <see cref="HxPlugins.Passage.FrictionLengthRatio"/>.</summary>
    internal double FrictionLengthRatio { get; }

    /// <summary>See <see cref="HxPlugins.Passage.Flow"/>.</summary>
    internal bool IsExternal { get; }

    /// <summary>See <see cref="HxPlugins.Passage.Rows"/>.</summary>
    internal int? Rows { get; }

    internal Surface Surface { get; }

    internal RangeCheck Ranges => ranges;

    /// <summary>Gives f, j and Nu at one point. It does not throw.</summary>
    /// <param name="re">The Reynolds number on the hydraulic diameter.</param>
    /// <param name="pr">The Prandtl number.</param>
    public SurfaceResult Evaluate(double re, double pr)
    {
        if (InputProblem(re, pr) is { } problem)
        {
            return new SurfaceResult(problem);
        }

        try
        {
            return Check(Surface.Evaluate(re, pr), re, pr);
        }
        catch (Exception e)
        {
            return new SurfaceResult(model.Explain(e));
        }
    }

    /// <summary>Gives d ln f / d ln Re and d ln j / d ln Re, for a Newton solver.</summary>
    /// <exception cref="SurfaceException">The model has no value here.</exception>
    public Slopes EvaluateSlopes(double re, double pr)
    {
        Slopes slopes = Guarded(re, pr, static (surface, re, pr) => surface.EvaluateSlopes(re, pr));
        return double.IsFinite(slopes.F) && double.IsFinite(slopes.J)
            ? new Slopes(slopes.F + (scales?.F?.SlopeAt(re, pr) ?? 0), slopes.J + (scales?.J?.SlopeAt(re, pr) ?? 0))
            : throw new SurfaceException($"{Model.Id} has no finite slope here. {CheckOrChange}");
    }

    /// <summary>Gives one of the model's <see cref="ModelDescription.Outputs"/> in SI, or null where it does not apply.</summary>
    /// <exception cref="InputException">The model has no such output.</exception>
    /// <exception cref="SurfaceException">The model has no value here.</exception>
    public double? EvaluateOutput(string name, double re, double pr)
    {
        Output output = model.FindOutput(NotNull(name))
            ?? throw new InputException(Wording.Unknown("output", name, [.. Model.Outputs.Select(known => known.Name)]));
        double? value = Guarded(re, pr, (surface, re, pr) => surface.EvaluateOutput(output, re, pr));
        return value is null || double.IsFinite(value.Value)
            ? value
            : throw new SurfaceException($"{Model.Id} has no finite {name} here. Leave out that output, or check the inputs.");
    }

    /// <summary>Gives the velocity and temperature profiles of a model that solves for them; otherwise none.</summary>
    /// <exception cref="SurfaceException">The model has no value here.</exception>
    public IReadOnlyList<Profile> EvaluateProfiles(double re, double pr) =>
        Guarded(re, pr, static (surface, re, pr) => surface.EvaluateProfiles(re, pr));

    private static Status Worse(Status a, Status b) => a > b ? a : b;

    private static bool IsPositive(double value) => value is > 0 and <= double.MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static string? InputProblem(double re, double pr) =>
        !IsPositive(re) ? NotPositive("re", re) : !IsPositive(pr) ? NotPositive("pr", pr) : null;

    private static string NotPositive(string name, double value) =>
        double.IsFinite(value) ? $"{name} is {Wording.Number(value)}, but must be positive" : $"{name} must be a finite, positive number";

    /// <summary>A plugin that was written before a passage could say its flow and its rows keeps its numbers.</summary>
    private int? RowsAsInRelease11() =>
        Model.Parameters.FirstOrDefault(each => each.Name == "rows") is NumberParameter { IsInteger: true } rows
            ? (int?)arguments.Find(rows)
            : null;

    private SurfaceException NoDiameter() => new($"{Model.Id} has no hydraulic diameter here. Give it one in the parameters.");

    private SurfaceResult Check(Factors factors, double re, double pr) =>
        scales is null ? Check(factors, re, pr, null) : CheckScaled(factors, re, pr);

    private SurfaceResult Check(Factors factors, double re, double pr, string? doubt)
    {
        bool nuIsFinite = (factors.J < Moderate && re < Moderate && pr < Moderate) || IsPositive(factors.J * re * Math.Cbrt(pr));
        string? bad = !IsPositive(factors.F) ? "f" : !IsPositive(factors.J) ? "j" : !nuIsFinite ? "Nu" : null;
        return bad is not null ? new SurfaceResult(NoValue(bad, re, pr))
            : hasPointCaveats ? WithPointCaveat(factors, re, pr, doubt)
            : new SurfaceResult(factors, re, pr, this, doubt);
    }

    private SurfaceResult WithPointCaveat(Factors factors, double re, double pr, string? doubt)
    {
        try
        {
            return new SurfaceResult(factors, re, pr, this, RangeCheck.Join(Surface.CaveatAt(re, pr), doubt));
        }
        catch (Exception e)
        {
            return new SurfaceResult(model.Explain(e));
        }
    }

    private string NoValue(string name, double re, double pr)
    {
        string finding = $"{Model.Id} gives no finite, positive {name} here";
        return ranges.Explain(re, pr) is not { } cause ? $"{finding}. {CheckOrChange}"
            : !ranges.IsOutside(re, pr) ? $"{finding}: {cause}"
            : $"{finding}: {cause}. {AlternativeAt(re, pr)?.model.Recommendation ?? "Stay inside the range"}";
    }

    private T Guarded<T>(double re, double pr, Func<Surface, double, double, T> evaluate)
    {
        if (InputProblem(re, pr) is { } problem)
        {
            throw new SurfaceException(problem);
        }

        try
        {
            return evaluate(Surface, re, pr);
        }
        catch (Exception e) when (e is not SurfaceException)
        {
            throw new SurfaceException(model.Explain(e), e);
        }
    }
}
