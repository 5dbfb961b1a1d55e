namespace AuditoryModel.IO;

/// <summary>A decoder of a format that can only be decoded a whole block at a time.</summary>
internal abstract class BlockDecoder(Stream stream) : AudioDecoder(stream)
{
    private ReadOnlyMemory<float> ready;
    private bool ended;

    /// <summary>The time reached by the blocks so far.</summary>
    protected double Seconds => (double)Frames / SampleRate;

    protected long Frames { get; private set; }

    public sealed override int Read(Span<float> interleaved)
    {
        if (ready.IsEmpty && !ended)
        {
            ready = NextBlock();
            ended = ready.IsEmpty;
            Frames += ready.Length / Channels;
        }

        int frames = Math.Min(ready.Length, interleaved.Length) / Channels;
        ready.Span[..(frames * Channels)].CopyTo(interleaved);
        ready = ready[(frames * Channels)..];
        return frames;
    }

    /// <summary>Another library's decoder may throw anything at a damaged file.</summary>
    protected static T Guarded<T>(string format, Func<T> decode)
    {
        try
        {
            return decode();
        }
        catch (Exception error) when (error is not BadInputException)
        {
            throw new BadInputException($"is a damaged {format} file; copy or export it again", error);
        }
    }

    /// <summary>The interleaved samples of the next block, valid until the next call; empty at the end.</summary>
    protected abstract ReadOnlyMemory<float> NextBlock();

    protected void WarnIfShorterThan(long claimedFrames)
    {
        if (Frames < claimedFrames)
            Warning = CutShort(claimedFrames - Frames);
    }
}
