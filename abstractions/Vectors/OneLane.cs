using System.Runtime.CompilerServices;

namespace HxPlugins.Vectors;

/// <summary>One double: for single points, the tail of a span, and processors without SIMD.</summary>
internal readonly record struct OneLane(double Value) : ILanes<OneLane>
{
    public static int Count => 1;

    private ulong Bits => BitConverter.DoubleToUInt64Bits(Value);

    public static OneLane operator +(OneLane x, OneLane y) => new(x.Value + y.Value);

    public static OneLane operator -(OneLane x, OneLane y) => new(x.Value - y.Value);

    public static OneLane operator *(OneLane x, OneLane y) => new(x.Value * y.Value);

    public static OneLane operator /(OneLane x, OneLane y) => new(x.Value / y.Value);

    public static OneLane Of(double value) => new(value);

    public static OneLane Load(ref readonly double source, nuint offset) => new(Unsafe.Add(ref Unsafe.AsRef(in source), offset));

    public static void Store(OneLane x, ref double destination, nuint offset) => Unsafe.Add(ref destination, offset) = x.Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane MultiplyAdd(OneLane x, OneLane y, OneLane z) => new(Math.FusedMultiplyAdd(x.Value, y.Value, z.Value));

    public static OneLane Sqrt(OneLane x) => new(Math.Sqrt(x.Value));

    public static OneLane Min(OneLane x, OneLane y) => new(Math.Min(x.Value, y.Value));

    public static OneLane Max(OneLane x, OneLane y) => new(Math.Max(x.Value, y.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane IfLess(OneLane x, OneLane y, OneLane then, OneLane otherwise) => x.Value < y.Value ? then : otherwise;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AllWithin(OneLane x, double minimum, double maximum) => x.Value >= minimum && x.Value <= maximum;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane AddBits(OneLane x, OneLane y) => FromBits(x.Bits + y.Bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane SubtractBits(OneLane x, OneLane y) => FromBits(x.Bits - y.Bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane ShiftToExponent(OneLane x) => FromBits(x.Bits << 52);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane ShiftFromExponent(OneLane x) => FromBits(x.Bits >> 52);

    private static OneLane FromBits(ulong bits) => new(BitConverter.UInt64BitsToDouble(bits));
}
