namespace HxPlugins.Sections;

/// <summary>The dense symmetric matrix of one patch of elements, stored by rows, of which only the upper triangle is used.</summary>
/// <param name="unknowns">The unknown of each row.</param>
/// <param name="matrix">The entries.</param>
/// <param name="inner">How many of the first unknowns are eliminated here.</param>
internal sealed class Front(int[] unknowns, double[] matrix, int inner)
{
    private readonly int[] unknowns = unknowns;
    private readonly double[] matrix = matrix;
    private readonly int inner = inner;

    public ReadOnlySpan<int> Remaining => unknowns.AsSpan(inner);

    /// <summary>Adds what is left of a smaller front after its own elimination.</summary>
    public void Add(Front part, bool[] isFree, int[] rowOf)
    {
        int size = unknowns.Length;
        int[] theirs = part.unknowns;
        for (int i = part.inner; i < theirs.Length; i++)
        {
            if (!isFree[theirs[i]])
            {
                continue;
            }

            int row = rowOf[theirs[i]];
            for (int k = i; k < theirs.Length; k++)
            {
                if (isFree[theirs[k]])
                {
                    int column = rowOf[theirs[k]];
                    matrix[(Math.Min(row, column) * size) + Math.Max(row, column)] += part.matrix[(i * theirs.Length) + k];
                }
            }
        }
    }

    /// <summary>Eliminates the inner unknowns, and gives just their rows, which are all that substitution needs.</summary>
    public Front Eliminate()
    {
        int size = unknowns.Length;
        for (int k = 0; k < inner; k++)
        {
            ReadOnlySpan<double> pivotRow = matrix.AsSpan(k * size, size);
            double inverse = pivotRow[k] > 0 ? 1 / pivotRow[k] : throw Mesh.Failure();
            for (int i = k + 1; i < size; i++)
            {
                Dense.AddScaled(matrix.AsSpan((i * size) + i), -pivotRow[i] * inverse, pivotRow[i..]);
            }
        }

        return new Front(unknowns, matrix.AsSpan(0, inner * size).ToArray(), inner);
    }

    public void SubstituteForward(double[] x, double[] local)
    {
        FunctionSpace.Gather(x, unknowns, local);
        for (int k = 0; k < inner; k++)
        {
            Dense.AddScaled(local.AsSpan(k + 1), -local[k] / Diagonal(k), BeyondDiagonal(k));
        }

        for (int i = 0; i < unknowns.Length; i++)
        {
            x[unknowns[i]] = local[i];
        }
    }

    public void SubstituteBack(double[] x, double[] local)
    {
        FunctionSpace.Gather(x, unknowns, local);
        for (int k = inner - 1; k >= 0; k--)
        {
            x[unknowns[k]] = local[k] = (local[k] - Dense.Dot(BeyondDiagonal(k), local.AsSpan(k + 1))) / Diagonal(k);
        }
    }

    private double Diagonal(int row) => matrix[(row * unknowns.Length) + row];

    private ReadOnlySpan<double> BeyondDiagonal(int row) => matrix.AsSpan((row * unknowns.Length) + row + 1, unknowns.Length - row - 1);
}
