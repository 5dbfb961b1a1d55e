using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace AuditoryModel;

/// <summary>
/// The fine structure of the channels that carry pitch, each in a row of its own, without its steady level and with its delay
/// made up for: frame <c>n</c> of every row belongs to sample <c>4n</c> of the sound.
/// </summary>
internal sealed class AlignedChannels
{
    /// <summary>The most by which a channel's delay is made up for, in samples.</summary>
    public const int LongestDelay = 900;

    private const int TileFrames = 128;
    private const int BlockFrames = Chain.BlockLength / Chain.FineFactor;

    /// <summary>The frames before a block that can still be read: the longest lag, the longest delay, and some to spare.</summary>
    private const int KeptFrames = 2 * BlockFrames;

    // The odd 16 keep the rows from sharing sets of the cache.
    private const int Capacity = KeptFrames + 4 * BlockFrames + 16;

    private readonly ActivityHistory history;
    private readonly int[] channels;
    private readonly long[] offsets;
    private readonly float[] rows;
    private readonly AlignedBuffer<float> state;
    private readonly AlignedBuffer<float> tile;
    private readonly float step;
    private long firstFrame;

    public AlignedChannels(Chain chain, CochleaSettings ear, double highPassHz)
    {
        history = chain.PitchStructure!;
        channels = PitchChannels.Among(chain.Layout.CentresHz);
        CentresHz = Array.ConvertAll(channels, channel => chain.Layout.CentresHz[channel]);
        offsets = Array.ConvertAll(CentresHz, hz =>
        {
            double highPassDelay = ModelRate.Hz / Math.PI * highPassHz / (hz * hz + highPassHz * highPassHz);
            double delay = Math.Clamp(ear.ChannelDelay(hz) + highPassDelay, 0, LongestDelay);
            return (long)Math.Round(history.FrameAt(chain.Delay + delay));
        });
        rows = new float[channels.Length * Capacity];
        state = new(2 * chain.Layout.Groups * Lanes);
        tile = new(TileFrames * Lanes);
        step = (float)(1 - Math.Exp(-2 * Math.PI * highPassHz * Chain.FineFactor / ModelRate.Hz));
        LongestOffset = offsets.Max();
    }

    public double[] CentresHz { get; }

    /// <summary>The frames that every row has reached.</summary>
    public long Count => history.Count - LongestOffset;

    private long LongestOffset { get; }

    private int Lanes => history.Layout.Lanes;

    /// <summary>The sum of the squared steady levels that have been taken out of the rows.</summary>
    public double SteadyPower { get; private set; }

    /// <summary>A row from one of its latest frames on.</summary>
    [MethodImpl(Jit.Inline)]
    public ReadOnlySpan<float> Row(int row, long frame) =>
        rows.AsSpan(row * Capacity, Capacity)[(int)(frame + offsets[row] - firstFrame)..];

    /// <summary>Takes the block that the chain has just run.</summary>
    public void Advance()
    {
        long start = history.Count - BlockFrames;
        if (history.Count - firstFrame > Capacity)
            DropOldest(start);
        for (int group = 0; group <= channels[^1] / Lanes; group++)
        {
            for (long frame = start; frame < history.Count; frame += TileFrames)
            {
                HighPass(group, history.Frames(group, frame, TileFrames, spare: default));
                TakeRows(group, (int)(frame - firstFrame));
            }
        }

        SteadyPower = 0;
        foreach (int channel in channels)
        {
            float level = state.Span[2 * (channel & -Lanes) + (channel & (Lanes - 1))];
            SteadyPower += level * level;
        }
    }

    private void DropOldest(long start)
    {
        int dropped = (int)(start - firstFrame) - KeptFrames;
        for (int row = 0; row < channels.Length; row++)
            rows.AsSpan(row * Capacity + dropped, KeptFrames).CopyTo(rows.AsSpan(row * Capacity));
        firstFrame += dropped;
    }

    /// <summary>Filters some frames of a group into the tile.</summary>
    private void HighPass(int group, ReadOnlySpan<float> frames)
    {
        switch (history.Layout.Width)
        {
            case VectorWidth.Bits512:
                HighPass<Lanes512<float>>(group, frames);
                break;
            case VectorWidth.Bits256:
                HighPass<Lanes256<float>>(group, frames);
                break;
            default:
                HighPass<Lanes128<float>>(group, frames);
                break;
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void HighPass<TLanes>(int group, ReadOnlySpan<float> frames)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        var output = MemoryMarshal.Cast<float, TLanes>(tile.Span);
        var input = MemoryMarshal.Cast<float, TLanes>(frames)[..output.Length];
        var saved = MemoryMarshal.Cast<float, TLanes>(state.Span).Slice(2 * group, 2);
        var share = TLanes.All(step);
        var kept = TLanes.All(1 - step);
        var level = saved[0];
        var drift = saved[1];

        // This keeps the squares of a silent channel out of the slow denormal range.
        var rest = TLanes.All(1e-9f);
        for (int n = 0; n < output.Length; n++)
        {
            var ripple = input[n] - level + rest;
            output[n] = ripple - drift + rest;
            level = TLanes.MulAdd(kept, level, share * input[n]);
            drift = TLanes.MulAdd(kept, drift, share * ripple);
        }

        saved[0] = level;
        saved[1] = drift;
    }

    [MethodImpl(Jit.Kernel)]
    private void TakeRows(int group, int place)
    {
        nint lanes = Lanes;
        for (int row = 0; row < channels.Length; row++)
        {
            int lane = channels[row] - group * (int)lanes;
            if (lane < 0 || lane >= lanes)
                continue;
            ref float source = ref tile.Span[lane];
            foreach (ref var four in MemoryMarshal.Cast<float, Vector128<float>>(rows.AsSpan(row * Capacity + place, TileFrames)))
            {
                ref float third = ref Unsafe.Add(ref source, 2 * lanes);
                four = Vector128.Create(source, Unsafe.Add(ref source, lanes), third, Unsafe.Add(ref third, lanes));
                source = ref Unsafe.Add(ref third, 2 * lanes);
            }
        }
    }
}
