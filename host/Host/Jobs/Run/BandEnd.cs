namespace HxPlugins.Hosting.Jobs.Run;

/// <summary>An output that every model has: one end of the band of a result, such as <c>fLow</c>.</summary>
/// <param name="Of">The result.</param>
/// <param name="IsHigh">Which end it is.</param>
internal sealed record BandEnd(string Of, bool IsHigh)
{
    public string Name { get; } = Heading.BandColumn(Of, IsHigh);

    /// <summary>Those of a case with a fluid, or of one without.</summary>
    public static BandEnd[] All(bool hasFluid) =>
    [
        .. from result in hasFluid ? ["f", "j", "nu", "h", "dpdx"] : (string[])["f", "j", "nu"]
           from isHigh in (bool[])[false, true]
           select new BandEnd(result, isHigh),
    ];

    /// <summary>Null for any other name, and for one that the model uses for an output of its own.</summary>
    public static BandEnd? Find(string name, LoadedModel model) =>
        model.FindOutput(name) is null ? Array.Find(All(hasFluid: true), end => end.Name == name) : null;

    /// <summary>The spread of a row, also at zero flow.</summary>
    /// <exception cref="SurfaceException">The model fails.</exception>
    public static Spread SpreadAt(BoundSurface surface, double re, double pr) => surface.SpreadAt(re > 0 ? re : Film.StillRe, pr);

    /// <summary>This end, for a value of the result; NaN if it is not known.</summary>
    public double At(double value, Spread spread) =>
        Band.Around(value, Of is "f" or "dpdx" ? spread.F : spread.J) is { } band ? IsHigh ? band.High : band.Low : double.NaN;
}
