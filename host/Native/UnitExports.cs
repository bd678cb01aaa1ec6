using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using HxPlugins.Hosting.Jobs;
using HxPlugins.Hosting.Jobs.Calculations;
using HxPlugins.Hosting.Loading;
using HxPlugins.Hosting.Thermal;

namespace HxPlugins.Native;

/// <summary>What the FMU's unit.c calls. An exception that left one of these would end the process.</summary>
internal static unsafe class UnitExports
{
    // As in unit.h.
    private const int MostReferences = 64;
    private const byte Input = 1, Output = 2;

    // The code of a host's plugins stays until the process ends, so a unit's instances share one host.
    // A simulator may unpack another unit, with other plugins or settings, into the same folder.
    private static readonly ConcurrentDictionary<(string Folder, string Guid), Lazy<HxHost>> Hosts = [];

    /// <summary>Gives a handle for the exchanger in a unit's resources, and at each value reference its kind and any start value.</summary>
    [UnmanagedCallersOnly]
    public static nint Open(nint resources, nint guid, double* start, byte* kinds, MessageBuffer message) => message.Guard(0, () =>
    {
        string folder = Path.GetFullPath(Marshal.PtrToStringUTF8(resources)!);
        string ownGuid = File.ReadAllText(Path.Combine(folder, FixedExchanger.GuidName));
        HxHost host = Hosts.GetOrAdd((folder, ownGuid), _ => new Lazy<HxHost>(() => OpenHost(folder))).Value;
        if (ownGuid != Marshal.PtrToStringUTF8(guid))
        {
            throw new InputException("the guid is not that of this unit. Import the FMU again.");
        }

        JobFile job = JobFile.Open(Path.Combine(folder, FixedExchanger.JobName));
        var exchanger = new FixedExchanger(job.Items("exchangers")[0], host.Catalog, job.Context);
        foreach (FixedExchanger.Port port in exchanger.Inputs.Concat(exchanger.Outputs))
        {
            start[port.Reference] = port.Start ?? 0;
            kinds[port.Reference] = port.Start is null ? Output : Input;
        }
        return GCHandle.ToIntPtr(GCHandle.Alloc(exchanger));
    });

    /// <summary>Reads the inputs among the values, writes the outputs, and returns the status.</summary>
    [UnmanagedCallersOnly]
    public static int Rate(nint exchanger, double* values, MessageBuffer message) => message.Guard((int)Status.Error, () =>
    {
        var core = (FixedExchanger)GCHandle.FromIntPtr(exchanger).Target!;
        RatingResult rated = core.Rate(new Span<double>(values, MostReferences));
        message.Write(rated.Message ?? "");
        return (int)rated.Status;
    });

    [UnmanagedCallersOnly]
    public static void Close(nint exchanger) => GCHandle.FromIntPtr(exchanger).Free();

    private static HxHost OpenHost(string folder)
    {
        string runtime = RuntimeEnvironment.GetRuntimeDirectory();
        if (Directory.Exists(runtime) && File.Exists(Path.Combine(runtime, "../../../../..", FixedExchanger.GuidName)))
        {
            LoadWholeRuntime(runtime);
        }

        return HxHost.Create(new HxHostOptions { ConfigurationFile = Path.Combine(folder, PluginConfiguration.FileName) });
    }

    /// <summary>
    /// A simulator deletes a unit's files when it has done with it, but the runtime that came from them serves every later unit in the
    /// process. A file that is loaded survives that.
    /// </summary>
    private static void LoadWholeRuntime(string runtime)
    {
        foreach (string file in Directory.GetFiles(runtime, "*System.*.Native*"))
        {
            NativeLibrary.TryLoad(file, out _);
        }

        foreach (string file in ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator))
        {
            AssemblyLoadContext.Default.LoadFromAssemblyName(new AssemblyName { Name = Path.GetFileNameWithoutExtension(file) });
        }
    }
}
