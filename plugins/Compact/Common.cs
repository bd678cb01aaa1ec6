namespace HxPlugins.Compact;

/// <summary>What the descriptions of several families say alike.</summary>
internal static class Common
{
    public const double Degree = Math.PI / 180, Millimetre = 1e-3;

    /// <summary>The Pr of a model that rests on tests in air. Other common gases are near enough.</summary>
    public static ValidRange Gases { get; } = ValidRange.Prandtl(0.6, 1, "tested in air only");

    /// <summary>A range of one parameter over another.</summary>
    public static ValidRange Ratio(NumberParameter above, NumberParameter below, double minimum, double maximum, string? note = null) =>
        ValidRange.Derived($"{above.Name}/{below.Name}", arguments => arguments[above] / arguments[below], minimum, maximum, note);
}
