namespace HxPlugins.Hosting.Jobs.Sweeps;

/// <summary>The values that one input takes: a single value, a range, or a list of values and ranges.</summary>
internal sealed class Axis
{
    private readonly ArgumentValue[] items;

    // The index of each item's first value; null where no item is a range.
    private readonly long[]? starts;

    private Axis(Node origin, ArgumentValue[] items, bool isList)
    {
        Origin = origin;
        this.items = items;
        Count = items.Length;
        IsSwept = isList;
        if (HasRange(items))
        {
            IsSwept = true;
            starts = new long[items.Length];
            Count = 0;
            for (int i = 0; i < items.Length; i++)
            {
                starts[i] = Count;
                Count += (items[i].Reference as NumberRange)?.Count ?? 1;
            }
        }
    }

    public Node Origin { get; }

    public long Count { get; }

    /// <summary>Whether it was written as a list or a range, and so has a column in the results.</summary>
    public bool IsSwept { get; }

    /// <summary>For a number that the caller gives row by row: its bounds, and its place among the caller's arrays.</summary>
    public (NumberParameter Key, int Index)? Input { get; private init; }

    /// <summary>Whether two rows can have different values. A list of one value is swept, but does not vary.</summary>
    public bool Varies => Count > 1 || Input is not null;

    public ArgumentValue this[long index]
    {
        get
        {
            if (starts is null)
            {
                return items[index];
            }

            int item = starts.Length == 1 ? 0 : Array.BinarySearch(starts, index) is var found && found >= 0 ? found : ~found - 1;
            return items[item].Reference is NumberRange range ? ArgumentValue.Of(range[index - starts[item]]) : items[item];
        }
    }

    public static Axis Read(Node node, Parameter parameter, InputContext context) => Read(
        node,
        ValueReader.IsListOfValues(node, parameter),
        item => item.IsObject && parameter is NumberParameter number
            ? ArgumentValue.Of(NumberRange.Read(item, number))
            : ValueReader.Read(item, parameter, context));

    /// <summary>Reads values that are not a parameter's, such as blending strategies or fluids.</summary>
    public static Axis Read(Node node, Func<Node, object> readOne) => Read(node, node.IsList, item => ArgumentValue.Of(readOne(item)));

    /// <summary>Values that have been read already.</summary>
    public static Axis Of(Node origin, IEnumerable<object> values, bool isSwept) =>
        new(origin, [.. values.Select(ArgumentValue.Of)], isSwept);

    /// <summary>One of the <see cref="OpenInputs"/>. It has no value until a row is laid over its slot.</summary>
    public static Axis Open(Node owner, NumberParameter key, int input) => new(owner, [default], isList: true) { Input = (key, input) };

    private static Axis Read(Node node, bool isList, Func<Node, ArgumentValue> readOne)
    {
        IReadOnlyList<Node> nodes = isList ? node.OneOrMany() : [node];
        var items = new ArgumentValue[nodes.Count];
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = readOne(nodes[i]);
        }

        return new Axis(node, items, isList);
    }

    private static bool HasRange(ArgumentValue[] items)
    {
        foreach (ArgumentValue item in items)
        {
            if (item.Reference is NumberRange)
            {
                return true;
            }
        }

        return false;
    }
}
