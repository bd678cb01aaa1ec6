namespace HxPlugins.Hosting.Thermal.Keys;

/// <summary>The keys of a job, and the columns of a table, that give a fluid and its state.</summary>
internal static class FluidKeys
{
    public const double Atmosphere = 101325;

    /// <summary>Any text in a column; in a job, a name, a table or constants.</summary>
    public static ChoiceParameter Fluid { get; } = new("fluid", [], "A fluid's name, a table of its properties, or constant ones");

    public static NumberParameter Temperature { get; } = new("temperature", Dimension.Temperature, "Bulk temperature");

    public static NumberParameter Pressure { get; } = new("pressure", Dimension.Pressure, "Absolute pressure") { Default = Atmosphere };

    public static NumberParameter Density { get; } = new("density", Dimension.Density, "Density");

    public static NumberParameter KinematicViscosity { get; } = new("kinematicViscosity", Dimension.KinematicViscosity, "");

    /// <summary>In the order of <see cref="FluidProperties"/>.</summary>
    public static NumberParameter[] Properties { get; } =
    [
        Density,
        new("specificHeat", Dimension.SpecificHeat, "Specific heat at constant pressure"),
        new("viscosity", Dimension.Viscosity, "Dynamic viscosity"),
        new("conductivity", Dimension.Conductivity, "Thermal conductivity"),
    ];

    public static FluidProperties ReadProperties(Func<NumberParameter, double> read) =>
        new(read(Properties[0]), read(Properties[1]), read(Properties[2]), read(Properties[3]));
}
