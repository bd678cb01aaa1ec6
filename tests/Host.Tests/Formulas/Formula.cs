using HxPlugins.Hosting.Loading;

namespace HxPlugins.Host.Tests.Formulas;

/// <summary>Hosts that have formulas and nothing else.</summary>
internal static class Formula
{
    public static string StripFin => File.ReadAllText(Repository.PathOf("tests/Fixtures/Formulas/manglik-bergles.surface.json"));

    public static HxHost Load(params string[] files)
    {
        var options = new HxHostOptions();
        Array.ForEach(files, options.Formulas.Add);
        return HxHost.Create(options, new PluginConfiguration([], [], []), CancellationToken.None);
    }

    /// <summary>A file with a length d of 20 mm, an angle of 30 deg, and these keys.</summary>
    public static string With(string keys) => $$"""
        { "id": "test/formula",
          "parameters": { "d": { "dimension": "length", "default": "20 mm" }, "angle": { "dimension": "angle", "default": "30 deg" } },
          {{keys}} }
        """;
}
