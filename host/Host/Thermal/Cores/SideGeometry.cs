namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>The passages of one side of a core, all together. A side whose h is given has only an <see cref="Area"/>.</summary>
internal sealed record SideGeometry
{
    /// <summary>The heat-transfer area in m2, fins and all.</summary>
    public required double Area { get; init; }

    public BoundSurface? Surface { get; init; }

    /// <summary>The heat-transfer coefficient, where it is given in place of a surface.</summary>
    public double? GivenH { get; init; }

    /// <summary>The surface whose fins it has. In a construction, a side whose h is given has one too.</summary>
    public BoundSurface? Shape { get => field ?? Surface; init; }

    public Passage Passage { get; init; }

    /// <summary>The free-flow area of all passes together.</summary>
    public double FlowArea { get; init; }

    /// <summary>Of a layer, if it is known.</summary>
    public double? Width { get; init; }

    public double Passes { get; init; } = 1;

    /// <summary>Of one pass.</summary>
    public double? Length { get; init; }

    public Metal FinMetal { get; init; }

    /// <summary>What a construction has said of this side; null in a general core.</summary>
    public HardwareSide? Built { get; init; }

    /// <summary>The face that the stream enters, if it is known.</summary>
    public double? FrontalArea { get; init; }

    public double Fouling { get; init; }

    /// <summary>Free-flow area over frontal area.</summary>
    public double Sigma { get; init; } = 1;

    public double EntranceLoss { get; init; }

    public double ExitLoss { get; init; }

    public double HydraulicDiameter => Passage.HydraulicDiameter;

    public Fin? Fin => Passage.Fin;

    /// <summary>The length that the stream travels, through all its passes.</summary>
    public double TravelLength => Length!.Value * Passes;

    /// <summary>The area that is not fin.</summary>
    public double PrimaryArea => Area * (1 - (Fin?.AreaFraction ?? 0));

    /// <summary>A fin is wetted on both faces.</summary>
    public double FinVolume => Fin is { } fin ? Area * fin.AreaFraction * fin.Thickness / 2 : 0;

    public double FinMass => FinMetal.Density * FinVolume;

    public double FreeVolume => FlowArea * Length!.Value * (Passage.FrictionLengthRatio ?? 1);

    /// <summary>The whole core's volume, where this side's surface holds the other side within it, as a bank does its tubes.</summary>
    public double? BoxVolume => FlowArea / Passage.Sigma * Length;

    /// <summary>What results show of it. A copy made by <c>with</c> would inherit them, so ask only once it is complete.</summary>
    public SideResult.Sizes Sizes => field ??= Surface is null
        ? new(Area, Length, null, null, null, null)
        : new(Area, Length, FlowArea, FlowArea / Passage.FlowArea, FlowArea / (Passage.FlowAreaPerWidth * Width),
            Passage.FlowAreaPerWidth is null ? null : Width);

    /// <summary>Muzychka 1999, eqs. 5.20 and 5.21. Fouling covers the fins too, so they see it in series with h.</summary>
    /// <param name="h">In W/(m2 K).</param>
    /// <param name="temperature">Of the fins, in K, for their conductivity.</param>
    /// <exception cref="SurfaceException">The surface's own fin efficiency is impossible.</exception>
    public double SurfaceEfficiency(double h, double temperature = 300)
    {
        (Fin? fin, double k) = (Fin ?? Built?.Ridge, FinMetal.ConductivityAt(temperature));
        double share = fin?.AreaFraction ?? 0, onBothFaces = 1 - (share * (1 - FinEfficiency(fin, h, k)));
        if (Built is not { HeatedOnOneFace: > 0 })
        {
            return onBothFaces;
        }

        // Heated on one face, a fin is twice as long, and the far face hangs on its end as still more length. A fin that is r times as
        // long is one whose conductivity is r^2 times less. Without fins the far face gets no heat.
        double withFarFace = (1 + share) / 2, longer = 2 * withFarFace / share;
        double onOneFace = 1 - (withFarFace * (1 - (share > 0 ? FinEfficiency(fin, h, k / (longer * longer)) : 0)));
        return double.Lerp(onBothFaces, onOneFace, Built.HeatedOnOneFace);
    }

    /// <summary>From the fluid to the wall, in K/W.</summary>
    public double Resistance(double h) => Resistance(h, SurfaceEfficiency(h));

    /// <inheritdoc cref="Resistance(double)"/>
    public double Resistance(double h, double surfaceEfficiency) => 1 / (surfaceEfficiency * Fouled(h) * Area);

    private double FinEfficiency(Fin? shape, double h, double k) => shape is { } fin
        ? Shape?.FinEfficiency(Fouled(h), k) ?? Means.OfFin(fin.Length * Math.Sqrt(2 * Fouled(h) / (k * fin.Thickness)))
        : 1;

    private double Fouled(double h) => h / (1 + (h * Fouling));
}
