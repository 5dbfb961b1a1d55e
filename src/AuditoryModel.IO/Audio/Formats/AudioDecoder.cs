namespace AuditoryModel.IO;

/// <summary>One pass over the interleaved samples of an audio stream, with full scale at ±1.</summary>
internal abstract class AudioDecoder(Stream stream) : IDisposable
{
    public int SampleRate { get; private set; }

    public int Channels { get; private set; }

    /// <summary>Once the end is reached: what was wrong with a stream that could still be read, or null.</summary>
    public string? Warning { get; protected set; }

    /// <summary>Whether the codec adds noise of its own.</summary>
    public virtual bool IsLossy => false;

    /// <summary>Once the end is reached: where in the stream another part of a joined file may start.</summary>
    public long? RestOffset { get; protected set; }

    /// <summary>Once the end is reached: the decoder of a next part that has no header of its own.</summary>
    public AudioDecoder? Successor { get; protected set; }

    protected Stream Stream => stream;

    /// <summary>
    /// Reads whole frames into a buffer that holds at least one, and returns how many. That is 0 only at the end.
    /// </summary>
    public abstract int Read(Span<float> interleaved);

    /// <summary>
    /// Passes over up to <paramref name="frames"/> frames where that is quicker than reading; returns how many.
    /// </summary>
    public virtual long Skip(long frames) => 0;

    public virtual void Dispose() => stream.Dispose();

    protected string CutShort(long missingFrames) =>
        Invariant($"is cut short: its header claims {(double)missingFrames / SampleRate:0.###} s more than it holds");

    protected void SetLayout(double sampleRate, int channels)
    {
        if (!(sampleRate >= Limits.MinSampleRate && sampleRate <= Limits.MaxSampleRate))
        {
            throw new BadInputException(Invariant(
                $"has a sample rate of {sampleRate:G10} Hz; the limits are {Limits.MinSampleRate} and {Limits.MaxSampleRate} Hz"));
        }

        if (channels < 1 || channels > Limits.MaxAudioChannels)
            throw new BadInputException(Invariant($"has {channels} channels; the limits are 1 and {Limits.MaxAudioChannels}"));
        SampleRate = (int)Math.Round(sampleRate);
        Channels = channels;
    }
}
