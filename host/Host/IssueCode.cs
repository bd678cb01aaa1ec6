namespace HxPlugins.Hosting;

/// <summary>The kinds of <see cref="Issue"/>. A later release may add more, so treat an unknown one by the result's status.</summary>
public enum IssueCode
{
    /// <summary>An error: a model or a fluid has no value here.</summary>
    NoValue,

    /// <summary>An error: a value is missing or impossible, or does not go with another.</summary>
    InvalidInput,

    /// <summary>A search did not settle. It is an error unless a rougher result could be given.</summary>
    NotConverged,

    /// <summary>An error: the inlet pressure cannot drive this flow of gas through the core.</summary>
    Choked,

    /// <summary>An error: no core meets the target of a sizing. The limit is the nearest that can be met.</summary>
    TargetOutOfReach,

    /// <summary>Re, Pr or the geometry is outside a range of the model.</summary>
    ModelRange,

    /// <summary>The model has a reason of its own to doubt the result.</summary>
    ModelCaveat,

    /// <summary>A temperature or a pressure, in the stream or at the wall, is outside the range of the fluid.</summary>
    FluidRange,

    /// <summary>The fluid has a reason of its own to doubt a state, such as that it would boil.</summary>
    FluidCaveat,

    /// <summary>A gas is too fast for its kinetic energy to be left out.</summary>
    FastGas,

    /// <summary>The pressure drop is more than the inlet pressure.</summary>
    PressureExhausted,

    /// <summary>The properties vary too much along the core for the number of segments.</summary>
    TooFewSegments,

    /// <summary>Conduction along the wall was left out, and would lower the duty.</summary>
    WallConduction,

    /// <summary>The areas of the two sides cannot be the faces of one wall.</summary>
    WallMismatch,

    /// <summary>A value was given that has no effect.</summary>
    UnusedValue,

    /// <summary>A stream would boil, condense or freeze, in the bulk or at the wall.</summary>
    PhaseChange,

    /// <summary>The peak of a supercritical fluid's cp lies between its bulk and its wall, where h is uncertain.</summary>
    PseudoCritical,

    /// <summary>The lanes of an unmixed stream differ too much in friction to have the same flow.</summary>
    UnevenFlow,

    /// <summary>Friction would warm a liquid by enough to change the duty.</summary>
    FrictionHeating,

    /// <summary>Free convection in a laminar duct was left out, and would raise the duty.</summary>
    Buoyancy,

    /// <summary>A number of channels or layers is not whole, and a core that can be built would differ.</summary>
    FractionalCount,

    /// <summary>A core was sized, but it does more than its target, or nothing that was asked fixes one of its sizes.</summary>
    LooseSize,

    /// <summary>
    /// The hardware has a loss or a flow pattern that a general core leaves out, or its construction has a doubt of its own.
    /// </summary>
    HardwareLeftOut,

    /// <summary>Air whose humidity is not given would wet a surface, or humid air is beyond what the method holds for.</summary>
    Condensation,

    /// <summary>A nominal point is doubtful in itself, needs unusual factors, or lies far from the point that is rated.</summary>
    Calibration,
}
