using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>
/// The summary of a <see cref="Correlogram"/> for one short window, without the channels' own spectra: their weights are found
/// from the samples, so the transforms can be summed as they come and parted into bins once.
/// </summary>
internal sealed class MomentarySummary
{
    private readonly ActivityHistory history;
    private readonly Autocorrelator autocorrelator;
    private readonly LaneFft<float> fft;
    private readonly AlignedBuffer<float> work, sums;
    private readonly (double Sin, double Cos)[] turns;
    private readonly float[] window, tilt, means, powers, slopes, gains;
    private readonly float windowSum, windowPower;
    private long firstFrame;

    /// <param name="fineStructure">The cochlea's output.</param>
    /// <param name="length">The window's length in samples at the model's rate.</param>
    /// <param name="longestLag">In the same samples.</param>
    /// <param name="tilt">A further weight for each channel.</param>
    public MomentarySummary(ActivityHistory fineStructure, int length, int longestLag, float[] tilt)
    {
        int frames = Autocorrelator.PaddedFrames(length, longestLag), lanes = (int)fineStructure.Layout.Width;
        (history, this.tilt, autocorrelator, fft) = (fineStructure, tilt, new(length, longestLag), new(frames / 2));
        window = Array.ConvertAll(Windows.Hann(length / Chain.FineFactor), weight => (float)weight);
        foreach (float weight in window)
            (windowSum, windowPower) = (windowSum + weight, windowPower + weight * weight);
        turns = new (double, double)[frames / 4 + 1];
        for (int k = 0; k < turns.Length; k++)
            turns[k] = Math.SinCos(2 * Math.PI * k / frames);
        (work, sums) = (new(frames * lanes), new(3 * turns.Length * lanes));
        int padded = history.Layout.Groups * lanes;
        (means, powers, slopes, gains) = (new float[padded], new float[padded], new float[padded], new float[padded]);
    }

    /// <summary>
    /// Chooses the window that starts at a sample of the activity, and returns by how many samples its summary lags the ear:
    /// the channels' delays, each weighted by its pull on the place of a peak, which grows with the square of its slope.
    /// </summary>
    public double MoveTo(long startSample)
    {
        firstFrame = (long)Math.Round(history.FrameAt(startSample));
        switch (history.Layout.Width)
        {
            case VectorWidth.Bits512:
                Measure<Lanes512<float>>();
                break;
            case VectorWidth.Bits256:
                Measure<Lanes256<float>>();
                break;
            default:
                Measure<Lanes128<float>>();
                break;
        }

        double[] centresHz = history.Layout.CentresHz;
        double strongest = 0, power = 0, steady = 0, pulls = 0, delay = 0;
        for (int c = 0; c < centresHz.Length; c++)
            (strongest, power, steady) = (Math.Max(strongest, powers[c]), power + powers[c], steady + means[c] * means[c]);
        bool heard = Correlogram.Fluctuates(power / windowPower, steady);
        for (int c = 0; c < centresHz.Length; c++)
        {
            float weight = heard ? Correlogram.Weight(powers[c] / strongest, Correlogram.Whitening) * tilt[c] : 0;
            gains[c] = MathF.Sqrt(weight);
            pulls += (double)weight * slopes[c];
            delay += (double)weight * slopes[c] * CochleaSettings.Default.ChannelDelay(centresHz[c]);
        }

        return pulls > 0 ? delay / pulls : 0;
    }

