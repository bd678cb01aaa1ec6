namespace HxPlugins.Vectors;

/// <summary>An operation on up to three operands, lane by lane.</summary>
internal interface IKernel
{
    T Apply<T>(T x, T y, T z)
        where T : struct, ILanes<T>;

    /// <summary>Whether <see cref="Apply"/> is right for every lane of the first operand.</summary>
    static virtual bool Covers<T>(T x)
        where T : struct, ILanes<T> => true;

    /// <summary>The result for a first operand that <see cref="Apply"/> does not cover.</summary>
    static virtual double Fallback(double x) => double.NaN;
}
