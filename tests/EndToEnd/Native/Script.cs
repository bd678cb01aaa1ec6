using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;

namespace HxPlugins.EndToEnd.Native;

/// <summary>Exports a job as a unit, and drives that through scripted.c. Each command gives a reply, which running fills in.</summary>
internal sealed class Script
{
    private readonly BuiltLibrary library;
    private readonly Workspace workspace;
    private readonly List<(string Line, Reply Reply)> commands = [];
    private readonly XElement description;

    public Script(BuiltLibrary library, string job, params string[] options)
    {
        (this.library, workspace, Folder) = (library, library.Workspace, library.Workspace.PathOf(Path.GetRandomFileName()));
        workspace.Hxp(["fmu", workspace.Write("unit.json", job), "--native", library.Folder, .. options]).Expect(0);
        ZipFile.ExtractToDirectory(workspace.PathOf("unit.fmu"), Folder);
        description = XDocument.Load(Path.Combine(Folder, "modelDescription.xml")).Root!;
    }

    /// <summary>Where the unit is unpacked.</summary>
    public string Folder { get; }

    public bool IsForWine { get; init; }

    /// <summary>A command of scripted.c, or the name of an FMI function.</summary>
    public Reply Add(params object[] words)
    {
        commands.Add((string.Join('\t', words.Select(word => Convert.ToString(word, CultureInfo.InvariantCulture))), new Reply()));
        return commands[^1].Reply;
    }

    public Reply Open(string? folder = null, bool logs = false, bool isModelExchange = false)
    {
        folder = (IsForWine ? "Z:" : "") + (folder ?? Folder);
        string binary = IsForWine ? $"{folder}/binaries/win64/unit.dll".Replace('/', '\\') : $"{folder}/binaries/linux64/unit.so";
        return Add("open", binary, $"file:{folder}/resources", description.Attribute("guid")!.Value, isModelExchange ? 0 : 1, logs ? 1 : 0);
    }

    public Reply Initialize()
    {
        Add("fmi2EnterInitializationMode");
        return Add("fmi2ExitInitializationMode");
    }

    public Reply Set(string name, double value) => Access("fmi2Set", name, value);

    public Reply Get(string name) => Access("fmi2Get", name, 0);

    public void Run()
    {
        string program = library.Compile(IsForWine ? BuiltLibrary.WindowsCompiler : "cc", ["-std=c11"], "tests/EndToEnd/Native/scripted.c");
        workspace.Write("script.txt", string.Concat(commands.Select(command => command.Line + "\n")));
        Outcome outcome = IsForWine ? workspace.Run("wine", program, "script.txt") : workspace.Run(program, "script.txt");
        int done = 0;
        foreach (string[] words in outcome.Expect(0).Output.ReplaceLineEndings("\n").Split('\n').Select(line => line.Split('\t')))
        {
            if (words is ["log", _, var message])
            {
                commands[done].Reply.Log += message;
            }
            else if (words is [_, var status, var value])
            {
                Reply reply = commands[done++].Reply;
                reply.Status = int.Parse(status, CultureInfo.InvariantCulture);
                reply.Value = double.Parse(value, CultureInfo.InvariantCulture);
            }
        }

        Assert.Equal(commands.Count, done);
        Directory.Delete(Folder, recursive: true);
    }

    private Reply Access(string function, string name, double value)
    {
        XElement variable = description.Descendants("ScalarVariable").Single(each => each.Attribute("name")!.Value == name);
        return Add(function + variable.Elements().Single().Name, variable.Attribute("valueReference")!.Value, value);
    }

    public sealed class Reply
    {
        public int Status { get; set; }

        /// <summary>Reading it also checks that the command succeeded.</summary>
        public double Value { get => Status == 0 ? field : throw new InvalidOperationException($"Status {Status}: {Log}"); set; }

        public string Log { get; set; } = "";

        /// <summary>The command must have given fmi2Error, and logged this.</summary>
        public void AssertFailed(string cause)
        {
            Assert.Equal(3, Status);
            Assert.Contains(cause, Log);
        }
    }
}