    /// <summary>The chosen window's summary, in a buffer that the next call overwrites.</summary>
    public ReadOnlySpan<double> Summarise()
    {
        switch (history.Layout.Width)
        {
            case VectorWidth.Bits512:
                SumSpectra<Lanes512<float>>();
                break;
            case VectorWidth.Bits256:
                SumSpectra<Lanes256<float>>();
                break;
            default:
                SumSpectra<Lanes128<float>>();
                break;
        }

        return autocorrelator.Transform();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<TLanes> InLanes<TLanes>(Span<float> values)
        where TLanes : unmanaged => MemoryMarshal.Cast<float, TLanes>(values);

    /// <summary>Each channel's mean under the window, and the energy of its departures from that and of its steps.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Measure<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        float[] weights = window;
        for (int group = 0; group < history.Layout.Groups; group++)
        {
            var frames = history.Frames(group, firstFrame, weights.Length, work.Span);
            var samples = MemoryMarshal.Cast<float, TLanes>(frames)[..weights.Length];

            // Measured from a sample of their own, the sums do not lose a small ripple on a large mean.
            TLanes origin = samples[weights.Length / 2], before = samples[0];
            TLanes sum = default, moment = default, energy = default, steps = default;
            for (int n = 0; n < weights.Length; n++)
            {
                TLanes weight = TLanes.All(weights[n]), sample = samples[n];
                TLanes windowed = weight * (sample - origin), step = weight * (sample - before);
                sum += windowed;
                moment = TLanes.MulAdd(weight, windowed, moment);
                energy = TLanes.MulAdd(windowed, windowed, energy);
                steps = TLanes.MulAdd(step, step, steps);
                before = sample;
            }

            var offset = sum * TLanes.All(1 / windowSum);
            InLanes<TLanes>(means)[group] = origin + offset;
            InLanes<TLanes>(powers)[group] =
                TLanes.Max(default, energy + offset * (offset * TLanes.All(windowPower) - moment - moment));
            InLanes<TLanes>(slopes)[group] = steps;
        }
    }

    /// <summary>
    /// Even and odd samples go in as real and imaginary parts. The power in bins k and N - k of the real signal is then linear
    /// in |Z(k)|², |Z(N - k)|² and Im Z(k)·Z(N - k), so those are what is summed over the channels.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private void SumSpectra<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        float[] weights = window;
        Span<TLanes> data = InLanes<TLanes>(work.Span), totals = InLanes<TLanes>(sums.Span);
        totals.Clear();
        for (int group = 0; group < history.Layout.Groups; group++)
        {
            var frames = history.Frames(group, firstFrame, weights.Length, work.Span);
            var samples = MemoryMarshal.Cast<float, TLanes>(frames)[..weights.Length];
            var windowed = data[..weights.Length];
            TLanes gain = InLanes<TLanes>(gains)[group], mean = InLanes<TLanes>(means)[group];
            for (int n = 0; n < weights.Length; n++)
                windowed[n] = TLanes.All(weights[n]) * gain * (samples[n] - mean);
            data[weights.Length..].Clear();
            fft.Forward(data);
            Accumulate(data, totals, fft.Position);
        }

        var spectrum = autocorrelator.Spectrum;
        for (int k = 0; k < turns.Length; k++)
        {
            double low = totals[3 * k].Sum, high = totals[3 * k + 1].Sum;
            double split = turns[k].Cos * totals[3 * k + 2].Sum - turns[k].Sin * (low - high) / 2;
            spectrum[-k & (spectrum.Length - 1)] = (low + high) / 2 - split;
            spectrum[k] = (low + high) / 2 + split;
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void Accumulate<TLanes>(Span<TLanes> data, Span<TLanes> totals, int[] position)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        for (int k = 0; totals.Length >= 3; k++, totals = totals[3..])
        {
            ref TLanes low = ref data[2 * position[k]], high = ref data[2 * position[-k & (position.Length - 1)]];
            TLanes lowRe = low, lowIm = Unsafe.Add(ref low, 1), highRe = high, highIm = Unsafe.Add(ref high, 1);
            totals[0] = TLanes.MulAdd(lowRe, lowRe, TLanes.MulAdd(lowIm, lowIm, totals[0]));
            totals[1] = TLanes.MulAdd(highRe, highRe, TLanes.MulAdd(highIm, highIm, totals[1]));
            totals[2] = TLanes.MulAdd(lowRe, highIm, TLanes.MulAdd(lowIm, highRe, totals[2]));
        }
    }
}
