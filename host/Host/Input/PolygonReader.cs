namespace HxPlugins.Hosting.Input;

/// <summary>Reads polygons from the lists of a job, or from a table of points.</summary>
internal static class PolygonReader
{
    private const string NotFlat =
        "the points do not lie in a plane of constant x, y or z. Export the section as a flat sketch, with x and y.";

    private static readonly NumberParameter[] Axes = [Axis("x"), Axis("y"), Axis("z")];

    /// <summary>Whether the node is the path of a table of points, alone or in an object.</summary>
    public static bool IsTable(Node node) => node.IsObject || (node.Text is { } text && IsPath(text));

    public static bool IsPath(string text) => DataUri.Is(text)
        || (!text.Contains('|') && Path.GetExtension(text.AsSpan().Trim()) is ['.', _, _, _, ..] extension && !extension.Contains(' ')
            && char.IsAsciiLetter(extension[1]));

    public static Point[] ReadOne(Node node, InputContext context)
    {
        if (IsTable(node))
        {
            return ReadTable(node, context) is [var only]
                ? only
                : throw node.Error(
                    "the table holds several outlines. Keep the outer one in it, and give the holes in a table of their own.");
        }

        if (node is not { IsList: true, Children.Count: >= 3 })
        {
            throw node.Error(
                "a polygon is a table of points, or a list of three or more [x, y] pairs like [[0, 0], [\"2 mm\", 0], [0, \"1 mm\"]].");
        }

        Point[] polygon = ToPolygon([.. node.Children.Select(ReadPoint)], node);
        bool isBare = node.Children.All(point => point.Children.All(coordinate => coordinate.IsBareNumber));
        if (isBare && BareNumber.Doubt("the polygon's size", Dimension.Length, Outlines.SizeOf(polygon)) is { } doubt)
        {
            node.Note("polygon", $"{doubt} Write the coordinates with their unit.");
        }

        return polygon;
    }

    /// <summary>One polygon may stand without a list round it, and one table may hold several.</summary>
    public static Point[][] ReadMany(Node node, InputContext context) =>
        IsTable(node) ? ReadTable(node, context)
        : !node.IsList ? throw node.Expected("a list of polygons")
        : node.Children is [{ IsList: true, Children: [{ IsList: false }, ..] }, ..] ? [ReadOne(node, context)]
        : [.. node.Children.SelectMany(item => IsTable(item) ? ReadTable(item, context) : [ReadOne(item, context)])];

    private static NumberParameter Axis(string name) => new(name, Dimension.Length, "") { Minimum = double.MinValue };

    private static double[] ReadPoint(Node node) => node is { IsList: true, Children.Count: 2 or 3 }
        ? [.. node.Children.Select(coordinate => coordinate.AsQuantity(Dimension.Length))]
        : throw node.Expected("an [x, y] pair");

    /// <summary>An outline ends where it returns to its first point, or at a blank line or a title.</summary>
    private static Point[][] ReadTable(Node node, InputContext context)
    {
        var file = new CsvFile(TableSource.Read(node, null, context), Axes, mayLackHeader: true);
        CsvColumn[] axes =
            file.Columns.Count > 1 ? [.. file.Columns.OrderBy(column => column.Slot)] : [file.Required("x"), file.Required("y")];
        (long Line, double[] Point)[] rows = [.. file.RowsToKeep().Select(row => (row.Record.Line, Array.ConvertAll(axes, row.Needed)))];
        file.Note(context);
        long spacing = rows.Zip(rows.Skip(1), (above, below) => below.Line - above.Line).DefaultIfEmpty().Min();
        List<List<double[]>> outlines = [[]];
        for (int i = 0; i < rows.Length; i++)
        {
            List<double[]> last = outlines[^1];
            bool hasEnded = last.Count >= 3 && (last[0].SequenceEqual(last[^1]) || rows[i].Line - rows[i - 1].Line > spacing);
            if (hasEnded && !rows[i].Point.SequenceEqual(last[^1]))
            {
                outlines.Add([]);
            }

            outlines[^1].Add(rows[i].Point);
        }

        return outlines[^1].Count >= 3
            ? [.. outlines.Select(outline => ToPolygon([.. outline], node))]
            : throw new Place(file.Name, rows[^1].Line).Error("the outline that ends here has fewer than three points. Add the others.");
    }

    private static Point[] ToPolygon(double[][] points, Node node)
    {
        Point[] drawn = Outlines.Flatten(points) ?? throw node.Error(NotFlat), mended = Outlines.Mend(drawn);
        if (mended.Length < drawn.Length)
        {
            node.Note("overshoot", "left out a vertex that overshoots its neighbour by a rounding error.");
        }

        return mended;
    }
}
