namespace HxPlugins.Sections;

/// <summary>
/// Solves cross-sections, and remembers the shapes used last, so that each is solved once whatever its size. Thread-safe:
/// register one as a singleton and share it between models.
/// </summary>
public sealed class SectionSolver
{
    // Counted in walls, so that memory is bounded too. A simple shape counts as the least, which leaves room for 8,192 of them.
    private const int Capacity = 1 << 17;
    private const int LeastWeight = 16;

    private readonly Lock gate = new();
    private readonly Dictionary<Outline, LinkedListNode<Entry>> entries = [];
    private readonly LinkedList<Entry> oldestFirst = new();
    private int weight;

    /// <summary>Gives the solution for a section's shape. This is quick: the work is done as each result is asked for.</summary>
    public SectionSolution Solve(CrossSection section)
    {
        ArgumentNullException.ThrowIfNull(section);
        lock (gate)
        {
            if (entries.TryGetValue(section.Shape, out LinkedListNode<Entry>? node))
            {
                oldestFirst.Remove(node);
            }
            else
            {
                node = entries[section.Shape] = new(new Entry(section.Shape, new SectionSolution(section.Shape)));
                weight += node.Value.Weight;
                ForgetOldest();
            }

            oldestFirst.AddLast(node);
            return node.Value.Solution;
        }
    }

    private void ForgetOldest()
    {
        while (weight > Capacity && oldestFirst.First is { Value: var oldest })
        {
            oldestFirst.RemoveFirst();
            entries.Remove(oldest.Shape);
            weight -= oldest.Weight;
        }
    }

    private sealed record Entry(Outline Shape, SectionSolution Solution)
    {
        public int Weight => Math.Max(LeastWeight, Shape.Loops.Sum(loop => loop.Length));
    }
}
