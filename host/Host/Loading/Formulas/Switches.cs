namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>
/// Finds the Reynolds numbers at which an if, a min, a max or an abs changes branch, where the author has asked for a jump.
/// </summary>
internal sealed class Switches
{
    private const int Samples = 400, Bisections = 30;

    private readonly Routine routine;

    public Switches(Scope scope, params int[] results)
    {
        Tape tape = scope.Tape;
        Step[] steps = [.. tape.Behind(results).Where(tape.Varies).Select(value => tape[value])];
        Values =
        [
            .. steps.Where(step => step.Operation == Operation.IfNegative).Select(step => step.A),
            .. steps.Where(step => step.Operation is Operation.Min or Operation.Max).Select(step => tape.Subtract(step.A, step.B)),
        ];
        routine = scope.RoutineFor(Values);
    }

    /// <summary>The values whose signs choose the branches.</summary>
    public int[] Values { get; }

    public IEnumerable<double> Find(double[] geometry, double pr, double lowRe, double highRe)
    {
        return from value in Values
               from i in Enumerable.Range(0, Samples)
               where IsNegative(value, i) != IsNegative(value, i + 1)
               select ReAt(Bisect(value, i, i + 1));

        double ReAt(double sample) => lowRe * Math.Pow(highRe / lowRe, sample / Samples);

        bool IsNegative(int value, double sample) => routine.Evaluate(geometry, ReAt(sample), pr, value) < 0;

        double Bisect(int value, double low, double high)
        {
            for (int i = 0; i < Bisections; i++)
            {
                double middle = (low + high) / 2;
                (low, high) = IsNegative(value, middle) == IsNegative(value, low) ? (middle, high) : (low, middle);
            }

            return low;
        }
    }
}
