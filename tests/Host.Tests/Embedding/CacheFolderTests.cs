namespace HxPlugins.Host.Tests.Embedding;

/// <summary>It changes the environment of the process, so it runs alone.</summary>
[CollectionDefinition(nameof(CacheFolderTests), DisableParallelization = true)]
[Collection(nameof(CacheFolderTests))]
public sealed class CacheFolderTests : IDisposable
{
    private const string Own = "HXP_CACHE", Shared = "XDG_CACHE_HOME";

    private readonly (string? Own, string? Shared) before =
        (Environment.GetEnvironmentVariable(Own), Environment.GetEnvironmentVariable(Shared));

    public void Dispose() => FolderWith(before.Own, before.Shared);

    [Fact]
    public void The_cache_follows_XDG_CACHE_HOME_unless_that_is_relative_or_our_own_variable_is_set()
    {
        string caches = Path.GetFullPath("caches");
        Assert.Equal(Path.Combine(caches, "hxplugins"), FolderWith(null, caches));
        Assert.Equal("own", FolderWith("own", caches));
        Assert.Equal(FolderWith(null, null), FolderWith(null, "caches"));
    }

    private static string? FolderWith(string? own, string? shared)
    {
        Environment.SetEnvironmentVariable(Own, own);
        Environment.SetEnvironmentVariable(Shared, shared);
        return new HxHostOptions().CacheFolder;
    }
}
