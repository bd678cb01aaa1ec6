using System.Collections.Concurrent;

namespace HxPlugins.Native;

/// <summary>Numbers that stand for hosts and surfaces. None is used twice, so a stale or made-up handle is only an error.</summary>
internal sealed class Handles
{
    private readonly ConcurrentDictionary<nint, HxHost> hosts = [];
    private readonly ConcurrentDictionary<nint, (nint Host, BoundSurface Surface)> surfaces = [];
    private readonly Lock changing = new();
    private nint last;

    public HxHost Host(nint handle) => hosts.TryGetValue(handle, out HxHost? host) ? host : throw NoHost();

    public BoundSurface Surface(nint handle) =>
        surfaces.TryGetValue(handle, out (nint Host, BoundSurface Surface) entry) ? entry.Surface : throw NoSurface();

    public nint Add(HxHost host)
    {
        lock (changing)
        {
            hosts[++last] = host;
            return last;
        }
    }

    public nint Add(nint host, BoundSurface surface)
    {
        lock (changing)
        {
            surfaces[++last] = hosts.ContainsKey(host) ? (host, surface) : throw NoHost();
            return last;
        }
    }

    public void Release(nint surface)
    {
        if (!surfaces.TryRemove(surface, out _))
        {
            throw NoSurface();
        }
    }

    public void Close(nint handle)
    {
        HxHost? host;
        lock (changing)
        {
            if (!hosts.TryRemove(handle, out host))
            {
                throw NoHost();
            }

            foreach (nint surface in surfaces.Where(entry => entry.Value.Host == handle).Select(entry => entry.Key))
            {
                surfaces.TryRemove(surface, out _);
            }
        }

        host.Dispose();
    }

    private static ArgumentException NoHost() => new("the host is NULL, closed, or not from hx_open.");

    private static ArgumentException NoSurface() => new("the surface is NULL, released, closed with its host, or not from hx_bind.");
}
