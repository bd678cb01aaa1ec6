using System.Runtime.CompilerServices;
using System.Text;

namespace HxPlugins.Hosting.Results;

/// <summary>UTF-8 text under construction.</summary>
internal sealed class ByteBuffer
{
    private byte[] bytes = new byte[256];

    public int Length { get; private set; }

    public ReadOnlySpan<byte> Written => bytes.AsSpan(0, Length);

    public void Clear() => Length = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ReadOnlySpan<byte> more)
    {
        more.CopyTo(Reserve(more.Length));
        Length += more.Length;
    }

    public void Append(string text) => Length += Encoding.UTF8.GetBytes(text, Reserve(3 * text.Length));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(double number) => Length += ShortestDecimal.Write(number, Reserve(ShortestDecimal.Room));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Reserve(int room)
    {
        if (bytes.Length - Length < room)
        {
            Grow(room);
        }

        return bytes.AsSpan(Length);
    }

    private void Grow(int room) => Array.Resize(ref bytes, Math.Max(2 * bytes.Length, Length + room));
}
