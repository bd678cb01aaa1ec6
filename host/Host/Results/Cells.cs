using System.Runtime.InteropServices;

namespace HxPlugins.Hosting.Results;

/// <summary>One column of a block. A cell is its text if it has one, else its number if that is finite, else blank.</summary>
internal sealed class Cells(int capacity)
{
    private readonly double[] numbers = new double[capacity];
    private string?[]? texts;
    private int count;

    public Span<double> Numbers => numbers.AsSpan(0, count);

    public Span<string?> Texts => (texts ??= new string?[numbers.Length]).AsSpan(0, count);

    public double NumberAt(int row) => numbers[row];

    public string? TextAt(int row) => texts?[row];

    public void Clear(int rows)
    {
        texts?.AsSpan(0, count).Clear();
        count = rows;
        Numbers.Fill(double.NaN);
    }

    public void Set(int row, double? number) => numbers[row] = number ?? double.NaN;

    public void Set(int row, string? text) => Texts[row] = text;

    public void Set(int row, in ArgumentValue value)
    {
        if (value.IsNumber)
        {
            numbers[row] = value.Number;
        }
        else if (value.IsGiven)
        {
            Set(row, ValueText.Show(value));
        }
    }

    public void Fill(in ArgumentValue value)
    {
        if (value.IsNumber)
        {
            Numbers.Fill(value.Number);
        }
        else if (value.IsGiven)
        {
            Texts.Fill(ValueText.Show(value));
        }
    }

    public bool IsConstant()
    {
        ReadOnlySpan<byte> bits = MemoryMarshal.AsBytes(Numbers);
        if (!bits[sizeof(double)..].SequenceEqual(bits[..^sizeof(double)]))
        {
            return false;
        }

        for (int i = 1; texts is not null && i < count; i++)
        {
            if (!ReferenceEquals(texts[i], texts[0]))
            {
                return false;
            }
        }

        return true;
    }
}
