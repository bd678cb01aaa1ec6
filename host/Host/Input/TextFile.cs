using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;

namespace HxPlugins.Hosting.Input;

/// <summary>
/// Text in whatever encoding it was saved: UTF-8, UTF-16 or UTF-32 with or without a mark, else Windows-1252.
/// It can be read any number of times, also when it came from a pipe. A workbook is held the same way, for <see cref="Workbook"/>.
/// </summary>
internal sealed class TextFile
{
    private const int WindowsWestern = 1252;

    private readonly Func<Stream> open;
    private readonly Encoding? encoding;
    private SheetLooks? looks;

    private TextFile(string name, Func<Stream> open)
    {
        Name = name;
        this.open = open;
        using Stream stream = open();
        encoding = DetectEncoding(stream);
    }

    public string Name { get; }

    /// <summary>Empty unless the text is that of a workbook's sheet.</summary>
    public SheetLooks Looks => looks ??= new();

    /// <summary>Whether it is in some old code page, which a file does not name.</summary>
    public bool IsEncodingAssumed => encoding?.CodePage == WindowsWestern;

    /// <summary>Whether it is a ZIP archive, as an .xlsx file is.</summary>
    public bool IsWorkbook => encoding is null;

    /// <param name="path">The file.</param>
    /// <param name="mostBytes">Its greatest allowed size.</param>
    /// <param name="namedAt">Where the path was written, if in another file.</param>
    public static TextFile Open(string path, long mostBytes, Place? namedAt = null)
    {
        try
        {
            using FileStream stream = OpenRead(path);
            return stream.CanSeek && stream.Length > 0
                ? stream.Length <= mostBytes ? new TextFile(path, () => OpenRead(path)) : throw TooLarge(path, mostBytes)
                : FromStream(path, stream);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "it is a folder. Name a file."
                : e is FileNotFoundException or DirectoryNotFoundException or ArgumentException ? "there is no such file. Check the path."
                : e.Message;
            string problem = path.Any(char.IsControl)
                ? "the path has a control character, since JSON reads \\t, \\n and the like as such. Write / or \\\\ between folders."
                : $"cannot read '{path}': {cause}";
            throw namedAt?.Error(problem) ?? new InputException(problem);
        }
    }

    public static TextFile FromStream(string name, Stream stream)
    {
        using var copy = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int read; (read = stream.Read(buffer)) > 0;)
        {
            copy.Write(buffer, 0, copy.Length + read <= Limits.JsonBytes ? read : throw TooLarge(name, Limits.JsonBytes));
        }

        return FromBytes(name, copy.ToArray());
    }

    public static TextFile FromBytes(string name, byte[] bytes, SheetLooks? looks = null) =>
        new(name, () => new MemoryStream(bytes)) { looks = looks };

    public Stream OpenBytes() => new BufferedStream(open());

    public StreamReader OpenReader() => IsWorkbook
        ? throw new Place(Name).Error("it is a workbook or an archive, and text is needed here. Name the JSON file.")
        : new(open(), encoding, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 16);

    public string ReadAll()
    {
        using StreamReader reader = OpenReader();
        return reader.ReadToEnd();
    }

    // A spreadsheet keeps its file open for writing.
    private static FileStream OpenRead(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);

    private static InputException TooLarge(string name, long mostBytes) =>
        new Place(name).Error(Invariant($"it is larger than the limit of {mostBytes >> 20} MiB. Split it into smaller files."));

    private Encoding? DetectEncoding(Stream stream)
    {
        byte[] buffer = new byte[1 << 16];
        int length = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        return buffer.AsSpan(0, length) switch
        {
            [0x50, 0x4B, 3, 4, ..] => null,
            [0xD0, 0xCF, 0x11, 0xE0, ..] =>
                throw new Place(Name).Error("it is an old .xls workbook, or one with a password. Save it as .xlsx without one, or as CSV."),
            [0x1F, 0x8B, ..] => throw new Place(Name).Error("it is an archive, not text. Unpack it."),

            // The reader follows a byte-order mark, whatever it is told.
            [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0xEF, 0xBB, 0xBF, ..] or [0, 0, 0xFE, 0xFF, ..] => Encoding.UTF8,
            [not 0, 0, 0, 0, ..] => Encoding.UTF32,
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => IsUtf8(stream, buffer, length) ? Encoding.UTF8 : Windows1252(),
        };
    }

    [MethodImpl(MethodImplOptions.NoInlining)] // or every job would load the code pages
    private static Encoding Windows1252() => CodePagesEncodingProvider.Instance.GetEncoding(WindowsWestern)!;

    private static bool IsUtf8(Stream stream, byte[] buffer, int length)
    {
        while (length == buffer.Length)
        {
            // The last character may be cut short, so it goes with the next piece.
            int cut = length - 1;
            while (cut > length - 4 && (buffer[cut] & 0xC0) == 0x80)
            {
                cut--;
            }

            if (!Utf8.IsValid(buffer.AsSpan(0, cut)))
            {
                return false;
            }

            buffer.AsSpan(cut).CopyTo(buffer);
            length -= cut;
            length += stream.ReadAtLeast(buffer.AsSpan(length), buffer.Length - length, throwOnEndOfStream: false);
        }

        return Utf8.IsValid(buffer.AsSpan(0, length));
    }
}
