using System.Runtime.CompilerServices;

namespace HxPlugins.Sections;

/// <summary>The rows of the L D L^T factors that come from one patch of elements: those of the unknowns that lie inside it.</summary>
internal sealed class Front
{
    private readonly int[] unknowns;
    private readonly int stride;
    private readonly double[] inversePivots;

    // For each inner unknown, minus its row of L^T; zero as far as the diagonal.
    private readonly double[] multipliers;

    /// <summary>Eliminates the first unknowns of a dense symmetric matrix, which is left holding the matrix of the others.</summary>
    /// <param name="unknowns">The unknown of each row.</param>
    /// <param name="matrix">The rows, each padded to whole vectors. Only the upper triangle counts.</param>
    /// <param name="inner">How many unknowns to eliminate.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Front(int[] unknowns, double[] matrix, int inner)
    {
        this.unknowns = unknowns;
        stride = Dense.Padded(unknowns.Length);
        inversePivots = new double[inner];
        multipliers = new double[inner * stride];
        for (int i = 0; i < unknowns.Length; i++)
        {
            int start = Dense.StartOfVector(i);
            Span<double> row = matrix.AsSpan((i * stride) + start, stride - start);
            Dense.AddRows(row, multipliers.AsSpan(i), stride, matrix.AsSpan(start), stride, Math.Min(i, inner));
            if (i < inner)
            {
                inversePivots[i] = row[i - start] > 0 ? 1 / row[i - start] : throw TriangleMesh.Failure();
                Span<double> scaled = multipliers.AsSpan((i * stride) + start);
                Dense.AddScaled(scaled, -inversePivots[i], row);
                scaled[..(i - start + 1)].Clear();
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SubstituteForward(double[] x, double[] local)
    {
        FunctionSpace.Gather(x, unknowns, local);
        for (int k = 0; k < inversePivots.Length; k++)
        {
            int start = Dense.StartOfVector(k + 1);
            Dense.AddScaled(local.AsSpan(start), local[k], multipliers.AsSpan((k * stride) + start, stride - start));
        }

        for (int i = 0; i < unknowns.Length; i++)
        {
            x[unknowns[i]] = local[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SubstituteBack(double[] x, double[] local)
    {
        FunctionSpace.Gather(x, unknowns, local);
        for (int k = inversePivots.Length - 1; k >= 0; k--)
        {
            int start = Dense.StartOfVector(k + 1);
            double known = Dense.Dot(multipliers.AsSpan((k * stride) + start, stride - start), local.AsSpan(start));
            x[unknowns[k]] = local[k] = (local[k] * inversePivots[k]) + known;
        }
    }
}
