namespace HxPlugins;

/// <summary>Parameters that the host fills in for any model that lists them, when it knows their value.</summary>
public static class CommonParameters
{
    /// <summary>The length in the flow direction. Rating gives it the length of the core.</summary>
    public static NumberParameter Length { get; } =
        new("length", Dimension.Length, "Length in the flow direction; leave it out for fully developed flow") { IsOptional = true };

    /// <summary>
    /// For a model with its own wall-viscosity correction. When the wall temperature is known the host sets this,
    /// and does not apply its general correction.
    /// </summary>
    public static NumberParameter ViscosityRatio { get; } =
        new("viscosityRatio", Dimension.None, "Bulk viscosity over wall viscosity") { Default = 1 };
}
