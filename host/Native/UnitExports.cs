using System.Runtime.InteropServices;
using HxPlugins.Hosting.Jobs;
using HxPlugins.Hosting.Jobs.Calculations;
using HxPlugins.Hosting.Thermal;

namespace HxPlugins.Native;

/// <summary>What the FMU's unit.c calls. An exception that left one of these would end the process.</summary>
internal static unsafe class UnitExports
{
    // As in unit.h.
    private const byte Whole = 8;

    /// <summary>Gives a handle for the exchanger in a unit's resources, and the number of its values.</summary>
    [UnmanagedCallersOnly]
    public static nint Open(nint build, nint resources, nint guid, int* count, MessageBuffer message) => message.Guard(0, () =>
    {
        ResidentCode.Keep(Marshal.PtrToStringUTF8(build)!);
        string folder = Path.GetFullPath(Marshal.PtrToStringUTF8(resources)!);
        if (File.ReadAllText(Path.Combine(folder, FixedExchanger.GuidName)) != Marshal.PtrToStringUTF8(guid))
        {
            throw new InputException("the guid is not that of this unit. Import the FMU again.");
        }

        JobFile job = JobFile.Open(Path.Combine(folder, FixedExchanger.JobName));
        var exchanger = new FixedExchanger(job.Items("exchangers")[0], UnitHosts.For(folder).Catalog, job.Context);
        *count = exchanger.ValueCount;
        return GCHandle.ToIntPtr(GCHandle.Alloc(new Instance(exchanger)));
    });

    /// <summary>Writes the start value and the kind at each value reference.</summary>
    [UnmanagedCallersOnly]
    public static void Describe(nint instance, double* start, byte* kinds)
    {
        foreach (Port port in InstanceAt(instance).Exchanger.Ports)
        {
            start[port.Reference] = port.Start;
            kinds[port.Reference] = (byte)((byte)port.Kind | (port.Number.IsInteger ? Whole : 0));
        }
    }

    /// <summary>
    /// Reads the inputs and parameters among the values, writes the outputs, and returns the status. The message is empty unless it has a
    /// cause that the last result had not, or the caller asks to be told anew.
    /// </summary>
    [UnmanagedCallersOnly]
    public static int Rate(nint instance, double* values, int anew, MessageBuffer message) => message.Guard((int)Status.Error, () =>
    {
        Instance unit = InstanceAt(instance);
        RatingResult rated = unit.Exchanger.Rate(new Span<double>(values, unit.Exchanger.ValueCount));
        object[] causes = rated.Status == Status.Error ? [rated.Message!] : [.. rated.Issues.Select(CauseOf)];
        message.Write(anew != 0 || !Array.TrueForAll(causes, unit.Causes.Contains) ? rated.Message ?? "" : "");
        unit.Causes = causes;
        return (int)rated.Status;
    });

    [UnmanagedCallersOnly]
    public static void Close(nint instance) => GCHandle.FromIntPtr(instance).Free();

    private static Instance InstanceAt(nint handle) => (Instance)GCHandle.FromIntPtr(handle).Target!;

    /// <summary>The words of a flag will not do, since they hold numbers that change at every step.</summary>
    private static object CauseOf(Issue issue) => (issue.Code, issue.Side, issue.Quantity, issue.Value > issue.Limit);

    private sealed record Instance(FixedExchanger Exchanger)
    {
        public object[] Causes { get; set; } = [];
    }
}
