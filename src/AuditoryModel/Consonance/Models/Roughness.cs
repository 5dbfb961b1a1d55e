namespace AuditoryModel;

/// <summary>
/// Roughness in asper: how deeply each channel's envelope is modulated, weighted by the rate of modulation, the frequency region
/// and the channel's strength. The weights were fitted to Zwicker and Fastl's curves for AM tones, on the default filterbank.
/// </summary>
public sealed record Roughness : Model
{
    // Roughness grows with depth to about the 1.5, and threefold over 40 dB (Zwicker and Fastl). These exponents were chosen to
    // give that, and to let a broad band be only somewhat rougher than one tone.
    private const double DepthExponent = 1.4, LevelExponent = 0.085, ChannelExponent = 0.4, BreadthExponent = 0.65;

    /// <summary>The squared envelope of a tone at 0 dB SPL.</summary>
    private static readonly double Threshold = 2 * Math.Pow(GammatoneCoefficients.EnvelopeGain, 2);

    /// <inheritdoc/>
    public override ModelInfo Info => new(
        "roughness", ModelFamily.Auditory, Direction.Dissonant, "asper",
        "0 for a steady tone, 1 for a 1 kHz tone at 60 dB fully modulated at 70 Hz", "AuditoryModel, after Zwicker and Fastl");

    internal override ModelInput Input => new CochleaInput(CochleaSettings.Default);

    internal override Readouts Readouts => Readouts.Modulation;

    internal static double Asper(BeatSpectrum modulation, RoughnessWeights weights)
    {
        var spectra = modulation.Spectra;
        int channels = spectra.CentresHz.Length;
        double strongest = 0, sum = 0, breadth = 0;
        for (int channel = 0; channel < channels; channel++)
            strongest = Math.Max(strongest, spectra.SquaredMean(channel));
        for (int channel = 0; channel < channels && strongest > 0; channel++)
        {
            double strength = Math.Pow(spectra.SquaredMean(channel) / strongest, ChannelExponent);
            breadth += strength;
            sum += strength * SquaredDepth(modulation, channel, weights.OfChannel(channel));
        }

        double level = Math.Pow(strongest / spectra.Frames / Threshold / 1e6, LevelExponent);
        return breadth > 0 ? Math.Pow(sum / Math.Pow(breadth, BreadthExponent) * level, DepthExponent) : 0;
    }

    internal override double Read(CochleaSpectra spectra) => Asper(spectra.Modulation, RoughnessWeights.Fitted);

    /// <summary>
    /// The weighted squared depth of modulation, held to full modulation. Only what rises above the spectrum's valleys counts:
    /// the envelopes of noise have a smooth one, and fluctuate independently in each channel, which is hardly heard as rough.
    /// </summary>
    private static double SquaredDepth(BeatSpectrum modulation, int channel, ReadOnlySpan<double> weights)
    {
        const int Reach = 8, Last = BeatSpectrum.Bins - 1;
        Span<double> density = stackalloc double[BeatSpectrum.Bins];
        for (int bin = 0; bin <= Last; bin++)
            density[bin] = modulation.Density(channel, bin);

        double total = 0, weighted = 0;
        for (int bin = 0; bin <= Last; bin++)
        {
            double valley = density[bin];
            for (int near = Math.Max(2, bin - Reach); near <= Math.Min(Last, bin + Reach); near++)
                valley = Math.Min(valley, density[near]);
            double line = density[bin] - valley;
            (total, weighted) = (total + line, weighted + weights[bin] * line);
        }

        double toDepth =
            2 * BeatSpectrum.BinHz / (modulation.Spectra.SquaredMean(channel) / modulation.Spectra.Frames + Threshold);
        return toDepth * weighted / Math.Max(1, toDepth * total);
    }
}
