using System.Buffers.Binary;
using System.Text;

namespace AuditoryModel.IO;

/// <summary>Reads the header of a RIFF or IFF file from a stream that need not be seekable.</summary>
internal sealed class ChunkReader(Stream stream, bool bigEndian)
{
    private const int MaxChunks = 10_000, MaxChunkBytes = 256 << 20;
    private int chunks;

    public static BadInputException CutShort() => new("ends inside its header, before any samples; copy or export it again");

    public (string Id, uint Size) Next() => ++chunks <= MaxChunks
        ? (Encoding.Latin1.GetString(Bytes(4)), UInt32(Bytes(4)))
        : throw new BadInputException("is damaged: no samples follow its header; export it again");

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

    public int UInt16(ReadOnlySpan<byte> bytes) =>
        bigEndian ? BinaryPrimitives.ReadUInt16BigEndian(bytes) : BinaryPrimitives.ReadUInt16LittleEndian(bytes);

    public uint UInt32(ReadOnlySpan<byte> bytes) =>
        bigEndian ? BinaryPrimitives.ReadUInt32BigEndian(bytes) : BinaryPrimitives.ReadUInt32LittleEndian(bytes);
}
