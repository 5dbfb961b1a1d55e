using NVorbis;

namespace AuditoryModel.IO;

/// <summary>One link of a mono or stereo Ogg Vorbis file, through NVorbis.</summary>
internal sealed class VorbisDecoder : BlockDecoder
{
    private readonly VorbisReader reader;
    private readonly float[] samples = new float[4096];
    private readonly Func<int> read;

    public VorbisDecoder(Stream stream)
        : base(stream)
    {
        long start = stream.Position;
        var link = OggLink.Scan(stream, start);
        Warning = link.Fault;
        RestOffset = link.End;
        reader = Guarded("Ogg Vorbis", () => new VorbisReader(new StreamWindow(stream, start, link.End)) { ClipSamples = false });
        SetLayout(reader.SampleRate, reader.Channels);
        read = () => reader.ReadSamples(samples, 0, samples.Length);
    }

    public override bool IsLossy => true;

    public override void Dispose()
    {
        reader.Dispose();
        base.Dispose();
    }

    protected override ReadOnlyMemory<float> NextBlock() => samples.AsMemory(0, Guarded("Ogg Vorbis", read));
}
