namespace HxPlugins.Sections;

/// <summary>
/// The multifrontal L D L^T factors of a stiffness matrix (Duff and Reid 1983). Patches of elements are joined in pairs, and an
/// unknown is eliminated as soon as it lies inside a patch. The global matrix is never formed, and all arithmetic is on dense rows.
/// </summary>
internal sealed class FrontalCholesky
{
    private readonly bool[] isFree;
    private readonly List<Front> eliminated = [];

    // For each unknown: how many separate patches still hold it, and its row in the front being built.
    private readonly int[] holders;
    private readonly int[] rowOf;
    private int widest;

    /// <param name="space">The elements.</param>
    /// <param name="isFree">Which unknowns are solved for. The rest are zero.</param>
    public FrontalCholesky(FunctionSpace space, bool[] isFree)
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

        var patches = new Front?[space.Elements.Length];
        double[] scratch = new double[ReferenceTriangle.Functions * ReferenceTriangle.Functions];
        Front Patch(int i) => patches[i] ?? Condense(new Front(space.Unknowns[i], space.Elements[i].Stiffness(scratch), 0));
        int[] order = space.MergeOrder;
        for (int i = 0; i < order.Length; i += 2)
        {
            patches[order[i]] = Condense(Patch(order[i]), Patch(order[i + 1]));
            patches[order[i + 1]] = null;
        }

        if (order.Length == 0)
        {
            Patch(0);
        }
    }

    public double[] Solve(double[] load)
    {
        double[] x = new double[load.Length], local = new double[widest];
        for (int i = 0; i < x.Length; i++)
        {
            x[i] = isFree[i] ? load[i] : 0;
        }

        foreach (Front front in eliminated)
        {
            front.SubstituteForward(x, local);
        }

        for (int i = eliminated.Count - 1; i >= 0; i--)
        {
            eliminated[i].SubstituteBack(x, local);
        }

        return x;
    }

    private Front Condense(params ReadOnlySpan<Front> parts)
    {
        int[] unknowns = Unite(parts, out int inner);
        var front = new Front(unknowns, new double[unknowns.Length * unknowns.Length], inner);
        foreach (Front part in parts)
        {
            front.Add(part, isFree, rowOf);
        }

        if (inner > 0)
        {
            eliminated.Add(front.Eliminate());
            widest = Math.Max(widest, unknowns.Length);
        }

        return front;
    }

    // Lists the free unknowns of the parts once each, starting with the inner ones, which no other patch holds.
    private int[] Unite(ReadOnlySpan<Front> parts, out int inner)
    {
        const int Listed = -1;
        Span<int> found = new int[parts[0].Remaining.Length + parts[^1].Remaining.Length];
        int count = 0;
        foreach (Front part in parts)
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
}
