using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>
/// The fine structure of the channels that carry pitch, each in a row of its own, without its steady level and with its delay
/// made up for: frame <c>n</c> of every row belongs to sample <c>4n</c> of the sound.
/// </summary>
internal sealed class AlignedChannels
{
    /// <summary>The most by which a channel's delay is made up for, in samples.</summary>
    public const int LongestDelay = 900;

    private const int BlockFrames = Chain.BlockLength / Chain.FineFactor;
    private const int Capacity = 4 * BlockFrames + LongestDelay / Chain.FineFactor;

    // Neighbours closer than this say much the same, and above this frequency they hold little but noise.
    private const double SpacingErb = 0.6;
    private const double HighestHz = 5000;

    private readonly ActivityHistory history;
    private readonly int[] channels;
    private readonly long[] offsets;
    private readonly float[] rows;
    private readonly float[] state;
    private readonly float[] tile;
    private readonly float step;
    private long firstFrame;

    public AlignedChannels(Chain chain, CochleaSettings ear, double highPassHz)
    {
        history = chain.FineStructure!;
        channels = Choose(chain.Layout.CentresHz);
        CentresHz = Array.ConvertAll(channels, channel => chain.Layout.CentresHz[channel]);
        offsets = Array.ConvertAll(CentresHz, hz =>
        {
            double highPassDelay = ModelRate.Hz / Math.PI * highPassHz / (hz * hz + highPassHz * highPassHz);
            double delay = Math.Clamp(ear.ChannelDelay(hz) + highPassDelay, 0, LongestDelay);
            return (long)Math.Round(history.FrameAt(chain.Delay + delay));
        });
        rows = new float[channels.Length * Capacity];
        state = new float[2 * chain.Layout.Groups * chain.Layout.Lanes];
        tile = new float[4 * BlockFrames];
        step = (float)(1 - Math.Exp(-2 * Math.PI * highPassHz * Chain.FineFactor / ModelRate.Hz));
        LongestOffset = offsets.Max();
    }

    public double[] CentresHz { get; }

    /// <summary>The frames that every row has reached.</summary>
    public long Count => history.Count - LongestOffset;

    private long LongestOffset { get; }

    /// <summary>A row from one of its latest frames on.</summary>
    public ReadOnlySpan<float> Row(int row, long frame) =>
        rows.AsSpan(row * Capacity, Capacity)[(int)(frame + offsets[row] - firstFrame)..];

    /// <summary>The steady level that has been taken out of a row.</summary>
    public float Level(int row) => state[2 * (channels[row] & ~3) + channels[row] % 4];

    /// <summary>Takes the block that the chain has just run.</summary>
    public void Advance()
    {
        long start = history.Count - BlockFrames;
        if (history.Count - firstFrame > Capacity)
            DropOldest();
        for (int row = 0; row < channels.Length; row++)
        {
            if (row == 0 || channels[row] / 4 != channels[row - 1] / 4)
                HighPass(channels[row] / 4, start);
            TakeLane(channels[row] % 4, rows.AsSpan(row * Capacity + (int)(start - firstFrame), BlockFrames));
        }
    }

    private static int[] Choose(double[] centresHz)
    {
        var chosen = new List<int> { 0 };
        for (int channel = 1; channel < centresHz.Length && centresHz[channel] < HighestHz; channel++)
        {
            if (centresHz[channel] - centresHz[chosen[^1]] >= SpacingErb * CochleaSettings.ErbHz(centresHz[channel]))
                chosen.Add(channel);
        }

        return [.. chosen];
    }

    private void DropOldest()
    {
        for (int row = 0; row < channels.Length; row++)
            rows.AsSpan(row * Capacity + BlockFrames, Capacity - BlockFrames).CopyTo(rows.AsSpan(row * Capacity));
        firstFrame += BlockFrames;
    }

    /// <summary>Filters four neighbouring channels into the tile.</summary>
    [MethodImpl(Jit.Kernel)]
    private void HighPass(int quad, long start)
    {
        int stride = history.Layout.Lanes / 4;
        var frames = history.Frames(quad / stride, start, BlockFrames, spare: default);
        var input = MemoryMarshal.Cast<float, Lanes128<float>>(frames)[(quad % stride)..];
        var output = MemoryMarshal.Cast<float, Lanes128<float>>(tile.AsSpan());
        var saved = MemoryMarshal.Cast<float, Lanes128<float>>(state.AsSpan(8 * quad, 8));
        var share = Lanes128<float>.All(step);
        var kept = Lanes128<float>.All(1 - step);
        var level = saved[0];
        var drift = saved[1];

        // A trace of the level stays in, which keeps the squares of a silent channel out of the slow denormal range.
        var rest = Lanes128<float>.All(1e-9f);
        for (int n = 0; n < output.Length; n++)
        {
            var sample = input[n * stride];
            var ripple = sample - level + rest;
            output[n] = ripple - drift + rest;
            level = Lanes128<float>.MulAdd(kept, level, share * sample);
            drift = Lanes128<float>.MulAdd(kept, drift, share * ripple);
        }

        saved[0] = level;
        saved[1] = drift;
    }

    [MethodImpl(Jit.Kernel)]
    private void TakeLane(int lane, Span<float> row)
    {
        ref float source = ref tile[lane];
        for (int n = 0; n < row.Length; n++)
            row[n] = Unsafe.Add(ref source, 4 * n);
    }
}
