using HxPlugins.Vectors;

namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>What each <see cref="Operation"/> computes, for one number or for a batch.</summary>
internal static class Arithmetic
{
    public static double Apply(Operation operation, double a, double b, double c) => operation switch
    {
        Operation.Power => Math.Pow(a, b),
        Operation.Blend => Join<Scalar>(a, b, c).Value,
        _ => Apply<Scalar>(operation, a, b, c).Value,
    };

    public static T Apply<T>(Operation operation, T a, T b, T c)
        where T : struct, IReal<T> => operation switch
        {
            Operation.Add => a + b,
            Operation.Multiply => a * b,
            Operation.Divide => a / b,
            Operation.Sqrt => T.Sqrt(a),
            Operation.Exp => T.Exp(a),
            Operation.Ln => T.Log(a),
            Operation.Sin => Each(a, Math.Sin),
            Operation.Cos => Each(a, Math.Cos),
            Operation.Tan => Each(a, Math.Tan),
            Operation.Tanh => Each(a, Math.Tanh),
            Operation.Min => T.Min(a, b),
            Operation.Max => T.Max(a, b),

            // A condition that has no value must not choose a branch.
            Operation.IfNegative => T.IfBelow(a, 0, b, T.IfBelow(-1.0 * a, double.Epsilon, c, double.NaN)),
            _ => throw new ArgumentOutOfRangeException(nameof(operation)),
        };

    public static T Join<T>(T a, T b, double exponent)
        where T : struct, IReal<T> => exponent != 0 && double.IsFinite(exponent) ? Blend.ChurchillUsagi(exponent).Join(a, b) : double.NaN;

    /// <summary>For the functions that have no SIMD form, and are seldom applied to the flow.</summary>
    private static T Each<T>(T x, Func<double, double> function)
        where T : struct, IReal<T>
    {
        T copy = 1.0 * x;
        if (copy is not Batch batch)
        {
            return function(((Scalar)(object)x).Value);
        }

        foreach (ref double value in batch.Values)
        {
            value = function(value);
        }

        return copy;
    }
}
