namespace HxPlugins.Hosting.Input;

/// <summary>The usual units of each dimension, SI first.</summary>
internal static class ListedUnits
{
    private const decimal Inch = 0.0254m, Foot = 0.3048m, Pound = 0.45359237m, Btu = 1055.05585262m;
    private const double GrainsInPound = 7000, Hour = 3600, Rankine = 1 / 1.8;

    public static Unit[] Of(Dimension dimension) => dimension switch
    {
        Dimension.None =>
            [new("-"), new("1"), new("%", 0.01m), new("kg/kg"), new("g/kg", 0.001m), new("lb/lb"), new("gr/lb", 1, GrainsInPound)],
        Dimension.Length =>
            [new("m"), new("cm", 0.01m), new("mm", 0.001m), new("um", 1e-6m), new("in", Inch), new("mil", Inch / 1000), new("ft", Foot)],
        Dimension.InverseLength =>
        [
            new("/m"), new("/cm", 100), new("/mm", 1000),
            new("/in", 1, (double)Inch), new("fpi", 1, (double)Inch), new("/ft", 1, (double)Foot),
        ],
        Dimension.Area => [new("m2"), new("cm2", 1e-4m), new("mm2", 1e-6m), new("in2", Inch * Inch), new("ft2", Foot * Foot)],
        Dimension.Angle => [new("rad"), new("deg", 1, 180 / Math.PI)],
        Dimension.Temperature =>
            [new("K"), new("degC", Offset: 273.15m), new("C", Offset: 273.15m), new("degF", 1, 1.8, 459.67m), new("F", 1, 1.8, 459.67m)],
        Dimension.TemperatureDifference => [new("K"), new("mK", 0.001m), new("degC"), new("degF", 1, 1.8)],
        Dimension.Pressure =>
        [
            new("Pa"), new("mPa", 0.001m), new("hPa", 100), new("kPa", 1000), new("MPa", 1e6m),
            new("mbar", 100), new("bar", 1e5m), new("atm", 101325), new("psi", Pound * 9.80665m, (double)(Inch * Inch)),
            new("mmH2O", 9.80665m), new("inH2O", 9806.65m * Inch), new("mmHg", 133.322387415m),
        ],
        Dimension.Velocity =>
            [new("m/s"), new("cm/s", 0.01m), new("mm/s", 0.001m), new("km/h", 1, 3.6), new("ft/s", Foot), new("ft/min", Foot, 60)],
        Dimension.MassFlow =>
        [
            new("kg/s"), new("g/s", 0.001m), new("kg/min", 1, 60), new("kg/h", 1, Hour), new("t/h", 1000, Hour),
            new("lb/s", Pound), new("lb/min", Pound, 60), new("lb/h", Pound, Hour),
        ],
        Dimension.MassFlux => [new("kg/m2s"), new("kg/m2h", 1, Hour), new("lb/ft2h", Pound, (double)(Foot * Foot) * Hour)],
        Dimension.Density => [new("kg/m3"), new("g/cm3", 1000), new("kg/L", 1000), new("lb/ft3", Pound, (double)(Foot * Foot * Foot))],
        Dimension.SpecificHeat => [new("J/kgK"), new("kJ/kgK", 1000), new("J/gK", 1000), new("Btu/lbF", 4186.8m)],
        Dimension.SpecificEnthalpy => [new("J/kg"), new("kJ/kg", 1000), new("Btu/lb", 2326)],
        Dimension.Viscosity => [new("Pa s"), new("mPa s", 0.001m), new("uPa s", 1e-6m), new("cP", 0.001m), new("kg/ms"), new("N s/m2")],
        Dimension.Conductivity => [new("W/mK"), new("mW/mK", 0.001m), new("Btu/hftF", Btu, Hour * (double)Foot * Rankine)],
        Dimension.Power => [new("W"), new("mW", 0.001m), new("kW", 1000), new("MW", 1e6m), new("Btu/h", Btu, Hour)],
        Dimension.Conductance =>
            [new("W/K"), new("mW/K", 0.001m), new("kW/K", 1000), new("MW/K", 1e6m), new("Btu/hF", Btu, Hour * Rankine)],
        Dimension.HeatTransferCoefficient =>
            [new("W/m2K"), new("kW/m2K", 1000), new("Btu/hft2F", Btu, Hour * (double)(Foot * Foot) * Rankine)],
        Dimension.AreaResistance => [new("m2K/W"), new("m2K/kW", 0.001m), new("hft2F/Btu", Foot * Foot * 2000, (double)Btu)],
        Dimension.VolumeFlow => [new("m3/s"), new("m3/h", 1, Hour), new("L/s", 0.001m), new("L/min", 0.001m, 60)],
        Dimension.KinematicViscosity => [new("m2/s"), new("mm2/s", 1e-6m), new("cSt", 1e-6m)],
        _ => throw new ArgumentOutOfRangeException(nameof(dimension)),
    };
}
