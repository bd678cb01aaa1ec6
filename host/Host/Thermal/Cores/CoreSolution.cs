namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>The heat transfer in a <see cref="Core"/>, from whichever solver. The pressure drops and the flags follow from it.</summary>
internal sealed record CoreSolution
{
    /// <summary>In W.</summary>
    public required double Duty { get; init; }

    /// <summary>The outlet temperature that the duty gives at the inlet's pressure.</summary>
    public required double HotOut { get; init; }

    /// <inheritdoc cref="HotOut"/>
    public required double ColdOut { get; init; }

    /// <summary>In W/K.</summary>
    public required double UA { get; init; }

    /// <summary>The means between inlet and outlet.</summary>
    public required Capacities Capacities { get; init; }

    /// <summary>The least difference between the streams in K, where that is not at an end of the core.</summary>
    public required double InnerPinch { get; init; }

    /// <summary>The entropy that heat transfer generates, in W/K.</summary>
    public required double HeatEntropy { get; init; }

    /// <summary>The places at which the films were found. Their shares add up to the whole core.</summary>
    public required Station[] Stations { get; init; }

    /// <summary>What the hotter stream loses, if it is humid air.</summary>
    public Condensate Condensate { get; init; }

    /// <summary>Why it may be less accurate than it should be, or null.</summary>
    public Issue? Issue { get; init; }

    /// <summary>Where it does not follow from the duty, as that of two streams that are coming to rest does not.</summary>
    public double? Effectiveness { get; init; }

    public double Ntu => Capacities.NtuOf(UA);

    /// <summary>The greater change of temperature over the inlet difference, or its limit where no heat passes.</summary>
    public double EffectivenessIn(Core core) => Effectiveness ?? (Duty > 0 && core.InletDifference > 0
        ? Math.Min(1, Duty / (Capacities.Cmin * core.InletDifference))
        : core.Pattern.EffectivenessAt(Ntu, Capacities));

    /// <summary>The relative change of the duty if UA were some multiple of what it is.</summary>
    public double DutyChange(Core core, double multiple) => UA == 0 || multiple == 1
        ? 0
        : (core.Pattern.EffectivenessAt(multiple * Ntu, Capacities) / core.Pattern.EffectivenessAt(Ntu, Capacities)) - 1;

    /// <summary>The least difference between the streams, given their true outlets; null unless they run along each other.</summary>
    public double? PinchIn(Core core, double hotOut, double coldOut)
    {
        double? ends = core.Pattern.Overall switch
        {
            { IsParallel: true } => Math.Min(core.InletDifference, hotOut - coldOut),
            not null => Math.Min(core.Hot.Inflow.Temperature - coldOut, hotOut - core.Cold.Inflow.Temperature),
            _ => null,
        };
        return ends is { } least ? Math.Max(0, Math.Min(least, InnerPinch)) : null;
    }

    /// <summary>The mean of one side's friction, in Pa/m.</summary>
    public double MeanGradient(bool isHot) => Station.MeanGradient(Stations, isHot);

    /// <summary>The mean of one side's resistance, in K/W. Only for a core whose sides have a geometry.</summary>
    public double MeanResistance(bool isHot)
    {
        double conductance = 0;
        foreach (Station station in Stations)
        {
            conductance += station.Share / station.FilmOf(isHot).Resistance;
        }

        return 1 / conductance;
    }
}
