using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>A sinusoid, or a band narrower than a critical band, that stands out of a spectrum.</summary>
/// <param name="Bins">Where it lies.</param>
/// <param name="Hz">Its frequency.</param>
/// <param name="Bark">The same as a critical-band rate.</param>
/// <param name="WidthBark">How much wider it is than a steady sinusoid.</param>
/// <param name="LevelDb">Its level in dB SPL.</param>
/// <param name="FloorPower">The noise in its critical band, with the threshold in quiet.</param>
internal readonly record struct TonalComponent(
    (int First, int Last) Bins, double Hz, double Bark, double WidthBark, double LevelDb, double FloorPower);

/// <summary>
/// The extraction of tones by Terhardt, Stoll and Seewann 1982, from a power spectrum under a Hann window, and of the narrow
/// bands that Aures 1985 counts with them.
/// </summary>
internal sealed class TonalComponents(int bins, double binHz)
{
    // 7 dB: a peak's height over the bins two and three away, and a narrow band's over the critical bands beside it.
    private const double Prominence = 5.012;
    private const int HalfWidth = 2;
    private const double LowerSlopeDbPerBark = 27;
    private const double NepersPerDb = 0.11512925464970229;

    // The variance in bins² of a steady sinusoid's power under the window.
    private const double WindowVariance = 1.0 / 3;

    private readonly TonalComponent[] found = new TonalComponent[bins];
    private readonly double[] noise = new double[bins];
    private int count;

    /// <summary>The tones in order of frequency, in a buffer that the next call overwrites.</summary>
    [MethodImpl(Jit.Kernel)]
    public ReadOnlySpan<TonalComponent> Find(ReadOnlySpan<double> powers)
    {
        powers.CopyTo(noise);
        for (int bin = HalfWidth; bin < bins - 3; bin++)
        {
            if (IsPeak(powers, bin))
                noise.AsSpan(bin - HalfWidth, 2 * HalfWidth + 1).Clear();
        }

        count = 0;
        for (int bin = HalfWidth; bin < bins - 3; bin++)
        {
            if (noise[bin] > powers[bin - 1] && noise[bin] >= powers[bin + 1])
                TryNarrowBand(bin);
        }

        for (int bin = HalfWidth; bin < bins - 3; bin++)
        {
            if (IsPeak(powers, bin))
                Add(powers, (bin - HalfWidth, bin + HalfWidth), Sum(noise, CriticalBand(bin)));
        }

        found.AsSpan(0, count).Sort(static (a, b) => a.Hz.CompareTo(b.Hz));
        return found.AsSpan(0, count);
    }

    /// <summary>A tone's level over the other tones, the noise and the threshold (their equation 4).</summary>
    [MethodImpl(Jit.Kernel)]
    public static double ExcessDb(ReadOnlySpan<TonalComponent> tones, int index)
    {
        var tone = tones[index];
        double masking = 0;
        for (int other = 0; other < tones.Length; other++)
        {
            var masker = tones[other];

            // Above 120 dB the upper slope would turn and rise.
            double slope = other > index ? LowerSlopeDbPerBark : Math.Max(0, 24 + 230 / masker.Hz - 0.2 * masker.LevelDb);
            double excitationDb = masker.LevelDb - slope * Math.Abs(tone.Bark - masker.Bark);
            if (other != index && excitationDb > -60)
                masking += Math.Exp(NepersPerDb * excitationDb);
        }

        return tone.LevelDb - 10 * Math.Log10(masking * masking + tone.FloorPower);
    }

    [MethodImpl(Jit.Inline)]
    private static bool IsPeak(ReadOnlySpan<double> powers, int bin)
    {
        double limit = powers[bin] / Prominence;
        return powers[bin] > powers[bin - 1] && powers[bin] >= powers[bin + 1]
            && powers[bin - 2] <= limit && powers[Math.Abs(bin - 3)] <= limit
            && powers[bin + 2] <= limit && powers[bin + 3] <= limit;
    }

    // Both from Zwicker and Terhardt 1980.
    private static double Bark(double hz) => 13 * Math.Atan(0.00076 * hz) + 3.5 * Math.Atan(hz * hz / (7500.0 * 7500));

    private static double CriticalBandHz(double hz) => 25 + 75 * Math.Pow(1 + 1.4e-6 * hz * hz, 0.69);

    private static double ThresholdDb(double kHz) =>
        3.64 * Math.Pow(kHz, -0.8) - 6.5 * Math.Exp(-0.6 * (kHz - 3.3) * (kHz - 3.3)) + 1e-3 * Math.Pow(kHz, 4);

    private static double Sum(ReadOnlySpan<double> powers, (int First, int Last) range)
    {
        double sum = 0;
        for (int bin = range.First; bin <= range.Last; bin++)
            sum += powers[bin];
        return sum;
    }

    /// <summary>The mean and variance of the bins' numbers, weighted by power.</summary>
    private static (double Centroid, double Variance) Moments(ReadOnlySpan<double> powers, (int First, int Last) range)
    {
        double first = 0;
        double second = 0;
        for (int offset = 0; offset <= range.Last - range.First; offset++)
        {
            first += offset * powers[range.First + offset];
            second += offset * offset * powers[range.First + offset];
        }

        double power = Sum(powers, range);
        double mean = first / power;
        return (range.First + mean, second / power - mean * mean);
    }

    private (int First, int Last) CriticalBand(double centreBin)
    {
        double halfBins = CriticalBandHz(centreBin * binHz) / binHz / 2;
        return (Math.Max(0, (int)Math.Ceiling(centreBin - halfBins)), Math.Min(bins - 1, (int)(centreBin + halfBins)));
    }

    /// <summary>Takes the critical band around a local maximum out of the noise, if it tops both its neighbours.</summary>
    [MethodImpl(Jit.Kernel)]
    private void TryNarrowBand(int peak)
    {
        var around = CriticalBand(peak);
        for (int bin = around.First; bin <= around.Last; bin++)
        {
            if (noise[bin] > noise[peak])
                return;
        }

        var band = CriticalBand(Moments(noise, around).Centroid);
        if (band.First == 0 || band.Last == bins - 1)
            return;

        int length = band.Last - band.First + 1;
        int lowest = Math.Max(0, band.First - length);
        int highest = Math.Min(bins - 1, band.Last + length);
        double below = Sum(noise, (lowest, band.First - 1)) * length / (band.First - lowest);
        double above = Sum(noise, (band.Last + 1, highest)) * length / (highest - band.Last);
        if (Sum(noise, band) > Prominence * Math.Max(below, above))
        {
            Add(noise, band, (below + above) / 2);
            noise.AsSpan(band.First, length).Clear();
        }
    }

    /// <summary>Keeps what lies in some bins as a component, if it is above the noise and the threshold.</summary>
    private void Add(ReadOnlySpan<double> powers, (int First, int Last) range, double noisePower)
    {
        var (centroid, variance) = Moments(powers, range);
        double hz = centroid * binHz;
        double power = Sum(powers, range);
        double floorPower = noisePower + Math.Pow(10, ThresholdDb(hz / 1000) / 10);
        if (power <= floorPower)
            return;

        // A flat band is √12 standard deviations wide.
        double widthBins = Math.Sqrt(12 * Math.Max(WindowVariance, variance)) - Math.Sqrt(12 * WindowVariance);
        found[count] = new(range, hz, Bark(hz), widthBins * binHz / CriticalBandHz(hz), 10 * Math.Log10(power), floorPower);
        count++;
    }
}
