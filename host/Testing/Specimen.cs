using HxPlugins.Hosting.Binding;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Jobs.Manual;
using HxPlugins.Hosting.Loading;
using HxPlugins.Hosting.Loading.Formulas;

namespace HxPlugins.Testing;

/// <summary>A model bound to its example geometry, or to that geometry with one parameter changed.</summary>
internal sealed class Specimen
{
    /// <summary>Two results count as equal within this, which leaves a solver room to start from another guess.</summary>
    private const double Tolerance = 1e-9;

    private static readonly Interval UsualReynolds = new(1, 1e6), UsualPrandtl = new(0.1, 1000);

    private readonly ArgumentValue[] slots;
    private readonly string change;

    private Specimen(LoadedModel model, Catalog catalog, ArgumentValue[] slots, string change, bool isSlow = false)
    {
        Model = model;
        Catalog = catalog;
        this.slots = slots;
        this.change = change;
        Bound = model.Bind(slots);
        Re = Interval.Within(RangesOf(ValidRange.ReynoldsName), UsualReynolds);
        Pr = Interval.Within(RangesOf(ValidRange.PrandtlName), UsualPrandtl);
        IsSlow = isSlow;
        if (isSlow)
        {
            (Re, Pr) = (SlowSolver.Window(Re, Re.Middle), SlowSolver.Window(Pr, TypicalPr));
        }
    }

    /// <summary>See <see cref="SlowSolver"/>.</summary>
    public bool IsSlow { get; }

    public LoadedModel Model { get; }

    public Catalog Catalog { get; }

    public BoundSurface Bound { get; }

    /// <summary>The lengths that the geometry was given, in m.</summary>
    public IEnumerable<double> Lengths =>
        from parameter in Model.Description.Parameters.OfType<NumberParameter>()
        where parameter.Dimension == Dimension.Length && parameter != CommonParameters.Length
        let slot = slots[Model.SlotOf(parameter)]
        let length = slot.IsGiven ? slot.Number : parameter.Default ?? 0
        where length > 0
        select length;

    /// <summary>The plugin's own surface, without the host's checks.</summary>
    public Surface Surface => Bound.Surface;

    /// <summary>Whether its author wrote a formula file, and so needs no advice about C#.</summary>
    public bool IsFormula => Surface is FormulaSurface;

    public Interval Re { get; }

    public Interval Pr { get; }

    /// <summary>The Prandtl number of air, or the nearest that the model holds for.</summary>
    public double TypicalPr => Math.Min(Math.Max(0.71, Pr.Low), Pr.High);

    /// <summary>Whether the geometry is inside the ranges, and leaves some Re and Pr that are.</summary>
    public bool IsInRange => Bound.Ranges.Holds(Re.Middle, Pr.Middle);

    /// <summary>The other geometries that are in range: each word of each choice, and each end of each parameter's range.</summary>
    public IReadOnlyList<Specimen> Variants => field ??= [.. OtherChoices().Concat(AtRangeEnds(0)).Where(other => other.IsInRange)];

    /// <exception cref="InputException">The example is not a set of parameters for this model.</exception>
    /// <exception cref="SurfaceException">The model refuses its example.</exception>
    public static Specimen Of(LoadedModel model, Catalog catalog)
    {
        var example = new Specimen(model, catalog, ExampleJob.SurfaceOf(model, catalog).Slots, "");
        return SlowSolver.Is(example) ? new Specimen(model, catalog, example.slots, "", isSlow: true) : example;
    }

    public static bool Same(double a, double b) => Math.Abs(a - b) <= Tolerance * Math.Abs(a);

    public static bool Same(Factors a, Factors b) => Same(a.F, b.F) && Same(a.J, b.J);

    public static string Show(double value) => FormattableString.Invariant($"{value:G3}");

    public static string Show(Factors factors) => FormattableString.Invariant($"f {factors.F:G11} and j {factors.J:G11}");

    public IEnumerable<ValidRange> RangesOf(string quantity) =>
        Model.Description.Ranges.Concat(Surface.Ranges).Where(range => range.Measure is null && range.Quantity == quantity);

    /// <summary>The same geometry, with nothing cached in its surface.</summary>
    public Surface BindAgain() => Model.Bind(slots).Surface;

    public string Place(double re, double pr) => $"at Re {Wording.Number(re)}, Pr {Wording.Number(pr)}{change}";

    /// <summary>Points all over the ranges: multiples of two irrational numbers fill a square evenly.</summary>
    public EvaluatedPoint[] Scatter(int count) =>
        SamplesAt(Enumerable.Range(1, count).Select(i => (Re.At(i * 0.7548777 % 1), Pr.At(i * 0.5698403 % 1))));

    /// <summary>Leaves out the points that have no value, which are the business of the values check alone.</summary>
    public EvaluatedPoint[] SamplesAt(IEnumerable<(double Re, double Pr)> points) =>
    [
        .. from point in points
           let result = Bound.Evaluate(point.Re, point.Pr)
           where result.Status != Status.Error
           select new EvaluatedPoint(point.Re, point.Pr, new Factors(result.F, result.J)),
    ];

    /// <summary>The geometries that have one parameter at an end of its range, or beyond the end by a share of its value.</summary>
    public IEnumerable<Specimen> AtRangeEnds(double beyond) => (
        from parameter in Model.Description.Parameters.OfType<NumberParameter>()
        from range in Model.Description.Ranges
        where range.Quantity == parameter.Name
        from value in new[] { range.Minimum - (beyond * Math.Abs(range.Minimum)), range.Maximum + (beyond * Math.Abs(range.Maximum)) }
        where (value == 0 || !Interval.IsOpen(Math.Abs(value))) && Bounds.Check(parameter, value) is null
        select With(parameter, ArgumentValue.Of(value), Units.Show(value, parameter.Dimension))).OfType<Specimen>();

    private IEnumerable<Specimen> OtherChoices() => (
        from parameter in Model.Description.Parameters.OfType<ChoiceParameter>()
        from word in parameter.Choices
        where word != (slots[Model.SlotOf(parameter)].Reference as string ?? parameter.Default)
        select With(parameter, ArgumentValue.Of(word), word)).OfType<Specimen>();

    /// <summary>Null if the model refuses the geometry, as it may: the new value need not suit the others.</summary>
    private Specimen? With(Parameter parameter, ArgumentValue value, string text)
    {
        ArgumentValue[] changed = [.. slots];
        changed[Model.SlotOf(parameter)] = value;
        try
        {
            return new Specimen(Model, Catalog, changed, $", {parameter.Name} {text}", IsSlow);
        }
        catch (SurfaceException e) when (e.InnerException is { } crash && e.Message == Model.Explain(crash))
        {
            throw new CheckFailedException(
                $"with {parameter.Name} {text}, Bind {Faults.Threw(crash).TrimEnd('.')}. To refuse a geometry, throw a SurfaceException.");
        }
        catch (SurfaceException)
        {
            return null;
        }
    }
}
