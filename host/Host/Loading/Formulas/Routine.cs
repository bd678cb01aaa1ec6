using System.Buffers;
using HxPlugins.Vectors;

namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>The steps of a <see cref="Tape"/> that some results need, in two stages: once for a geometry, and then for each flow.</summary>
internal sealed class Routine
{
    private readonly double[] numbers;
    private readonly bool[] varies;
    private readonly (int Value, Step Step)[] ofGeometry, ofFlow;
    private readonly (NumberParameter Parameter, int Value)[] parameters;

    public Routine(Tape tape, IEnumerable<(NumberParameter Parameter, int Value)> parameters, IEnumerable<int> results)
    {
        numbers = [.. Enumerable.Range(0, tape.Count).Select(value => tape.NumberAt(value) ?? 0)];
        varies = [.. Enumerable.Range(0, tape.Count).Select(tape.Varies)];
        (int Value, Step Step)[] steps =
            [.. tape.Behind(results).Where(value => tape[value].Operation != Operation.Given).Select(value => (value, tape[value]))];
        ofGeometry = Array.FindAll(steps, each => !varies[each.Value]);
        ofFlow = Array.FindAll(steps, each => varies[each.Value]);
        this.parameters = [.. parameters];
    }

    /// <summary>Gives the values that depend on geometry alone, each at its index.</summary>
    public double[] Bind(Arguments arguments)
    {
        double[] values = [.. numbers];
        foreach ((NumberParameter parameter, int value) in parameters)
        {
            // Only the length may be left out, which means fully developed flow.
            values[value] = arguments.Find(parameter) ?? double.PositiveInfinity;
        }

        foreach ((int value, (Operation operation, int a, int b, int c)) in ofGeometry)
        {
            values[value] = Arithmetic.Apply(operation, values[a], b == Step.None ? 0 : values[b], c == Step.None ? 0 : values[c]);
        }

        return values;
    }

    /// <summary>Gives one result at one point.</summary>
    public double Evaluate(double[] geometry, double re, double pr, int result) =>
        Evaluate<Scalar>(geometry, re, pr, result, result).First.Value;

    /// <summary>Gives two results, from what <see cref="Bind"/> gave.</summary>
    public (T First, T Second) Evaluate<T>(double[] geometry, T re, T pr, int first, int second)
        where T : struct, IReal<T>
    {
        T[] flow = ArrayPool<T>.Shared.Rent(varies.Length);
        (flow[Tape.Re], flow[Tape.Pr]) = (re, pr);
        foreach ((int value, (Operation operation, int a, int b, int c)) in ofFlow)
        {
            // A fixed operand goes in as a plain number where it can, which spares filling a batch with it.
            flow[value] = operation switch
            {
                Operation.Add when !varies[a] => geometry[a] + flow[b],
                Operation.Multiply when !varies[a] => geometry[a] * flow[b],
                Operation.Divide when !varies[a] => geometry[a] / flow[b],
                Operation.Power => T.Pow(flow[a], geometry[b]),
                Operation.Blend => Arithmetic.Join(At(a), At(b), geometry[c]),
                _ => Arithmetic.Apply(operation, At(a), At(b), At(c)),
            };
        }

        (T, T) results = (At(first), At(second));
        ArrayPool<T>.Shared.Return(flow);
        return results;

        T At(int value) => value == Step.None ? default : varies[value] ? flow[value] : geometry[value];
    }
}
