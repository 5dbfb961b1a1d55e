using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// Roughness in asper: how deeply each channel's envelope is modulated, weighted by the rate of modulation, the frequency region
/// and the channel's strength. The weights were fitted to Zwicker and Fastl's curves for AM tones, on the default filterbank.
/// Revision 1 counts the chance fluctuations of noise too.
/// </summary>
public sealed record Roughness : Model
{
    // Roughness grows with depth to about the 1.5, and threefold over 40 dB (Zwicker and Fastl). These exponents were chosen to
    // give that, and to let a broad band be only somewhat rougher than one tone.
    private const double DepthExponent = 1.4;
    private const double LevelExponent = 0.085;
    private const double ChannelExponent = 0.4;
    private const double BreadthExponent = 0.65;

    private const int Bins = BeatSpectrum.Bins;

    /// <summary>The squared envelope of a tone at 0 dB SPL.</summary>
    private static readonly double Threshold = 2 * Math.Pow(GammatoneCoefficients.EnvelopeGain, 2);

    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("roughness"), ModelFamily.Auditory, Direction.Dissonant, "asper",
        "0 for a steady tone, 1 for a 1 kHz tone at 60 dB fully modulated at 70 Hz", "AuditoryModel, after Zwicker and Fastl");

    internal override int NewestRevision => 2;

    internal override ModelInput Input => new CochleaInput(CochleaSettings.Default);

    internal override Readouts Readouts => Readouts.Modulation;

    internal double Asper(BeatSpectrum modulation, RoughnessWeights weights)
    {
        var spectra = modulation.Spectra;
        int channels = spectra.CentresHz.Length;
        Span<float> lines = stackalloc float[channels * Bins];
        Span<float> valleys = stackalloc float[channels * Bins];
        Span<float> toDepth = stackalloc float[channels];
        Span<float> squaredDepths = stackalloc float[channels];
        double strongest = 0;
        for (int channel = 0; channel < channels; channel++)
        {
            toDepth[channel] = (float)(2 * BeatSpectrum.BinHz / (spectra.SquaredMean(channel) / spectra.Frames + Threshold));
            strongest = Math.Max(strongest, spectra.SquaredMean(channel));
        }

        ModulationLines.Find(modulation, toDepth, lines, valleys);
        if (Revision > 1)
            ModulationLines.RemoveChance(lines, valleys, spectra.Frames);
        Weigh(lines, weights.ByBin, squaredDepths);

        double sum = 0;
        double breadth = 0;
        for (int channel = 0; channel < channels && strongest > 0; channel++)
        {
            double strength = Math.Pow(spectra.SquaredMean(channel) / strongest, ChannelExponent);
            breadth += strength;
            sum += strength * squaredDepths[channel];
        }

        double level = Math.Pow(strongest / spectra.Frames / Threshold / 1e6, LevelExponent);
        return breadth > 0 ? Math.Pow(sum / Math.Pow(breadth, BreadthExponent) * level, DepthExponent) : 0;
    }

    internal override double Read(CochleaSpectra spectra) => Asper(spectra.Modulation, RoughnessWeights.Fitted);

    /// <summary>The weighted squared depth of each channel's modulation, held to full modulation.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void Weigh(ReadOnlySpan<float> lines, ReadOnlySpan<float> weights, Span<float> squaredDepths)
    {
        for (int channel = 0; channel < squaredDepths.Length; channel += Vector<float>.Count)
        {
            var total = Vector<float>.Zero;
            var weighted = Vector<float>.Zero;
            for (int at = channel; at < lines.Length; at += squaredDepths.Length)
            {
                var line = new Vector<float>(lines[at..]);
                total += line;
                weighted = Simd.MulAdd(new(weights[at..]), line, weighted);
            }

            (weighted / Vector.MaxNative(Vector<float>.One, total)).CopyTo(squaredDepths[channel..]);
        }
    }
}
