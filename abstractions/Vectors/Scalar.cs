namespace HxPlugins.Vectors;

/// <summary>The number type of the one-point path.</summary>
internal readonly record struct Scalar(double Value) : IReal<Scalar>
{
    public static implicit operator Scalar(double value) => new(value);

    public static Scalar operator +(in Scalar x, in Scalar y) => new(x.Value + y.Value);

    public static Scalar operator +(in Scalar x, double y) => new(x.Value + y);

    public static Scalar operator +(double x, in Scalar y) => new(x + y.Value);

    public static Scalar operator -(in Scalar x, in Scalar y) => new(x.Value - y.Value);

    public static Scalar operator -(in Scalar x, double y) => new(x.Value - y);

    public static Scalar operator -(double x, in Scalar y) => new(x - y.Value);

    public static Scalar operator *(in Scalar x, in Scalar y) => new(x.Value * y.Value);

    public static Scalar operator *(in Scalar x, double y) => new(x.Value * y);

    public static Scalar operator *(double x, in Scalar y) => new(x * y.Value);

    public static Scalar operator /(in Scalar x, in Scalar y) => new(x.Value / y.Value);

    public static Scalar operator /(in Scalar x, double y) => new(x.Value / y);

    public static Scalar operator /(double x, in Scalar y) => new(x / y.Value);

    public static Scalar Sqrt(in Scalar x) => new(Math.Sqrt(x.Value));

    public static Scalar Log(in Scalar x) => new(Lanewise.Apply(default(LogKernel), x.Value));

    public static Scalar Exp(in Scalar x) => new(Lanewise.Apply(default(ExpKernel), x.Value));

    public static Scalar Pow(in Scalar x, double exponent) => new(Power.Of(x.Value, exponent));

    public static Scalar Min(in Scalar x, in Scalar y) => new(Math.Min(x.Value, y.Value));

    public static Scalar Max(in Scalar x, in Scalar y) => new(Math.Max(x.Value, y.Value));

    public static Scalar IfBelow(in Scalar x, double limit, in Scalar below, in Scalar otherwise) => x.Value < limit ? below : otherwise;

    static Scalar IReal<Scalar>.Join(Blend blend, in Scalar a, in Scalar b) => new(blend.Join(a.Value, b.Value));
}
