using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace HxPlugins.Sections;

/// <summary>The loops that a solve spends its time in. The vector width is fixed, so that sums round alike on every processor.</summary>
internal static class Dense
{
    /// <summary>The sum of x y over the length of x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        y = y[..x.Length];
        ref double first = ref MemoryMarshal.GetReference(x), second = ref MemoryMarshal.GetReference(y);
        Vector256<double> sums = default;
        int i = 0;
        for (; i <= x.Length - 4; i += 4)
        {
            sums += Vector256.LoadUnsafe(ref first, (nuint)i) * Vector256.LoadUnsafe(ref second, (nuint)i);
        }

        double sum = sums[0] + sums[1] + (sums[2] + sums[3]);
        for (; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    /// <summary>y += factor x, over the length of x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> y, double factor, ReadOnlySpan<double> x)
    {
        y = y[..x.Length];
        ref double source = ref MemoryMarshal.GetReference(x), target = ref MemoryMarshal.GetReference(y);
        int i = 0;
        for (; i <= x.Length - 4; i += 4)
        {
            Vector256<double> sum = Vector256.LoadUnsafe(ref target, (nuint)i) + (factor * Vector256.LoadUnsafe(ref source, (nuint)i));
            sum.StoreUnsafe(ref target, (nuint)i);
        }

        for (; i < x.Length; i++)
        {
            y[i] += factor * x[i];
        }
    }

    /// <summary>Turns each pair (x, y) through an angle, over the length of x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Rotate(Span<double> x, Span<double> y, double cos, double sin)
    {
        Span<Vector256<double>> xs = MemoryMarshal.Cast<double, Vector256<double>>(x);
        Span<Vector256<double>> ys = MemoryMarshal.Cast<double, Vector256<double>>(y);
        for (int i = 0; i < xs.Length; i++)
        {
            (xs[i], ys[i]) = ((cos * xs[i]) + (sin * ys[i]), (cos * ys[i]) - (sin * xs[i]));
        }

        for (int i = 4 * xs.Length; i < x.Length; i++)
        {
            (x[i], y[i]) = ((cos * x[i]) + (sin * y[i]), (cos * y[i]) - (sin * x[i]));
        }
    }

    public static double[] Scaled(double factor, ReadOnlySpan<double> x)
    {
        double[] result = new double[x.Length];
        AddScaled(result, factor, x);
        return result;
    }

    public static double Sum(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x)
        {
            sum += value;
        }

        return sum;
    }
}
