using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace HxPlugins.Hosting.Loading;

/// <summary>Finds the native libraries that a plugin imports and lacks, which the runtime would find only in the middle of a job.</summary>
internal static class NativeImports
{
    /// <summary>Code that names one of these types may find a library in its own way, or may do without it on this platform.</summary>
    private static readonly string[] SignsOfCare =
    [
        nameof(NativeLibrary), nameof(DllNotFoundException), nameof(OperatingSystem), nameof(RuntimeInformation),
        nameof(SupportedOSPlatformAttribute), nameof(System.Runtime.Loader.AssemblyLoadContext),
    ];

    public static IEnumerable<string> ProblemsOf(Assembly assembly) => Required(assembly.Location)
        .Where(library => !CanLoad(library, assembly))
        .Select(library => $"it {Faults.LacksLibrary(library)} If it is there, it is for another platform or lacks a library of its own.");

    private static string[] Required(string path)
    {
        using var image = new PEReader(File.OpenRead(path));
        MetadataReader metadata = image.GetMetadataReader();
        HashSet<string> libraries = [];
        foreach (MethodDefinitionHandle method in metadata.MethodDefinitions)
        {
            if (metadata.GetMethodDefinition(method).GetImport().Module is { IsNil: false } module)
            {
                libraries.Add(metadata.GetString(metadata.GetModuleReference(module).Name));
            }
        }

        bool IsSignOfCare(TypeReferenceHandle type) => SignsOfCare.Contains(metadata.GetString(metadata.GetTypeReference(type).Name));
        return libraries.Count == 0 || metadata.TypeReferences.Any(IsSignOfCare) ? [] : [.. libraries];
    }

    private static bool CanLoad(string library, Assembly assembly)
    {
        try
        {
            return NativeLibrary.TryLoad(library, assembly, searchPath: null, out _);
        }
        catch (Exception e) when (e is DllNotFoundException or BadImageFormatException)
        {
            // The plugin's context throws for a file that it has found and cannot load.
            return false;
        }
    }
}
