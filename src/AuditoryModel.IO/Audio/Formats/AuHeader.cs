namespace AuditoryModel.IO;

/// <summary>Reads the header of a Sun or NeXT AU file: six words, then a note of any length.</summary>
internal static class AuHeader
{
    private const int FixedBytes = 24;

    /// <summary>Returns null for a codec that is not ours.</summary>
    public static PcmDecoder? Open(Stream stream, bool bigEndian)
    {
        var reader = new ChunkReader(stream, bigEndian);
        ReadOnlySpan<byte> header = reader.Bytes(FixedBytes);
        uint headerBytes = reader.UInt32(header[4..]);
        uint dataBytes = reader.UInt32(header[8..]);
        uint code = reader.UInt32(header[12..]);
        uint rate = reader.UInt32(header[16..]);
        int channels = int.CreateSaturating(reader.UInt32(header[20..]));
        PcmEncoding? encoding = code switch
        {
            1 => new(PcmKind.MuLaw, 1),
            >= 2 and <= 5 => new(PcmKind.Signed, (int)code - 1, bigEndian),
            6 => new(PcmKind.Float, 4, bigEndian),
            7 => new(PcmKind.Float, 8, bigEndian),
            27 => new(PcmKind.ALaw, 1),
            _ => null,
        };
        if (encoding is not { } known)
            return null;
        if (headerBytes < FixedBytes)
            throw ChunkReader.Damaged("its samples start inside its header");
        reader.SkipWhole(headerBytes - FixedBytes);

        // Nothing follows the samples, so the stated size matters only where the file falls short of it.
        bool isShort = dataBytes != uint.MaxValue && dataBytes > stream.Length - stream.Position;
        return new(stream, known, rate, channels, isShort ? dataBytes : null);
    }
}
