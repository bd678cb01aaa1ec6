using System.Collections.Concurrent;
using MathNet.Numerics.Integration;

namespace HxPlugins.Hosting.Thermal.Numerics;

/// <summary>Polynomials on the interval from 0 to 1, each held as its values at the n Gauss points. It is immutable.</summary>
internal sealed class GaussBasis
{
    private static readonly ConcurrentDictionary<int, GaussBasis> Known = new();

    private GaussBasis(int n)
    {
        var rule = new GaussLegendreRule(0, 1, n);
        (Points, Weights) = (rule.Abscissas, rule.Weights);
        (Modes, Integral, Stiffness) = (new SquareMatrix(n), new SquareMatrix(n), new SquareMatrix(n));
        SquareMatrix integrals = new(n), slopes = new(n), slopeAtPoints = new(n);
        double[] p = new double[n];
        for (int i = 0; i < n; i++)
        {
            Legendre(Points[i], p);
            for (int k = 0; k < n; k++)
            {
                Modes[k, i] = Weights[i] * p[k];
                integrals[i, k] = (k + 1 < n ? Xi(k + 1) * p[k + 1] : p[k] / ((4 * n) - 2)) + (k > 0 ? -Xi(k) * p[k - 1] : 0.5);
                for (int lower = k - 1; lower >= 0; lower -= 2)
                {
                    slopes[i, k] += 2 * Math.Sqrt(((2 * k) + 1) * ((2 * lower) + 1)) * p[lower];
                }
            }
        }

        Integral.AddProduct(integrals, Modes);
        slopeAtPoints.AddProduct(slopes, Modes);
        for (int i = 0; i < n; i++)
        {
            for (int a = 0; a < n; a++)
            {
                VectorMath.AddScaled(Stiffness.Row(a), Weights[i] * slopeAtPoints[i, a] / Weights[a], slopeAtPoints.Row(i));
            }
        }

        static double Xi(int k) => 0.5 / Math.Sqrt((4.0 * k * k) - 1);
    }

    public int Count => Points.Length;

    public double[] Points { get; }

    public double[] Weights { get; }

    /// <summary>Row k gives the coefficient of the k-th normalised Legendre polynomial.</summary>
    public SquareMatrix Modes { get; }

    /// <summary>
    /// Gives the integral from 0 to each point, as the upwind discontinuous Galerkin method has it (Hairer and Wanner, Solving Ordinary
    /// Differential Equations II, section IV.5). Unlike the exact integral it damps a decay that is too steep to resolve, so a trickle of
    /// flow takes on the wall's temperature and does not swing about it.
    /// </summary>
    public SquareMatrix Integral { get; }

    /// <summary>Gives minus the second derivative, in the weak form whose ends are insulated.</summary>
    public SquareMatrix Stiffness { get; }

    public static GaussBasis Of(int n) => Known.GetOrAdd(n, static n => new GaussBasis(n));

    /// <summary>Gives the weight that each point's value has in the value at x.</summary>
    public void WeightsAt(double x, Span<double> weights)
    {
        Span<double> p = stackalloc double[Count];
        Legendre(x, p);
        weights.Clear();
        for (int k = 0; k < Count; k++)
        {
            VectorMath.AddScaled(weights, p[k], Modes.Row(k));
        }
    }

    /// <summary>The least value of a polynomial between the neighbours of one point.</summary>
    public double LeastNear(int point, double[] values)
    {
        double from = point > 0 ? Points[point - 1] : Points[0], to = point + 1 < Count ? Points[point + 1] : Points[^1];
        double x = GoldenSection.Least((Basis: this, Values: values), static (on, x) => on.Basis.ValueAt(x, on.Values), from, to);
        return ValueAt(x, values);
    }

    private double ValueAt(double x, double[] values)
    {
        Span<double> weights = stackalloc double[Count];
        WeightsAt(x, weights);
        return VectorMath.Dot(weights, values);
    }

    /// <summary>The Legendre polynomials of the interval, each with a mean square of 1.</summary>
    private static void Legendre(double x, Span<double> p)
    {
        (double t, double before, double latest) = ((2 * x) - 1, 0, 1);
        for (int k = 0; k < p.Length; k++)
        {
            p[k] = Math.Sqrt((2 * k) + 1) * latest;
            (before, latest) = (latest, ((((2 * k) + 1) * t * latest) - (k * before)) / (k + 1));
        }
    }
}
