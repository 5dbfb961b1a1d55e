using NAudio.Wave;

namespace AuditoryModel.Interop;

/// <summary>
/// Passes audio on unchanged, and gives the mean of its channels to a <see cref="Tracker"/> on the thread that reads it.
/// When the source ends the last frames come out. If it then gives more, a new track begins at that time.
/// </summary>
public sealed class TrackingSampleProvider : ISampleProvider
{
    private readonly ISampleProvider source;
    private readonly Func<Tracker> startTrack;
    private readonly Downmix downmix;
    private readonly float[] mono = new float[4096];
    private Tracker? tracker;
    private long tracked;

    /// <summary>Puts a tracker between a source and its player.</summary>
    /// <param name="source">What is played.</param>
    /// <param name="settings">What to track.</param>
    /// <param name="level">How samples become sound pressure.</param>
    /// <param name="onFrame">Called from <see cref="Read"/>. The frame's values are valid only during the call.</param>
    public TrackingSampleProvider(ISampleProvider source, TrackSettings settings, Level level, Action<TrackFrame> onFrame)
    {
        int sampleRate = source.WaveFormat.SampleRate;
        this.source = source;
        downmix = new(source.WaveFormat.Channels);
        startTrack = () => new(sampleRate, settings, level, onFrame) { StartSeconds = (double)tracked / sampleRate };
        tracker = startTrack();
    }

    /// <summary>The source's format.</summary>
    public WaveFormat WaveFormat => source.WaveFormat;

    /// <summary>Reads from the source, and tracks what it gave.</summary>
    /// <exception cref="BadInputException">A sample is NaN or infinite.</exception>
    public int Read(Span<float> buffer)
    {
        int read = source.Read(buffer);
        if (read == 0 && !buffer.IsEmpty && tracked > 0)
        {
            tracker?.Finish();
            tracker = null;
        }

        for (int start = 0; start < read; start += mono.Length)
        {
            int count = downmix.Mix(buffer[start..Math.Min(read, start + mono.Length)], mono);
            tracker ??= startTrack();
            tracker.Push(mono.AsSpan(0, count));
            tracked += count;
        }

        return read;
    }
}
