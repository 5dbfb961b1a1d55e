namespace AuditoryModel.IO;

/// <summary>Recognises audio by its content, whatever the file is called.</summary>
internal static class AudioFormats
{
    /// <summary>Returns a decoder that owns <paramref name="stream"/>.</summary>
    public static AudioDecoder Open(Stream stream)
    {
        try
        {
            Span<byte> head = stackalloc byte[12];
            if (stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false) == 0)
                throw new BadInputException("is empty (0 bytes)");
            bool bigEndian = head.StartsWith("RIFX"u8);
            bool isWave = head.EndsWith("WAVE"u8) && (bigEndian || head.StartsWith("RIFF"u8) || head.StartsWith("RF64"u8));
            return (isWave ? WavHeader.Open(stream, bigEndian) : null) ?? throw new BadInputException("is not audio in a known format; use WAV");
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }
}
