using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace HxPlugins.Sections;

/// <summary>
/// The multifrontal L D L^T factors of a stiffness matrix (Duff and Reid 1983). Patches of elements are joined in pairs, and an
/// unknown is eliminated as soon as it lies inside a patch. The global matrix is never formed, and all arithmetic is on dense rows.
/// </summary>
internal sealed class FrontalCholesky
{
    // The shared pool outlives every host, so it is given only small matrices. Those are nearly all, and the large ones are left to the
    // garbage collector.
    private const int MostPooled = 1 << 13;

    private readonly bool[] isFree;
    private readonly List<Front> fronts = [];

    // For each unknown: how many separate patches still hold it, and its row in the matrix being built.
    private readonly int[] holders;
    private readonly int[] rowOf;
    private int widest;

    /// <param name="space">The elements.</param>
    /// <param name="isFree">Which unknowns are solved for. The rest are zero.</param>
    /// <param name="amend">Adds to the upper triangle of the stiffness matrix of an element.</param>
    public FrontalCholesky(FunctionSpace space, bool[] isFree, Action<int, double[]>? amend = null)
    {
        this.isFree = isFree;
        holders = new int[space.Size];
        rowOf = new int[space.Size];
        foreach (int[] unknowns in space.Unknowns)
        {
            foreach (int unknown in unknowns)
            {
                holders[unknown]++;
            }
        }

        CancellationToken cancellation = SolveScope.CancellationToken;
        double[] element = new double[ReferenceTriangle.MatrixSize];
        var waiting = new Stack<Submatrix>();
        foreach (int step in space.MergeOrder)
        {
            cancellation.ThrowIfCancellationRequested();
            if (step == MergeOrder.Join)
            {
                (Submatrix one, Submatrix other) = (waiting.Pop(), waiting.Pop());
                waiting.Push(Condense(one, other));
                Release(one.Matrix);
                Release(other.Matrix);
            }
            else
            {
                space.Elements[step].WriteStiffness(element);
                amend?.Invoke(step, element);
                waiting.Push(Condense(new Submatrix(space.Unknowns[step], element, Inner: 0)));
            }
        }

        Release(waiting.Pop().Matrix);
    }

    /// <summary>Sets the entries to zero that are not solved for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ClearFixed(double[] vector)
    {
        for (int i = 0; i < vector.Length; i++)
        {
            if (!isFree[i])
            {
                vector[i] = 0;
            }
        }
    }

    public double[] Solve(double[] load)
    {
        double[] x = [.. load], local = new double[widest];
        ClearFixed(x);
        foreach (Front front in fronts)
        {
            front.SubstituteForward(x, local);
        }

        for (int i = fronts.Count - 1; i >= 0; i--)
        {
            fronts[i].SubstituteBack(x, local);
        }

        return x;
    }

    private static double[] Zeros(int length)
    {
        if (length > MostPooled)
        {
            return new double[length];
        }

        double[] rented = ArrayPool<double>.Shared.Rent(length);
        Array.Clear(rented, 0, length);
        return rented;
    }

    private static void Release(double[] matrix)
    {
        if (matrix.Length <= MostPooled)
        {
            ArrayPool<double>.Shared.Return(matrix);
        }
    }

    private Submatrix Condense(params ReadOnlySpan<Submatrix> parts)
    {
        int[] unknowns = Unite(parts, out int inner);
        int stride = Dense.Padded(unknowns.Length);
        double[] matrix = Zeros(unknowns.Length * stride);
        foreach (Submatrix part in parts)
        {
            Add(part, matrix, stride);
        }

        if (inner > 0)
        {
            fronts.Add(new Front(unknowns, matrix, inner));
            widest = Math.Max(widest, stride);
        }

        return new Submatrix(unknowns, matrix, inner);
    }

    // Lists the free unknowns of the parts once each, starting with the inner ones, which no other patch holds.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Unite(ReadOnlySpan<Submatrix> parts, out int inner)
    {
        const int Listed = -1;
        Span<int> found = stackalloc int[parts[0].Remaining.Length + parts[^1].Remaining.Length];
        int count = 0;
        foreach (Submatrix part in parts)
        {
            foreach (int unknown in part.Remaining)
            {
                if (rowOf[unknown] == Listed)
                {
                    holders[unknown]--;
                }
                else if (isFree[unknown])
                {
                    rowOf[unknown] = Listed;
                    found[count++] = unknown;
                }
            }
        }

        int[] unknowns = new int[count];
        inner = 0;
        foreach (int unknown in found[..count])
        {
            rowOf[unknown] = holders[unknown] == 1 ? inner++ : --count;
            unknowns[rowOf[unknown]] = unknown;
        }

        return unknowns;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(Submatrix part, double[] matrix, int stride)
    {
        Span<(int Theirs, int Column, int Row)> places = stackalloc (int, int, int)[part.Remaining.Length];
        int count = 0, theirStride = Dense.Padded(part.Unknowns.Length);
        for (int i = part.Inner; i < part.Unknowns.Length; i++)
        {
            if (isFree[part.Unknowns[i]])
            {
                places[count++] = (i, rowOf[part.Unknowns[i]], rowOf[part.Unknowns[i]] * stride);
            }
        }

        // A fifth of a solve is spent here, so the indices, which Unite made for this matrix, are not checked again.
        ref double target = ref MemoryMarshal.GetArrayDataReference(matrix);
        for (int i = 0; i < count; i++)
        {
            (int theirs, int column, int row) = places[i];
            ref double source = ref part.Matrix[theirs * theirStride];
            foreach (ref readonly (int Theirs, int Column, int Row) other in places[i..count])
            {
                // Of the two mirrored entries, the one in the upper triangle comes first. Math.Min would branch, and be slower.
                int excess = row + other.Column - (other.Row + column), entry = other.Row + column + (excess & (excess >> 31));
                Unsafe.Add(ref target, (uint)entry) += Unsafe.Add(ref source, (uint)other.Theirs);
            }
        }
    }

    /// <summary>A dense matrix as <see cref="Front"/> takes it, of whose unknowns the inner ones have been eliminated.</summary>
    private readonly record struct Submatrix(int[] Unknowns, double[] Matrix, int Inner)
    {
        public ReadOnlySpan<int> Remaining => Unknowns.AsSpan(Inner);
    }
}
