using System.Numerics;

namespace AuditoryModel;

/// <summary>
/// The latest decimated activity of every channel, in a ring per group. Frames before the first read as silence.
/// </summary>
internal sealed class ActivityHistory
{
    private readonly AlignedBuffer<float> rings;
    private readonly int lanes;
    private readonly int factor;
    private readonly double centre;

    /// <param name="layout">The channels.</param>
    /// <param name="span">How many samples of the past must stay readable after a block.</param>
    /// <param name="factor">Samples per frame.</param>
    /// <param name="centre">The sample of the activity on which frame 0 is centred.</param>
    public ActivityHistory(ChannelLayout layout, int span, int factor, double centre)
    {
        Layout = layout;
        this.factor = factor;
        this.centre = centre;
        lanes = layout.Lanes;
        Capacity = (int)BitOperations.RoundUpToPowerOf2((uint)((span + EarFilter.BlockLength) / factor + 2));
        rings = new(layout.Groups * Capacity * lanes);
    }

    public ChannelLayout Layout { get; }

    /// <summary>Frames per ring, a power of two.</summary>
    public int Capacity { get; }

    /// <summary>Frames written so far.</summary>
    public long Count { get; private set; }

    /// <summary>The frame centred on a sample of the activity, which lags the sound by the outer ear's delay.</summary>
    public double FrameAt(double sample) => (sample - centre) / factor;

    /// <summary>One vector per frame; frame <c>n</c> is at <c>n &amp; (Capacity - 1)</c>.</summary>
    public Span<float> Ring(int group) => rings.Part(group, Capacity * lanes);

    /// <summary>Some frames in one piece: in the ring itself, or in <paramref name="spare"/> if they go round its end.</summary>
    public ReadOnlySpan<float> Frames(int group, long first, int count, Span<float> spare)
    {
        var ring = Ring(group);
        int start = (int)(first & (Capacity - 1)) * lanes, length = count * lanes, before = ring.Length - start;
        if (length <= before)
            return ring.Slice(start, length);
        ring[start..].CopyTo(spare);
        ring[..(length - before)].CopyTo(spare[before..]);
        return spare[..length];
    }

    /// <summary>Where the frames of some samples of the next block go.</summary>
    public Span<float> Next(int group, int start, int samples) =>
        Ring(group).Slice(((int)(Count & (Capacity - 1)) + start / factor) * lanes, samples / factor * lanes);

    public void Advance(int samples) => Count += samples / factor;

    public void Reset()
    {
        rings.Span.Clear();
        Count = 0;
    }
}
