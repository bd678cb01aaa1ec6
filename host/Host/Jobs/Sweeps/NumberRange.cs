namespace HxPlugins.Hosting.Jobs.Sweeps;

/// <summary>Evenly spaced numbers, computed on demand. Both ends are exact.</summary>
internal sealed class NumberRange(double from, double to, long count, bool isLog)
{
    private static readonly string[] Keys = ["from", "to", "count", "scale"];

    private readonly double start = isLog ? Math.Log(from) : from;
    private readonly double end = isLog ? Math.Log(to) : to;

    public long Count => count;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22];

    public double this[long index]
    {
        get
        {
            if (index == 0 || index == count - 1 || from == to)
            {
                return index == 0 ? from : to;
            }

            double value = (start * ((double)(count - 1 - index) / (count - 1))) + (end * ((double)index / (count - 1)));

            // In a range through zero the two terms cancel, and would leave their rounding.
            return isLog ? Tidy(Math.Exp(value)) : Math.Abs(value) < 1e-15 * Math.Abs(end - start) ? 0 : Tidy(value);
        }
    }

    public static NumberRange Read(Node node, NumberParameter parameter)
    {
        Members members = node.AsObject(Keys);
        double from = ValueReader.ReadNumber(members.Required("from", "100"), parameter);
        double to = ValueReader.ReadNumber(members.Required("to", "10000"), parameter);
        long count = members.Required("count", "50").AsCount(Limits.JobRows);
        bool isLog = members["scale"]?.AsChoice("scale", ["linear", "log"]) == "log";
        var range = new NumberRange(from, to, count, isLog);
        string? problem =
            isLog && (from <= 0 || to <= 0) ? "a log range needs positive ends. Change them, or use the linear scale."
            : count == 1 && from != to ? "a range of one value cannot reach both ends. Raise the count, or give the value itself."
            : parameter.IsInteger && !range.IsWhole() ? $"{parameter.Name} must be whole at every step. Change the count, or give a list."
            : null;
        return problem is null ? range : throw node.Error(problem);
    }

    /// <summary>Rounds to about 14 digits, so that the middle of 100 and 10000 is 1000 and not 1000.0000000000007.</summary>
    private static double Tidy(double value)
    {
        int binaryExponent = (int)((BitConverter.DoubleToInt64Bits(value) >> 52) & 0x7FF) - 1023;
        int decimals = 13 - (int)Math.Floor((binaryExponent + 1) * 0.30103);
        return (uint)decimals < PowersOfTen.Length ? Math.Round(value * PowersOfTen[decimals]) / PowersOfTen[decimals] : value;
    }

    // A linear range is whole if its first step is; a log range cannot stay whole for more steps than a double has bits.
    private bool IsWhole() => Enumerable.Range(0, (int)Math.Min(count, 64)).All(index => double.IsInteger(this[index]));
}
