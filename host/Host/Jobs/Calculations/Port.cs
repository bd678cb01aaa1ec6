namespace HxPlugins.Hosting.Jobs.Calculations;

/// <summary>Who sets a variable of an FMU, and when. The numbers are those of unit.h.</summary>
internal enum PortKind : byte
{
    Input = 1,
    Output = 2,

    /// <summary>A parameter that is set before the run.</summary>
    Fixed = 3,

    /// <summary>A parameter that may also be set during it.</summary>
    Tunable = 4,
}

/// <summary>A variable of an FMU.</summary>
/// <param name="Reference">Its place among the unit's values.</param>
/// <param name="Name">Its path in a job, or its column in the results.</param>
/// <param name="Kind">Who sets it.</param>
/// <param name="Number">Its dimension, bounds and meaning.</param>
/// <param name="Start">Its value for the job as it is written, in SI.</param>
internal sealed record Port(int Reference, string Name, PortKind Kind, NumberParameter Number, double Start);
