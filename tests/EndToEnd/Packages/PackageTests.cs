using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using System.Xml.Linq;

namespace HxPlugins.EndToEnd.Packages;

/// <summary>What a third party and an embedder do, in an empty folder and with only the packed files.</summary>
public abstract class PackageTests(Feed feed)
{
    private static readonly string Version = Feed.Version;

    private static readonly string[] Libraries = ["Abstractions", "Cells", "Host", "Testing"];

    private static readonly string[] Bundled =
    [
        .. Directory.GetDirectories(Repository.PathOf("plugins")).Select(folder => $"HxPlugins.{Path.GetFileName(folder)}")
            .Except(["HxPlugins.Template", "HxPlugins.Shared"]).Order(),
    ];

    [Fact]
    public void The_packages_have_readmes_docs_and_symbols()
    {
        string[] IdsOf(string extension) =>
        [
            .. Directory.GetFiles(feed.Folder, $"*.{extension}")
                .Select(file => Path.GetFileName(file)["HxPlugins.".Length..^$".{Version}.{extension}".Length]).Order(),
        ];
        string[] tools = ["Cli", "Cli.any", $"Cli.{RuntimeInformation.RuntimeIdentifier}"];
        Assert.Equal(Libraries.Concat(tools).Append("Templates").Order(), IdsOf("nupkg"));
        Assert.Empty(Libraries.Except(IdsOf("snupkg")));
        Assert.All(IdsOf("nupkg"), id => Assert.Contains("README.md", FilesOf($"HxPlugins.{id}")));
        Assert.All(tools[1..], id => Assert.Contains("THIRD-PARTY-NOTICES.txt", FilesOf($"HxPlugins.{id}").Select(Path.GetFileName)));
        Assert.All(Libraries, id => Assert.Contains($"lib/net10.0/HxPlugins.{id}.xml", FilesOf($"HxPlugins.{id}")));
    }

    [Theory]
    [InlineData("HxPlugins.Host", "HxPlugins.Abstractions")]
    [InlineData("HxPlugins.Testing", "HxPlugins.Host")]
    public void A_package_needs_exactly_its_own_version_of_the_one_below(string id, string dependency)
    {
        using ZipArchive package = feed.Open(id);
        XElement[] nuspec = [.. XDocument.Load(package.GetEntry($"{id}.nuspec")!.Open()).Descendants()];
        XElement ours = Assert.Single(
            nuspec, element => element.Attribute("id")?.Value.StartsWith("HxPlugins", StringComparison.Ordinal) == true);

        Assert.Equal(dependency, ours.Attribute("id")!.Value);
        Assert.Equal($"[{nuspec.Single(element => element.Name.LocalName == "version").Value}]", ours.Attribute("version")!.Value);
    }

    [Fact]
    public void The_tool_runs_a_job_and_has_every_bundled_plugin()
    {
        StripFin.AssertSameAsHxp(feed.Hxp("run", StripFin.WriteJob(feed.User)));
        Assert.Equal(
            Bundled, feed.Hxp("plugins", "--format", "csv").Rows.Where(row => row.Has("path")).Select(row => row["plugin"]).Order());
    }

    [Fact]
    public void The_installed_tool_and_its_plugins_are_compiled_ahead_of_time()
    {
        string[] assemblies = Directory.GetFiles(feed.User.PathOf("tools"), "HxPlugins.*.dll", SearchOption.AllDirectories);
        Assert.True(assemblies.Length > Bundled.Length);
        Assert.All(assemblies, assembly =>
        {
            using var image = new PEReader(File.OpenRead(assembly));
            Assert.NotEqual(0, image.PEHeaders.CorHeader!.ManagedNativeHeaderDirectory.Size);
        });
    }

