namespace HxPlugins.Hosting.Input;

/// <summary>What one reading of a job or a data file gathers on the way: the files that it opened, and notes for the user.</summary>
/// <param name="folder">What relative paths are relative to; empty for the current folder.</param>
internal sealed class InputContext(string folder = "")
{
    private readonly Dictionary<string, TextFile> files = [];
    private readonly List<string> notes = [];
    private readonly HashSet<string> noted = [];
    private readonly HashSet<string> topics = [];

    /// <summary>Every file read, so that none is overwritten by the results.</summary>
    public IEnumerable<string> Paths => files.Keys;

    /// <summary>Things the user should know that are not errors, each once.</summary>
    public IReadOnlyList<string> Notes => notes;

    public void Note(string note)
    {
        if (noted.Add(note))
        {
            notes.Add(note);
        }
    }

    /// <summary>True the first time that it is asked about a topic.</summary>
    public bool IsNewTopic(string topic) => topics.Add(topic);

    public TextFile Open(string path, long mostBytes, Place? namedAt = null)
    {
        string full = Path.Combine(folder, path);
        if (!File.Exists(full))
        {
            // The path may have been written on Windows, with backslashes.
            full = Path.Combine(folder, path.Replace('\\', Path.DirectorySeparatorChar));
        }

        if (!files.TryGetValue(full, out TextFile? file))
        {
            file = files[full] = TextFile.Open(full, mostBytes, namedAt);
        }

        if (file.IsEncodingAssumed)
        {
            Note($"{full} is not Unicode, and is read as Windows-1252. If names look wrong, save it as UTF-8.");
        }

        return file;
    }
}
