namespace HxPlugins.Hosting.Jobs.Sweeps;

/// <summary>Every combination of some variables, the last one fastest. Any row can be reached at once, so none is stored.</summary>
internal sealed class Combinations
{
    private readonly Variable[] varying;
    private readonly ArgumentValue[] firstRow;

    public Combinations(IReadOnlyList<Variable> variables, int slotCount)
    {
        Variables = variables;
        varying = [.. variables.Where(variable => variable.Axis.Count > 1)];
        firstRow = new ArgumentValue[slotCount];
        foreach (Variable variable in variables)
        {
            firstRow[variable.Slot] = variable.Axis[0];
            Count = WithinLimit((double)Count * variable.Axis.Count, variable.Axis.Origin);
        }
    }

    public IReadOnlyList<Variable> Variables { get; }

    public long Count { get; } = 1;

    /// <summary>The variable that changes from each row to the next; null if there is only one row.</summary>
    public Variable? Fastest => varying.Length > 0 ? varying[^1] : null;

    /// <summary>A count of rows, which is worked out as a double so that it cannot overflow before it is checked.</summary>
    /// <exception cref="InputException">It is past the limit; the message names <paramref name="cause"/>.</exception>
    public static long WithinLimit(double rows, Node cause) => rows <= Limits.JobRows
        ? (long)rows
        : throw cause.Error(Invariant($"the job has more than the limit of {Limits.JobRows:N0} rows. Lower the counts, or split it."));

    public Cursor At(long row) => new(varying, [.. firstRow], row);

    /// <summary>A position in the combinations, which counts like an odometer.</summary>
    public sealed class Cursor
    {
        private readonly Variable[] varying;
        private readonly long[] digits;

        public Cursor(Variable[] varying, ArgumentValue[] slots, long row)
        {
            this.varying = varying;
            Slots = slots;
            digits = new long[varying.Length];
            for (int i = varying.Length - 1; i >= 0; i--)
            {
                digits[i] = row % varying[i].Axis.Count;
                row /= varying[i].Axis.Count;
                slots[varying[i].Slot] = varying[i].Axis[digits[i]];
            }
        }

        /// <summary>The values at this position.</summary>
        public ArgumentValue[] Slots { get; }

        /// <summary>Whether the fastest variable is at its last value, so that the next row differs in others too.</summary>
        public bool IsAboutToCarry => varying.Length == 0 || digits[^1] + 1 == varying[^1].Axis.Count;

        public void Advance()
        {
            for (int i = varying.Length - 1; i >= 0; i--)
            {
                Variable variable = varying[i];
                digits[i] = digits[i] + 1 == variable.Axis.Count ? 0 : digits[i] + 1;
                Slots[variable.Slot] = variable.Axis[digits[i]];
                if (digits[i] != 0)
                {
                    return;
                }
            }
        }
    }
}
