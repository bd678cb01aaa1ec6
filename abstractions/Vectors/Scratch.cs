using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace HxPlugins.Vectors;

/// <summary>
/// One thread's working memory for batches, handed out and taken back like a stack. It grows to what the longest formula needs,
/// and from then on nothing is allocated.
/// </summary>
internal sealed class Scratch
{
    /// <summary>The most values in a batch. Calls then cost little, and a formula's intermediate results stay in cache.</summary>
    public const int Capacity = 512;

    private const int LineLength = 8;

    [ThreadStatic]
    private static Scratch? current;

    private Buffer[] buffers = [];

    public static Scratch Current => current ??= new Scratch();

    /// <summary>How many buffers are in use.</summary>
    public int Used { get; set; }

    /// <summary>How many values each holds, up to <see cref="Capacity"/>.</summary>
    public int Length { get; set; }

    /// <summary>Whole vectors of the widest kind, so that no loop has a tail.</summary>
    public static int Padded(int length) => (length + LineLength - 1) / LineLength * LineLength;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Buffer Take()
    {
        if (Used == buffers.Length)
        {
            Grow();
        }

        return buffers[Used++];
    }

    private void Grow() => buffers = [.. buffers, .. Enumerable.Range(0, Math.Max(32, buffers.Length)).Select(_ => new Buffer(this))];

    /// <summary>
    /// Pinned and aligned to a cache line, since a vector that straddles two lines costs twice as much to load and store.
    /// </summary>
    public sealed class Buffer
    {
        private readonly double[] array = GC.AllocateArray<double>(Capacity + LineLength, pinned: true);
        private readonly int start;

        public Buffer(Scratch owner)
        {
            Owner = owner;
            start = (int)(-(Marshal.UnsafeAddrOfPinnedArrayElement(array, 0) / sizeof(double)) & (LineLength - 1));
        }

        public Scratch Owner { get; }

        public Span<double> Values
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => MemoryMarshal.CreateSpan(ref array[start], Owner.Length);
        }
    }
}
