using System.Buffers.Binary;

namespace AuditoryModel.IO;

/// <summary>Reads the chunks of a RIFF, RIFX or RF64 WAVE stream up to its samples.</summary>
internal static class WavHeader
{
    private const int Pcm = 1, MicrosoftAdpcm = 2, Float = 3, ALaw = 6, MuLaw = 7, ImaAdpcm = 0x11, Extensible = 0xFFFE;

    /// <summary>Starts after the first 12 bytes. Returns null for a codec that is not ours.</summary>
    public static AudioDecoder? Open(Stream stream, bool bigEndian)
    {
        var chunks = new ChunkReader(stream, bigEndian);
        byte[]? format = null;
        long? longSize = null;
        while (true)
        {
            var (id, size) = chunks.Next();
            if (id == "data")
            {
                return format is null
                    ? throw new BadInputException("is damaged: its samples come before their format; export it again")
                    : Decoder(stream, chunks, format, bigEndian, DataBytes(stream, size, longSize));
            }

            byte[] body = chunks.Body(size, 1024);
            if (id == "fmt ")
                format = body;
            else if (id == "ds64")
                longSize = BinaryPrimitives.ReadInt64LittleEndian(body.AsSpan(8));
        }
    }

    /// <summary>Null where the samples run to the end of the stream.</summary>
    private static long? DataBytes(Stream stream, uint size, long? longSize)
    {
        if (size == uint.MaxValue && longSize > 0)
            return longSize;

        // A recorder that crashed leaves 0. Programs that write to a pipe leave that, or a size at or near 2 or 4 GB.
        if (size is 0 or >= 0xFFFF_F000 or (>= 0x7FFF_0000 and <= 0x8000_0000))
            return size == 0 && IsAtTags(stream) ? 0 : null;
        return size;
    }

    private static bool IsAtTags(Stream stream)
    {
        if (!stream.CanSeek)
            return false;
        Span<byte> id = stackalloc byte[4];
        stream.Seek(-stream.ReadAtLeast(id, 4, throwOnEndOfStream: false), SeekOrigin.Current);
        return id.SequenceEqual("LIST"u8) || id.SequenceEqual("id3 "u8);
    }

    private static AudioDecoder? Decoder(
        Stream stream, ChunkReader chunks, ReadOnlySpan<byte> format, bool bigEndian, long? byteCount)
    {
        int tag = chunks.UInt16(format), channels = chunks.UInt16(format[2..]);
        int blockBytes = chunks.UInt16(format[12..]), bits = chunks.UInt16(format[14..]);
        uint rate = chunks.UInt32(format[4..]);
        if (tag == Extensible)
            tag = chunks.UInt32(format[24..]) is <= 0xFFFF and var subformat ? (int)subformat : chunks.UInt16(format[24..]);
        if (tag is MicrosoftAdpcm or ImaAdpcm && bits == 4 && !bigEndian)
            return new AdpcmDecoder(stream, tag == ImaAdpcm, rate, channels, blockBytes, byteCount);

        int bytes = Math.Max((bits + 7) / 8, blockBytes / Math.Max(1, channels));
        PcmKind? kind = tag switch
        {
            Pcm => bytes == 1 ? PcmKind.Unsigned : PcmKind.Signed,
            Float => PcmKind.Float,
            ALaw => PcmKind.ALaw,
            MuLaw => PcmKind.MuLaw,
            _ => null,
        };
        return kind is { } known ? new PcmDecoder(stream, new(known, bytes, bigEndian), rate, channels, byteCount) : null;
    }
}
