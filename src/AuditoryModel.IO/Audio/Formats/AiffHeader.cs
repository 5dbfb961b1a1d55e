using System.Buffers.Binary;
using System.Text;

namespace AuditoryModel.IO;

/// <summary>Reads the chunks of an AIFF or AIFF-C file, which may come in any order.</summary>
internal static class AiffHeader
{
    /// <summary>Starts after the first 12 bytes of a seekable stream. Returns null for a codec that is not ours.</summary>
    public static AudioDecoder? Open(Stream stream, bool compressed)
    {
        var chunks = new ChunkReader(stream, bigEndian: true);
        byte[]? common = null;
        long? start = null;
        while (common is null || start is null)
        {
            var (id, size) = chunks.Next();
            if (id == "SSND")
            {
                uint offset = chunks.UInt32(chunks.Bytes(8));
                start = stream.Position + offset;
                chunks.Skip(Math.Max(0L, size - 8L + size % 2));
            }
            else if (chunks.Body(size, 22) is var body && id == "COMM")
            {
                common = body;
            }
        }

        int channels = chunks.UInt16(common), bytes = (chunks.UInt16(common.AsSpan(6)) + 7) / 8;
        PcmEncoding? encoding = (compressed ? Encoding.Latin1.GetString(common, 18, 4).ToLowerInvariant() : "none") switch
        {
            "none" or "twos" or "in24" or "in32" => new(PcmKind.Signed, bytes, BigEndian: true),
            "sowt" => new(PcmKind.Signed, bytes),
            "fl32" => new(PcmKind.Float, 4, BigEndian: true),
            "fl64" => new(PcmKind.Float, 8, BigEndian: true),
            "raw " => new(PcmKind.Unsigned, 1),
            "ulaw" => new(PcmKind.MuLaw, 1),
            "alaw" => new(PcmKind.ALaw, 1),
            _ => null,
        };
        if (encoding is not { } known)
            return null;

        // The rate is an 80-bit float. A program that wrote to a pipe could not go back to fill in the frame count.
        double rate = Math.ScaleB(
            BinaryPrimitives.ReadUInt64BigEndian(common.AsSpan(10)), chunks.UInt16(common.AsSpan(8)) - 16_383 - 63);
        long byteCount = (long)chunks.UInt32(common.AsSpan(2)) * channels * known.Bytes;
        stream.Position = Math.Min(start.Value, stream.Length);
        return new PcmDecoder(
            stream, known, rate, channels, byteCount is 0 or (>= 0x7EFF_0000 and <= 0x7F00_0000) ? null : byteCount);
    }
}
