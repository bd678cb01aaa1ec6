using System.Runtime.CompilerServices;
using HxPlugins.Vectors;

namespace HxPlugins;

/// <summary>A closed-form surface whose formula is written once, and serves both the one-point and the SIMD span path.</summary>
/// <param name="passage">The passage, or null for a surface that is known only in dimensionless terms.</param>
public abstract class VectorSurface(Passage? passage) : Surface(passage)
{
    // A batch costs about as much as this many single points, however few of its lanes are used.
    private const int FewestForBatch = 6;

    /// <inheritdoc/>
    public sealed override Factors Evaluate(double re, double pr)
    {
        (Scalar f, Scalar j) = Formula<Scalar>(re, pr);
        return new Factors(f.Value, j.Value);
    }

    /// <inheritdoc/>
    [SkipLocalsInit]
    public sealed override void Evaluate(ReadOnlySpan<double> re, ReadOnlySpan<double> pr, Span<double> f, Span<double> j)
    {
        int done = 0;
        while (re.Length - done >= FewestForBatch)
        {
            int count = Math.Min(Batch.Length, re.Length - done);
            (Batch F, Batch J) result = Formula(Batch.Load(re.Slice(done, count)), Batch.Load(pr.Slice(done, count)));
            result.F.Store(f.Slice(done, count));
            result.J.Store(j.Slice(done, count));
            done += count;
        }

        base.Evaluate(re[done..], pr[done..], f[done..], j[done..]);
    }

    /// <summary>Gives the Fanning f and the Colburn j.</summary>
    /// <typeparam name="T">One number, or a batch of them.</typeparam>
    protected abstract (T F, T J) Formula<T>(in T re, in T pr)
        where T : struct, IReal<T>;
}
