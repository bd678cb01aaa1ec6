using HxPlugins.Vectors;

namespace HxPlugins;

/// <summary>A closed-form surface whose formula is written once, and serves both the one-point and the SIMD span path.</summary>
/// <param name="passage">The passage, or null for a surface that is known only in dimensionless terms.</param>
public abstract class VectorSurface(Passage? passage) : Surface(passage)
{
    // The shortest batch costs about as much as this many single points.
    private const int FewestForBatch = 4;

    /// <inheritdoc/>
    public sealed override Factors Evaluate(double re, double pr)
    {
        (Scalar f, Scalar j) = Formula<Scalar>(re, pr);
        return new Factors(f.Value, j.Value);
    }

    /// <inheritdoc/>
    public sealed override void Evaluate(ReadOnlySpan<double> re, ReadOnlySpan<double> pr, Span<double> f, Span<double> j)
    {
        if (re.Length < FewestForBatch)
        {
            base.Evaluate(re, pr, f, j);
            return;
        }

        Scratch scratch = Scratch.Current;
        (int Used, int Length) outer = (scratch.Used, scratch.Length);
        try
        {
            for (int start = 0; start < re.Length; start += Scratch.Capacity)
            {
                int count = Math.Min(Scratch.Capacity, re.Length - start);
                (scratch.Used, scratch.Length) = (outer.Used, Scratch.Padded(count));
                (Batch F, Batch J) result =
                    Formula(Batch.Load(scratch, re.Slice(start, count)), Batch.Load(scratch, pr.Slice(start, count)));
                result.F.Values[..count].CopyTo(f[start..]);
                result.J.Values[..count].CopyTo(j[start..]);
            }
        }
        finally
        {
            (scratch.Used, scratch.Length) = outer;
        }
    }

    /// <summary>Gives the Fanning f and the Colburn j.</summary>
    /// <typeparam name="T">One number, or a batch of them. A value of it must not be kept beyond the call.</typeparam>
    protected abstract (T F, T J) Formula<T>(T re, T pr)
        where T : struct, IReal<T>;
}
