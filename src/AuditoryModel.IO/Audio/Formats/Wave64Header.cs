namespace AuditoryModel.IO;

/// <summary>Reads the chunks of a Wave64 file: WAV with GUIDs for names, and 64-bit sizes that count the chunk's head.</summary>
internal static class Wave64Header
{
    private const int FileHeaderBytes = 40;
    private const int GuidBytes = 16;
    private const int ChunkHeadBytes = 24;
    private const int FormatBytes = 40;

    // A program that wrote to a pipe leaves no size, or one near the largest that there is.
    private const long UnknownBytes = 1L << 62;

    /// <summary>Returns null for a codec that is not ours.</summary>
    public static PcmDecoder? Open(Stream stream)
    {
        var chunks = new ChunkReader(stream, bigEndian: false);
        long start = stream.Position;
        chunks.SkipWhole(FileHeaderBytes);
        byte[]? format = null;
        while (true)
        {
            var (id, size) = chunks.NextLong(GuidBytes);
            if (id == "data")
            {
                long? byteCount = size is <= ChunkHeadBytes or >= UnknownBytes
                    ? RepeatedHeader.SampleBytes(stream, start)
                    : size - ChunkHeadBytes;
                return format is null
                    ? throw ChunkReader.Damaged("its samples come before their format")
                    : WavHeader.OpenPcm(stream, format, bigEndian: false, byteCount);
            }

            if (size < ChunkHeadBytes)
                throw ChunkReader.Damaged("a chunk of its header has an impossible size");
            long bytesLeft = size - ChunkHeadBytes;
            if (id == "fmt ")
            {
                format = chunks.Bytes((int)Math.Min(bytesLeft, FormatBytes));
                bytesLeft -= format.Length;
                Array.Resize(ref format, FormatBytes);
            }

            long padding = -size & 7;
            chunks.SkipWhole(bytesLeft + padding);
        }
    }
}
