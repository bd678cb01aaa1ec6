using System.Runtime.InteropServices;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Jobs.Calculations;

namespace HxPlugins.Native;

/// <summary>What hxplugins.c calls; hxplugins.h says what each does. An exception that left one of these would end the process.</summary>
internal static unsafe class Exports
{
    private const int Failed = -1;

    // A C caller has nowhere to keep a managed object, so the library keeps one table for the process.
    private static readonly Handles Handles = new();

    [UnmanagedCallersOnly]
    public static nint Open(nint configuration, MessageBuffer message) => message.Watched(0, () =>
    {
        var options = new HxHostOptions { ConfigurationFile = Marshal.PtrToStringUTF8(configuration) };
        var host = HxHost.Create(options, SolveScope.CancellationToken);
        host.Catalog.Vocabulary = new ApiVocabulary
        {
            Models = "hx_query (in Python, Host.models)",
            Plugins = "hx_query (in Python, Host.plugins)",
            PluginFolders = "plugins.json (in Python, also plugin_folders)",
        };
        message.Write(string.Join(' ', host.Catalog.PluginProblems));
        return Handles.Add(host);
    });

    [UnmanagedCallersOnly]
    public static nint Bind(nint host, nint json, MessageBuffer message) => message.Watched(0, () =>
        Handles.Add(host, Handles.Get<HxHost>(host).BindJson(Text(json, nameof(json)))));

    [UnmanagedCallersOnly]
    public static double HydraulicDiameter(nint surface, MessageBuffer message) =>
        message.Guard(double.NaN, () => Handles.Get<BoundSurface>(surface).HydraulicDiameter);

    // Without Guard's closure, because a solver may call this for every cell of every iteration.
    [UnmanagedCallersOnly]
    public static int Evaluate(nint surface, Points* points, MessageBuffer message)
    {
        try
        {
            using Watch? watch = Watch.Begin();
            return (int)points->Evaluate(Handles.Get<BoundSurface>(surface), message, watch?.Token ?? default);
        }
        catch (Exception e)
        {
            message.Write(e);
            return Failed;
        }
    }

    [UnmanagedCallersOnly]
    public static nint Prepare(nint host, nint kind, nint json, nint inputs, nint outputs, MessageBuffer message) =>
        message.Watched(0, () => Prepared(host, kind, json, inputs, outputs, message));

    [UnmanagedCallersOnly]
    public static nint Outputs(nint calculation, MessageBuffer message) =>
        message.Guard(0, () => LentTexts.Lend(string.Join(',', Handles.Get<Calculation>(calculation).Outputs)));

    [UnmanagedCallersOnly]
    public static int Compute(nint calculation, Rows* rows, MessageBuffer message) =>
        message.Watched(Failed, () => (int)rows->Compute(Handles.Get<Calculation>(calculation), message));

    [UnmanagedCallersOnly]
    public static nint Query(nint host, nint topic, nint argument, MessageBuffer message) => message.Watched(0, () =>
        LentTexts.Lend(Queries.Answer(Handles.Get<HxHost>(host), Text(topic, nameof(topic)), Marshal.PtrToStringUTF8(argument), message)));

    [UnmanagedCallersOnly]
    public static void CancelWhen(nint shouldStop, nint data) => Watch.SetForThisThread(shouldStop, data);

    [UnmanagedCallersOnly]
    public static int Release(nint surface, MessageBuffer message) => Guard(message, () => Handles.Remove<BoundSurface>(surface));

    [UnmanagedCallersOnly]
    public static int Discard(nint calculation, MessageBuffer message) => Guard(message, () => Handles.Remove<Calculation>(calculation));

    [UnmanagedCallersOnly]
    public static int Close(nint host, MessageBuffer message) => Guard(message, () => Handles.Close(host));

    private static nint Prepared(nint host, nint kind, nint json, nint inputs, nint outputs, MessageBuffer message)
    {
        var calculation = new Calculation(
            Text(kind, nameof(kind)), Text(json, nameof(json)), NamesIn(inputs), NamesIn(outputs), Handles.Get<HxHost>(host).Catalog);
        message.Write(string.Join(' ', calculation.Notes));
        return Handles.Add(host, calculation);
    }

    private static string Text(nint text, string name) => Marshal.PtrToStringUTF8(text) ?? throw new ArgumentException($"{name} is NULL.");

    private static string[] NamesIn(nint list) =>
        Marshal.PtrToStringUTF8(list)?.Split([',', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries) ?? [];

    private static int Guard(MessageBuffer message, Action call) => message.Guard(Failed, () =>
    {
        call();
        return 0;
    });
}
