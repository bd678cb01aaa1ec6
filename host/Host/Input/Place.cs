namespace HxPlugins.Hosting.Input;

/// <summary>Where a piece of input stands, for messages.</summary>
/// <param name="Source">A file name, or words such as "standard input".</param>
/// <param name="Line">From 1; 0 if there is none.</param>
/// <param name="Item">A JSON path or a column.</param>
internal readonly record struct Place(string Source, long Line = 0, string Item = "")
{
    public InputException Error(string problem) => new(this, problem);

    public override string ToString() => Source + (Line > 0 ? Invariant($", line {Line}") : "") + (Item.Length > 0 ? $", {Item}" : "");
}
