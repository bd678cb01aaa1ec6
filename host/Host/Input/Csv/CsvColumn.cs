namespace HxPlugins.Hosting.Input.Csv;

/// <summary>A column of a file that holds a wanted parameter.</summary>
/// <param name="Index">Its position in a row.</param>
/// <param name="Parameter">What it holds.</param>
/// <param name="Unit">The unit that its header gives, if any.</param>
internal sealed record CsvColumn(int Index, Parameter Parameter, Unit? Unit)
{
    /// <summary>Asks for a column of free text, which is a choice that has no choices.</summary>
    public static ChoiceParameter Text(string name) => new(name, [], "");
}
