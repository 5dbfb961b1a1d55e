using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>
/// Parts each channel's modulation spectrum into its valleys and the lines that rise above them. The envelopes of noise
/// have a smooth spectrum and fluctuate independently in each channel, which is hardly heard as rough. Values lie bin after bin,
/// each bin with all the channels, whose number is a multiple of any vector's.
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
    private const float FullContrast = 1.6f;

    /// <summary>Each pass widens a running minimum by its step, to twice <see cref="ValleyReach"/> in all.</summary>
    private static ReadOnlySpan<byte> WideningSteps => [1, 2, 4, 8, 1];

    /// <summary>Writes the valleys, and the density above them, as squared depths of modulation.</summary>
    /// <param name="modulation">The spectra.</param>
    /// <param name="toDepth">For each channel, the factor from its density to a squared depth.</param>
    /// <param name="lines">Receives the lines.</param>
    /// <param name="valleys">Receives the valleys.</param>
    [MethodImpl(Jit.Kernel)]
    public static void Find(BeatSpectrum modulation, ReadOnlySpan<float> toDepth, Span<float> lines, Span<float> valleys)
    {
        var factors = MemoryMarshal.Cast<float, Vector<float>>(toDepth);
        var depths = MemoryMarshal.Cast<float, Vector<float>>(lines);
        int width = factors.Length;
        for (int bin = 0; bin < Bins; bin++)
        {
            modulation.Spectra.CopyBin(bin, lines[(bin * toDepth.Length)..]);
            float toDensity = (float)modulation.DensityFactor(bin);
            for (int v = 0; v < width; v++)
                depths[bin * width + v] *= toDensity * factors[v];
        }

        Span<Vector<float>> lowest = stackalloc Vector<float>[(Bins + 2 * ValleyReach) * width];
        lowest.Fill(new(float.PositiveInfinity));
        depths[(FirstValley * width)..].CopyTo(lowest[((ValleyReach + FirstValley) * width)..]);
        foreach (int step in WideningSteps)
        {
            var later = lowest[(step * width)..];
            for (int v = 0; v < later.Length; v++)
                lowest[v] = Vector.MinNative(lowest[v], later[v]);
        }

        var floors = MemoryMarshal.Cast<float, Vector<float>>(valleys);
        for (int v = 0; v < depths.Length; v++)
        {
            floors[v] = Vector.MinNative(depths[v], lowest[v]);
            depths[v] -= floors[v];
        }
    }

    /// <summary>
    /// Removes the lines that noise would give by chance. Summed over neighbouring channels, chance peaks even out, while
    /// a modulation that the channels share keeps its contrast with the valleys.
    /// </summary>
    /// <param name="lines">From <see cref="Find"/>.</param>
    /// <param name="valleys">Their valleys.</param>
    /// <param name="frames">How many periodograms were averaged.</param>
    [MethodImpl(Jit.Kernel)]
    public static void RemoveChance(Span<float> lines, ReadOnlySpan<float> valleys, long frames)
    {
        int channels = lines.Length / Bins;
        float noiseContrast = (float)NoiseContrast(frames);
        Span<float> paddedLines = stackalloc float[channels + 2 * ChannelReach];
        Span<float> paddedValleys = stackalloc float[paddedLines.Length];
        paddedLines.Clear();
        paddedValleys.Clear();
        for (int first = 0; first < lines.Length; first += channels)
        {
            var own = lines.Slice(first, channels);
            own.CopyTo(paddedLines[ChannelReach..]);
            valleys.Slice(first, channels).CopyTo(paddedValleys[ChannelReach..]);
            for (int channel = 0; channel < channels; channel += Vector<float>.Count)
            {
                var floor = SumAround(paddedValleys[channel..]) + new Vector<float>(1e-30f);
                var contrast = (SumAround(paddedLines[channel..]) + floor) / (noiseContrast * floor);
                var share = Vector.ClampNative((contrast - Vector<float>.One) / (FullContrast - 1), default, Vector<float>.One);
                (share * new Vector<float>(own[channel..])).CopyTo(own[channel..]);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static Vector<float> SumAround(Span<float> padded)
    {
        ref float first = ref padded[..(2 * ChannelReach + Vector<float>.Count)][0];
        var sum = Vector.LoadUnsafe(ref first, ChannelReach);
        for (nuint offset = 0; offset < ChannelReach; offset++)
            sum += Vector.LoadUnsafe(ref first, offset) + Vector.LoadUnsafe(ref first, offset + ChannelReach + 1);
        return sum;
    }

    /// <summary>
    /// The ratio of density to valley that noise seldom passes. The lowest of several noisy bins lies far below their mean
    /// when few periodograms are averaged: in simulated white noise the ratio averages 15 with one, 3.6 with three and 1.4
    /// with fifty. This curve was chosen to lie about 1.5 to 2 times above those.
    /// </summary>
    private static double NoiseContrast(double frames) => 2.8 + 8 / frames + 16 / (frames * frames * frames);
}
