using System.Collections.Concurrent;

namespace HxPlugins.Hosting.Input;

/// <summary>What one reading of a job or a data file gathers on the way: the files that it opened, and notes for the user.</summary>
/// <param name="folder">What relative paths are relative to; empty for the current folder.</param>
internal sealed class InputContext(string folder = "")
{
    private readonly Dictionary<string, TextFile> files = [];
    private readonly List<string> notes = [];
    private readonly HashSet<string> noted = [];
    private readonly HashSet<string> topics = [];

    // Most jobs have none, and the code for a collection of tuples is compiled at run time, which would slow their start.
    private ConcurrentDictionary<(string Owner, string Note), bool>? ofRows;

    /// <summary>Every file read, so that none is overwritten by the results.</summary>
    public IEnumerable<string> Paths => files.Keys.Where(path => !DataUri.Is(path));

    /// <summary>Things the user should know that are not errors, each once.</summary>
    public IReadOnlyList<string> Notes => notes;

    public WrittenUnits Written { get; } = new();

    public void Note(string note)
    {
        if (noted.Add(note))
        {
            notes.Add(note);
        }
    }

    /// <summary>Keeps a note that only computing a row has brought to light. Any thread may call it.</summary>
    public void NoteOfRow(string owner, string note) =>
        LazyInitializer.EnsureInitialized(ref ofRows, static () => []).TryAdd((owner, note), true);

    /// <summary>Adds the notes of rows to <see cref="Notes"/>, in one order for any threads, and gives the new ones.</summary>
    public string[] GatherNotesOfRows() => ofRows is null ? [] : Gather(ofRows.Keys);

    private string[] Gather(IEnumerable<(string Owner, string Note)> found)
    {
        lock (notes)
        {
            int before = notes.Count;
            foreach ((string owner, string note) in found.Order().Where(each => !noted.Contains(each.Note)))
            {
                Note($"{owner}: {note}");
            }

            return [.. notes.Skip(before)];
        }
    }

    /// <summary>True the first time that it is asked about a topic.</summary>
    public bool IsNewTopic(string topic) => topics.Add(topic);

    public TextFile Open(string path, long mostBytes, Place? namedAt = null)
    {
        bool isData = DataUri.Is(path);
        string full = isData ? path : Path.Combine(folder, path);
        if (!isData && !File.Exists(full))
        {
            // The path may have been written on Windows, with backslashes.
            full = Path.Combine(folder, path.Replace('\\', Path.DirectorySeparatorChar));
        }

        if (!files.TryGetValue(full, out TextFile? file))
        {
            file = files[full] = isData ? DataUri.Open(path, namedAt) : TextFile.Open(full, mostBytes, namedAt);
        }

        if (file.IsEncodingAssumed)
        {
            Note($"{file.Name} is not Unicode, and is read as Windows-1252. If names look wrong, save it as UTF-8.");
        }

        return file;
    }
}
