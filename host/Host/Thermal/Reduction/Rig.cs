namespace HxPlugins.Hosting.Thermal.Reduction;

/// <summary>A test core, and how its readings are to be reduced.</summary>
internal sealed record Rig
{
    public required string Name { get; init; }

    public required FlowPattern Pattern { get; init; }

    public required bool TestsHot { get; init; }

    public required SideGeometry Tested { get; init; }

    /// <summary>Null where nothing is known of the other side.</summary>
    public required SideGeometry? Other { get; init; }

    /// <summary>Null to stop at UA and f.</summary>
    public required OtherSideMethod? Method { get; init; }

    /// <summary>In K/W.</summary>
    public required double WallResistance { get; init; }

    public required DutySource DutyFrom { get; init; }

    public required double BalanceLimit { get; init; }

    public required double? Exponent { get; init; }

    public required double? OtherExponent { get; init; }

    public required Instruments Instruments { get; init; }

    public required IReadOnlyList<RigRun> Runs { get; init; }

    /// <summary>Whether the tested side's model takes the viscosity ratio, which the results then give.</summary>
    public bool KeepsViscosityRatio => Tested.Surface?.Model.Parameters.Contains(CommonParameters.ViscosityRatio) == true;
}
