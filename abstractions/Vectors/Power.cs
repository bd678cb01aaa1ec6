using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace HxPlugins.Vectors;

/// <summary>
/// Powers of a base that is not negative: by multiplying where the exponent is a small number of halves, else as exp(p ln x).
/// </summary>
internal static class Power
{
    public const int MostHalves = 15;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Of(double x, double exponent) =>
        IsHalves(exponent, out int halves)
            ? Lanewise.Apply(new Halves(halves), x)
            : Lanewise.Apply(default(ExpKernel), Lanewise.Apply(default(LogKernel), x) * exponent);

    public static void Of(ReadOnlySpan<double> x, double exponent, Span<double> result)
    {
        if (IsHalves(exponent, out int halves))
        {
            Lanewise.Apply(new Halves(halves), x, result);
        }
        else if (IsUniform(x))
        {
            // Usual for the Prandtl number.
            result.Fill(Of(x[0], exponent));
        }
        else
        {
            Lanewise.Apply(default(LogKernel), x, result);
            Lanewise.Apply(new Kernels.Affine(exponent, -0.0), result, result);
            Lanewise.Apply(default(ExpKernel), result, result);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsHalves(double exponent, out int halves)
    {
        halves = double.ConvertToIntegerNative<int>(2 * exponent);
        return halves == 2 * exponent && halves is >= 0 and <= MostHalves;
    }

    private static bool IsUniform(ReadOnlySpan<double> x) =>
        !x.IsEmpty && x[0] == x[^1] && MemoryMarshal.AsBytes(x[1..]).SequenceEqual(MemoryMarshal.AsBytes(x[..^1]));

    /// <summary>x^(count / 2), from the binary digits of the count.</summary>
    public readonly struct Halves(int count) : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Apply<T>(T x, T y, T z)
            where T : struct, ILanes<T>
        {
            T square = x * x;
            T power = (count & 1) != 0 ? T.Sqrt(x) : T.Of(1);
            power = (count & 2) != 0 ? power * x : power;
            power = (count & 4) != 0 ? power * square : power;
            return (count & 8) != 0 ? power * (square * square) : power;
        }
    }
}
