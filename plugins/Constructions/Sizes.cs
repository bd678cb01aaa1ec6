using System.Diagnostics.CodeAnalysis;

namespace HxPlugins.Constructions;

/// <summary>The parameters and the checks that several constructions share.</summary>
internal static class Sizes
{
    public const string UnequalTubes = "The tubes do not divide evenly among the passes, which are taken as equal.";

    public static readonly ChoiceParameter Inside = new("inside", ["hot", "cold"], "The stream in the tubes");

    public static NumberParameter Size(string name, string summary, bool isOptional = false) =>
        new(name, Dimension.Length, summary) { IsOptional = isOptional };

    /// <summary>The greatest count is also where a search for it ends.</summary>
    public static NumberParameter Count(string name, string summary, int most, int? usual = null, bool isOptional = false) =>
        new(name, Dimension.None, summary) { IsInteger = true, Minimum = 1, Maximum = most, Default = usual, IsOptional = isOptional };

    public static bool HotIsInside(Arguments arguments) => arguments[Inside] == "hot";

    /// <summary>The hardware whose sides are known as the inside and the outside.</summary>
    public static Hardware Join(Arguments arguments, HardwareSide inside, HardwareSide outside, HardwareWall wall, double volume) =>
        HotIsInside(arguments) ? new(inside, outside, wall, volume) : new(outside, inside, wall, volume);

    /// <exception cref="SurfaceException">It does not hold.</exception>
    public static void Require([DoesNotReturnIf(false)] bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new SurfaceException(otherwise);
        }
    }

    /// <summary>Passes are taken as equal, but one with a channel fewer loses more, as its flow to the power 1.8.</summary>
    /// <returns>A caveat, or null if they lose under 5 % more in all.</returns>
    public static string? UnequalPasses(double count, double passes, string what)
    {
        double mean = count / passes, fewer = Math.Floor(mean);
        double excess = double.Lerp(Math.Pow(mean / fewer, 1.8), Math.Pow(mean / (fewer + 1), 1.8), mean - fewer) - 1;
        return excess > 0.05
            ? FormattableString.Invariant(
                $"{count} {what} make unequal passes, which lose about {100 * excess:F0} % more pressure. Choose a number that divides")
            : null;
    }
}
