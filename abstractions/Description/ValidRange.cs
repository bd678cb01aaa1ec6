namespace HxPlugins;

/// <summary>An interval in which a model holds. The ends are inclusive, with slack for rounding, and may be infinite.</summary>
public sealed class ValidRange
{
    internal const string ReynoldsName = "re";
    internal const string PrandtlName = "pr";

    private ValidRange(string quantity, double minimum, double maximum, string? note)
    {
        Quantity = quantity;
        Minimum = minimum;
        Maximum = maximum;
        Note = note;
    }

    /// <summary><c>re</c>, <c>pr</c>, a parameter's name, or an expression such as <c>ribPitch/ribHeight</c>.</summary>
    public string Quantity { get; }

    /// <summary>The lower end, in SI.</summary>
    public double Minimum { get; }

    /// <summary>The upper end, in SI.</summary>
    public double Maximum { get; }

    /// <summary>Why the range ends there, or which result it concerns.</summary>
    public string? Note { get; }

    /// <summary>What the quantity measures.</summary>
    public Dimension Dimension { get; private init; }

    /// <summary>Finds the quantity from the geometry; null for a range of Re or Pr.</summary>
    internal Func<Arguments, double?>? Measure { get; private init; }

    /// <summary>A range of the Reynolds number.</summary>
    public static ValidRange Reynolds(double minimum, double maximum, string? note = null) => new(ReynoldsName, minimum, maximum, note);

    /// <summary>A range of the Prandtl number.</summary>
    public static ValidRange Prandtl(double minimum, double maximum, string? note = null) => new(PrandtlName, minimum, maximum, note);

    /// <summary>A range of one parameter.</summary>
    public static ValidRange Of(NumberParameter parameter, double minimum, double maximum, string? note = null) =>
        new(parameter.Name, minimum, maximum, note) { Dimension = parameter.Dimension, Measure = arguments => arguments.Find(parameter) };

    /// <summary>A range of a pure number that follows from the parameters.</summary>
    /// <param name="quantity">Its name for users, such as <c>ribPitch/ribHeight</c>.</param>
    /// <param name="measure">Finds it, or null where the range does not apply.</param>
    /// <param name="minimum">The lower end.</param>
    /// <param name="maximum">The upper end.</param>
    /// <param name="note">Why the range ends there.</param>
    public static ValidRange Derived(
        string quantity, Func<Arguments, double?> measure, double minimum, double maximum, string? note = null) =>
        new(quantity, minimum, maximum, note) { Measure = measure };
}
