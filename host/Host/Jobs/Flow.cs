namespace HxPlugins.Hosting.Jobs;

/// <summary>The inputs of a case that describe the flow. Their slots follow the model's, in this order, which is slowest first.</summary>
internal static class Flow
{
    // A Re or Pr that is not positive is an error in its own row, and so is not refused on reading.
    public static NumberParameter Pr { get; } = new("pr", Dimension.None, "Prandtl number") { Minimum = double.MinValue };

    public static NumberParameter Re { get; } = new("re", Dimension.None, "Reynolds number on the hydraulic diameter") { Minimum = double.MinValue };

    public static Parameter[] Inputs { get; } = [Pr, Re];
}
