using System.Numerics;
using System.Runtime.CompilerServices;

namespace HxPlugins.Vectors;

/// <summary>The platform's ordinary vector: four doubles with AVX2, two with NEON.</summary>
internal readonly struct PortableLanes(Vector<double> value) : ILanes<PortableLanes>
{
    private readonly Vector<double> value = value;

    public static int Count => Vector<double>.Count;

    private Vector<ulong> Bits => value.As<double, ulong>();

    public static PortableLanes operator +(PortableLanes x, PortableLanes y) => new(x.value + y.value);

    public static PortableLanes operator -(PortableLanes x, PortableLanes y) => new(x.value - y.value);

    public static PortableLanes operator *(PortableLanes x, PortableLanes y) => new(x.value * y.value);

    public static PortableLanes operator /(PortableLanes x, PortableLanes y) => new(x.value / y.value);

    public static PortableLanes Of(double value) => new(Vector.Create(value));

    public static PortableLanes Load(ref readonly double source, nuint offset) => new(Vector.LoadUnsafe(in source, offset));

    public static void Store(PortableLanes x, ref double destination, nuint offset) => x.value.StoreUnsafe(ref destination, offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes MultiplyAdd(PortableLanes x, PortableLanes y, PortableLanes z) =>
        new(Vector.FusedMultiplyAdd(x.value, y.value, z.value));

    public static PortableLanes Sqrt(PortableLanes x) => new(Vector.SquareRoot(x.value));

    public static PortableLanes Min(PortableLanes x, PortableLanes y) => new(Vector.Min(x.value, y.value));

    public static PortableLanes Max(PortableLanes x, PortableLanes y) => new(Vector.Max(x.value, y.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes IfLess(PortableLanes x, PortableLanes y, PortableLanes then, PortableLanes otherwise) =>
        new(Vector.ConditionalSelect(Vector.LessThan<double>(x.value, y.value), then.value, otherwise.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AllWithin(PortableLanes x, double minimum, double maximum) =>
        Vector.GreaterThanOrEqualAll(x.value, Vector.Create(minimum)) && Vector.LessThanOrEqualAll(x.value, Vector.Create(maximum));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes AddBits(PortableLanes x, PortableLanes y) => FromBits(x.Bits + y.Bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes SubtractBits(PortableLanes x, PortableLanes y) => FromBits(x.Bits - y.Bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes ShiftToExponent(PortableLanes x) => FromBits(x.Bits << 52);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes ShiftFromExponent(PortableLanes x) => FromBits(x.Bits >>> 52);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static PortableLanes FromBits(Vector<ulong> bits) => new(bits.As<ulong, double>());
}
