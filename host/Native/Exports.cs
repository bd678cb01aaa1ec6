using System.Runtime.InteropServices;

namespace HxPlugins.Native;

/// <summary>What hxplugins.c calls; hxplugins.h says what each does. An exception that left one of these would end the process.</summary>
internal static unsafe class Exports
{
    private const int Failed = -1;

    // A C caller has nowhere to keep a managed object, so the library keeps one table for the process.
    private static readonly Handles Handles = new();

    [UnmanagedCallersOnly]
    public static nint Open(nint configuration, MessageBuffer message) => Guard(message, 0, () =>
        Handles.Add(HxHost.Create(new HxHostOptions { ConfigurationFile = Marshal.PtrToStringUTF8(configuration) })));

    [UnmanagedCallersOnly]
    public static nint Bind(nint host, nint json, MessageBuffer message) => Guard(message, 0, () =>
        Handles.Add(host, Handles.Host(host).BindJson(Marshal.PtrToStringUTF8(json) ?? throw new ArgumentException("json is NULL."))));

    [UnmanagedCallersOnly]
    public static double HydraulicDiameter(nint surface, MessageBuffer message) =>
        Guard(message, double.NaN, () => Handles.Surface(surface).HydraulicDiameter);

    // Without Guard's closure, because a solver may call this for every cell of every iteration.
    [UnmanagedCallersOnly]
    public static int Evaluate(nint surface, Points* points, MessageBuffer message)
    {
        try
        {
            return (int)points->Evaluate(Handles.Surface(surface), message);
        }
        catch (Exception e)
        {
            message.Write(e.Message);
            return Failed;
        }
    }

    [UnmanagedCallersOnly]
    public static int Release(nint surface, MessageBuffer message) => Guard(message, () => Handles.Release(surface));

    [UnmanagedCallersOnly]
    public static int Close(nint host, MessageBuffer message) => Guard(message, () => Handles.Close(host));

    private static int Guard(MessageBuffer message, Action call) => Guard(message, Failed, () =>
    {
        call();
        return 0;
    });

    private static T Guard<T>(MessageBuffer message, T failure, Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception e)
        {
            message.Write(e.Message);
            return failure;
        }
    }
}
