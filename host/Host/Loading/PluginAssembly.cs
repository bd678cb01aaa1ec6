using System.Reflection;
using System.Runtime.Loader;
using McMaster.NETCore.Plugins.Loader;

namespace HxPlugins.Hosting.Loading;

/// <summary>Loads one plugin into a context of its own, which shares with the host only the contract and what that references.</summary>
internal static class PluginAssembly
{
    private static readonly Assembly Contract = typeof(IHxPlugin).Assembly;

    // The builder and not PluginLoader, which starts 50 ms later and throws under hostfxr.
    public static AssemblyLoadContext CreateContext(string path, bool unloadable)
    {
        AssemblyLoadContextBuilder builder = new AssemblyLoadContextBuilder()
            .SetMainAssemblyPath(path)
            .SetDefaultContext(AssemblyLoadContext.GetLoadContext(Contract)!)
            .IsLazyLoaded(true)
            .PreferDefaultLoadContextAssembly(Contract.GetName());
        foreach (AssemblyName shared in Contract.GetReferencedAssemblies())
        {
            builder.PreferDefaultLoadContextAssembly(shared);
        }

        return (unloadable ? builder.EnableUnloading() : builder).Build();
    }

    /// <exception cref="PluginException">The assembly is no usable plugin.</exception>
    public static IHxPlugin CreateEntry(AssemblyLoadContext context, string path)
    {
        Assembly assembly = Load(context, path);
        CheckContract(assembly);
        CheckDependencies(context, assembly, []);
        Type[] entries = Array.FindAll(assembly.GetExportedTypes(), type => !type.IsAbstract && type.IsAssignableTo(typeof(IHxPlugin)));
        return entries is [var entry]
            ? (IHxPlugin)Activator.CreateInstance(entry)!
            : throw new PluginException(Invariant($"it has {entries.Length} public types that implement {nameof(IHxPlugin)}, and needs exactly one."));
    }

    private static Assembly Load(AssemblyLoadContext context, string path)
    {
        try
        {
            return context.LoadFromAssemblyPath(path);
        }
        catch (BadImageFormatException)
        {
            throw new PluginException("the file is corrupt or is not a .NET assembly. Build or copy it again.");
        }
    }

    /// <summary>Left to itself, a plugin for a newer contract loads without error and shows no types.</summary>
    private static void CheckContract(Assembly assembly)
    {
        AssemblyName ours = Contract.GetName();
        Version wanted = Array.Find(assembly.GetReferencedAssemblies(), name => name.Name == ours.Name)?.Version
            ?? throw new PluginException($"it does not reference {ours.Name}, so it is not a plugin.");
        if (new Version(wanted.Major, wanted.Minor) > new Version(ours.Version!.Major, ours.Version.Minor))
        {
            throw new PluginException($"it needs the newer contract {ours.Name} {wanted.ToString(2)}, and this host has {ours.Version.ToString(2)}. "
                + "Update HxPlugins, or build the plugin against this version.");
        }
    }

    /// <summary>The runtime would find a missing dependency only in the middle of a job.</summary>
    private static void CheckDependencies(AssemblyLoadContext context, Assembly assembly, HashSet<string> seen)
    {
        foreach (AssemblyName name in assembly.GetReferencedAssemblies())
        {
            if (name.Name!.StartsWith("System.", StringComparison.Ordinal) || !seen.Add(name.Name))
            {
                continue;
            }

            try
            {
                Assembly dependency = context.LoadFromAssemblyName(name);
                if (AssemblyLoadContext.GetLoadContext(dependency) == context && Array.Exists(dependency.GetReferencedAssemblies(), IsContract))
                {
                    CheckContract(dependency);
                    CheckDependencies(context, dependency, seen);
                }
            }
            catch (Exception e) when (e is FileNotFoundException or FileLoadException or BadImageFormatException)
            {
                string state = e is FileNotFoundException ? "missing" : "unreadable";
                throw new PluginException($"its dependency {name.Name} {name.Version} is {state}. Copy the plugin's whole build output into its folder.");
            }
        }
    }

    private static bool IsContract(AssemblyName name) => name.Name == Contract.GetName().Name;
}
