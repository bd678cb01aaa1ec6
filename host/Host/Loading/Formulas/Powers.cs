namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>
/// The dimension of a value, as powers of the base units, which need not be whole. An angle counts as a dimension, so that a fit in degrees
/// cannot be given radians.
/// </summary>
internal readonly record struct Powers(double Mass = 0, double Length = 0, double Time = 0, double Temperature = 0, double Angle = 0)
{
    public static Powers None => default;

    private (string Symbol, double Power)[] Parts => [("kg", Mass), ("m", Length), ("s", Time), ("K", Temperature), ("rad", Angle)];

    public static Powers operator *(Powers a, Powers b) =>
        new(a.Mass + b.Mass, a.Length + b.Length, a.Time + b.Time, a.Temperature + b.Temperature, a.Angle + b.Angle);

    public static Powers Of(Dimension dimension) => dimension switch
    {
        Dimension.None => None,
        Dimension.Angle => new(Angle: 1),
        _ when UnitParser.Parse(Units.SiSymbol(dimension)) is { } unit => new(unit.Mass, unit.Length, unit.Time, unit.Temperature),
        _ => throw new ArgumentOutOfRangeException(nameof(dimension)),
    };

    public Powers Pow(double n) => new(n * Mass, n * Length, n * Time, n * Temperature, n * Angle);

    /// <summary>Equal but for rounding, as in the cube of a cube root.</summary>
    public bool Matches(Powers other) => Array.TrueForAll((this * other.Pow(-1)).Parts, part => IsZero(part.Power));

    /// <summary>The first dimension that has these powers, or null.</summary>
    public Dimension? Named() => Enum.GetValues<Dimension>().Where(Matches).Cast<Dimension?>().FirstOrDefault();

    /// <summary>"a length", or "a quantity in m^0.3".</summary>
    public override string ToString()
    {
        IEnumerable<string> parts = Parts.Where(part => !IsZero(part.Power)).Select(part => $"{part.Symbol}^{Wording.Number(part.Power)}");
        string article = Named() is Dimension.Area or Dimension.Angle or Dimension.InverseLength or Dimension.AreaResistance ? "an" : "a";
        return Named() is { } named ? $"{article} {Units.NameOf(named)}" : $"a quantity in {string.Join(' ', parts)}";
    }

    private static bool IsZero(double power) => Math.Abs(power) < 1e-9;

    private bool Matches(Dimension dimension) => Matches(Of(dimension));
}
