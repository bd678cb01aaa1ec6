using System.Runtime.InteropServices;
using HxPlugins.Hosting.Jobs.Calculations;

namespace HxPlugins.Native;

/// <summary>The caller's arrays for a calculation, which are used in place: <c>struct rows</c> in hxplugins.c.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly unsafe struct Rows
{
    private readonly nint count;
    private readonly double* inputs;
    private readonly double* outputs;
    private readonly Status* status;
    private readonly nint* messages;

    /// <summary>Returns the worst status, and explains the first row that has it.</summary>
    public Status Compute(Calculation calculation, MessageBuffer message)
    {
        if (count < 0 || count > int.MaxValue / Math.Max(calculation.InputCount, calculation.Outputs.Count))
        {
            throw new ArgumentException("count is negative or too large. Compute fewer rows in one call.");
        }

        int rows = (int)count;
        ReadOnlySpan<double> input = new(inputs, rows * calculation.InputCount);
        Span<double> output = new(outputs, rows * calculation.Outputs.Count);
        Span<Status> statuses = new(status, status is null ? 0 : rows);
        Span<nint> pointers = new(messages, messages is null ? 0 : rows);
        if ((inputs is null && !input.IsEmpty) || (outputs is null && !output.IsEmpty))
        {
            throw new ArgumentException("inputs and outputs must not be NULL.");
        }

        if (Overlap<double, double>(output, input) || Overlap<Status, double>(statuses, input) || Overlap<Status, double>(statuses, output))
        {
            throw new ArgumentException("inputs, outputs and status must not overlap.");
        }

        string?[] texts = pointers.IsEmpty ? [] : new string?[rows];
        (int row, RowStatus worst) = calculation.Compute(rows, input, output, statuses, texts);
        LentTexts.Lend(texts, pointers);
        if (worst.Status != Status.Ok)
        {
            message.Write(rows == 1 ? worst.Message! : FormattableString.Invariant($"row {row + 1} of {rows}: {worst.Message}"));
        }
        else if (calculation.NewNotes() is [_, ..] notes)
        {
            message.Write(string.Join(' ', notes));
        }

        return worst.Status;
    }

    // Not MemoryMarshal.AsBytes, since the arrays may have more bytes than a span can count.
    private static bool Overlap<TA, TB>(ReadOnlySpan<TA> a, ReadOnlySpan<TB> b)
        where TA : unmanaged
        where TB : unmanaged
    {
        fixed (TA* first = a)
        fixed (TB* second = b)
        {
            return (void*)first < second + b.Length && (void*)second < first + a.Length;
        }
    }
}
