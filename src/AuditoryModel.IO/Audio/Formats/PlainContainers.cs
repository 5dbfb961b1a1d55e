namespace AuditoryModel.IO;

/// <summary>The containers besides WAV and AIFF that mostly hold plain PCM: NIST SPHERE, Wave64, CAF and AU.</summary>
internal static class PlainContainers
{
    private const int HeadBytes = 12;

    private static ReadOnlySpan<byte> Wave64Mark => [0x72, 0x69, 0x66, 0x66, 0x2E, 0x91, 0xCF, 0x11];

    /// <summary>Whether the first 12 bytes or more of a stream are those of one of these containers.</summary>
    public static bool Recognises(ReadOnlySpan<byte> head) => Name(head) is not null;

    public static string? Name(ReadOnlySpan<byte> head) => head switch
    {
        _ when head.StartsWith("NIST_1A"u8) => "NIST SPHERE",
        _ when head.StartsWith(Wave64Mark) => "Wave64",
        _ when head.StartsWith("caff"u8) => "CAF",
        _ when head.StartsWith(".snd"u8) || head.StartsWith("dns."u8) => "AU",
        _ => null,
    };

    /// <summary>Starts at the container's first byte in a seekable stream. Returns null for a codec that is not ours.</summary>
    public static AudioDecoder? Open(Stream stream)
    {
        Span<byte> head = stackalloc byte[HeadBytes];
        int read = stream.ReadAtLeast(head, HeadBytes, throwOnEndOfStream: false);
        stream.Position -= read;
        return Name(head[..read]) switch
        {
            "NIST SPHERE" => SphereHeader.Open(stream),
            "Wave64" => Wave64Header.Open(stream),
            "CAF" => CafHeader.Open(stream),
            "AU" => AuHeader.Open(stream, bigEndian: head[0] == '.'),
            _ => null,
        };
    }
}
