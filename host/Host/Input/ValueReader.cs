namespace HxPlugins.Hosting.Input;

/// <summary>Reads one value of a parameter from JSON.</summary>
internal static class ValueReader
{
    public static ArgumentValue Read(Node node, Parameter parameter, InputContext context) => parameter switch
    {
        NumberParameter number => ArgumentValue.Of(ReadNumber(node, number)),
        ChoiceParameter choice => ArgumentValue.Of(node.AsChoice(choice.Name, choice.Choices)),
        TableParameter table => ArgumentValue.Of(DataTable.Read(node, table, context)),
        _ when node.Text is { } text && !PolygonReader.IsPath(text) =>
            ValueText.Read(text, parameter, null, DecimalMark.Point, out ArgumentValue value) is { } problem
                ? throw node.Error(problem)
                : value,
        PolygonParameter => ArgumentValue.Of(PolygonReader.ReadOne(node, context)),
        _ => ArgumentValue.Of(PolygonReader.ReadMany(node, context)),
    };

    public static double ReadNumber(Node node, NumberParameter parameter)
    {
        double value = node.AsQuantity(parameter.Dimension, parameter.Name);
        if (Bounds.Check(parameter, value) is { } problem)
        {
            throw node.Error(problem);
        }

        if (parameter.Dimension != Dimension.None && node.IsBareNumber
            && BareNumber.Doubt(parameter.Name, parameter.Dimension, value) is { } doubt)
        {
            node.Note(parameter.Name, $"{doubt} Write its unit beside it.");
        }

        return value;
    }

    /// <summary>Whether the node is a list of values, and not one value that is itself made of lists.</summary>
    public static bool IsListOfValues(Node node, Parameter parameter)
    {
        int depth = 0;
        Node? first = node;
        for (; first is { IsList: true }; first = first.Children is [var child, ..] ? child : null)
        {
            depth++;
        }

        return parameter switch
        {
            PolygonParameter or PolygonListParameter when first?.Text?.Contains('|') == true => depth > 0,
            PolygonParameter when first is not null && PolygonReader.IsTable(first) => depth > 0,
            PolygonListParameter when first is not null && PolygonReader.IsTable(first) => depth > 1,
            PolygonParameter => depth > 2,
            PolygonListParameter => depth > 3 || (first is null && depth == 2),
            _ => depth > 0,
        };
    }
}
