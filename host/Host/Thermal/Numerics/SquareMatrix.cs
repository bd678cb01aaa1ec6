namespace HxPlugins.Hosting.Thermal.Numerics;

/// <summary>
/// A small dense matrix that is filled, factored and solved in place. Math.NET's makes a new matrix for each of those steps, and a
/// rating takes them several times in a few microseconds.
/// </summary>
internal sealed class SquareMatrix(int size)
{
    private double[] values = new double[size * size];
    private int[]? pivots;

    public int Size => size;

    public ref double this[int row, int column] => ref values[(row * size) + column];

    public Span<double> Row(int row) => values.AsSpan(row * size, size);

    public void Clear() => Array.Clear(values, 0, size * size);

    /// <summary>Makes it a matrix of zeros of another size, in the same memory if that is enough.</summary>
    public SquareMatrix Clear(int newSize)
    {
        (size, values) = (newSize, values.Length < newSize * newSize ? new double[newSize * newSize] : values);
        Clear();
        return this;
    }

    /// <summary>Sets <paramref name="product"/> to this matrix times <paramref name="x"/>.</summary>
    public void Multiply(ReadOnlySpan<double> x, Span<double> product)
    {
        for (int row = 0; row < size; row++)
        {
            product[row] = VectorMath.Dot(Row(row), x);
        }
    }

    /// <summary>Adds the product of two other matrices to this one.</summary>
    public void AddProduct(SquareMatrix left, SquareMatrix right)
    {
        for (int row = 0; row < size; row++)
        {
            for (int k = 0; k < size; k++)
            {
                if (left[row, k] != 0)
                {
                    VectorMath.AddScaled(Row(row), left[row, k], right.Row(k));
                }
            }
        }
    }

    /// <summary>Replaces the matrix by its LU factors, with partial pivoting. A singular one then solves to what is no number.</summary>
    public void Factor()
    {
        pivots = pivots?.Length >= size ? pivots : new int[size];
        for (int k = 0; k < size; k++)
        {
            int pivot = k;
            for (int row = k + 1; row < size; row++)
            {
                pivot = Math.Abs(this[row, k]) > Math.Abs(this[pivot, k]) ? row : pivot;
            }

            pivots[k] = pivot;
            for (int column = 0; pivot != k && column < size; column++)
            {
                (this[k, column], this[pivot, column]) = (this[pivot, column], this[k, column]);
            }

            double inverse = 1 / this[k, k];
            ReadOnlySpan<double> above = Row(k)[(k + 1)..];
            for (int row = k + 1; row < size; row++)
            {
                if ((this[row, k] *= inverse) is not 0 and double multiple)
                {
                    VectorMath.AddScaled(Row(row)[(k + 1)..], -multiple, above);
                }
            }
        }
    }

    /// <summary>Turns a right-hand side into the solution, after <see cref="Factor"/>.</summary>
    public void Solve(Span<double> x)
    {
        for (int row = 0; row < size; row++)
        {
            (x[row], x[pivots![row]]) = (x[pivots[row]], x[row]);
            x[row] -= VectorMath.Dot(Row(row)[..row], x);
        }

        for (int row = size - 1; row >= 0; row--)
        {
            x[row] = (x[row] - VectorMath.Dot(Row(row)[(row + 1)..], x[(row + 1)..])) / this[row, row];
        }
    }

    /// <summary>The same for each column of a matrix.</summary>
    public void Solve(SquareMatrix x)
    {
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; pivots![row] != row && column < size; column++)
            {
                (x[row, column], x[pivots[row], column]) = (x[pivots[row], column], x[row, column]);
            }

            Eliminate(row, 0, row);
        }

        for (int row = size - 1; row >= 0; row--)
        {
            Eliminate(row, row + 1, size);
            foreach (ref double value in x.Row(row))
            {
                value /= this[row, row];
            }
        }

        void Eliminate(int row, int from, int to)
        {
            for (int k = from; k < to; k++)
            {
                if (this[row, k] != 0)
                {
                    VectorMath.AddScaled(x.Row(row), -this[row, k], x.Row(k));
                }
            }
        }
    }
}
