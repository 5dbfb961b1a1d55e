using System.Buffers.Binary;

namespace AuditoryModel.IO;

/// <summary>Reads the chunks of a RIFF, RIFX or RF64 WAVE stream up to its samples.</summary>
internal static class WavHeader
{
    private const int Pcm = 1;
    private const int MicrosoftAdpcm = 2;
    private const int Float = 3;
    private const int ALaw = 6;
    private const int MuLaw = 7;
    private const int ImaAdpcm = 0x11;
    private const int Extensible = 0xFFFE;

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
                    ? throw ChunkReader.Damaged("its samples come before their format")
                    : Decoder(stream, format, bigEndian, DataBytes(stream, size, longSize));
            }

            byte[] body = chunks.Body(size, 1024);
            if (id == "fmt ")
                format = body;
            else if (id == "ds64")
                longSize = BinaryPrimitives.ReadInt64LittleEndian(body.AsSpan(8));
        }
    }

    /// <summary>The samples that follow, given the body of a format chunk. Returns null unless they are plain PCM.</summary>
    public static PcmDecoder? OpenPcm(Stream stream, ReadOnlySpan<byte> body, bool bigEndian, long? byteCount)
    {
        var format = Format.Read(new ChunkReader(stream, bigEndian), body);
        int bytes = Math.Max((format.Bits + 7) / 8, format.BlockBytes / Math.Max(1, format.Channels));
        PcmKind? kind = format.Tag switch
        {
            Pcm => bytes == 1 ? PcmKind.Unsigned : PcmKind.Signed,
            Float => PcmKind.Float,
            ALaw => PcmKind.ALaw,
            MuLaw => PcmKind.MuLaw,
            _ => null,
        };
        return kind is { } known ? new(stream, new(known, bytes, bigEndian), format.Rate, format.Channels, byteCount) : null;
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

    private static AudioDecoder? Decoder(Stream stream, ReadOnlySpan<byte> body, bool bigEndian, long? byteCount)
    {
        var format = Format.Read(new ChunkReader(stream, bigEndian), body);
        return format is { Tag: MicrosoftAdpcm or ImaAdpcm, Bits: 4 } && !bigEndian
            ? new AdpcmDecoder(stream, format.Tag == ImaAdpcm, format.Rate, format.Channels, format.BlockBytes, byteCount)
            : OpenPcm(stream, body, bigEndian, byteCount);
    }

    private readonly record struct Format(int Tag, int Channels, uint Rate, int BlockBytes, int Bits)
    {
        public static Format Read(ChunkReader chunks, ReadOnlySpan<byte> body)
        {
            int tag = chunks.UInt16(body);
            if (tag == Extensible)
                tag = chunks.UInt32(body[24..]) is <= 0xFFFF and var subformat ? (int)subformat : chunks.UInt16(body[24..]);
            return new(
                tag,
                Channels: chunks.UInt16(body[2..]),
                Rate: chunks.UInt32(body[4..]),
                BlockBytes: chunks.UInt16(body[12..]),
                Bits: chunks.UInt16(body[14..]));
        }
    }
}
