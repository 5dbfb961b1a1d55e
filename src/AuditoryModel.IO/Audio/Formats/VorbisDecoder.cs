using NVorbis;

namespace AuditoryModel.IO;

/// <summary>Mono and stereo Ogg Vorbis, through NVorbis.</summary>
internal sealed class VorbisDecoder : BlockDecoder
{
    private const int LongestPage = 65_307;
    private readonly VorbisReader reader;
    private readonly float[] samples = new float[4096];
    private readonly Func<int> read;

    public VorbisDecoder(Stream stream)
        : base(stream)
    {
        long start = stream.Position;
        if (!EndsWhole(stream))
            Warning = "is cut short: its last Ogg page is missing";
        stream.Position = start;
        reader = Guarded("Ogg Vorbis", () => new VorbisReader(stream, closeOnDispose: false) { ClipSamples = false });
        SetLayout(reader.SampleRate, reader.Channels);
        read = () => reader.ReadSamples(samples, 0, samples.Length);
    }

    public override void Dispose()
    {
        reader.Dispose();
        base.Dispose();
    }

    protected override ReadOnlyMemory<float> NextBlock() => samples.AsMemory(0, Guarded("Ogg Vorbis", read));

    /// <summary>Whether the last page carries the flag for the end of the stream.</summary>
    private static bool EndsWhole(Stream stream)
    {
        var tail = new byte[Math.Min(stream.Length, LongestPage + 128)];
        stream.Seek(-tail.Length, SeekOrigin.End);
        stream.ReadExactly(tail);
        var page = tail.AsSpan(Math.Max(0, tail.AsSpan().LastIndexOf("OggS\0"u8)));
        if (page.Length < 27 || (page[5] & 4) == 0 || page.Length < 27 + page[26])
            return false;
        int length = 27 + page[26];
        foreach (byte segment in page.Slice(27, page[26]))
            length += segment;
        return length <= page.Length;
    }
}
