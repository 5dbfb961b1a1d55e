using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// Parts each channel's modulation spectrum into its valleys and the lines that rise above them. The envelopes of noise
/// have a smooth spectrum and fluctuate independently in each channel, which is hardly heard as rough.
/// </summary>
internal static class ModulationLines
{
    private const int Bins = BeatSpectrum.Bins;

    /// <summary>A valley is the lowest density within this many bins, 43 Hz.</summary>
    private const int ValleyReach = 8;

    /// <summary>Removing the mean empties the bins below this one, so they are no valley.</summary>
    private const int FirstValley = 2;

    /// <summary>Lines are judged together with this many channels on each side, 3 Bark.</summary>
    private const int ChannelReach = 8;

    /// <summary>A line counts in full at this multiple of the contrast that noise reaches.</summary>
    private const double FullContrast = 1.6;

    /// <summary>Each pass widens a running minimum by its step, to twice <see cref="ValleyReach"/> in all.</summary>
    private static ReadOnlySpan<byte> WideningSteps => [1, 2, 4, 8, 1];

    /// <summary>Writes one channel's valleys, and its density above them.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Find(BeatSpectrum modulation, int channel, Span<double> lines, Span<double> valleys)
    {
        Span<double> lowest = stackalloc double[Bins + 2 * ValleyReach];
        lowest.Fill(double.PositiveInfinity);
        for (int bin = 0; bin < Bins; bin++)
            lines[bin] = modulation.Density(channel, bin);
        lines[FirstValley..Bins].CopyTo(lowest[(ValleyReach + FirstValley)..]);
        foreach (int step in WideningSteps)
        {
            for (int n = 0; n < lowest.Length - step; n++)
                lowest[n] = double.MinNative(lowest[n], lowest[n + step]);
        }

        for (int bin = 0; bin < Bins; bin++)
        {
            valleys[bin] = double.MinNative(lines[bin], lowest[bin]);
            lines[bin] -= valleys[bin];
        }
    }

    /// <summary>
    /// Removes the lines that noise would give by chance. Summed over neighbouring channels, chance peaks even out, while
    /// a modulation that the channels share keeps its contrast with the valleys.
    /// </summary>
    /// <param name="lines">The lines of every channel in turn, from <see cref="Find"/>.</param>
    /// <param name="valleys">Their valleys.</param>
    /// <param name="toDepth">For each channel, the factor from its density to a squared depth of modulation.</param>
    /// <param name="frames">How many periodograms were averaged.</param>
    [MethodImpl(Jit.Kernel)]
    public static void RemoveChance(
        Span<double> lines, ReadOnlySpan<double> valleys, ReadOnlySpan<double> toDepth, long frames)
    {
        int channels = toDepth.Length;
        double noiseContrast = NoiseContrast(frames);
        Span<double> densityBelow = stackalloc double[channels + 1];
        Span<double> valleysBelow = stackalloc double[channels + 1];
        densityBelow[0] = 0;
        valleysBelow[0] = 0;
        for (int bin = 0; bin < Bins; bin++)
        {
            for (int channel = 0; channel < channels; channel++)
            {
                int at = channel * Bins + bin;
                densityBelow[channel + 1] = densityBelow[channel] + toDepth[channel] * (lines[at] + valleys[at]);
                valleysBelow[channel + 1] = valleysBelow[channel] + toDepth[channel] * valleys[at];
            }

            for (int channel = 0; channel < channels; channel++)
            {
                int first = Math.Max(0, channel - ChannelReach);
                int end = Math.Min(channels, channel + ChannelReach + 1);
                double density = densityBelow[end] - densityBelow[first];
                double chance = noiseContrast * (valleysBelow[end] - valleysBelow[first]);
                if (density < FullContrast * chance)
                    lines[channel * Bins + bin] *= double.MaxNative(0, density / chance - 1) / (FullContrast - 1);
            }
        }
    }

    /// <summary>
    /// The ratio of density to valley that noise seldom passes. The lowest of several noisy bins lies far below their mean
    /// when few periodograms are averaged: in simulated white noise the ratio averages 15 with one, 3.6 with three and 1.4
    /// with fifty. This curve was chosen to lie about 1.5 to 2 times above those.
    /// </summary>
    private static double NoiseContrast(double frames) => 2.8 + 8 / frames + 16 / (frames * frames * frames);
}
