using System.Runtime.InteropServices;
using System.Text.Unicode;

namespace HxPlugins.Native;

/// <summary>Where a call writes its message, as for <c>hx_last_error</c>: <c>struct message</c> in runtime.h.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly unsafe struct MessageBuffer
{
    private readonly byte* text;
    private readonly int capacity;

    /// <summary>Writes as many whole characters as fit, and the closing zero.</summary>
    public void Write(string message)
    {
        Utf8.FromUtf16(message, new Span<byte>(text, capacity - 1), out _, out int length);
        text[length] = 0;
    }

    public void Write(Exception failure) => Write(failure is OperationCanceledException ? "the call was cancelled." : failure.Message);

    /// <summary>Makes a call, and turns whatever it throws into a message and a value that means failure.</summary>
    public T Guard<T>(T failure, Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception e)
        {
            Write(e);
            return failure;
        }
    }

    /// <summary>As <see cref="Guard"/>, for a call that may be slow, and so can be cancelled.</summary>
    public T Watched<T>(T failure, Func<T> call) => Guard(failure, () =>
    {
        using Watch? watch = Watch.Begin();
        return call();
    });
}
