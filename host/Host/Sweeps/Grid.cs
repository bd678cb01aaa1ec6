using HxPlugins.Hosting.Input;

namespace HxPlugins.Hosting.Sweeps;

/// <summary>Every combination of some variables, the last one fastest. Any row can be reached at once, so none is stored.</summary>
internal sealed class Grid
{
    private readonly Variable[] varying;
    private readonly ArgumentValue[] firstRow;

    public Grid(IReadOnlyList<Variable> variables, int slotCount)
    {
        Variables = variables;
        varying = [.. variables.Where(variable => variable.Axis.Count > 1)];
        firstRow = new ArgumentValue[slotCount];
        foreach (Variable variable in variables)
        {
            firstRow[variable.Slot] = variable.Axis[0];
            Count = Multiply(Count, variable.Axis.Count) ?? throw TooManyRows(variable.Axis.Origin.Place);
        }
    }

    public IReadOnlyList<Variable> Variables { get; }

    public long Count { get; } = 1;

    /// <summary>The product, or null if it is past the limit on rows.</summary>
    public static long? Multiply(long rows, long times) => (double)rows * times <= Limits.JobRows ? rows * times : null;

    public static InputException TooManyRows(Place place) =>
        place.Error(Invariant($"the job has more than the limit of {Limits.JobRows:N0} rows. Lower the counts, or split it."));

    public Cursor At(long row) => new(varying, [.. firstRow], row);

    /// <summary>A position in the grid, which counts like an odometer.</summary>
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
