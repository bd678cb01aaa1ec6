namespace HxPlugins.Hosting;

/// <summary>How far a result can be trusted. A greater value is worse.</summary>
public enum Status : byte
{
    /// <summary>A value, inside every range of the model.</summary>
    Ok,

    /// <summary>A value, but outside a range of the model.</summary>
    Extrapolated,

    /// <summary>No value.</summary>
    Error,
}
