using System.Runtime.InteropServices;
using System.Text.Unicode;

namespace HxPlugins.Native;

/// <summary>The calling thread's text for <c>hx_last_error</c>: <c>struct message</c> in hxplugins.c.</summary>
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
}
