namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>The result columns of a rating.</summary>
internal static class RateColumns
{
    public const string Mass = "mass", PhaseChangeFlow = "phaseChangeFlow";

    /// <summary>Those that every table has, in their order. The list is released, so nothing is added to it.</summary>
    public static IReadOnlyList<RateColumn> Default { get; } =
    [
        new("duty", "W", r => r.Duty),
        new("effectiveness", "", r => r.Effectiveness),
        new("ntu", "", r => r.Ntu),
        new("ua", "W/K", r => r.UA),
        .. OfBothSides("Out", "K", side => side.OutletTemperature),
        .. OfBothSides("PressureDrop", "Pa", side => side.PressureDrop),
        new("pinch", "K", r => r.Pinch),
        new("entropyGeneration", "W/K", r => r.EntropyGeneration),
        .. OfBothSides("Length", "m", side => side.Length),
        .. OfBothSides("Re", "", side => side.Re),
        .. OfBothSides("H", "W/m2K", side => side.H),
        .. OfBothSides("SurfaceEfficiency", "", side => side.SurfaceEfficiency),
    ];

    /// <summary>Those that a humidity brings.</summary>
    public static IReadOnlyList<RateColumn> OfAir { get; } =
    [
        new("sensibleDuty", "W", r => r.SensibleDuty),
        new("condensate", "kg/s", r => r.Condensate),
        new("wetFraction", "", r => r.WetFraction),
        new("outletHumidityRatio", "", r => r.OutletHumidityRatio),
        new("outletRelativeHumidity", "", r => r.OutletRelativeHumidity),
    ];

    /// <summary>Those that a nominal point brings to a core that has surfaces.</summary>
    public static IReadOnlyList<RateColumn> OfCalibration { get; } =
        [new("hFactor", "", r => r.HFactor), .. OfBothSides("FrictionFactor", "", side => side.FrictionFactor)];

    public static IReadOnlyList<RateColumn> OfBands { get; } =
    [
        .. Ends("duty", "W", bands => bands.Duty),
        .. Ends("ua", "W/K", bands => bands.UA),
        .. Ends("hotPressureDrop", "Pa", bands => bands.HotPressureDrop),
        .. Ends("coldPressureDrop", "Pa", bands => bands.ColdPressureDrop),
    ];

    /// <summary>Those that an exchanger asks for with <c>outputs</c>.</summary>
    public static IReadOnlyList<RateColumn> Optional { get; } =
    [
        new("volume", "m3", r => r.Volume),
        new(Mass, "kg", r => r.Mass),
        .. OfBothSides("PumpingPower", "W", side => side.PumpingPower),
        .. OfBothSides("Area", "m2", side => side.Area),
        .. OfBothSides("FlowArea", "m2", side => side.FlowArea),
        .. OfBothSides("Channels", "", side => side.Channels),
        .. OfBothSides("Layers", "", side => side.Layers),
        .. OfBothSides("Width", "m", side => side.Width),
        .. OfBothSides("MassFlow", "kg/s", side => side.MassFlow),
        .. OfBothSides("Velocity", "m/s", side => side.Velocity),
        .. OfBothSides("FittingsDrop", "Pa", side => side.FittingsDrop),
        .. OfBothSides("OutletEnthalpy", "J/kg", side => side.OutletEnthalpy),
        .. OfBothSides("ColdestWall", "K", side => side.ColdestWall),
        .. OfBothSides("HottestWall", "K", side => side.HottestWall),
        new("u", "W/m2K", r => r.U),
        new("lmtd", "K", r => r.Lmtd),
        .. OfAir,
        new(PhaseChangeFlow, "kg/s", r => r.PhaseChangeFlow),
        .. OfCalibration,
        .. OfBands,
    ];

    /// <summary>The parameter of a construction that sizing has found.</summary>
    public static RateColumn Found(NumberParameter sought) =>
        new(sought.Name, Units.SiSymbol(sought.Dimension), r => r.Exchanger.Construction!.Values[sought.Name]);

    private static RateColumn[] OfBothSides(string name, string unit, Func<SideResult, double?> of) =>
        [new($"hot{name}", unit, r => of(r.Hot)), new($"cold{name}", unit, r => of(r.Cold))];

    private static RateColumn[] Ends(string name, string unit, Func<RatingBands, Band?> of) =>
        [new($"{name}Low", unit, r => of(r.GetBands())?.Low), new($"{name}High", unit, r => of(r.GetBands())?.High)];
}
