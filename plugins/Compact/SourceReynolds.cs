using static System.FormattableString;

namespace HxPlugins.Compact;

/// <summary>R, the Reynolds number of a source that takes it on a length of its own, such as the tube's diameter: R = Re x / dh.</summary>
/// <param name="length">The parameter that gives x.</param>
/// <param name="minimum">The least R for which the model holds.</param>
/// <param name="maximum">The greatest.</param>
internal sealed class SourceReynolds(NumberParameter length, int minimum, int maximum)
{
    private readonly string note = Invariant($"{minimum} to {maximum} on {length.Name}");

    public NumberParameter Length => length;

    public Output Output { get; } =
        new("sourceRe", Dimension.None, Invariant($"The source's Re, on {length.Name}. The model holds from {minimum} to {maximum}"));

    /// <summary>
    /// For a source with a pole below its range. Under this R, f Re and Nu stay as they are, as they do in creeping flow.
    /// </summary>
    public double? Floor { get; init; }

    /// <summary>The range in our Re, where R / Re is the ratio.</summary>
    public ValidRange RangeOfRe(double ratio) => ValidRange.Reynolds(minimum / ratio, maximum / ratio, note);
}
