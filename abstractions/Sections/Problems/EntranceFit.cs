using System.Runtime.CompilerServices;
using HxPlugins.Vectors;

namespace HxPlugins.Sections;

/// <summary>
/// An entrance curve for all x*, in a form that SIMD can evaluate: Nu = (1 + r) exp(p(t)), with r = (x0 / x*)^(1/3),
/// t = (r - 1) / (r + 1) and p a Chebyshev series. It tends to Leveque's power law at one end and to a constant at the other.
/// </summary>
internal sealed class EntranceFit
{
    private const int LowestDegree = 8;
    private const int HighestDegree = 96;

    // r is infinite at t = 1 and zero at t = -1, so these values stand in for it there.
    private const double LargestRatio = 1e6;
    private const double SmallestRatio = 1e-9;

    private readonly double cubeRootOfMiddle;
    private readonly double[] coefficients;

    // Interpolates at the extrema of the highest polynomial. They include both ends, so the developed value is kept.
    private EntranceFit(Func<double, double> nusselt, double middle, int degree)
    {
        cubeRootOfMiddle = Math.Cbrt(middle);
        coefficients = new double[degree + 1];
        for (int node = 0; node <= degree; node++)
        {
            double r = RatioAt(Math.PI * node / degree), value = Math.Log(nusselt(middle / (r * r * r)) / (1 + r));
            for (int k = 0; k <= degree; k++)
            {
                double halvedAtEnds = (node % degree == 0 ? 0.5 : 1) * (k % degree == 0 ? 0.5 : 1);
                coefficients[k] += 2 * halvedAtEnds * value * Math.Cos(Math.PI * node * k / degree) / degree;
            }
        }

        for (int node = 0; node < degree; node++)
        {
            double x = middle / Math.Pow(RatioAt(Math.PI * (node + 0.5) / degree), 3);
            Error = Math.Max(Error, Math.Abs((At(x) / nusselt(x)) - 1));
        }
    }

    /// <summary>The largest relative error, as found midway between the nodes.</summary>
    public double Error { get; }

    /// <param name="nusselt">The curve, as a function of x*.</param>
    /// <param name="middle">x0: about where the curve levels off.</param>
    /// <param name="tolerance">The relative error to reach, with as few terms as will do.</param>
    public static EntranceFit Of(Func<double, double> nusselt, double middle, double tolerance)
    {
        for (int degree = LowestDegree; ; degree += 2 * (degree / 8))
        {
            var fit = new EntranceFit(nusselt, middle, degree);
            if (fit.Error <= tolerance || degree >= HighestDegree)
            {
                return fit;
            }
        }
    }

    // Fitting a mean calls this thousands of times, before the runtime would get round to optimising it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double At(double x) => AtInverseCubeRoot<Scalar>(1 / Math.Cbrt(x)).Value;

    /// <summary>Nu from x*^(-1/3).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T AtInverseCubeRoot<T>(T inverseCubeRoot)
        where T : struct, IReal<T>
    {
        T onePlusRatio = (cubeRootOfMiddle * inverseCubeRoot) + 1;
        return onePlusRatio * T.Exp(T.Apply(new Clenshaw(coefficients), 2 - (4 / onePlusRatio)));
    }

    private static double RatioAt(double angle) => Math.Clamp(1 / Math.Pow(Math.Tan(angle / 2), 2), SmallestRatio, LargestRatio);

    /// <summary>The series as a function of 2 t, by Clenshaw's recurrence.</summary>
    private readonly struct Clenshaw(double[] coefficients) : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Apply<T>(T x, T y, T z)
            where T : struct, ILanes<T>
        {
            // The degree is even, and two terms a turn spare swapping the pair.
            T odd = T.Of(0), even = T.Of(coefficients[^1]);
            for (int k = coefficients.Length - 2; k > 0; k -= 2)
            {
                odd = T.MultiplyAdd(x, even, T.Of(coefficients[k]) - odd);
                even = T.MultiplyAdd(x, odd, T.Of(coefficients[k - 1]) - even);
            }

            return T.MultiplyAdd(T.Of(-0.5) * x, odd, even);
        }
    }
}
