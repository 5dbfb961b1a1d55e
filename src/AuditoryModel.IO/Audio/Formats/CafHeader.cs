using System.Buffers.Binary;

namespace AuditoryModel.IO;

/// <summary>Reads the chunks of a Core Audio Format file up to its samples.</summary>
internal static class CafHeader
{
    private const int FileHeaderBytes = 8;
    private const int DescriptionBytes = 32;
    private const int ChunkHeadBytes = 12;
    private const int EditCountBytes = 4;
    private const uint FloatFlag = 1;
    private const uint LittleEndianFlag = 2;

    /// <summary>Returns null for a codec that is not ours.</summary>
    public static PcmDecoder? Open(Stream stream)
    {
        var chunks = new ChunkReader(stream, bigEndian: true);
        long start = stream.Position;
        chunks.SkipWhole(FileHeaderBytes);
        var (id, size) = chunks.NextLong(idBytes: 4);
        if (id != "desc" || size < DescriptionBytes)
            throw ChunkReader.Damaged("it does not start with the format of its samples");
        ReadOnlySpan<byte> description = chunks.Bytes(DescriptionBytes);
        double rate = BinaryPrimitives.ReadDoubleBigEndian(description);
        int channels = int.CreateSaturating(chunks.UInt32(description[24..]));
        if (EncodingOf(chunks, description, channels) is not { } encoding)
            return null;

        size -= DescriptionBytes;
        while (id != "data")
        {
            chunks.SkipWhole(size);
            (id, size) = chunks.NextLong(idBytes: 4);
        }

        // A size of -1 means that the samples run to the end. A recorder that crashed leaves 0, or the edit count's 4.
        chunks.SkipWhole(EditCountBytes);
        bool isStated = size > EditCountBytes || (size == EditCountBytes && IsAtChunk(stream));
        long? byteCount = isStated ? size - EditCountBytes : RepeatedHeader.SampleBytes(stream, start);
        return new(stream, encoding, rate, channels, byteCount);
    }

    /// <summary>Tells a file that is truly empty, with tags after its data, from one with samples there.</summary>
    private static bool IsAtChunk(Stream stream)
    {
        Span<byte> head = stackalloc byte[ChunkHeadBytes];
        int read = stream.ReadAtLeast(head, ChunkHeadBytes, throwOnEndOfStream: false);
        long bytesLeft = stream.Length - stream.Position;
        stream.Position -= read;
        long size = BinaryPrimitives.ReadInt64BigEndian(head[4..]);
        return !head[..4].ContainsAnyExceptInRange((byte)'a', (byte)'z') && size >= 0 && size <= bytesLeft;
    }

    private static PcmEncoding? EncodingOf(ChunkReader chunks, ReadOnlySpan<byte> description, int channels)
    {
        var codec = description[8..12];
        if (codec.SequenceEqual("ulaw"u8))
            return new(PcmKind.MuLaw, 1);
        if (codec.SequenceEqual("alaw"u8))
            return new(PcmKind.ALaw, 1);
        if (!codec.SequenceEqual("lpcm"u8))
            return null;

        uint flags = chunks.UInt32(description[12..]);
        long frameBytes = chunks.UInt32(description[16..]);
        long bits = chunks.UInt32(description[28..]);
        int bytes = int.CreateSaturating(Math.Max((bits + 7) / 8, frameBytes / Math.Max(1, channels)));
        var kind = (flags & FloatFlag) != 0 ? PcmKind.Float : PcmKind.Signed;
        return new(kind, bytes, BigEndian: (flags & LittleEndianFlag) == 0);
    }
}
