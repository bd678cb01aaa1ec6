namespace HxPlugins.Hosting;

/// <summary>The units that results are written in.</summary>
public enum UnitSystem
{
    /// <summary>K, W, Pa, m and rad.</summary>
    SI,

    /// <summary>degC, kW, kPa, mm and deg.</summary>
    Metric,

    /// <summary>degF, Btu/h, psi, in and deg. The pressure drop of a gas is in inH2O.</summary>
    US,
}
