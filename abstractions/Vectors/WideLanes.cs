using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace HxPlugins.Vectors;

/// <summary>Eight doubles, with AVX-512. <c>Vector&lt;T&gt;</c> stays at 256 bits on such processors.</summary>
internal readonly struct WideLanes(Vector512<double> value) : ILanes<WideLanes>
{
    private readonly Vector512<double> value = value;

    public static int Count => Vector512<double>.Count;

    private Vector512<ulong> Bits => value.As<double, ulong>();

    public static WideLanes operator +(WideLanes x, WideLanes y) => new(x.value + y.value);

    public static WideLanes operator -(WideLanes x, WideLanes y) => new(x.value - y.value);

    public static WideLanes operator *(WideLanes x, WideLanes y) => new(x.value * y.value);

    public static WideLanes operator /(WideLanes x, WideLanes y) => new(x.value / y.value);

    public static WideLanes Of(double value) => new(Vector512.Create(value));

    public static WideLanes Load(ref readonly double source, nuint offset) => new(Vector512.LoadUnsafe(in source, offset));

    public static void Store(WideLanes x, ref double destination, nuint offset) => x.value.StoreUnsafe(ref destination, offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes MultiplyAdd(WideLanes x, WideLanes y, WideLanes z) =>
        new(Vector512.FusedMultiplyAdd(x.value, y.value, z.value));

    public static WideLanes Sqrt(WideLanes x) => new(Vector512.Sqrt(x.value));

    public static WideLanes Min(WideLanes x, WideLanes y) => new(Vector512.Min(x.value, y.value));

    public static WideLanes Max(WideLanes x, WideLanes y) => new(Vector512.Max(x.value, y.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes IfLess(WideLanes x, WideLanes y, WideLanes then, WideLanes otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(x.value, y.value), then.value, otherwise.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AllWithin(WideLanes x, double minimum, double maximum) =>
        Vector512.GreaterThanOrEqualAll(x.value, Vector512.Create(minimum))
            && Vector512.LessThanOrEqualAll(x.value, Vector512.Create(maximum));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes AddBits(WideLanes x, WideLanes y) => FromBits(x.Bits + y.Bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes SubtractBits(WideLanes x, WideLanes y) => FromBits(x.Bits - y.Bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes ShiftToExponent(WideLanes x) => FromBits(x.Bits << 52);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes ShiftFromExponent(WideLanes x) => FromBits(x.Bits >>> 52);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static WideLanes FromBits(Vector512<ulong> bits) => new(bits.As<ulong, double>());
}
