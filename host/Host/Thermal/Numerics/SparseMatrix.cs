using System.Runtime.InteropServices;

namespace HxPlugins.Hosting.Thermal.Numerics;

/// <summary>A square matrix that holds only the entries that were added, one row after another.</summary>
internal sealed class SparseMatrix(int size)
{
    private readonly List<(int Column, double Value)> entries = [];
    private readonly (int Start, int Count)[] rows = new (int, int)[size];

    /// <summary>All the entries of one row must be added together.</summary>
    public void Add(int row, int column, double value)
    {
        rows[row] = (entries.Count - rows[row].Count, rows[row].Count + 1);
        entries.Add((column, value));
    }

    public ReadOnlySpan<(int Column, double Value)> Row(int row) =>
        CollectionsMarshal.AsSpan(entries).Slice(rows[row].Start, rows[row].Count);

    /// <summary>Sets <paramref name="product"/> to this matrix times <paramref name="x"/>.</summary>
    public void Multiply(ReadOnlySpan<double> x, Span<double> product)
    {
        for (int row = 0; row < size; row++)
        {
            double sum = 0;
            foreach ((int column, double value) in Row(row))
            {
                sum += value * x[column];
            }

            product[row] = sum;
        }
    }
}
