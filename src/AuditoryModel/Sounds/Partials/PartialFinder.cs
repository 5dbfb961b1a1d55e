using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>Finds the partials in frames, without allocating.</summary>
internal sealed class PartialFinder
{
    /// <summary>Vibrato is no faster than this, so its side bands are no further apart.</summary>
    public const double VibratoHz = 10;

    // A peak counts if it is within 60 dB of the strongest, which excludes the side lobes, and if on each side a
    // quarter of the bins around it are 20 dB weaker, which excludes noise of any colour.
    private const double Range = 1e-6, AboveFloor = 100, LowestHz = 16;
    private const int FloorBins = 64, LobeBins = 4;

    private readonly FrameSpectrum spectrum;
    private readonly PeakResolver resolver;
    private readonly SpectralPeak[] peaks;
    private readonly int[] maxima;
    private int count;

    /// <param name="size">The power of two to which frames are padded.</param>
    public PartialFinder(int size)
    {
        Size = size;
        spectrum = new(size);
        resolver = new(spectrum);
        peaks = new SpectralPeak[spectrum.Power.Length / 2];
        maxima = new int[peaks.Length];
        Partials = new(peaks.Length);
    }

    public int Size { get; }

    /// <summary>The mean square of the latest frame, as its window weights it.</summary>
    public double MeanSquare => spectrum.MeanSquare;

    /// <summary>The result of the latest <see cref="Find"/>.</summary>
    public PartialSet Partials { get; }

    /// <param name="pressure">The frame, in units of 20 µPa.</param>
    /// <param name="level">With a full-scale level the amplitudes stay as recorded; otherwise the strongest becomes 1.</param>
    /// <param name="gain">The factor from the recording's own samples to that pressure.</param>
    /// <param name="resolves">Whether steady sinusoids that share a peak are parted.</param>
    public PartialSet Find(ReadOnlySpan<float> pressure, Level level, double gain, bool resolves)
    {
        spectrum.Load(pressure);
        PickPeaks();
        if (resolves)
            count = resolver.Resolve(peaks, count, Math.Sqrt(Range) * Strongest());
        JoinVibrato();
        double unit = level.IsFullScale ? level.Gain(1) : Strongest();
        Partials.Clear();
        Partials.RecordedUnit = unit / gain;
        Partials.UnitDb = 20 * Math.Log10(unit * Math.Sqrt(0.5));
        for (int p = 0; p < count; p++)
            Partials.Add(peaks[p].Hz, peaks[p].Amplitude / unit, p);
        return Partials;
    }

    /// <summary>
    /// Whether the partials just found sound at different times in the frame, as when one note follows another. A slow beat
    /// or a faster decay moves a partial's centre too, but less far.
    /// </summary>
    public bool HoldsAChange(ReadOnlySpan<float> pressure)
    {
        const double Apart = 0.15, Share = 0.1;
        if (count < 2)
            return false;
        spectrum.LoadTimes(pressure);
        double total = 0, strongest = 0, anchor = 0, elsewhere = 0;
        foreach (var peak in peaks.AsSpan(0, count))
        {
            total += peak.Amplitude;
            if (peak.Amplitude > strongest)
            {
                strongest = peak.Amplitude;
                anchor = Time(peak);
            }
        }

        // What lies far out in the frame is weakened by the window, so it counts for more.
        foreach (var peak in peaks.AsSpan(0, count))
        {
            double distance = Math.Abs(Time(peak) - anchor) / Apart;
            elsewhere += distance > 1 ? peak.Amplitude * distance * distance : 0;
        }

        return elsewhere > Share * total;
    }

    private double Time(SpectralPeak peak) => peak.IsSteady ? 0 : spectrum.Time(peak.First, peak.Last);

    private double Strongest()
    {
        double strongest = 0;
        foreach (var peak in peaks.AsSpan(0, count))
            strongest = Math.Max(strongest, peak.Amplitude);
        return strongest;
    }

