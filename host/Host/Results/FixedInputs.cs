namespace HxPlugins.Hosting.Results;

/// <summary>Inputs that have one value, and so have no column.</summary>
/// <param name="Owner">What they belong to, such as a case or one side of an exchanger.</param>
/// <param name="Values">Each as "name = value".</param>
internal sealed record FixedInputs(string Owner, IReadOnlyList<string> Values)
{
    private const int MostOwners = 30, LongestValue = 200;

    /// <summary>An input as the job wrote it, which is how its reader knows it. A bare number gets its unit.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="value">Its value in the job.</param>
    /// <param name="dimensionOf">What the number under a key measures.</param>
    public static string Show(string name, Node value, Func<string, Dimension> dimensionOf)
    {
        string text = Written(value, value.Key ?? name, dimensionOf);

        return PlainText.Of($"{name} = {(text.Length > LongestValue ? text[..LongestValue] + "..." : text)}");
    }

    /// <summary>Finds what a key measures among some parameters.</summary>
    public static Func<string, Dimension> Among(IEnumerable<Parameter> parameters) => key =>
        parameters.FirstOrDefault(parameter => Names.Same(parameter.Name, key)) switch
        {
            NumberParameter number => number.Dimension,
            PolygonParameter or PolygonListParameter => Dimension.Length,
            _ => Dimension.None,
        };

    /// <summary>Cuts the list to as many entries as a person would read.</summary>
    public static List<FixedInputs> Listed(IEnumerable<FixedInputs> all)
    {
        List<FixedInputs> first = [.. all.Where(inputs => inputs.Values.Count > 0).Take(MostOwners + 1)];
        return first.Count > MostOwners ? [.. first[..MostOwners], new FixedInputs("the others", ["see the job"])] : first;
    }

    private static string Written(Node value, string key, Func<string, Dimension> dimensionOf)
    {
        var heading = new Heading(key, dimensionOf(key));
        IEnumerable<Node> children = value.Children.Take(LongestValue);
        return value switch
        {
            { Number: { } number } => heading.Show(Wording.Number(number)),
            { Text: { } text } => IsBareNumber(text) ? heading.Show(text.Trim()) : text.Trim(),
            { IsObject: true } =>
                $"{{{string.Join(", ", children.Select(each => $"{each.Key} {Written(each, each.Key!, dimensionOf)}"))}}}",
            { IsList: true } => $"[{string.Join(", ", children.Select(each => Written(each, key, dimensionOf)))}]",
            _ => value.Kind,
        };
    }

    private static bool IsBareNumber(string text) => Quantity.Read(text, Dimension.None, out _) is null && !text.Contains('%');
}
