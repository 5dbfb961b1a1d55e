using System.Buffers.Binary;
using System.Text;

namespace AuditoryModel.IO;

/// <summary>Reads the header of a chunked audio file from a stream that need not be seekable.</summary>
internal sealed class ChunkReader(Stream stream, bool bigEndian)
{
    private const int MaxChunks = 10_000;
    private const int MaxChunkBytes = 256 << 20;
    private int chunks;

    public static BadInputException CutShort() => new("ends inside its header, before any samples; copy or export it again");

    public static BadInputException Damaged(string cause) => new($"is damaged: {cause}; export it again");

    public (string Id, uint Size) Next() => (NextId(4), UInt32(Bytes(4)));

    /// <summary>A chunk with a 64-bit size, known by the first four bytes of its name.</summary>
    public (string Id, long Size) NextLong(int idBytes)
    {
        string id = NextId(idBytes);
        byte[] size = Bytes(8);
        return (id, bigEndian ? BinaryPrimitives.ReadInt64BigEndian(size) : BinaryPrimitives.ReadInt64LittleEndian(size));
    }

    /// <summary>
    /// The start of a chunk, padded with zeros to <paramref name="length"/>. The rest of the chunk is passed over.
    /// </summary>
    public byte[] Body(uint size, int length)
    {
        if (size > MaxChunkBytes)
        {
            throw new BadInputException(Invariant(
                $"has a header that claims {size >> 20} MB, and the limit is {MaxChunkBytes >> 20} MB; export it again"));
        }

        var body = new byte[length];
        Bytes((int)Math.Min(size, length)).CopyTo(body, 0);
        Skip(Math.Max(0, (long)size - length) + size % 2);
        return body;
    }

    public byte[] Bytes(int count)
    {
        var bytes = new byte[count];
        return stream.ReadAtLeast(bytes, count, throwOnEndOfStream: false) == count ? bytes : throw CutShort();
    }

    public void Skip(long count)
    {
        if (stream.CanSeek)
            stream.Seek(Math.Min(count, stream.Length - stream.Position), SeekOrigin.Current);
        for (; !stream.CanSeek && count > 0; count -= 4096)
            Bytes((int)Math.Min(count, 4096));
    }

    /// <summary>Passes over bytes of a seekable stream, all of which must be there.</summary>
    public void SkipWhole(long count)
    {
        if (count < 0)
            throw Damaged("a chunk of its header has an impossible size");
        if (count > stream.Length - stream.Position)
            throw CutShort();
        stream.Position += count;
    }

    public int UInt16(ReadOnlySpan<byte> bytes) =>
        bigEndian ? BinaryPrimitives.ReadUInt16BigEndian(bytes) : BinaryPrimitives.ReadUInt16LittleEndian(bytes);

    public uint UInt32(ReadOnlySpan<byte> bytes) =>
        bigEndian ? BinaryPrimitives.ReadUInt32BigEndian(bytes) : BinaryPrimitives.ReadUInt32LittleEndian(bytes);

    private string NextId(int idBytes)
    {
        chunks++;
        return chunks <= MaxChunks
            ? Encoding.Latin1.GetString(Bytes(idBytes), 0, 4)
            : throw Damaged("no samples follow its header");
    }
}
