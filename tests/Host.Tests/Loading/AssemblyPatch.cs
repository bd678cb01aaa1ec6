using System.Buffers.Binary;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace HxPlugins.Host.Tests.Loading;

/// <summary>Changes what a built assembly references, as if it had been compiled against something else.</summary>
internal static class AssemblyPatch
{
    public static void SetReferenceVersion(string path, string name, Version version) => Patch(path, name, (metadata, reader, handle) =>
    {
        // A row of the AssemblyRef table starts with the four parts of the version (ECMA-335, II.22.5).
        Span<byte> row = metadata.AsSpan(reader.GetTableMetadataOffset(TableIndex.AssemblyRef)
            + ((MetadataTokens.GetRowNumber(handle) - 1) * reader.GetTableRowSize(TableIndex.AssemblyRef)));
        BinaryPrimitives.WriteInt16LittleEndian(row, (short)version.Major);
        BinaryPrimitives.WriteInt16LittleEndian(row[2..], (short)version.Minor);
    });

    public static void SetReferenceInitial(string path, string name, char initial) => Patch(path, name, (metadata, reader, handle) =>
        metadata[reader.GetHeapMetadataOffset(HeapIndex.String) + MetadataTokens.GetHeapOffset(reader.GetAssemblyReference(handle).Name)] =
            (byte)initial);

    private static void Patch(string path, string reference, Action<ArraySegment<byte>, MetadataReader, AssemblyReferenceHandle> change)
    {
        byte[] bytes = File.ReadAllBytes(path);
        using var image = new PEReader(new MemoryStream([.. bytes]));
        MetadataReader reader = image.GetMetadataReader();
        change(
            new ArraySegment<byte>(bytes, image.PEHeaders.MetadataStartOffset, image.PEHeaders.MetadataSize),
            reader,
            reader.AssemblyReferences.Single(handle => reader.GetString(reader.GetAssemblyReference(handle).Name) == reference));
        File.WriteAllBytes(path, bytes);
    }
}
