using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>A peak in the power spectrum of an envelope.</summary>
internal readonly record struct ModulationPeak(double RateHz, double Amplitude);

/// <summary>Picks the peaks of an envelope's spectrum, as in clause 7.1.5.1.</summary>
internal static class ModulationPeaks
{
    public const int Most = 10;

    private const double LeastShareOfHighest = 0.05;
    private const int BiasSteps = 32;

    // How far a parabola's vertex falls short of a line under the Hann window, for each 32nd of the first half of a bin.
    private static ReadOnlySpan<double> BiasesHz =>
    [
        0, 0.0457, 0.0907, 0.1346, 0.1765, 0.2157, 0.2515, 0.2828, 0.3084,
        0.3269, 0.3364, 0.3348, 0.3188, 0.2844, 0.2259, 0.1351, 0,
    ];

    /// <summary>Writes the most prominent peaks in order of rate, and returns how many.</summary>
    [MethodImpl(Jit.Kernel)]
    public static int Find(ReadOnlySpan<float> spectrum, Span<ModulationPeak> peaks)
    {
        var searched = spectrum[EnvelopeSpectra.FirstBin..^1];
        Span<int> places = stackalloc int[EnvelopeSpectra.Bins / 2];
        int count = 0;
        for (int n = 1; n < searched.Length - 1; n++)
        {
            if (searched[n] > searched[n - 1] && searched[n] >= searched[n + 1])
            {
                places[count] = n;
                count++;
            }
        }

        if (count > Most)
            KeepMostProminent(searched, places[..count]);
        places = places[..Math.Min(count, Most)];
        float highest = 0;
        foreach (int place in places)
            highest = Math.Max(highest, searched[place]);

        int kept = 0;
        foreach (int place in places)
        {
            if (searched[place] <= LeastShareOfHighest * highest)
                continue;
            peaks[kept] = Refine(spectrum, place + EnvelopeSpectra.FirstBin);
            kept++;
        }

        return kept;
    }

    /// <summary>Moves them to the front.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void KeepMostProminent(ReadOnlySpan<float> spectrum, Span<int> places)
    {
        Span<float> negatedProminences = stackalloc float[places.Length];
        for (int p = 0; p < places.Length; p++)
        {
            float saddle = Math.Max(Valley(spectrum, places[p], -1), Valley(spectrum, places[p], 1));
            negatedProminences[p] = saddle - spectrum[places[p]];
        }

        negatedProminences.Sort(places);
        places[..Most].Sort();
    }

    /// <summary>The lowest value on one side of a peak, before anything higher than the peak.</summary>
    [MethodImpl(Jit.Kernel)]
    private static float Valley(ReadOnlySpan<float> spectrum, int peak, int direction)
    {
        float lowest = spectrum[peak];
        for (int n = peak; lowest > 0 && n >= 0 && n < spectrum.Length && spectrum[n] <= spectrum[peak]; n += direction)
            lowest = Math.Min(lowest, spectrum[n]);
        return lowest;
    }

    [MethodImpl(Jit.Kernel)]
    private static ModulationPeak Refine(ReadOnlySpan<float> spectrum, int bin)
    {
        double before = spectrum[bin - 1];
        double at = spectrum[bin];
        double after = spectrum[bin + 1];
        double vertex = bin + (after - before) / (2 * (2 * at - before - after));

        // The true rate is the one whose biased estimate is the vertex.
        double wholeBins = Math.Floor(vertex);
        double seenHz = (vertex - wholeBins) * EnvelopeSpectra.BinHz;
        int step = 0;
        while (step < BiasSteps - 1 && BiasedHz(step + 1) < seenHz)
            step++;
        double share = (seenHz - BiasedHz(step)) / (BiasedHz(step + 1) - BiasedHz(step));
        return new((wholeBins + (step + share) / BiasSteps) * EnvelopeSpectra.BinHz, before + at + after);
    }

    [MethodImpl(Jit.Inline)]
    private static double BiasedHz(int step) =>
        step * (EnvelopeSpectra.BinHz / BiasSteps) - (step <= BiasSteps / 2 ? BiasesHz[step] : -BiasesHz[BiasSteps - step]);
}
