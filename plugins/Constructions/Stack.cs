using static System.Math;
using static HxPlugins.Constructions.Sizes;

namespace HxPlugins.Constructions;

/// <summary>Hot and cold layers, interleaved as evenly as their numbers allow.</summary>
internal readonly record struct Stack(double Hot, double Cold)
{
    /// <summary>The sheets that have a hot layer on one face and a cold one on the other.</summary>
    public double Sheets => Min(2 * Min(Hot, Cold), Hot + Cold - 1);

    /// <summary>The cold layers are by default one more than the hot, so that they make both ends of the stack.</summary>
    /// <exception cref="SurfaceException">Some layer would touch none of the other stream's.</exception>
    public static Stack From(Arguments arguments, NumberParameter hot, NumberParameter cold)
    {
        var stack = new Stack(arguments[hot], arguments.Find(cold) ?? arguments[hot] + 1);
        Require(
            Max(stack.Hot, stack.Cold) <= stack.Sheets,
            $"some layers would touch none of the other stream's. Make neither of {hot.Name} and {cold.Name} more than twice the other.");
        return stack;
    }

    /// <summary>Each layer has one or two of the sheets.</summary>
    public double HeatedOnOneFace(double layers) => 2 - (Sheets / layers);
}
