namespace HxPlugins.EndToEnd.Native;

/// <summary>The C library, built once and then moved, as a simulator's installer would move it.</summary>
public sealed class BuiltLibrary : IDisposable
{
    public BuiltLibrary()
    {
        Workspace.Run("sh", Repository.PathOf("host/Native/build.sh"), "built").Expect(0);
        Directory.Move(Workspace.PathOf("built"), Folder);
    }

    internal Workspace Workspace { get; } = new();

    internal string Folder => Workspace.PathOf("ma bibliothèque");

    public void Dispose() => Workspace.Dispose();
}

public sealed class NativeTests(BuiltLibrary library) : IClassFixture<BuiltLibrary>
{
    private readonly Workspace workspace = library.Workspace;

    [Fact]
    public void The_C_example_gives_the_numbers_of_hxp() =>
        StripFin.AssertSameAsHxp(workspace.Run(Compile("cc", ["-std=c99"], "examples/c/strip_fin.c")));

    [Fact]
    public void The_Fortran_example_gives_the_numbers_of_hxp()
    {
        string[] options = ["-std=f2018", "-ffpe-trap=invalid,zero,overflow"];
        string program = Compile("gfortran", options, "examples/fortran/hxplugins.f90", "examples/fortran/strip_fin.f90");
        StripFin.AssertSameAsHxp(workspace.Run(program));
    }

    [Fact]
    public void The_Python_example_gives_the_numbers_of_hxp() =>
        StripFin.AssertSameAsHxp(workspace.Run(Python.Program, "-B", Repository.PathOf("examples/python/strip_fin.py"), library.Folder));

    [Fact]
    public void The_library_keeps_the_promises_of_its_header_and_prints_nothing()
    {
        workspace.AddFaulty("throws");
        workspace.Write("faulty.json", """{ "folders": ["plugins"] }""");
        string program = Compile("cc", ["-std=c11", "-pthread"], "tests/EndToEnd/Native/promises.c");
        Outcome outcome = workspace.Run(program, "faulty.json").Expect(0);
        Assert.Equal(("done\n", ""), (outcome.Output, outcome.Errors));
    }

    [Fact]
    public void The_Python_module_takes_any_array()
    {
        workspace.Environment["PYTHONPATH"] = Repository.PathOf("examples/python");
        Outcome outcome = workspace.Run(Python.Program, "-B", Repository.PathOf("tests/EndToEnd/Native/arrays.py"), library.Folder);
        Assert.Equal("done\n", outcome.Expect(0).Output);
    }

    [Theory]
    [InlineData("HxPlugins.Native.runtimeconfig.json")]
    [InlineData("HxPlugins.Native.dll")]
    [InlineData("HxPlugins.Host.dll")]
    [InlineData("Newtonsoft.Json.dll")]
    public void A_missing_file_is_an_error_and_not_a_crash(string name)
    {
        string program = Compile("cc", [], "examples/c/strip_fin.c"), file = Path.Combine(library.Folder, name);
        File.Move(file, workspace.PathOf(name));
        try
        {
            Assert.Matches("cannot start HxPlugins|Could not load file", workspace.Run(program).Expect(1).Errors);
        }
        finally
        {
            File.Move(workspace.PathOf(name), file);
        }
    }

    private string Compile(string compiler, string[] options, params string[] sources)
    {
        string[] link = ["-I", library.Folder, "-L", library.Folder, "-lhxplugins", "-lm", $"-Wl,-rpath,{library.Folder}", "-o", "program"];
        string[] strict = ["-Wall", "-Wextra", "-pedantic", "-Werror"];
        workspace.Run(compiler, [.. options, .. strict, .. sources.Select(Repository.PathOf), .. link]).Expect(0);
        return workspace.PathOf("program");
    }
}
