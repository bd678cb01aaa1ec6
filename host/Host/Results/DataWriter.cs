using System.Text;

namespace HxPlugins.Hosting.Results;

/// <summary>
/// The formats that programs read. A row is fixed text around its cells, so the columns that are constant in a block are
/// merged into that text once, and only the others are formatted row by row.
/// </summary>
internal abstract class DataWriter(Stream output) : ResultWriter
{
    protected abstract string Header { get; }

    protected virtual string Footer => "";

    /// <summary>What stands between two rows, besides <see cref="RowEnd"/>.</summary>
    protected virtual string RowSeparator => "";

    protected abstract string RowEnd { get; }

    protected abstract ReadOnlySpan<byte> Blank { get; }

    public override void Begin() => output.Write(Encoding.UTF8.GetBytes(Header));

    public override void Prepare(RowBlock block)
    {
        Field[] fields = Compile(block, out byte[] end);
        ByteBuffer text = block.Encoded;
        for (int row = 0; row < block.Count; row++)
        {
            foreach (Field field in fields)
            {
                text.Append(field.Before);
                Append(field, row, text);
            }

            text.Append(end);
        }
    }

    public override void Write(RowBlock block) => output.Write(block.Encoded.Written[(block.FirstRow == 0 ? RowSeparator.Length : 0)..]);

    public override void End() => output.Write(Encoding.UTF8.GetBytes(Footer));

    protected abstract string BeforeCell(int column);

    protected abstract string Escape(string text);

    private Field[] Compile(RowBlock block, out byte[] end)
    {
        List<Field> fields = [];
        var constant = new ByteBuffer();
        constant.Append(RowSeparator);
        for (int column = 0; column < block.ColumnCount; column++)
        {
            constant.Append(BeforeCell(column));
            if (block[column].IsConstant())
            {
                Append(new Field([], block[column]), 0, constant);
            }
            else
            {
                fields.Add(new Field(constant.Written.ToArray(), block[column]));
                constant.Clear();
            }
        }

        constant.Append(RowEnd);
        end = constant.Written.ToArray();
        return [.. fields];
    }

    private void Append(Field field, int row, ByteBuffer text)
    {
        if (field.Cells.TextAt(row) is { } cell)
        {
            if (cell != field.LastText)
            {
                (field.LastText, field.LastBytes) = (cell, Encoding.UTF8.GetBytes(Escape(cell)));
            }

            text.Append(field.LastBytes);
        }
        else if (field.Cells.NumberAt(row) is var number && !double.IsFinite(number))
        {
            text.Append(Blank);
        }
        else if (number == field.LastNumber)
        {
            text.Append(text.Written[field.LastDigits]);
        }
        else
        {
            int start = text.Length;
            text.Append(number);
            (field.LastNumber, field.LastDigits) = (number, start..text.Length);
        }
    }

    /// <summary>A column that varies, the fixed text before it, and the last number and text that it had.</summary>
    private sealed class Field(byte[] before, Cells cells)
    {
        public byte[] Before => before;

        public Cells Cells => cells;

        public double LastNumber { get; set; } = double.NaN;

        /// <summary>Where that number stands in the text.</summary>
        public Range LastDigits { get; set; }

        public string? LastText { get; set; }

        public byte[] LastBytes { get; set; } = [];
    }
}
