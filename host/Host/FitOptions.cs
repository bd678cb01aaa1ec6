namespace HxPlugins.Hosting;

/// <summary>What is fitted to the measurements: the blend exponents of a model, or a power law.</summary>
public sealed class FitOptions : MeasurementOptions
{
    /// <summary>The model whose blend exponents are fitted. With a power law it is optional, and gives the RMS error before.</summary>
    public string? Model { get; init; }

    /// <summary>The blends to fit. By default, all that have an effect on what was measured.</summary>
    public IReadOnlyList<string> Blends { get; init => field = NoNulls(value); } = [];

    /// <summary>Whether f and j are each fitted as a constant times powers of Re and of the <see cref="Variables"/>.</summary>
    public bool PowerLaw { get; init; }

    /// <summary>Up to four more columns for the power law, and <c>pr</c> for j. Naming any implies <see cref="PowerLaw"/>.</summary>
    public IReadOnlyList<string> Variables { get; init => field = NoNulls(value); } = [];
}
