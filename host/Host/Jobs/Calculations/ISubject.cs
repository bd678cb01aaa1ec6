namespace HxPlugins.Hosting.Jobs.Calculations;

/// <summary>What a <see cref="Calculation"/> is about, once it has been read.</summary>
internal interface ISubject
{
    /// <summary>Its variables, with the values that were written.</summary>
    Combinations Combinations { get; }

    /// <summary>The names of the outputs that it was read for.</summary>
    IReadOnlyList<string> Outputs { get; }

    /// <summary>Finds the outputs of one row; NaN for one that does not apply.</summary>
    /// <param name="slots">The row.</param>
    /// <param name="outputs">Receives them, unless the row is an error.</param>
    /// <param name="explains">Whether an extrapolated row needs its message, which may cost more than its values.</param>
    /// <exception cref="SurfaceException">The row is an error.</exception>
    RowStatus Compute(ArgumentValue[] slots, Span<double> outputs, bool explains);
}
