using System.Runtime.CompilerServices;

namespace HxPlugins.Vectors;

/// <summary>
/// The number type of the span path: a fixed run of values on the stack. Each operation is one short SIMD loop in the first-level
/// cache. Unlike one fused loop, that keeps the processor's pipelines full, and lets a blend be a call on any strategy.
/// </summary>
[InlineArray(Length)]
[SkipLocalsInit]
internal struct Batch : IReal<Batch>
{
    public const int Length = 64;

    private double first;

    public static implicit operator Batch(double value) => Load([value]);

    public static Batch operator +(in Batch x, in Batch y) => Apply(default(Kernels.Add), x, y, y);

    public static Batch operator +(in Batch x, double y) => Apply(new Kernels.Affine(1, y), x);

    public static Batch operator +(double x, in Batch y) => Apply(new Kernels.Affine(1, x), y);

    public static Batch operator -(in Batch x, in Batch y) => Apply(default(Kernels.Subtract), x, y, y);

    public static Batch operator -(in Batch x, double y) => Apply(new Kernels.Affine(1, -y), x);

    public static Batch operator -(double x, in Batch y) => Apply(new Kernels.Affine(-1, x), y);

    public static Batch operator *(in Batch x, in Batch y) => Apply(default(Kernels.Multiply), x, y, y);

    public static Batch operator *(in Batch x, double y) => Apply(new Kernels.Affine(y, -0.0), x);

    public static Batch operator *(double x, in Batch y) => Apply(new Kernels.Affine(x, -0.0), y);

    public static Batch operator /(in Batch x, in Batch y) => Apply(default(Kernels.Divide), x, y, y);

    public static Batch operator /(in Batch x, double y) => Apply(new Kernels.DivideBy(y), x);

    public static Batch operator /(double x, in Batch y) => Apply(new Kernels.DivideInto(x), y);

    public static Batch Sqrt(in Batch x) => Apply(default(Kernels.Sqrt), x);

    public static Batch Log(in Batch x) => Apply(default(LogKernel), x);

    public static Batch Exp(in Batch x) => Apply(default(ExpKernel), x);

    public static Batch Min(in Batch x, in Batch y) => Apply(default(Kernels.Min), x, y, y);

    public static Batch Max(in Batch x, in Batch y) => Apply(default(Kernels.Max), x, y, y);

    public static Batch IfBelow(in Batch x, double limit, in Batch below, in Batch otherwise) =>
        Apply(new Kernels.IfBelow(limit), x, below, otherwise);

    public static Batch Pow(in Batch x, double exponent)
    {
        Unsafe.SkipInit(out Batch result);
        Power.Of(x, exponent, result);
        return result;
    }

    static Batch IReal<Batch>.Join(Blend blend, in Batch a, in Batch b)
    {
        Unsafe.SkipInit(out Batch result);
        blend.Strategy.Join(a, b, blend.Exponent, result);
        return result;
    }

    /// <summary>Spare lanes repeat the last value, so that they can meet no case that the real ones do not.</summary>
    public static Batch Load(ReadOnlySpan<double> values)
    {
        Unsafe.SkipInit(out Batch result);
        values.CopyTo(result);
        result[values.Length..].Fill(values[^1]);
        return result;
    }

    public readonly void Store(Span<double> destination) => this[..destination.Length].CopyTo(destination);

    private static Batch Apply<TKernel>(TKernel kernel, in Batch x)
        where TKernel : struct, IKernel => Apply(kernel, x, x, x);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Batch Apply<TKernel>(TKernel kernel, in Batch x, in Batch y, in Batch z)
        where TKernel : struct, IKernel
    {
        Unsafe.SkipInit(out Batch result);
        Lanewise.Apply(kernel, x, y, z, result);
        return result;
    }
}
