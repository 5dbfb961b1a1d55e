namespace AuditoryModel.IO;

/// <summary>All the parts of a file that was joined from several, at the rate and with the channels of the first.</summary>
internal sealed class JoinedDecoder : BlockDecoder
{
    private const int BlockFrames = 2048;
    private readonly float[] samples;
    private AudioDecoder part;
    private LayoutConverter? converter;

    public JoinedDecoder(Stream stream, AudioDecoder first)
        : base(stream)
    {
        part = first;
        IsLossy = first.IsLossy;
        SetLayout(first.SampleRate, first.Channels);
        samples = new float[BlockFrames * Channels];
    }

    public override bool IsLossy { get; }

    public override void Dispose()
    {
        part.Dispose();
        base.Dispose();
    }

    protected override ReadOnlyMemory<float> NextBlock()
    {
        while (true)
        {
            int frames = converter?.Read(samples) ?? part.Read(samples);
            if (frames > 0)
                return samples.AsMemory(0, frames * Channels);
            Warning ??= part.Warning;
            if (NextPart() is not { } next)
                return default;

            // The parts share the stream, which is all that they hold open.
            part = next;
            converter = part.SampleRate == SampleRate && part.Channels == Channels ? null : new(part, SampleRate, Channels);
            if (part.SampleRate > SampleRate)
            {
                Warning ??= Invariant(
                    $"changes to {part.SampleRate} Hz at {Seconds:0.###} s; what lies above {SampleRate / 2} Hz is left out");
            }
        }
    }

    private AudioDecoder? NextPart()
    {
        if (part.Successor is not null || part.RestOffset is not { } rest)
            return part.Successor;
        long start = AudioTags.Skip(Stream, rest);
        long unread = Stream.Length - start;
        if (unread == 0)
            return null;
        var next = AudioFormats.OpenPart(Stream, start);
        if (next is null)
            Warning = Invariant($"is read only to {Seconds:0.###} s: the {unread} bytes left are damaged or of another format");
        return next;
    }
}
