namespace AuditoryModel;

/// <summary>
/// Mono samples and their rate, with full scale at ±1. A signal can be read any number of times and need not fit in memory.
/// </summary>
public sealed class Signal
{
    private readonly Func<SampleReader> open;

    private Signal(int sampleRate, Func<SampleReader> open, double startSeconds)
    {
        SampleRate = CheckRate(sampleRate);
        StartSeconds = startSeconds;
        this.open = open;
    }

    /// <summary>Samples per second.</summary>
    public int SampleRate { get; }

    /// <summary>The time of the first sample; above 0 for a later part of a file.</summary>
    public double StartSeconds { get; }

    /// <summary>A signal over samples in memory, which are not copied.</summary>
    public static Signal FromSamples(ReadOnlyMemory<float> samples, int sampleRate) => InMemory([samples], sampleRate, 0);

    /// <summary>
    /// A streamed signal. Every call of <paramref name="open"/> must give the same samples from the start; a pass that does not
    /// is refused with a <see cref="BadInputException"/>.
    /// </summary>
    public static Signal FromReader(Func<SampleReader> open, int sampleRate, double startSeconds = 0) =>
        new(sampleRate, new RepeatedSource(open).Open, startSeconds);

    /// <summary>Starts a pass over the samples.</summary>
    public SampleReader Open() => open();

    /// <summary>The same sound at another rate. Aliases and images stay 100 dB down.</summary>
    public Signal Resample(int sampleRate) => sampleRate == SampleRate
        ? this
        : new(sampleRate, () => new ResampledReader(Open(), new Resampler(SampleRate, sampleRate)), StartSeconds);

    /// <summary>The signal scaled so that its largest sample is ±<paramref name="peak"/>. This reads it through once.</summary>
    /// <exception cref="BadInputException">The signal is silent.</exception>
    public Signal Normalise(double peak)
    {
        var whole = SampleStatistics.Empty;
        var block = new float[8192];
        using (var reader = Open())
        {
            for (int read; (read = reader.Fill(block)) > 0;)
                whole += SampleStatistics.Of(block.AsSpan(0, read));
        }

        double largest = Math.Max(whole.Max, -whole.Min);
        return largest > 0
            ? new(SampleRate, () => new ScaledReader(Open(), 0, long.MaxValue, 0, peak / largest), StartSeconds)
            : throw new BadInputException(Invariant($"the sound is silent at a sample rate of {SampleRate} Hz"));
    }

    /// <summary>Whether the signal is no longer than <paramref name="seconds"/>. It is read only that far.</summary>
    public bool IsWithin(double seconds)
    {
        using var reader = Open();
        var block = new float[8192];
        double left = seconds * SampleRate;
        while (left >= 0 && reader.Read(block) is > 0 and var read)
            left -= read;
        return left >= 0;
    }

    /// <summary>All samples in one array.</summary>
    public float[] ToArray()
    {
        using var reader = Open();
        var samples = new List<float>();
        var block = new float[8192];
        for (int read; (read = reader.Fill(block)) > 0;)
            samples.AddRange(block.AsSpan(0, read));
        return [.. samples];
    }

    /// <summary>A signal of our own making, which can be trusted to repeat.</summary>
    internal static Signal Derived(Func<SampleReader> open, int sampleRate, double startSeconds = 0) =>
        new(sampleRate, open, startSeconds);

    internal static Signal InMemory(ReadOnlyMemory<float>[] blocks, int sampleRate, double startSeconds) =>
        new(sampleRate, () => new MemoryReader(blocks), startSeconds);

    internal static int CheckRate(int sampleRate) =>
        (int)BadInputException.Within(sampleRate, Limits.MinSampleRate, Limits.MaxSampleRate, "the sample rate", "Hz");

    private sealed class MemoryReader(ReadOnlyMemory<float>[] blocks) : SampleReader
    {
        private ReadOnlyMemory<float> rest;
        private int next;

        public override int Read(Span<float> samples)
        {
            if (rest.IsEmpty && next < blocks.Length)
                rest = blocks[next++];
            int count = Math.Min(samples.Length, rest.Length);
            rest.Span[..count].CopyTo(samples);
            rest = rest[count..];
            return count;
        }
    }
}
