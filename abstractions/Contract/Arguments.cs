using System.Runtime.CompilerServices;

namespace HxPlugins;

/// <summary>The checked values of one model's parameters and blends, in SI, with defaults filled in. Immutable.</summary>
public sealed class Arguments
{
    private readonly Parameter[] parameters;
    private readonly ArgumentValue[] values;
    private readonly BlendParameter[] blendParameters;
    private readonly Blend[] blends;

    internal Arguments(Parameter[] parameters, ArgumentValue[] values, BlendParameter[] blendParameters, Blend[] blends)
    {
        this.parameters = parameters;
        this.values = values;
        this.blendParameters = blendParameters;
        this.blends = blends;
    }

    internal ReadOnlySpan<ArgumentValue> Values => values;

    /// <summary>The number, in SI.</summary>
    /// <exception cref="SurfaceException">The parameter is optional and was not given.</exception>
    public double this[NumberParameter parameter] => Given(parameter).Number;

    /// <summary>The choice, spelt as the parameter spells it.</summary>
    public string this[ChoiceParameter parameter] => (string)Given(parameter).Reference!;

    /// <summary>The vertices, in m.</summary>
    public IReadOnlyList<Point> this[PolygonParameter parameter] => (IReadOnlyList<Point>)Given(parameter).Reference!;

    /// <summary>The vertices of each polygon, in m.</summary>
    public IReadOnlyList<IReadOnlyList<Point>> this[PolygonListParameter parameter] =>
        (IReadOnlyList<IReadOnlyList<Point>>)Given(parameter).Reference!;

    /// <summary>The columns that the table has, by name, in SI. A blank cell is null.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<double?>> this[TableParameter parameter] =>
        (IReadOnlyDictionary<string, IReadOnlyList<double?>>)Given(parameter).Reference!;

    /// <summary>The published blend, or the user's override of it.</summary>
    public Blend this[BlendParameter blend] => blends[IndexOf(blendParameters, blend) ?? throw Undeclared(blend.Name)];

    /// <summary>Whether the parameter has a value, given or by default.</summary>
    public bool Has(Parameter parameter) => ValueOf(parameter).IsGiven;

    /// <summary>The number in SI, or null if the parameter is optional and was not given.</summary>
    public double? Find(NumberParameter parameter) => ValueOf(parameter) is { IsGiven: true } value ? value.Number : null;

    internal bool Declares(Parameter parameter) => IndexOf(parameters, parameter) is not null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int? IndexOf<T>(T[] declared, T wanted)
        where T : class
    {
        for (int i = 0; i < declared.Length; i++)
        {
            if (ReferenceEquals(declared[i], wanted))
            {
                return i;
            }
        }

        return null;
    }

    private static InvalidOperationException Undeclared(string name) => new($"'{name}' is not in the model's description.");

    private static SurfaceException Missing(Parameter parameter) => new($"{parameter.Name} is missing: add it to the parameters.");

    private ArgumentValue ValueOf(Parameter parameter) => values[IndexOf(parameters, parameter) ?? throw Undeclared(parameter.Name)];

    private ArgumentValue Given(Parameter parameter) => ValueOf(parameter) is { IsGiven: true } value ? value : throw Missing(parameter);
}
