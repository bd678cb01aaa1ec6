using System.Reflection;
using HxPlugins.Hosting;

namespace HxPlugins.Plugins.Tests;

/// <summary>One host with every bundled plugin in it, shared by all tests.</summary>
internal static class Bundled
{
    public static HxHost Host { get; } = Create();

    /// <param name="model">A model id.</param>
    /// <param name="parameters">A job's <c>parameters</c> object.</param>
    /// <param name="blending">A job's <c>blending</c> object.</param>
    public static BoundSurface Bind(string model, string parameters, string blending = "{}") =>
        Host.BindJson($$"""{ "model": "{{model}}", "parameters": {{parameters}}, "blending": {{blending}} }""");

    /// <summary>Another such host, which has been asked nothing yet.</summary>
    public static HxHost Create()
    {
        var options = new HxHostOptions();
        foreach (string folder in Directory.GetDirectories(Repository.PathOf("plugins")).Order(StringComparer.Ordinal))
        {
            string name = $"HxPlugins.{Path.GetFileName(folder)}";
            IEnumerable<Type> types = File.Exists(Path.Combine(AppContext.BaseDirectory, $"{name}.dll"))
                ? Assembly.Load(name).ExportedTypes
                : [];
            foreach (Type entry in types.Where(type => type.IsAssignableTo(typeof(IHxPlugin))))
            {
                options.Plugins.Add((IHxPlugin)Activator.CreateInstance(entry)!);
            }
        }

        var host = HxHost.Create(options);
        Assert.Empty(host.Plugins.SelectMany(plugin => plugin.Problems));
        return host;
    }
}
