using System.Diagnostics.CodeAnalysis;

namespace HxPlugins.Hosting;

// The same model with another geometry, and how near this one is to the model's limits.
public sealed partial class BoundSurface
{
    // The latest on any thread. Binding may solve a cross-section, and most cores have the length of the one before.
    private WithItsLength? latestLength;

    /// <summary>Every range that holds for this geometry: the model's, then any that depend on the geometry.</summary>
    public IReadOnlyList<ValidRange> ValidRanges => [.. Model.Ranges, .. Surface.Ranges];

    /// <summary>The model and the values that would bind it again.</summary>
    internal SurfaceChoice Choice => new(model, IsNamed: true, Slots());

    /// <summary>Whether the model itself corrects f, and j, for the wall. A formula file may do so for only one.</summary>
    internal (bool F, bool J) OwnCorrections => model.SlotOf(CommonParameters.ViscosityRatio) < 0
        ? (false, false)
        : (Surface as FormulaSurface)?.UsesViscosityRatio ?? (true, true);

    /// <summary>
    /// The viscosity ratio that it was bound with, and its powers in f and j; null if it must be bound again for another.
    /// </summary>
    internal (double Ratio, double F, double J)? ViscosityLaw =>
        model.TakesAnyViscosityRatio && Surface.ViscosityPowers is var (f, j)
            ? (arguments[CommonParameters.ViscosityRatio], f, j)
            : null;

    /// <summary>Whether the model is of a plain duct, and so says how its wall is heated.</summary>
    internal bool IsDuct => model.WallSlot >= 0;

    /// <summary>The same duct with even heating; null unless it is a duct whose wall the user left open.</summary>
    /// <exception cref="SurfaceException">The model fails.</exception>
    internal BoundSurface? EvenlyHeated => IsDuct && arguments.Values[model.WallSlot].IsDefaultChoice
        ? field ??= With(model.WallSlot, ArgumentValue.Of(((ChoiceParameter)Model.Parameters[model.WallSlot]).EvenHeating!))
        : null;

    /// <summary>Gives the margin to each of <see cref="ValidRanges"/> at one point, in that order.</summary>
    /// <param name="re">The Reynolds number on the hydraulic diameter.</param>
    /// <param name="pr">The Prandtl number.</param>
    /// <exception cref="SurfaceException">The model fails.</exception>
    public IReadOnlyList<RangeMargin> Margins(double re, double pr) =>
    [
        .. from range in ValidRanges
           let value = range.Measure is { } measure ? Guarded(1, 1, (_, _, _) => measure(arguments))
               : range.Quantity == ValidRange.ReynoldsName ? re : pr
           select new RangeMargin(range, value, value is null ? double.PositiveInfinity : RangeRule.Margin(range, value.Value)),
    ];

    /// <summary>
    /// Binds the same model with some values changed, and keeps the others. A parameter that may stand in place of another,
    /// as <c>finDensity</c> does for <c>finSpacing</c>, replaces it.
    /// </summary>
    /// <exception cref="InputException">A name, a unit or a value is wrong, or one is missing.</exception>
    /// <exception cref="SurfaceException">The model refuses the geometry.</exception>
    public BoundSurface With(params ReadOnlySpan<Setting> settings) => model.Bind(settings, Slots()).ScaledAs(this);

    /// <summary>As <see cref="With(ReadOnlySpan{Setting})"/>, for an optimiser that may try impossible values. It does not throw.</summary>
    /// <param name="settings">The values to change.</param>
    /// <param name="surface">The new surface.</param>
    /// <param name="issue">Why there is none.</param>
    public bool TryWith(
        ReadOnlySpan<Setting> settings, [NotNullWhen(true)] out BoundSurface? surface, [NotNullWhen(false)] out Issue? issue)
    {
        try
        {
            surface = model.TryBind(settings, Slots(), out BoundSurface? bound, out issue) ? bound.ScaledAs(this) : null;
            return surface is not null;
        }
        catch (SurfaceException e)
        {
            (surface, issue) = (null, Issue.Of(e));
            return false;
        }
    }

    /// <summary>This surface with another value for one parameter; itself if the model has no such parameter.</summary>
    /// <exception cref="SurfaceException">The model refuses the value.</exception>
    internal BoundSurface With(NumberParameter parameter, double value)
    {
        int slot = model.SlotOf(parameter);
        return slot < 0 ? this : With(slot, ArgumentValue.Of(value));
    }

    /// <summary>This surface in a core of some length.</summary>
    /// <exception cref="SurfaceException">The model refuses the length.</exception>
    internal BoundSurface WithLength(double length)
    {
        if (latestLength is { } latest && latest.Length == length)
        {
            return latest.Surface;
        }

        BoundSurface surface = With(CommonParameters.Length, length);
        latestLength = new WithItsLength(length, surface);
        return surface;
    }

    /// <summary>The surface's own efficiency for its fins, or null if they are straight.</summary>
    /// <exception cref="SurfaceException">The model fails, or gives what is no efficiency.</exception>
    internal double? FinEfficiency(double h, double conductivity)
    {
        double? efficiency = Guarded(h, conductivity, static (surface, h, conductivity) => surface.FinEfficiency(h, conductivity));
        if (efficiency is not (null or (> 0 and <= 1 + 1e-9)))
        {
            throw new SurfaceException($"{Model.Id} gives no fin efficiency between 0 and 1 here. {CheckOrChange}");
        }

        return efficiency;
    }

    private BoundSurface With(int slot, ArgumentValue value)
    {
        ArgumentValue[] values = [.. arguments.Values];
        values[slot] = value;
        return model.Bind(values, blendSlots).ScaledAs(this);
    }

    private ArgumentValue[] Slots()
    {
        var slots = new ArgumentValue[model.SlotCount];
        arguments.Values.CopyTo(slots);
        blendSlots?.CopyTo(slots, arguments.Values.Length);
        return slots;
    }

    private sealed record WithItsLength(double Length, BoundSurface Surface);
}
