using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>The running sum of the periodograms of one output of a cochlea: Welch's method for every channel.</summary>
internal sealed class ChannelSpectra(ActivityHistory history, Periodogram periodogram)
{
    private readonly int lanes = (int)history.Layout.Width;
    private readonly int rows = periodogram.Bins + 1;
    private readonly AlignedBuffer<float> power = new(history.Layout.Groups * (periodogram.Bins + 1) * (int)history.Layout.Width);
    private readonly AlignedBuffer<float> work = new(periodogram.Length * (int)history.Layout.Width);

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

    /// <summary>Another sum of the same kind.</summary>
    public ChannelSpectra NewEmpty() => new(history, periodogram);

    public void AddFrame(long startSample)
    {
        for (int group = 0; group < history.Layout.Groups; group++)
            periodogram.Add(history, group, FirstFrame(startSample), work.Span, power.Part(group, rows * lanes));
        Frames++;
    }

    [MethodImpl(Jit.Kernel)]
    public void Add(ChannelSpectra other)
    {
        // A row of the narrowest layout may not fill a wider vector.
        Span<float> mine = power.Span;
        ReadOnlySpan<float> theirs = other.power.Span;
        var myVectors = MemoryMarshal.Cast<float, Vector<float>>(mine);
        var theirVectors = MemoryMarshal.Cast<float, Vector<float>>(theirs)[..myVectors.Length];
        for (int n = 0; n < myVectors.Length; n++)
            myVectors[n] += theirVectors[n];
        for (int n = myVectors.Length * Vector<float>.Count; n < mine.Length; n++)
            mine[n] += theirs[n];
        Frames += other.Frames;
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
    [MethodImpl(Jit.Kernel)]
    public void SumChannels(ReadOnlySpan<float> channelWeights, Span<double> perBin)
    {
        var quads = MemoryMarshal.Cast<float, Lanes128<float>>(power.Span);
        var weights = MemoryMarshal.Cast<float, Lanes128<float>>(channelWeights);
        int stride = lanes / 4, groupLength = rows * stride;
        for (int bin = 0; bin < perBin.Length; bin++)
        {
            Lanes128<float> sum = default;
            for (int quad = 0, at = bin * stride; quad < weights.Length; at += groupLength)
            {
                for (int part = 0; part < stride; part++, quad++)
                    sum = Lanes128<float>.MulAdd(weights[quad], quads[at + part], sum);
            }

            perBin[bin] = sum.Sum;
        }
    }

    /// <summary>
    /// A value per channel, with the spare lanes that <see cref="SumBins"/> and <see cref="SumChannels"/> expect.
    /// </summary>
    public float[] NewChannelArray() => new float[history.Layout.Groups * lanes];

    private long FirstFrame(long startSample) => (long)Math.Round(history.FrameAt(startSample));
}
