namespace HxPlugins;

/// <summary>On which side of saturation a state lies.</summary>
public enum Phase
{
    /// <summary>The fluid does not say.</summary>
    Unknown,

    /// <summary>Below the critical pressure, and colder than the boiling point.</summary>
    Liquid,

    /// <summary>Below the critical pressure, and hotter than the boiling point.</summary>
    Gas,

    /// <summary>At or above the critical pressure, at any temperature: the fluid cannot boil.</summary>
    Supercritical,

    /// <summary>Frozen. See <see cref="IFluid.TurnsInto"/>.</summary>
    Solid,
}
