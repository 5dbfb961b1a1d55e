using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>The running sum of the periodograms of one output of a cochlea: Welch's method for every channel.</summary>
internal sealed class ChannelSpectra(ActivityHistory history, Periodogram periodogram, AlignedBuffer<float>? sharedWork = null)
{
    private readonly int lanes = (int)history.Layout.Width;
    private readonly int rows = periodogram.Bins + 1;

    // The sums fill whole vectors of any width.
    private readonly AlignedBuffer<float> power =
        new((history.Layout.Groups * (periodogram.Bins + 1) * history.Layout.Lanes + 15) & ~15);
    private readonly AlignedBuffer<float> work = sharedWork ?? new(periodogram.Length * history.Layout.Lanes);

    public Periodogram Periodogram => periodogram;

    public double[] CentresHz => history.Layout.CentresHz;

    /// <summary>The frames added since the last <see cref="Clear"/>.</summary>
    public long Frames { get; private set; }

    /// <summary>|X|² summed over the frames.</summary>
    public float this[int channel, int bin] => power.Span[(channel / lanes * rows + bin) * lanes + channel % lanes];

    /// <summary>The squared mean of the activity, summed over the frames.</summary>
    public float SquaredMean(int channel) => this[channel, periodogram.Bins];

    /// <summary>Whether the cochlea has reached the end of the window that starts at a sample of its activity.</summary>
    public bool IsReady(long startSample) => FirstFrame(startSample) + periodogram.WindowLength <= history.Count;

    /// <summary>Another sum of the same kind, for the same thread.</summary>
    public ChannelSpectra NewEmpty() => new(history, periodogram, work);

    public void AddFrame(long startSample)
    {
        for (int group = 0; group < history.Layout.Groups; group++)
            periodogram.Add(history, group, FirstFrame(startSample), work.Span, power.Part(group, rows * lanes));
        Frames++;
    }

    [MethodImpl(Jit.Kernel)]
    public void Add(ChannelSpectra other)
    {
        var mine = MemoryMarshal.Cast<float, Vector<float>>(power.Span);
        var theirs = MemoryMarshal.Cast<float, Vector<float>>(other.power.Span)[..mine.Length];
        for (int n = 0; n < mine.Length; n++)
            mine[n] += theirs[n];
        Frames += other.Frames;
    }

    /// <summary>Makes these the sums of three others, in one pass.</summary>
    [MethodImpl(Jit.Kernel)]
    public void SetToSum(ChannelSpectra first, ChannelSpectra second, ChannelSpectra third)
    {
        var sums = MemoryMarshal.Cast<float, Vector<float>>(power.Span);
        var a = MemoryMarshal.Cast<float, Vector<float>>(first.power.Span)[..sums.Length];
        var b = MemoryMarshal.Cast<float, Vector<float>>(second.power.Span)[..sums.Length];
        var c = MemoryMarshal.Cast<float, Vector<float>>(third.power.Span)[..sums.Length];
        for (int n = 0; n < sums.Length; n++)
            sums[n] = a[n] + b[n] + c[n];
        Frames = first.Frames + second.Frames + third.Frames;
    }

    /// <summary>
    /// Makes the sums those of a sound with <paramref name="factor"/> times the power. The cochlea is homogeneous.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public void Scale(float factor)
    {
        foreach (ref var quad in MemoryMarshal.Cast<float, Lanes128<float>>(power.Span))
            quad *= Lanes128<float>.All(factor);
    }

    public void Clear()
    {
        power.Span.Clear();
        Frames = 0;
    }

    /// <summary>For each channel, the sum of its bins.</summary>
    [MethodImpl(Jit.Kernel)]
    public void SumBins(Span<float> perChannel)
    {
        // Four channels at a time suit every layout, and these sums are a small part of the work.
        var quads = MemoryMarshal.Cast<float, Lanes128<float>>(power.Span);
        var results = MemoryMarshal.Cast<float, Lanes128<float>>(perChannel);
        int stride = lanes / 4;
        for (int quad = 0; quad < results.Length; quad++)
        {
            Lanes128<float> sum = default;
            int at = quad / stride * rows * stride + quad % stride;
            for (int bin = 0; bin < periodogram.Bins; bin++, at += stride)
                sum += quads[at];
            results[quad] = sum;
        }
    }

    /// <summary>For each bin, the weighted sum of the channels.</summary>
    public void SumChannels(ReadOnlySpan<float> channelWeights, Span<double> perBin)
    {
        switch (history.Layout.Width)
        {
            case VectorWidth.Bits512:
                SumChannels<Lanes512<float>>(channelWeights, perBin);
                break;
            case VectorWidth.Bits256:
                SumChannels<Lanes256<float>>(channelWeights, perBin);
                break;
            default:
                SumChannels<Lanes128<float>>(channelWeights, perBin);
                break;
        }
    }

    /// <summary>
    /// A value per channel, with the spare lanes that <see cref="SumBins"/> and <see cref="SumChannels(ReadOnlySpan{float}, Span{double})"/> expect.
    /// </summary>
    public float[] NewChannelArray() => new float[history.Layout.Groups * lanes];

    [MethodImpl(Jit.Kernel)]
    private void SumChannels<TLanes>(ReadOnlySpan<float> channelWeights, Span<double> perBin)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        var vectors = MemoryMarshal.Cast<float, TLanes>(power.Span);
        var weights = MemoryMarshal.Cast<float, TLanes>(channelWeights);
        for (int bin = 0; bin < perBin.Length; bin++)
        {
            TLanes sum = default;
            for (int group = 0; group < weights.Length; group++)
                sum = TLanes.MulAdd(weights[group], vectors[group * rows + bin], sum);
            perBin[bin] = sum.Sum;
        }
    }

    private long FirstFrame(long startSample) => (long)Math.Round(history.FrameAt(startSample));
}
