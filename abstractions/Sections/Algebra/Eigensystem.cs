namespace HxPlugins.Sections;

/// <summary>The eigenvalues and eigenvectors of a symmetric tridiagonal matrix, by implicit QR steps with Wilkinson's shift.</summary>
internal sealed class Eigensystem
{
    private const int MostStepsPerValue = 30;

    private readonly double[] beside;

    /// <param name="diagonal">The diagonal.</param>
    /// <param name="offDiagonal">Entry i joins rows i and i + 1.</param>
    public Eigensystem(double[] diagonal, double[] offDiagonal)
    {
        Values = diagonal;
        beside = offDiagonal;
        Vectors = new double[diagonal.Length][];
        for (int i = 0; i < diagonal.Length; i++)
        {
            Vectors[i] = new double[diagonal.Length];
            Vectors[i][i] = 1;
        }

        for (int last = diagonal.Length - 1; last > 0; last--)
        {
            for (int step = 0; step < MostStepsPerValue && !IsNegligible(last - 1); step++)
            {
                int first = last - 1;
                while (first > 0 && !IsNegligible(first - 1))
                {
                    first--;
                }

                ChaseBulge(first, last);
            }
        }
    }

    /// <summary>The eigenvalues, in no order.</summary>
    public double[] Values { get; }

    /// <summary>The unit eigenvector of each value.</summary>
    public double[][] Vectors { get; }

    public int IndexOfLargest()
    {
        int largest = 0;
        for (int i = 1; i < Values.Length; i++)
        {
            largest = Values[i] > Values[largest] ? i : largest;
        }

        return largest;
    }

    private bool IsNegligible(int i) => Math.Abs(beside[i]) <= 1e-15 * (Math.Abs(Values[i]) + Math.Abs(Values[i + 1]));

    private void ChaseBulge(int first, int last)
    {
        double half = (Values[last - 1] - Values[last]) / 2, corner = beside[last - 1] * beside[last - 1];
        double shift = Values[last] - (corner / (half + Math.CopySign(Math.Sqrt((half * half) + corner), half)));
        double x = Values[first] - shift, bulge = beside[first];
        for (int k = first; k < last; k++)
        {
            double radius = Math.Sqrt((x * x) + (bulge * bulge));
            (double cos, double sin) = radius > 0 ? (x / radius, bulge / radius) : (1, 0);
            if (k > first)
            {
                beside[k - 1] = radius;
            }

            double gap = Values[k + 1] - Values[k], moved = sin * ((sin * gap) + (2 * cos * beside[k]));
            Values[k] += moved;
            Values[k + 1] -= moved;
            x = beside[k] = (cos * sin * gap) + (((cos * cos) - (sin * sin)) * beside[k]);
            if (k + 1 < last)
            {
                bulge = sin * beside[k + 1];
                beside[k + 1] *= cos;
            }

            Dense.Rotate(Vectors[k], Vectors[k + 1], cos, sin);
        }
    }
}
