using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>Weighs the modulation in one band by its rates, as in clauses 7.1.5.2 to 7.1.5.4.</summary>
internal sealed class ModulationWeights
{
    private const double HarmonicTolerance = 0.04;
    private const double LeastAmplitude = 0.074376;
    private const double FastWidth = 1.2822;
    private const double SlowWidth = 0.7066;
    private readonly double roughestRateHz;
    private readonly double bandFactor;
    private readonly double fastExponent;
    private readonly double slowExponent;

    public ModulationWeights(double centreHz)
    {
        double octaves = Math.Log2(centreHz / 1000);
        roughestRateHz = 72.6937 * (1 - 1.1739 * Math.Exp(-5.4583 * centreHz / 1000));
        double falloff = octaves < 0 ? 0.3560 * Math.Pow(-octaves, 0.8049) : 0.8024 * Math.Pow(octaves, 0.9333);
        bandFactor = 1 / (1 + falloff);
        fastExponent = 0.2471 + 0.0129 * Math.Pow(Math.Max(0, octaves + 3.4253), 2);
        slowExponent = 1.0967 - 0.0640 * octaves;
    }

    /// <summary>The weighted amplitude of the strongest harmonic series among the peaks of an envelope's spectrum.</summary>
    [MethodImpl(Jit.Kernel)]
    public double Amplitude(ReadOnlySpan<float> spectrum)
    {
        Span<ModulationPeak> peaks = stackalloc ModulationPeak[ModulationPeaks.Most];
        peaks = peaks[..ModulationPeaks.Find(spectrum, peaks)];
        foreach (ref var peak in peaks)
        {
            double weight = peak.RateHz > roughestRateHz ? Resonance(peak.RateHz, FastWidth, fastExponent) : 1;
            peak = peak with { Amplitude = peak.Amplitude * bandFactor * weight };
        }

        Series strongest = default;
        foreach (var peak in peaks)
        {
            var series = SeriesOn(peak.RateHz, peaks);
            if (series.Amplitude > strongest.Amplitude)
                strongest = series;
        }

        if (strongest.Amplitude == 0)
            return 0;
        double amplitude = strongest.Amplitude * (1 + 0.1 * Math.Pow(strongest.SkewHz, 0.749));
        if (strongest.FundamentalHz < roughestRateHz)
            amplitude *= Resonance(strongest.FundamentalHz, SlowWidth, slowExponent);
        return amplitude < LeastAmplitude ? 0 : amplitude;
    }

    /// <summary>Each harmonic is the peak nearest to it, if one is near enough. The peaks are in order of rate.</summary>
    [MethodImpl(Jit.Kernel)]
    private static Series SeriesOn(double fundamentalHz, ReadOnlySpan<ModulationPeak> peaks)
    {
        double sum = 0;
        double moment = 0;
        ModulationPeak highest = default;
        for (int p = 0; p < peaks.Length; p++)
        {
            double harmonicHz = Math.Round(peaks[p].RateHz / fundamentalHz) * fundamentalHz;
            double errorHz = Math.Abs(peaks[p].RateHz - harmonicHz);
            bool lowerIsNearer = p > 0 && Math.Abs(peaks[p - 1].RateHz - harmonicHz) <= errorHz;
            bool higherIsNearer = p + 1 < peaks.Length && Math.Abs(peaks[p + 1].RateHz - harmonicHz) < errorHz;
            if (errorHz >= HarmonicTolerance * harmonicHz || lowerIsNearer || higherIsNearer)
                continue;
            sum += peaks[p].Amplitude;
            moment += peaks[p].Amplitude * peaks[p].RateHz;
            if (peaks[p].Amplitude > highest.Amplitude)
                highest = peaks[p];
        }

        return new(fundamentalHz, sum, Math.Abs(moment / sum - highest.RateHz));
    }

    private double Resonance(double rateHz, double width, double exponent)
    {
        double detuning = width * (rateHz / roughestRateHz - roughestRateHz / rateHz);
        return Math.Pow(1 + detuning * detuning, -exponent);
    }

    /// <summary>Harmonics of one rate. The skew is the distance from their centre of gravity to the highest of them.</summary>
    private readonly record struct Series(double FundamentalHz, double Amplitude, double SkewHz);
}
