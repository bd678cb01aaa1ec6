using System.IO.Compression;
using System.Text.RegularExpressions;

namespace HxPlugins.EndToEnd.Native;

[Collection(nameof(BuiltLibrary))]
public sealed partial class PythonTests(BuiltLibrary library)
{
    private readonly Workspace workspace = library.Workspace;

    [Fact]
    public void The_strip_fin_example_gives_the_numbers_of_hxp() => StripFin.AssertSameAsHxp(Run("examples/python/strip_fin.py"));

    [Fact]
    public void The_package_passes_its_own_tests()
    {
        workspace.AddNeighbour("own/Neighbour");
        Assert.EndsWith("\nOK\n", Run("tests/EndToEnd/Native/test_package.py", library.Folder, Programs.Hxp, "own").Expect(0).Errors);
    }

    [Fact]
    public void A_new_host_runs_a_rebuilt_native_library_and_Python_leaves_no_copy()
    {
        workspace.AddWrapper("wrapped/Wrapper");
        string temporary = Directory.CreateDirectory(workspace.PathOf("temporary")).FullName;
        string script = workspace.Write("rebuild.py", """
            import os, subprocess, sys
            os.environ["TMPDIR"] = sys.argv[1]
            import hxplugins

            def build(library, code, *link):
                subprocess.run(["cc", "-shared", "-fPIC", "-xc", "-", "-o", library, *link], input=code, text=True, check=True)

            os.mkdir("wrapped/.lib")
            build("wrapped/.lib/libbase.so", "double base(double re) { return 16 / re; }")
            for factor in (1, 2, 3):
                code = f"double base(double); double friction(double re) {{ return {factor} * base(re); }}"
                build("wrapped/Wrapper/libtubes.so", code, "-Lwrapped/.lib", "-lbase", "-Wl,-rpath,$ORIGIN/../.lib")
                print(hxplugins.Host(plugin_folders="wrapped").bind("wrapper").evaluate(16, 1).f)
            """);

        Assert.Equal("1.0\n2.0\n3.0\n", Run(script, temporary).Expect(0).Output);
        Assert.Empty(Directory.GetDirectories(temporary, "hxplugins-loaded-*"));
        Assert.True(File.Exists(workspace.PathOf("wrapped/Wrapper/nusselt.txt")));
    }

    [Fact]
    public void The_package_serves_a_notebook() =>
        Assert.EndsWith("\nOK\n", Run("tests/EndToEnd/Native/test_notebook.py", library.Folder, Programs.Hxp, "none").Expect(0).Errors);

    [Fact]
    public void Pip_installs_it_from_git_with_no_index()
    {
        workspace.Run(Python.Program, "-m", "venv", "--system-site-packages", "from-git").Expect(0);
        string source = $"git+{new Uri(Repository.PathOf(".")).AbsoluteUri.TrimEnd('/')}#subdirectory=host/Python";
        workspace.Run(workspace.PathOf("from-git/bin/pip"), "install", "--no-index", "--no-cache-dir", source).Expect(0);
        StripFin.AssertSameAsHxp(workspace.Run(workspace.PathOf("from-git/bin/python"), Repository.PathOf("examples/python/strip_fin.py")));
    }

    [Fact]
    public void Pip_says_which_tools_are_missing()
    {
        string[] install = ["-B", "-m", "pip", "install", "--no-index", Repository.PathOf("host/Python")];
        Outcome outcome = workspace.Run("env", ["PATH=/nowhere", "CC=cc", library.InstalledPython, .. install]).Expect(1);
        Assert.Contains("you need the .NET 10 SDK", outcome.Errors);
        Assert.Contains("you need a C compiler", outcome.Errors);
    }

    [Fact]
    public void The_wheel_carries_the_licences_of_what_it_ships()
    {
        using ZipArchive wheel = ZipFile.OpenRead(library.Wheel("manylinux"));
        Assert.Contains(wheel.Entries, entry => entry.FullName.EndsWith(".dist-info/THIRD-PARTY-NOTICES.txt", StringComparison.Ordinal));
    }

    [Fact]
    public void The_lightest_intercooler_meets_its_duty_at_a_limit_of_pressure_drop()
    {
        CsvRow best = Assert.Single(Run("examples/python/lightest_intercooler.py").Expect(0).Rows);
        Assert.Equal("0", best["status"]);
        Approx.Equal(20_000, best.Number("duty"), 1e-6);

        // More pressure drop always buys a lighter core, so the best one is at a limit.
        Assert.InRange(Math.Max(best.Number("hotPressureDrop") / 5000, best.Number("coldPressureDrop") / 400), 0.98, 1);
    }

    [Fact]
    public void The_snippets_of_the_manual_run()
    {
        string page = File.ReadAllText(Repository.PathOf("docs/python.md"));
        workspace.Write("examples/intercooler.json", File.ReadAllText(Repository.PathOf("examples/intercooler.json")));
        string script = workspace.Write("manual.py", string.Concat(Snippet().Matches(page).Select(match => match.Groups[1].Value)));
        Assert.Contains("hotPressureDrop", Run(script).Expect(0).Output);
    }

    [Fact]
    public void The_wheel_for_Windows_holds_the_Windows_parts_alone()
    {
        using ZipArchive wheel = ZipFile.OpenRead(library.Wheel("win_amd64"));
        string[] names = [.. wheel.Entries.Select(entry => entry.FullName)];
        Assert.Contains("hxplugins/native/hxplugins.dll", names);
        Assert.Contains("hxplugins/native/dotnet/win-x64/hostfxr.dll", names);
        Assert.DoesNotContain(names, name => name.EndsWith(".so", StringComparison.Ordinal));
    }

    [GeneratedRegex("^```python\\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Snippet();

    private Outcome Run(string script, params string[] arguments) =>
        workspace.Run(library.InstalledPython, ["-B", Repository.PathOf(script), .. arguments]);
}
