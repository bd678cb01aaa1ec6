using System.Reflection;
using System.Runtime.Loader;
using McMaster.NETCore.Plugins.LibraryModel;
using McMaster.NETCore.Plugins.Loader;

namespace HxPlugins.Hosting.Loading;

/// <summary>Loads one plugin into a context of its own, which shares with the host only the contract and what that needs.</summary>
internal static class PluginAssembly
{
    private static readonly Assembly Contract = typeof(IHxPlugin).Assembly;

    // McMaster's own PluginLoader would start 50 ms later and throw under hostfxr, so this uses its builder.
    public static AssemblyLoadContext CreateContext(string path, bool unloadable)
    {
        AssemblyLoadContextBuilder builder = new AssemblyLoadContextBuilder()
            .SetMainAssemblyPath(path)
            .SetDefaultContext(FolderContext.Shared)
            .IsLazyLoaded(true);
        foreach (string shared in FolderContext.SharedNames)
        {
            builder.PreferDefaultLoadContextAssembly(new AssemblyName(shared));
        }

        foreach (AssemblyName shared in Contract.GetReferencedAssemblies())
        {
            builder.PreferDefaultLoadContextAssembly(shared);
        }

        // Left to the runtime, a library is remembered by its bare name: a rebuilt one, or another plugin's, would get the first.
        foreach (string library in Directory.GetFiles(Path.GetDirectoryName(path)!, "*" + PluginBuild.NativeExtension))
        {
            builder.AddNativeLibrary(NativeLibrary.CreateFromPackage("", "", Path.GetFileName(library)));
        }

        try
        {
            return (unloadable ? builder.EnableUnloading() : builder).Build();
        }
        catch (InvalidOperationException) when (File.Exists(Path.ChangeExtension(path, PluginManifest.Extension)))
        {
            throw PluginManifest.Corrupt(path);
        }
    }

    /// <param name="context">The plugin's own.</param>
    /// <param name="path">Its main assembly.</param>
    /// <param name="absent">Dependencies, however indirect, that are not in its folder, and so must come from the host.</param>
    /// <exception cref="PluginException">The assembly is no usable plugin.</exception>
    public static IHxPlugin CreateEntry(AssemblyLoadContext context, string path, List<string> absent)
    {
        Assembly assembly = Load(context, path);
        CheckContract(assembly);
        CheckDependencies(context, assembly, []);
        absent.ForEach(name => LoadDependency(context, new AssemblyName { Name = name }));
        Type[] entries = Array.FindAll(assembly.GetExportedTypes(), type => !type.IsAbstract && type.IsAssignableTo(typeof(IHxPlugin)));
        return entries is [var entry]
            ? (IHxPlugin)Activator.CreateInstance(entry)!
            : throw new PluginException(
                Invariant($"it has {entries.Length} public types that implement {nameof(IHxPlugin)}, and needs exactly one."));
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
        if (wanted.Major < ours.Version!.Major)
        {
            throw new PluginException($"it needs the older contract {Versions(ours, wanted)}. Build the plugin against this version.");
        }

        if (wanted.Major > ours.Version.Major || wanted.Minor > ours.Version.Minor)
        {
            throw new PluginException(
                $"it needs the newer contract {Versions(ours, wanted)}. Update HxPlugins, or build the plugin against this version.");
        }
    }

    private static string Versions(AssemblyName ours, Version wanted) =>
        $"{ours.Name} {wanted.ToString(2)}, and this host has {ours.Version!.ToString(2)}";

    /// <summary>The runtime would find a missing dependency only in the middle of a job.</summary>
    private static void CheckDependencies(AssemblyLoadContext context, Assembly assembly, HashSet<string> seen)
    {
        foreach (AssemblyName name in assembly.GetReferencedAssemblies())
        {
            if (name.Name!.StartsWith("System.", StringComparison.Ordinal) || !seen.Add(name.Name))
            {
                continue;
            }

            Assembly dependency = LoadDependency(context, name);
            if (AssemblyLoadContext.GetLoadContext(dependency) == context && Array.Exists(dependency.GetReferencedAssemblies(), IsContract))
            {
                CheckContract(dependency);
                CheckDependencies(context, dependency, seen);
            }
        }
    }

    private static Assembly LoadDependency(AssemblyLoadContext context, AssemblyName name)
    {
        try
        {
            return context.LoadFromAssemblyName(name);
        }
        catch (Exception e) when (e is FileNotFoundException or FileLoadException or BadImageFormatException)
        {
            string which = $"{name.Name} {name.Version}".TrimEnd(), state = e is FileNotFoundException ? "missing" : "unreadable";
            throw new PluginException($"its dependency {which} is {state}. Copy the plugin's whole build output into its folder.");
        }
    }

    private static bool IsContract(AssemblyName name) => name.Name == Contract.GetName().Name;
}
