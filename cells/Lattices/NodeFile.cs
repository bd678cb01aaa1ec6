using HxPlugins.Cells.Algebra;
using HxPlugins.Sections;

namespace HxPlugins.Cells.Lattices;

/// <summary>
/// A lattice's nodes on disk. The file is replaced whole by renaming, and ends in a checksum, so a reader gets good nodes or none. When
/// two processes write at once, one's newest nodes may be lost. No fault here costs more than solving again.
/// </summary>
internal sealed class NodeFile
{
    // A larger file is not read. This is several times what a full lattice takes.
    private const int LargestFile = 1 << 18;
    private const int ChecksumSize = 16;

    // Another build of the solver may share the folder, so its files are given this long.
    private static readonly TimeSpan KeptFor = TimeSpan.FromDays(90);

    private readonly string path;
    private readonly Checksum start;

    public NodeFile(string folder, string name)
    {
        // This id changes with any change to the solver's code.
        string version = typeof(NodeFile).Module.ModuleVersionId.ToString("N");
        path = Path.Combine(folder, version, $"{name}.cell");
        start = Checksum.Empty.Add(version.AsSpan()).Add(name.AsSpan());
    }

    /// <summary>Adds the file's nodes to those that are known.</summary>
    public void Load(IDictionary<NodeKey, LatticeNode> nodes)
    {
        byte[] bytes = Read();
        int length = bytes.Length - ChecksumSize;
        if (length <= 0 || BitConverter.ToUInt128(bytes, length) != start.Add<byte>(bytes.AsSpan(0, length)).Value)
        {
            return;
        }

        using var reader = new BinaryReader(new MemoryStream(bytes));
        while (reader.BaseStream.Position < length)
        {
            nodes.TryAdd(
                new NodeKey(reader.ReadInt16(), reader.ReadInt16(), (WallCondition)reader.ReadByte()),
                new LatticeNode(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadBoolean()));
        }
    }

    /// <summary>Writes the nodes, with any that another process has added meanwhile.</summary>
    public void Save(IDictionary<NodeKey, LatticeNode> nodes)
    {
        Load(nodes);
        var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach ((NodeKey key, LatticeNode node) in nodes)
        {
            writer.Write((short)key.Column);
            writer.Write((short)key.Row);
            writer.Write((byte)key.Wall);
            writer.Write(node.Value);
            writer.Write(node.Error);
            writer.Write(node.EntranceUnits);
            writer.Write(node.IsUnstable);
        }

        writer.Write(BitConverter.GetBytes(start.Add<byte>(bytes.ToArray()).Value));
        string draft = $"{path}.{Guid.NewGuid():N}.tmp";
        Try(() =>
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllBytes(draft, bytes.ToArray());
            File.Move(draft, path, overwrite: true);
        });
        Try(() => File.Delete(draft));
        Try(Prune);
    }

    /// <summary>Deletes the old results of other builds, and their folders if nothing else is in them.</summary>
    private void Prune()
    {
        DirectoryInfo own = new FileInfo(path).Directory!;
        foreach (DirectoryInfo build in own.Parent!.GetDirectories())
        {
            if (build.Name != own.Name && build.LinkTarget is null && Guid.TryParseExact(build.Name, "N", out _)
                && DateTime.UtcNow - build.LastWriteTimeUtc > KeptFor)
            {
                Try(() =>
                {
                    Array.ForEach([.. build.GetFiles("*.cell"), .. build.GetFiles("*.cell.*.tmp")], file => file.Delete());
                    build.Delete(recursive: false);
                });
            }
        }
    }

    private byte[] Read()
    {
        byte[] bytes = [];
        Try(() => bytes = new FileInfo(path) is { Exists: true, Length: > 0 and <= LargestFile } ? File.ReadAllBytes(path) : []);
        return bytes;
    }

    private static void Try(Action access)
    {
        try
        {
            access();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // The folder may be full, read-only, or being emptied.
        }
    }
}