    [Fact]
    public void The_tool_for_other_platforms_has_no_code_for_one_and_runs_a_job()
    {
        using ZipArchive package = feed.Open("HxPlugins.Cli.any");
        package.ExtractToDirectory(feed.User.PathOf("portable"));
        StripFin.AssertSameAsHxp(feed.Dotnet("portable/tools/net10.0/any/hxp.dll", "run", StripFin.WriteJob(feed.User)));
        Assert.All(Directory.GetFiles(feed.User.PathOf("portable"), "*.dll", SearchOption.AllDirectories), assembly =>
        {
            using var image = new PEReader(File.OpenRead(assembly));
            Assert.Equal(Machine.I386, image.PEHeaders.CoffHeader.Machine); // what "any CPU" is written as
        });
    }

    [Fact]
    public void A_plugin_from_the_template_is_built_dropped_in_checked_and_evaluated()
    {
        feed.DotnetNew("install", Directory.GetFiles(feed.Folder, "HxPlugins.Templates.*.nupkg").Single());
        feed.DotnetNew("hxplugin", "-n", "Acme-Fins");
        feed.Dotnet("build", "Acme-Fins", "-warnaserror");
        feed.Copy("Acme-Fins/bin/Debug/net10.0", "mes échangeurs/Acme-Fins");
        feed.AssertCameFromHere("hxplugins.abstractions");

        Assert.Equal(
            ["Acme-Fins.dll"], Directory.GetFiles(feed.User.PathOf("mes échangeurs/Acme-Fins"), "*.dll").Select(Path.GetFileName));
        feed.Hxp("check-plugin", "Acme-Fins/bin/Debug/net10.0").Expect(0);
        feed.User.Write("acme.json", feed.Hxp("describe", "acme_fins", "--job", "--plugin-dir", "mes échangeurs").Expect(0).Output);
        CsvRow first = feed.Hxp("run", "acme.json", "--strict", "--plugin-dir", "mes échangeurs").Expect(0).Rows[0];
        Assert.Equal(1e4, first.Number("re"));
        Approx.Equal(0.00791, first.Number("f"), 1e-12);
    }

    [Fact]
    public void The_guides_plugin_is_built_outside_the_checkout_and_tested_with_the_testing_package()
    {
        feed.Copy(Repository.PathOf("examples/ChevronPlate"), "ChevronPlate");
        WriteProgram("Checks", """
            var report = HxPlugins.Testing.Conformance.Check(new ChevronPlate.ChevronPlugin());
            System.Console.Write(report);
            """, $"""
            <ProjectReference Include="../ChevronPlate/ChevronPlate.csproj" />
            <PackageReference Include="HxPlugins.Testing" Version="{Version}" />
            """);

        Assert.EndsWith("14 checks, 0 failures.", feed.Dotnet("run", "--project", "Checks").Output);
        feed.AssertCameFromHere("hxplugins.testing");
        List<CsvRow> rows = feed.Hxp("run", "ChevronPlate/job.json", "--plugin-dir", "ChevronPlate/bin/Debug/net10.0").Expect(0).Rows;
        Approx.Equal(0.207497411, rows[0].Number("f"), 1e-8);
    }

    [Fact]
    public void An_embedder_is_built_and_published_with_the_bundled_plugins()
    {
        feed.Copy(Repository.PathOf("examples/embed-dotnet"), "Embedder");
        feed.Dotnet("publish", "Embedder", "-o", "published", "-warnaserror");
        feed.AssertCameFromHere("hxplugins.host");

        AssertEmbeds("Embedder/bin/Release/net10.0", "Embedder");
        AssertEmbeds("published", "Embedder");
    }

