using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>The running sum of the periodograms of one output of a cochlea: Welch's method for every channel.</summary>
internal sealed class ChannelSpectra(ActivityHistory history, Periodogram periodogram, AlignedBuffer<float>? sharedWork = null)
{
    private readonly int lanes = (int)history.Layout.Width;
    private readonly int rows = periodogram.Rows;

    // The sums fill whole vectors of any width.
    private readonly AlignedBuffer<float> power =
        new((history.Layout.Groups * periodogram.Rows * history.Layout.Lanes + 15) & ~15);
    private readonly AlignedBuffer<float> work = sharedWork ?? new(periodogram.Length * history.Layout.Lanes);

    public Periodogram Periodogram => periodogram;

    public double[] CentresHz => history.Layout.CentresHz;

    /// <summary>The frames added since the last <see cref="Clear"/>.</summary>
    public long Frames { get; private set; }

    /// <summary>|X|² summed over the frames.</summary>
    public float this[int channel, int bin] => power.Span[(channel / lanes * rows + bin) * lanes + channel % lanes];

    /// <summary>The squared mean of the activity, summed over the frames.</summary>
    public float SquaredMean(int channel) => this[channel, periodogram.Bins];

    public float SumOfBins(int channel) => this[channel, periodogram.Bins + 1];

    /// <summary>Whether the cochlea has reached the end of the window that starts at a sample of its activity.</summary>
    public bool IsReady(long startSample) => FirstFrame(startSample) + periodogram.WindowLength <= history.Count;

    /// <summary>Another sum of the same kind, for the same thread.</summary>
    public ChannelSpectra NewEmpty() => new(history, periodogram, work);

    /// <summary>Forgets the other frames.</summary>
    public void SetToFrame(long startSample)
    {
        Clear();
        AddFrame(startSample);
    }

    /// <summary>
    /// Forgets the other frames, and takes this one of the fine structure with two short cuts, each of which moves a correlation
    /// by about a thousandth: low channels are read at half the rate, and groups 40 dB below a lower channel are left empty.
    /// </summary>
    public void SetToFrameQuickly(long startSample)
    {
        const double HighestHalvedHz = 1200;
        const double FaintShare = 1e-4;
        double toVariance = 2 / (periodogram.Length * periodogram.WindowPower);
        float strongest = 0;
        for (int group = 0; group < history.Layout.Groups; group++)
        {
            bool isLow = CentresHz[group * lanes + history.Layout.ChannelsIn(group) - 1] < HighestHalvedHz;
            var sums = power.Part(group, rows * lanes);
            float faint = (float)(FaintShare * toVariance * strongest);
            sums.Clear();
            (isLow ? periodogram.Halved : periodogram).Add(history, group, FirstFrame(startSample), work.Span, sums, faint);
            strongest = Math.Max(strongest, Spans.Highest(sums[^lanes..]));
        }

        Frames = 1;
    }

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

    /// <summary>Writes one bin of every channel, and of the spare lanes.</summary>
    public void CopyBin(int bin, Span<float> perChannel)
    {
        for (int group = 0; group < history.Layout.Groups; group++)
            power.Part(group * rows + bin, lanes).CopyTo(perChannel[(group * lanes)..]);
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

    /// <summary>A value per channel, with the spare lanes of the last group.</summary>
    public float[] NewChannelArray() => new float[history.Layout.Groups * lanes];

    [MethodImpl(Jit.Kernel)]
    private void SumChannels<TLanes>(ReadOnlySpan<float> channelWeights, Span<double> perBin)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        var vectors = MemoryMarshal.Cast<float, TLanes>(power.Span);
        var weights = MemoryMarshal.Cast<float, TLanes>(channelWeights);
        var sums = MemoryMarshal.Cast<float, TLanes>(work.Span)[..perBin.Length];
        sums.Clear();
        for (int group = 0; group < weights.Length; group += 2)
        {
            // Two groups at once halve the passes over the sums.
            int other = Math.Min(group + 1, weights.Length - 1);
            var weight = weights[group];
            var otherWeight = other > group ? weights[other] : default;
            var bins = vectors.Slice(group * rows, sums.Length);
            var otherBins = vectors.Slice(other * rows, sums.Length);
            for (int bin = 0; bin < sums.Length; bin++)
                sums[bin] = TLanes.MulAdd(weight, bins[bin], TLanes.MulAdd(otherWeight, otherBins[bin], sums[bin]));
        }

        for (int bin = 0; bin < sums.Length; bin++)
            perBin[bin] = sums[bin].Sum;
    }

    private long FirstFrame(long startSample) => (long)Math.Round(history.FrameAt(startSample));
}
