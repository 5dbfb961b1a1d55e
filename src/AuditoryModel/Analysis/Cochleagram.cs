using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>Receives one frame of a cochleagram. The span is valid only during the call.</summary>
/// <param name="seconds">The time of the frame's centre.</param>
/// <param name="levelsDb">The activity in each channel, lowest first.</param>
public delegate void CochleagramFrameHandler(double seconds, ReadOnlySpan<float> levelsDb);

/// <summary>
/// The activity of every channel over time: the output of the hair cells, averaged over a Hann window of 10 ms or two
/// hops, whichever is longer. It is in dB, scaled so that a 1 kHz tone at a channel's centre reads its level in dB SPL.
/// Frames are computed as they are read, so any length fits in memory.
/// </summary>
public sealed class Cochleagram
{
    private const double ShortestWindowSeconds = 0.01;
    private const float FloorDb = -40;

    // A half-wave rectified sine with an RMS of 1 has a mean of √2/π.
    private static readonly double ToLevel = Math.PI / Math.Sqrt(2);
    private readonly Sound sound;
    private readonly CochleaSettings settings;

    private Cochleagram(Sound sound, double hopSeconds, CochleaSettings settings)
    {
        this.sound = sound;
        this.settings = settings;
        HopSeconds = BadInputException.Within(hopSeconds, 0.0005, 60, "the hop", "s");
        ChannelsHz = settings.CentresHz();
        sound.Extent.RequireWhole((int)(ShortestWindowSeconds * ModelRate.Hz));
        FrameCount = (long)Math.Ceiling(sound.Seconds / hopSeconds - 1e-9);
    }

    /// <summary>The centre frequency of each channel.</summary>
    public IReadOnlyList<double> ChannelsHz { get; }

    /// <summary>The time between frames.</summary>
    public double HopSeconds { get; }

    /// <summary>The time of the first frame.</summary>
    public double StartSeconds => sound.Signal.StartSeconds;

    /// <summary>The number of frames. They cover the whole signal, silence included.</summary>
    public long FrameCount { get; }

    /// <summary>The cochleagram of a sound, with frames from 0.5 ms to 60 s apart.</summary>
    /// <exception cref="BadInputException">The sound is silent, or shorter than 10 ms.</exception>
    public static Cochleagram Of(Sound sound, double hopSeconds = 0.001, CochleaSettings? cochlea = null) =>
        new(sound, hopSeconds, cochlea ?? CochleaSettings.Default);

    /// <summary>Computes the frames in order.</summary>
    public void Read(CochleagramFrameHandler onFrame)
    {
        double window = Math.Max(ShortestWindowSeconds, 2 * HopSeconds) * ModelRate.Hz;
        double reach = window / 2 / Chain.BeatFactor;
        var chain = new Chain(settings, new(Beats: (int)window + Chain.OutputLag));
        var history = chain.Beats!;
        var weights = new float[(int)(2 * reach) + 2];
        var levels = new float[history.Layout.Groups * (int)history.Layout.Width];
        using var pressure = sound.Extent.OpenWhole(sound.Level);
        for (long frame = 0; frame < FrameCount; frame++)
        {
            double centre = history.FrameAt(frame * HopSeconds * ModelRate.Hz + chain.Delay);
            long first = (long)Math.Ceiling(centre - reach), last = (long)Math.Floor(centre + reach);
            while (history.Count <= last)
                chain.Feed(pressure);

            var used = weights.AsSpan(0, (int)(last - first + 1));
            Weigh(used, (first - centre) / reach, 1 / reach);
            Average(history, first, used, levels);
            onFrame(StartSeconds + frame * HopSeconds, levels.AsSpan(0, ChannelsHz.Count));
        }
    }

    /// <summary>All frames, indexed by frame and channel.</summary>
    public float[,] ToArray()
    {
        var matrix = new float[FrameCount, ChannelsHz.Count];
        int frame = 0;
        Read((_, levelsDb) => levelsDb.CopyTo(MemoryMarshal.CreateSpan(ref matrix[frame++, 0], levelsDb.Length)));
        return matrix;
    }

    [MethodImpl(Jit.Kernel)]
    private static void Weigh(Span<float> weights, double first, double step)
    {
        double sum = 0;
        Complex phase = Complex.FromPolarCoordinates(1, Math.PI * first), turn = Complex.FromPolarCoordinates(1, Math.PI * step);
        for (int n = 0; n < weights.Length; n++, phase *= turn)
            sum += weights[n] = (float)(1 + phase.Real);
        foreach (ref float weight in weights)
            weight *= (float)(ToLevel / sum);
    }

    [MethodImpl(Jit.Kernel)]
    private static void Average(ActivityHistory history, long first, ReadOnlySpan<float> weights, Span<float> levelsDb)
    {
        int stride = (int)history.Layout.Width / 4, mask = history.Capacity - 1, start = (int)(first & mask);
        var quads = MemoryMarshal.Cast<float, Lanes128<float>>(levelsDb);
        for (int quad = 0; quad < quads.Length; quad++)
        {
            var ring = MemoryMarshal.Cast<float, Lanes128<float>>(history.Ring(quad / stride))[(quad % stride)..];
            Lanes128<float> sum = default;
            for (int n = 0; n < weights.Length; n++)
                sum = Lanes128<float>.MulAdd(Lanes128<float>.All(weights[n]), ring[((start + n) & mask) * stride], sum);
            quads[quad] = sum;
        }

        foreach (ref float level in levelsDb)
            level = level > 0 ? Math.Max(FloorDb, 20 * MathF.Log10(level)) : FloorDb;
    }
}