    [MethodImpl(Jit.Kernel)]
    private void PickPeaks()
    {
        float[] power = spectrum.Power;
        int reach = (int)(FloorBins * spectrum.Padding), lowest = Math.Max(2, (int)(LowestHz / spectrum.BinHz));
        double weakest = Range * Spans.Highest(power.AsSpan(lowest));
        count = 0;
        foreach (int k in Spans.Maxima(power.AsSpan(..^1), lowest, (float)weakest, maxima))
        {
            double top = power[k];
            if (!StandsOut(power.AsSpan(k + 1, Math.Min(reach, power.Length - k - 1)), top)
                || !StandsOut(power.AsSpan(Math.Max(0, k - reach), Math.Min(reach, k)), top))
            {
                continue;
            }

            // The main lobe is close to a Gaussian, so a parabola through its logarithm finds the top between bins.
            var (offset, height) = Interpolation.Vertex(
                Math.Log(power[k - 1] + weakest * Range), Math.Log(top), Math.Log(power[k + 1] + weakest * Range));
            peaks[count++] = new((k + offset) * spectrum.BinHz, Math.Exp(height / 2) / spectrum.PeakPerAmplitude, k, k);
        }

        static bool StandsOut(ReadOnlySpan<float> side, double top) =>
            4 * Spans.CountBelow(side, (float)(top / AboveFloor)) >= side.Length;
    }

    /// <summary>
    /// A long frame splits a wavering partial into side bands, which would count as roughness. Separate partials beat and
    /// side bands do not, so a cluster whose envelope is much steadier than its peaks predict is one partial.
    /// </summary>
    private void JoinVibrato()
    {
        int kept = 0, lobe = (int)(LobeBins * spectrum.Padding);
        double gapHz = Math.Max(2 * VibratoHz, 1.5 * lobe * spectrum.BinHz);
        for (int start = 0, end; start < count; start = end)
        {
            double power = 0;
            double squares = 0;
            double moment = 0;
            bool isSteady = false;
            for (end = start; end < count && (end == start || peaks[end].Hz - peaks[end - 1].Hz < gapHz); end++)
            {
                double part = peaks[end].Amplitude * peaks[end].Amplitude;
                power += part;
                squares += part * part;
                moment += part * peaks[end].Hz;
                isSteady |= peaks[end].IsSteady;
            }

            int first = Math.Max(1, peaks[start].First - lobe),
                last = Math.Min(spectrum.Power.Length - 1, peaks[end - 1].Last + lobe);
            double predicted = 1 - squares / (power * power);
            if (!isSteady && end - start > 2 && last - first < FrameSpectrum.MostBins
                && Fluctuation(spectrum.Bins(first, last), out double lobePower) < predicted / 3)
            {
                peaks[kept++] = new(moment / power, Math.Sqrt(lobePower) / spectrum.LobePerAmplitude, first, last);
                continue;
            }

            for (int p = start; p < end; p++)
                peaks[kept++] = peaks[p];
        }

        count = kept;
    }

    /// <summary>The relative variance of a band's squared envelope, whose spectrum is the autocorrelation of its bins.</summary>
    [MethodImpl(Jit.Kernel)]
    private double Fluctuation(ReadOnlySpan<Complex> band, out double power)
    {
        double total = power = 0;
        for (int lag = 0; lag < band.Length; lag++)
        {
            var later = band[lag..];
            var earlier = band[..later.Length];
            double real = 0;
            double imaginary = 0;
            for (int k = 0; k < later.Length; k++)
            {
                real += later[k].Real * earlier[k].Real + later[k].Imaginary * earlier[k].Imaginary;
                imaginary += later[k].Imaginary * earlier[k].Real - later[k].Real * earlier[k].Imaginary;
            }

            power = lag == 0 ? real : power;
            total += (lag == 0 ? 1 : 2) * (real * real + imaginary * imaginary);
        }

        return total / (power * power) / spectrum.SteadyKurtosis - 1;
    }
}
