namespace HxPlugins.Vectors;

/// <summary>One processor register of doubles. Kernels are written against this, so that every width rounds alike.</summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract T operator +(T x, T y);

    static abstract T operator -(T x, T y);

    static abstract T operator *(T x, T y);

    static abstract T operator /(T x, T y);

    static abstract T Of(double value);

    static abstract T Load(ref readonly double source, nuint offset);

    static abstract void Store(T x, ref double destination, nuint offset);

    /// <summary>x y + z, rounded once.</summary>
    static abstract T MultiplyAdd(T x, T y, T z);

    static abstract T Sqrt(T x);

    static abstract T Min(T x, T y);

    static abstract T Max(T x, T y);

    static abstract T IfLess(T x, T y, T then, T otherwise);

    /// <summary>Whether every lane is inside the inclusive bounds; NaN is not.</summary>
    static abstract bool AllWithin(T x, double minimum, double maximum);

    /// <summary>Adds the bit patterns as integers.</summary>
    static abstract T AddBits(T x, T y);

    /// <summary>Subtracts the bit patterns as integers.</summary>
    static abstract T SubtractBits(T x, T y);

    /// <summary>Moves the low bits up into the exponent field.</summary>
    static abstract T ShiftToExponent(T x);

    /// <summary>Moves the exponent field down into the low bits.</summary>
    static abstract T ShiftFromExponent(T x);
}
