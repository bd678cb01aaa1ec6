namespace HxPlugins.Hosting.Input;

/// <summary>A unit: SI = (value + <paramref name="Offset"/>) x <paramref name="Times"/> / <paramref name="Over"/>.</summary>
internal sealed record Unit(string Symbol, decimal Times = 1, double Over = 1, decimal Offset = 0)
{
    private readonly bool isSi = Times == 1 && Over == 1 && Offset == 0;

    // Decimal arithmetic makes "6.2 mm" exactly the double that 0.0062 is, so it prints as that and equals a bare 0.0062.
    public double ToSi(double value) =>
        isSi ? value
        : Math.Abs(value) is > 1e-9 and < 1e15 ? (double)(((decimal)value + Offset) * Times) / Over
        : (value + (double)Offset) * (double)Times / Over;

    /// <summary>Digits that only the arithmetic made are dropped, so that 60 degC comes back as 60.</summary>
    public double FromSi(double value)
    {
        double shown = (value * Over / (double)Times) - (double)Offset;
        return isSi ? value
            : Offset != 0 ? Math.Round(shown, 11)
            : Math.Abs(shown) is > 1e-9 and < 1e15 ? (double)(decimal)shown
            : shown;
    }

    public bool IsSameAs(Unit other) => Math.Abs(ToSi(1) - other.ToSi(1)) <= 1e-9 * Math.Abs(ToSi(1));

    /// <summary>The unit that is so many times as large.</summary>
    public Unit Scaled(double factor)
    {
        // Outside this range the decimal arithmetic would lose digits or overflow.
        double times = (double)Times * factor;
        decimal offset = Offset == 0 ? 0 : Offset / (decimal)factor;
        return times is >= 1e-9 and <= 1e12 ? new Unit(Symbol, (decimal)times, Over, offset) : new Unit(Symbol, 1, Over / times, offset);
    }

    /// <summary>The same steps, counted from a zero that is given in SI.</summary>
    public Unit Above(double zero, string symbol) => new(symbol, Times, Over, (decimal)(zero * Over) / Times);
}
