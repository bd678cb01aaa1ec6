namespace HxPlugins;

/// <summary>A parameter's value of any kind, held without boxing. The default is "not given".</summary>
internal readonly record struct ArgumentValue(double Number, object? Reference)
{
    private static readonly object NumberTag = new();

    public bool IsGiven => Reference is not null;

    public bool IsNumber => ReferenceEquals(Reference, NumberTag);

    /// <summary>Whether it is a choice that the user left to its default. A choice has no other use for the number.</summary>
    public bool IsDefaultChoice => Reference is string && Number != 0;

    /// <summary>The value as what it is, with a number boxed.</summary>
    public object Typed => IsNumber ? Number : Reference!;

    public static ArgumentValue Of(double number) => new(number, NumberTag);

    public static ArgumentValue Of(object reference) => new(0, reference);

    public static ArgumentValue DefaultChoice(string choice) => new(1, choice);

    public bool IsSameAs(in ArgumentValue other) => Number == other.Number && ReferenceEquals(Reference, other.Reference);
}
