namespace AuditoryModel.IO;

/// <summary>Recognises audio by its content, whatever the file is called.</summary>
internal static class AudioFormats
{
    private const int HeadBytes = 12;

    private enum Kind
    {
        Unknown,
        Wave,
        Aiff,
        Plain,
        Flac,
        Mp3,
        Vorbis,
        Foreign,
    }

    /// <summary>Whether a file's content is audio, if only in a format that needs ffmpeg.</summary>
    public static bool IsAudio(string path)
    {
        using var stream = InputFile.Open(path);
        return Recognise(stream, 0, out _) != Kind.Unknown;
    }

    public static AudioDecoder Open(string path, RawPcm? raw)
    {
        var stream = InputFile.Open(path);
        try
        {
            if (stream.Length == 0)
                throw new BadInputException("is empty (0 bytes)");
            if (IsScore(stream))
                throw new BadInputException("is a score, not audio; measure it with 'auditory chords'");
            if (raw is not null)
                return Raw(stream, raw);
            if (Decode(stream, out string? format) is { } decoder)
                return decoder;
            stream.Dispose();
            return FfmpegDecoder.Open(path, format);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public static AudioDecoder OpenLive(Stream stream, RawPcm? raw)
    {
        if (raw is not null)
            return Raw(stream, raw);
        byte[] head = ReadHead(stream);
        if (IsWave(head))
        {
            return WavHeader.Open(stream, bigEndian: head[3] == 'X')
                ?? throw new BadInputException("is WAV in a codec that cannot be read from a pipe; send PCM, or name the file");
        }

        var spool = new Spool(head, stream);
        var decoder = Open(spool.Path, null);
        GC.KeepAlive(spool);
        return decoder;
    }

    /// <summary>A decoder that owns a seekable stream; or null, and the name of its format if that is known.</summary>
    public static AudioDecoder? Decode(Stream stream, out string? format)
    {
        var kind = Recognise(stream, 0, out format);
        var first = OpenCoded(stream, kind);
        if (first is Mp3Decoder { NeedsFfmpeg: true })
        {
            format = "MP3 at 8 kHz";
            return null;
        }

        return kind switch
        {
            Kind.Wave => WavHeader.Open(stream, bigEndian: format == "RIFX"),
            Kind.Aiff => AiffHeader.Open(stream, compressed: format == "AIFC"),
            Kind.Plain => PlainContainers.Open(stream),
            _ => first is null ? null : new JoinedDecoder(stream, first),
        };
    }

    /// <summary>The decoder of a later part of a joined file; null if nothing known starts there.</summary>
    public static AudioDecoder? OpenPart(Stream stream, long start) => OpenCoded(stream, Recognise(stream, start, out _));

    public static bool HasSignatureAt(Stream stream, long offset)
    {
        stream.Position = offset;
        return HasSignature(ReadHead(stream));
    }

    /// <summary>Leaves the stream at its start.</summary>
    private static bool IsScore(Stream stream)
    {
        byte[] head = HasSignatureAt(stream, 0) ? [] : new byte[Math.Min(stream.Length, ScoreFile.HeadBytes)];
        stream.Position = 0;
        int length = stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        return ScoreFile.Recognises(head.AsSpan(0, length));
    }

    private static AudioDecoder? OpenCoded(Stream stream, Kind kind) => kind switch
    {
        Kind.Flac => new FlacDecoder(stream),
        Kind.Mp3 => new Mp3Decoder(stream),
        Kind.Vorbis => new VorbisDecoder(stream),
        _ => null,
    };

    private static PcmDecoder Raw(Stream stream, RawPcm raw)
    {
        byte[] head = ReadHead(stream);
        if (HasSignature(head))
            throw new BadInputException("has a header that states its format; leave out --rate, which is for raw PCM");
        if (stream.CanSeek)
            stream.Position -= head.Length;
        return new(stream, raw.Layout, raw.SampleRate, raw.Channels, byteCount: null) { Unread = stream.CanSeek ? [] : head };
    }

    private static byte[] ReadHead(Stream stream)
    {
        var head = new byte[HeadBytes];
        return head[..stream.ReadAtLeast(head, HeadBytes, throwOnEndOfStream: false)];
    }

    /// <summary>Only marks too long for samples to spell by chance; the sync words of MP3 and AAC are not among them.</summary>
    private static bool HasSignature(ReadOnlySpan<byte> head) =>
        IsWave(head) || head.StartsWith("FORM"u8) || head.StartsWith("fLaC"u8) || head.StartsWith("OggS"u8)
        || PlainContainers.Recognises(head)
        || head is [(byte)'I', (byte)'D', (byte)'3', 2 or 3 or 4, ..]
            or [_, _, _, _, (byte)'f', (byte)'t', (byte)'y', (byte)'p', ..];

    private static bool IsWave(ReadOnlySpan<byte> head) =>
        head is [(byte)'R' or (byte)'B', _, _, _, _, _, _, _, (byte)'W', (byte)'A', (byte)'V', (byte)'E', ..];

    /// <summary>Leaves the stream where the format's decoder starts.</summary>
    private static Kind Recognise(Stream stream, long start, out string? format)
    {
        var buffer = new byte[512];
        var head = Head();
        for (int tags = 0; tags < 16 && AudioTags.Id3Length(head) > 0; tags++)
        {
            start += AudioTags.Id3Length(head);
            head = Head();
        }

        // Vorbis has a first page of 58 bytes; another first page after it starts a second stream, such as video.
        bool isVorbis = head.StartsWith("OggS"u8) && head.Length > 63
            && head[28..].StartsWith("\u0001vorbis"u8) && (head[63] & 2) == 0;
        var brand = head.Length >= HeadBytes ? head[8..HeadBytes] : [];
        (var kind, format, int skip) = head switch
        {
            _ when IsWave(head) => (Kind.Wave, head[3] == 'X' ? "RIFX" : "WAV in an uncommon codec", HeadBytes),
            _ when head.StartsWith("FORM"u8) && brand.StartsWith("AIF"u8) =>
                (Kind.Aiff, brand[3] == 'C' ? "AIFC" : "AIFF", HeadBytes),
            _ when head.StartsWith("fLaC"u8) => (Kind.Flac, "FLAC", 4),

            // NVorbis gives noise for more than two channels.
            _ when isVorbis && head[39] <= 2 => (Kind.Vorbis, "Ogg Vorbis", 0),
            _ when head.StartsWith("OggS"u8) =>
                (Kind.Foreign, isVorbis ? "Ogg Vorbis with more than two channels" : "Opus or another Ogg codec", 0),
            [_, _, _, _, (byte)'f', (byte)'t', (byte)'y', (byte)'p', ..]
                when !brand.StartsWith("hei"u8) && !brand.StartsWith("avi"u8) =>
                (Kind.Foreign, "M4A or MP4", 0),
            [0x1A, 0x45, 0xDF, 0xA3, ..] => (Kind.Foreign, "WebM or Matroska", 0),
            [0x30, 0x26, 0xB2, 0x75, ..] => (Kind.Foreign, "Windows Media", 0),
            [0xFF, 0xF1 or 0xF9, ..] => (Kind.Foreign, "AAC", 0),
            _ when PlainContainers.Name(head) is { } name => (Kind.Plain, $"{name} in a compressed codec", 0),
            _ when head.StartsWith("#!AMR"u8) => (Kind.Foreign, "AMR", 0),

            // These may hold MPEG audio, whose frames they interrupt with headers of their own.
            [0, 0, 1, 0xBA, ..] => (Kind.Foreign, "an MPEG program stream", 0),
            [0x47, _, _, _, ..] when head.Length > 376 && head[188] == 0x47 && head[376] == 0x47 && head[1] == 0x40 =>
                (Kind.Foreign, "an MPEG transport stream", 0),
            _ when head.StartsWith("RIFF"u8) && brand.StartsWith("AVI "u8) => (Kind.Foreign, "AVI", 0),
            _ when head.StartsWith("FLV\u0001"u8) => (Kind.Foreign, "Flash video", 0),
            _ when Mp3Decoder.FirstFrame(stream, start) is { } offset => (Kind.Mp3, "MP3", offset),
            _ => (Kind.Unknown, null, 0),
        };
        stream.Position = start + skip;
        return kind;

        ReadOnlySpan<byte> Head()
        {
            stream.Position = start;
            return buffer.AsSpan(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
        }
    }
}
