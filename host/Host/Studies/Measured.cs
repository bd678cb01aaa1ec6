namespace HxPlugins.Hosting.Studies;

/// <summary>One of the two things that are measured and modelled, so that code about f need not be written again for j.</summary>
internal sealed record Measured(string Name, Func<Measurement, double?> InData, Func<SurfaceResult, double> InModel)
{
    public static Measured F { get; } = new("f", measurement => measurement.F, result => result.F);

    public static Measured J { get; } = new("j", measurement => measurement.J, result => result.J);

    public static IReadOnlyList<Measured> Both { get; } = [F, J];
}
