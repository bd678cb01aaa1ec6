using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace HxPlugins.Vectors;

/// <summary>Runs a kernel on one value, or over spans with the widest registers there are. The result may be one of the operands.</summary>
internal static class Lanewise
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Apply<TKernel>(TKernel kernel, double x, double y = 0, double z = 0)
        where TKernel : struct, IKernel =>
        TKernel.Covers(new OneLane(x)) ? kernel.Apply<OneLane>(new(x), new(y), new(z)).Value : TKernel.Fallback(x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Apply<TKernel>(TKernel kernel, ReadOnlySpan<double> x, Span<double> result)
        where TKernel : struct, IKernel => Apply(kernel, x, x, x, result);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Apply<TKernel>(TKernel kernel, ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> result)
        where TKernel : struct, IKernel => Apply(kernel, x, y, y, result);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Apply<TKernel>(
        TKernel kernel, ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> z, Span<double> result)
        where TKernel : struct, IKernel
    {
        // Slicing checks the lengths once, for the unchecked loads below.
        int length = result.Length;
        ref double first = ref MemoryMarshal.GetReference(result);
        Run(kernel, in Start(x[..length]), in Start(y[..length]), in Start(z[..length]), ref first, (nuint)length);
    }

    private static ref readonly double Start(ReadOnlySpan<double> span) => ref MemoryMarshal.GetReference(span);

    // Optimised at once: unoptimised vector code is many times slower than none, and a short job would never leave it.
    // Not inlined: a caller could use up the compiler's budget for inlining, and leave calls inside the loop.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Run<TKernel>(TKernel kernel, in double x, in double y, in double z, ref double result, nuint length)
        where TKernel : struct, IKernel
    {
        nuint done = Vector512.IsHardwareAccelerated ? RunVectors<TKernel, WideLanes>(kernel, in x, in y, in z, ref result, length)
            : Vector.IsHardwareAccelerated ? RunVectors<TKernel, PortableLanes>(kernel, in x, in y, in z, ref result, length)
            : 0;
        if (done < length)
        {
            RunSingly(kernel, in x, in y, in z, ref result, done, length);
        }
    }

    /// <summary>Returns how far it got: to the tail, or to the first vector that the kernel does not cover.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nuint RunVectors<TKernel, T>(TKernel kernel, in double x, in double y, in double z, ref double result, nuint length)
        where TKernel : struct, IKernel
        where T : struct, ILanes<T>
    {
        nuint i = 0;
        for (; i + (nuint)T.Count <= length; i += (nuint)T.Count)
        {
            T first = T.Load(in x, i);
            if (!TKernel.Covers(first))
            {
                break;
            }

            T.Store(kernel.Apply(first, T.Load(in y, i), T.Load(in z, i)), ref result, i);
        }

        return i;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void RunSingly<TKernel>(TKernel kernel, in double x, in double y, in double z, ref double result, nuint start, nuint end)
        where TKernel : struct, IKernel
    {
        for (nuint i = start; i < end; i++)
        {
            Unsafe.Add(ref result, i) =
                Apply(kernel, OneLane.Load(in x, i).Value, OneLane.Load(in y, i).Value, OneLane.Load(in z, i).Value);
        }
    }
}
