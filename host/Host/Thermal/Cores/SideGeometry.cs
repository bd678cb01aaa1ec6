namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>The passages of one side of a core, all together. A side whose h is given has only an <see cref="Area"/>.</summary>
internal sealed record SideGeometry
{
    /// <summary>The heat-transfer area in m2, fins and all.</summary>
    public required double Area { get; init; }

    public BoundSurface? Surface { get; init; }

    /// <summary>The heat-transfer coefficient, where it is given in place of a surface.</summary>
    public double? GivenH { get; init; }

    public Passage Passage { get; init; }

    /// <summary>The free-flow area of all passes together.</summary>
    public double FlowArea { get; init; }

    /// <summary>Of a layer, if it is known.</summary>
    public double? Width { get; init; }

    public int Passes { get; init; } = 1;

    /// <summary>Of one pass.</summary>
    public double? Length { get; init; }

    public double FinConductivity { get; init; }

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

    public double FreeVolume => FlowArea * Length!.Value * (Passage.FrictionLengthRatio ?? 1);

    /// <summary>The whole core's volume, where this side's surface holds the other side within it, as a bank does its tubes.</summary>
    public double? BoxVolume => FlowArea / Passage.Sigma * Length;

    /// <summary>Muzychka 1999, eqs. 5.20 and 5.21. Fouling covers the fins too, so they see it in series with h.</summary>
    /// <exception cref="SurfaceException">The surface's own fin efficiency is impossible.</exception>
    public double SurfaceEfficiency(double h)
    {
        if (Fin is not { } fin)
        {
            return 1;
        }

        double mL = fin.Length * Math.Sqrt(2 * Fouled(h) / (FinConductivity * fin.Thickness));
        double efficiency = Surface?.FinEfficiency(Fouled(h), FinConductivity) ?? Means.OfFin(mL);
        return 1 - (fin.AreaFraction * (1 - efficiency));
    }

    /// <summary>From the fluid to the wall, in K/W.</summary>
    public double Resistance(double h) => Resistance(h, SurfaceEfficiency(h));

    /// <inheritdoc cref="Resistance(double)"/>
    public double Resistance(double h, double surfaceEfficiency) => 1 / (surfaceEfficiency * Fouled(h) * Area);

    private double Fouled(double h) => h / (1 + (h * Fouling));
}