    [Fact]
    public void The_plugins_also_reach_a_program_that_has_the_package_through_a_library()
    {
        WriteProject("Library", "Library", $"""<PackageReference Include="HxPlugins.Host" Version="{Version}" />""");
        string program = File.ReadAllText(Repository.PathOf("examples/embed-dotnet/Program.cs"));
        WriteProgram("Simulator", program, """<ProjectReference Include="../Library/Library.csproj" />""");
        feed.Dotnet("publish", "Simulator", "-o", "simulator-published");

        AssertEmbeds("Simulator/bin/Release/net10.0", "Simulator");
        AssertEmbeds("simulator-published", "Simulator");

        const string Own = """{ "folders": ["plugins"], "disabled": ["HxPlugins.Dimple"] }""";
        feed.User.Write("Simulator/plugins.json", Own);
        feed.Dotnet("publish", "Simulator", "-o", "simulator-published");
        Assert.Equal(Own, feed.User.Read("Simulator/bin/Release/net10.0/plugins.json"));
        Assert.Equal(Own, feed.User.Read("simulator-published/plugins.json"));
    }

    [Fact]
    public void An_application_ships_its_own_plugin_with_a_data_file_and_a_native_library()
    {
        feed.User.Write("Wrapper/WrapperPlugin.cs", File.ReadAllText(Repository.PathOf("tests/Fixtures/Wrapper/WrapperPlugin.cs")));
        feed.User.Write("Wrapper/nusselt.txt", "3.657");
        feed.User.Write("tubes.c", "double friction(double re) { return 16 / re; }");
        feed.User.Run("cc", "-shared", "-fPIC", "tubes.c", "-o", "Wrapper/libtubes.so").Expect(0);
        WriteProject("Wrapper", "Library", $"""
            <PackageReference Include="HxPlugins.Abstractions" Version="{Version}" ExcludeAssets="runtime" />
            <None Update="nusselt.txt;libtubes.so;tubes.dll" CopyToOutputDirectory="PreserveNewest" />
            """);
        WriteProgram("Application", """
            using var host = HxPlugins.Hosting.HxHost.Create();
            var result = host.Bind("wrapper").Evaluate(100, 1);
            Console.Write(FormattableString.Invariant($"{result.F} {result.Nu:F3} {host.Plugins.Sum(plugin => plugin.Problems.Count)}"));
            """, $"""
            <PackageReference Include="HxPlugins.Host" Version="{Version}" />
            <ProjectReference Include="../Wrapper/Wrapper.csproj" ReferenceOutputAssembly="false" Private="false"
                              OutputItemType="HxPlugin" />
            """);
        feed.Dotnet("publish", "Application", "-o", "application-published");

        Assert.All(
            ["Application/bin/Release/net10.0", "application-published"],
            folder => Assert.Equal("0.16 3.657 0", feed.User.Run(feed.User.PathOf($"{folder}/Application")).Expect(0).Output));
    }

    private void AssertEmbeds(string folder, string program)
    {
        Assert.Equal(Bundled, Directory.GetDirectories(feed.User.PathOf($"{folder}/plugins")).Select(Path.GetFileName).Order());
        Assert.All(Bundled, plugin => Assert.True(File.Exists(feed.User.PathOf($"{folder}/plugins/{plugin}/{plugin}.offers"))));
        StripFin.AssertSameAsHxp(feed.User.Run(feed.User.PathOf($"{folder}/{program}")));
    }

    private string[] FilesOf(string id)
    {
        using ZipArchive package = feed.Open(id);
        return [.. package.Entries.Select(entry => entry.FullName)];
    }

    private void WriteProgram(string name, string code, string references)
    {
        feed.User.Write($"{name}/Program.cs", code);
        WriteProject(name, "Exe", references);
    }

    private void WriteProject(string name, string outputType, string references) => feed.User.Write($"{name}/{name}.csproj", $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>{outputType}</OutputType>
            <TargetFramework>net10.0</TargetFramework>
            <ImplicitUsings>enable</ImplicitUsings>
          </PropertyGroup>
          <ItemGroup>{references}</ItemGroup>
        </Project>
        """);
}

public sealed class FromCheckout(CheckoutFeed feed) : PackageTests(feed), IClassFixture<CheckoutFeed>;

public sealed class FromClone(CloneFeed feed) : PackageTests(feed), IClassFixture<CloneFeed>;
