using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace HxPlugins.Cells.Algebra;

/// <summary>A field that an iteration solves for, the step that the iteration proposes, and its weight in the norm.</summary>
internal sealed record MixedField(int[] Blocks, float[] Value, float[] Step, float[] Weight);

/// <summary>
/// Anderson mixing (Walker and Ni 2011) of the iteration x += step, for some fields and one number that goes with them. Each move is the
/// combination of the recent ones whose steps cancel best.
/// </summary>
internal sealed class Anderson(params MixedField[] fields)
{
    // How many earlier steps are mixed. Each takes the memory of two copies of the fields.
    private const int Depth = 16;

    // The history is gone through in pieces that stay in the first-level cache.
    private const int Piece = 2048;

    // About the rounding of the dot products, which makes nearly parallel steps harmless.
    private const double Ridge = 1e-7;

    private readonly int length = Simd.Width * fields.Sum(each => each.Blocks.Length);

    // From one iteration to the next: the change of the weighted step, and that of x + step.
    private readonly List<float[]> stepChanges = [], targetChanges = [];
    private readonly double[] numberChanges = new double[Depth];
    private readonly double[,] products = new double[Depth, Depth];

    // The detour is what mixing added to the last step.
    private float[]? lastStep, detour;
    private double numberDetour;
    private int recorded = -1;

    /// <summary>Moves the fields and the number on.</summary>
    /// <param name="number">The number, which is mixed as the fields are but has no weight.</param>
    /// <param name="numberStep">Its step.</param>
    /// <param name="restart">Whether to forget the history, and so take the step as it is.</param>
    /// <returns>The weighted norm of the step.</returns>
    public double Advance(ref double number, double numberStep, bool restart = false)
    {
        lastStep ??= Allocate();
        detour ??= Allocate();
        recorded = restart ? 0 : recorded + 1;
        int newest = Math.Max(recorded - 1, 0) % Depth, count = Math.Min(recorded, Depth);
        if (newest == stepChanges.Count)
        {
            stepChanges.Add(Allocate());
            targetChanges.Add(Allocate());
        }

        double norm = Record(lastStep, detour, stepChanges[newest], targetChanges[newest]);
        numberChanges[newest] = numberDetour + numberStep;
        double[] shares = LeastSquares(Project(lastStep, newest, count));
        Combine(shares, detour);
        Move(detour);
        numberDetour = -shares.Select((share, n) => share * numberChanges[n]).Sum();
        number += numberStep + numberDetour;
        return norm;
    }

    private float[] Allocate() => GC.AllocateUninitializedArray<float>(length);

    [MethodImpl(Simd.Hot)]
    private double Record(float[] last, float[] lastDetour, float[] stepChange, float[] targetChange)
    {
        nint n = 0;
        Lanes squares = default;
        foreach ((int[] blocks, _, float[] steps, float[] weights) in fields)
        {
            foreach (nint i in blocks)
            {
                Lanes step = steps.At(i).Where(weights.At(i)), weighted = step * weights.At(i);
                stepChange.Set(n, weighted - last.At(n));
                targetChange.Set(n, lastDetour.At(n) + step);
                last.Set(n, weighted);
                squares += weighted * weighted;
                n += Simd.Width;
            }
        }

        return Math.Sqrt(Vector256.Sum(squares));
    }

    /// <summary>Brings the normal equations up to date, and returns their right-hand side.</summary>
    [MethodImpl(Simd.Hot)]
    private double[] Project(float[] step, int newest, int count)
    {
        double[] withStep = new double[count], withNewest = new double[count];
        float[] latest = stepChanges[newest];
        for (int start = 0; start < length; start += Piece)
        {
            nint end = Math.Min(start + Piece, length);
            for (int n = 0; n < count; n++)
            {
                float[] change = stepChanges[n];
                Lanes a = default, b = default;
                for (nint i = start; i < end; i += Simd.Width)
                {
                    a += change.At(i) * step.At(i);
                    b += change.At(i) * latest.At(i);
                }

                withStep[n] += Vector256.Sum(a);
                withNewest[n] += Vector256.Sum(b);
            }
        }

        for (int n = 0; n < count; n++)
        {
            products[n, newest] = products[newest, n] = withNewest[n];
        }

        return withStep;
    }

    /// <summary>Gauss-Jordan elimination, which needs no pivoting on normal equations.</summary>
    [MethodImpl(Simd.Hot)]
    private double[] LeastSquares(double[] right)
    {
        double[,] matrix = (double[,])products.Clone();
        for (int p = 0; p < right.Length; p++)
        {
            matrix[p, p] += (Ridge * products[p, p]) + 1e-60;
            for (int q = 0; q < right.Length; q++)
            {
                double factor = q == p ? 0 : matrix[q, p] / matrix[p, p];
                right[q] -= factor * right[p];
                for (int r = p; r < right.Length; r++)
                {
                    matrix[q, r] -= factor * matrix[p, r];
                }
            }
        }

        return [.. right.Select((value, p) => value / matrix[p, p])];
    }

    [MethodImpl(Simd.Hot)]
    private void Combine(double[] shares, float[] sum)
    {
        for (int start = 0; start < length; start += Piece)
        {
            int end = Math.Min(start + Piece, length);
            sum.AsSpan(start..end).Clear();
            for (int n = 0; n < shares.Length; n++)
            {
                float[] change = targetChanges[n];
                Lanes share = Vector256.Create((float)-shares[n]);
                for (nint i = start; i < end; i += Simd.Width)
                {
                    sum.Add(i, share * change.At(i));
                }
            }
        }
    }

    /// <summary>Adds step and detour to the fields, and leaves in the detour what it came to after rounding.</summary>
    [MethodImpl(Simd.Hot)]
    private void Move(float[] detours)
    {
        nint n = 0;
        foreach ((int[] blocks, float[] values, float[] steps, float[] weights) in fields)
        {
            foreach (nint i in blocks)
            {
                Lanes before = values.At(i), step = steps.At(i).Where(weights.At(i)), after = before + (step + detours.At(n));
                values.Set(i, after);
                detours.Set(n, after - before - step);
                n += Simd.Width;
            }
        }
    }
}
