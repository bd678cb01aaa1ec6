using System.Runtime.CompilerServices;

namespace HxPlugins.Vectors;

/// <summary>The arithmetic kernels.</summary>
internal static class Kernels
{
    public readonly struct Add : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Apply<T>(T x, T y, T z)
            where T : struct, ILanes<T> => x + y;
    }

    public readonly struct Subtract : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Apply<T>(T x, T y, T z)
            where T : struct, ILanes<T> => x - y;
    }

    public readonly struct Multiply : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Apply<T>(T x, T y, T z)
            where T : struct, ILanes<T> => x * y;
    }

    public readonly struct Divide : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Apply<T>(T x, T y, T z)
            where T : struct, ILanes<T> => x / y;
    }

    public readonly struct Min : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Apply<T>(T x, T y, T z)
            where T : struct, ILanes<T> => T.Min(x, y);
    }

    public readonly struct Max : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Apply<T>(T x, T y, T z)
            where T : struct, ILanes<T> => T.Max(x, y);
    }

    public readonly struct Sqrt : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Apply<T>(T x, T y, T z)
            where T : struct, ILanes<T> => T.Sqrt(x);
    }

    /// <summary>x scale + offset. With a scale of 1 or -1, or an offset of -0, it is exactly a sum, a difference or a product.</summary>
    public readonly struct Affine(double scale, double offset) : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Apply<T>(T x, T y, T z)
            where T : struct, ILanes<T> => T.MultiplyAdd(x, T.Of(scale), T.Of(offset));
    }

    public readonly struct DivideBy(double divisor) : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Apply<T>(T x, T y, T z)
            where T : struct, ILanes<T> => x / T.Of(divisor);
    }

    public readonly struct DivideInto(double dividend) : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Apply<T>(T x, T y, T z)
            where T : struct, ILanes<T> => T.Of(dividend) / x;
    }

    public readonly struct IfBelow(double limit) : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Apply<T>(T x, T y, T z)
            where T : struct, ILanes<T> => T.IfLess(x, T.Of(limit), y, z);
    }
}
