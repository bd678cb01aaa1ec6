using System.Text;

namespace HxPlugins.Hosting;

/// <summary>A job in JSON, or a table of measurements as CSV or .xlsx. It may be used any number of times.</summary>
public sealed class JobInput
{
    private readonly string? path;
    private readonly TextFile? text;
    private readonly string folder;

    private JobInput(string? path, TextFile? text, string? folder)
    {
        this.path = path;
        this.text = text;
        this.folder = folder ?? "";
    }

    /// <summary>A file, which is read each time it is used. The paths in a job are relative to the job's folder.</summary>
    public static JobInput FromFile(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new JobInput(path, null, null);
    }

    /// <summary>Text that is in memory.</summary>
    /// <param name="text">The JSON or the CSV.</param>
    /// <param name="folder">What its paths are relative to; by default the current folder.</param>
    /// <param name="name">What messages call it.</param>
    /// <exception cref="InputException">It is too large.</exception>
    public static JobInput FromText(string text, string? folder = null, string name = "the input")
    {
        ArgumentNullException.ThrowIfNull(text);
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(text));
        return FromStream(stream, folder, name);
    }

    /// <summary>A stream, which is read to its end at once and left open.</summary>
    /// <param name="stream">The JSON or the CSV, in any encoding that a file may have, or a workbook.</param>
    /// <param name="folder">What its paths are relative to; by default the current folder.</param>
    /// <param name="name">What messages call it.</param>
    /// <exception cref="InputException">It is too large, or is neither text nor an .xlsx workbook.</exception>
    public static JobInput FromStream(Stream stream, string? folder = null, string name = "the input")
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return new JobInput(null, TextFile.FromStream(name, stream), folder);
    }

    /// <summary>Text of any size, since it may hold its tables.</summary>
    internal static JobInput FromCaller(string text) => new(null, TextFile.FromBytes("the job", Encoding.UTF8.GetBytes(text)), null);

    internal TextFile OpenJob(out InputContext context)
    {
        context = new InputContext(Path.GetDirectoryName(path) ?? folder);
        return text ?? context.Open(Path.GetFileName(path!), Limits.JsonBytes);
    }

    /// <summary>A table names no files. The caller's settings may, and those paths are not relative to the table's file.</summary>
    internal TextFile OpenTable(out InputContext context)
    {
        context = new InputContext(folder);
        return text ?? context.Open(path!, Limits.CsvBytes);
    }
}
