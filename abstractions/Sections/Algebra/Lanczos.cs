namespace HxPlugins.Sections;

/// <summary>
/// Lanczos's method for M v = t K v, started from the solution of K u = load. A few modes then stand for all that the load
/// excites: each has a decay time t, and its share of the energy of u is the square of its eigenvector's first entry.
/// </summary>
internal sealed class Lanczos
{
    private const int MostSteps = 400;
    private const int MostStoredNumbers = 32_000_000;

    private readonly FrontalCholesky stiffness;
    private readonly Func<double[], double[]> mass;

    // The basis is orthonormal in K. Its images under K come for free, and spare every product with K.
    private readonly List<double[]> basis = [];
    private readonly List<double[]> images = [];
    private readonly List<double> diagonal = [];
    private readonly List<double> offDiagonal = [];

    public Lanczos(FrontalCholesky stiffness, Func<double[], double[]> mass, double[] load)
    {
        this.stiffness = stiffness;
        this.mass = mass;
        Energy = Math.Pow(Append(load), 2);
    }

    /// <summary>load . u</summary>
    public double Energy { get; }

    private bool IsExhausted => diagonal.Count == basis.Count;

    /// <summary>Adds modes until a quantity found from them settles. The error is what its last change implies, relative.</summary>
    public (Eigensystem Modes, double Error) Converge(Func<Eigensystem, double> quantity, double tolerance, int firstSteps)
    {
        int limit = Math.Min(MostSteps, MostStoredNumbers / (2 * images[0].Length));
        double previous = quantity(Advance(firstSteps));
        for (int steps = firstSteps * 3 / 2; ; steps = steps * 3 / 2)
        {
            Eigensystem modes = Advance(steps);
            double value = quantity(modes);

            // Even if the error falls only as 1 / steps, it is no more than twice the change.
            double error = IsExhausted ? 0 : 2 * Math.Abs((previous / value) - 1);
            if (error <= tolerance || steps * 3 / 2 > limit)
            {
                return (modes, double.IsNaN(error) ? 1 : error);
            }

            previous = value;
        }
    }

    /// <summary>The field that holds each mode in the given amount.</summary>
    public double[] Combine(Eigensystem modes, Func<int, double> amount)
    {
        double[] coefficients = new double[modes.Values.Length], field = new double[basis[0].Length];
        for (int k = 0; k < coefficients.Length; k++)
        {
            Dense.AddScaled(coefficients, amount(k), modes.Vectors[k]);
        }

        for (int i = 0; i < coefficients.Length; i++)
        {
            Dense.AddScaled(field, coefficients[i], basis[i]);
        }

        return field;
    }

    private Eigensystem Advance(int steps)
    {
        while (diagonal.Count < steps && !IsExhausted)
        {
            double[] residual = mass(basis[^1]);
            diagonal.Add(Dense.Dot(residual, basis[^1]));

            // The last two vectors take nearly all of it; the pass over the whole basis removes what rounding lets back in.
            Orthogonalise(residual, Math.Max(0, basis.Count - 2));
            Orthogonalise(residual, 0);
            offDiagonal.Add(Append(residual));
        }

        return new Eigensystem(diagonal.ToArray(), offDiagonal.ToArray());
    }

    private void Orthogonalise(double[] residual, int first)
    {
        for (int i = basis.Count - 1; i >= first; i--)
        {
            Dense.AddScaled(residual, -Dense.Dot(residual, basis[i]), images[i]);
        }
    }

    private double Append(double[] image)
    {
        double[] vector = stiffness.Solve(image);
        double norm = Math.Sqrt(Math.Max(0, Dense.Dot(vector, image)));
        if (diagonal.Count == 0 || norm > 1e-10 * diagonal[^1])
        {
            basis.Add(Dense.Scaled(1 / norm, vector));
            images.Add(Dense.Scaled(1 / norm, image));
        }

        return norm;
    }
}
