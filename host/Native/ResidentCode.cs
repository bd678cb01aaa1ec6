using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using HxPlugins.Hosting.Jobs.Calculations;

namespace HxPlugins.Native;

/// <summary>
/// .NET never lets go of the code that it was started for, and a simulator may unpack a unit anew for every run. So the runtime and the
/// host of the first unit serve all later ones. Their files may be deleted by then, which only a file that is loaded survives.
/// </summary>
internal static class ResidentCode
{
    private static readonly Lock Keeping = new();
    private static bool isKept;

    /// <param name="build">The name of an assembly under which runtime.c looks for this one, before it loads its own.</param>
    public static void Keep(string build)
    {
        lock (Keeping)
        {
            if (!isKept)
            {
                Assembly own = typeof(ResidentCode).Assembly;
                LoadRuntime();
                LoadDependencies(own, AssemblyLoadContext.GetLoadContext(own)!, []);
                AppDomain.CurrentDomain.AssemblyResolve += (_, wanted) => new AssemblyName(wanted.Name).Name == build ? own : null;
                isKept = true;
            }
        }
    }

    private static void LoadDependencies(Assembly assembly, AssemblyLoadContext context, HashSet<string> seen)
    {
        foreach (AssemblyName name in assembly.GetReferencedAssemblies().Where(name => seen.Add(name.Name!)))
        {
            if (context.LoadFromAssemblyName(name) is var dependency && AssemblyLoadContext.GetLoadContext(dependency) == context)
            {
                LoadDependencies(dependency, context, seen);
            }
        }
    }

    /// <summary>Only one that came with a unit is in danger.</summary>
    private static void LoadRuntime()
    {
        string runtime = RuntimeEnvironment.GetRuntimeDirectory();
        if (!Directory.Exists(runtime) || !File.Exists(Path.Combine(runtime, "../../../../..", FixedExchanger.GuidName)))
        {
            return;
        }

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
