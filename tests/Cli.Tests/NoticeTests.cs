namespace HxPlugins.Cli.Tests;

public sealed class NoticeTests
{
    /// <summary>The wheel and an FMU hold the same host and plugins, and nothing that the tool does not.</summary>
    [Fact]
    public void The_notices_beside_the_tool_name_exactly_the_libraries_of_others_that_it_has()
    {
        string folder = Path.GetDirectoryName(Programs.Hxp)!;
        IEnumerable<string> shipped = Directory.GetFiles(folder, "*.dll", SearchOption.AllDirectories)
            .Select(file => Path.GetFileName(file))
            .Where(name => name != "hxp.dll" && !name.StartsWith("HxPlugins.", StringComparison.Ordinal));
        IEnumerable<string> named = File.ReadAllText(Path.Combine(folder, "THIRD-PARTY-NOTICES.txt")).Split()
            .Where(word => word.EndsWith(".dll", StringComparison.Ordinal));
        Assert.Equal(shipped.Distinct().Order(), named.Order());
    }
}
