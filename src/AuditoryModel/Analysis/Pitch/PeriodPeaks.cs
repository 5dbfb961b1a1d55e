using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>A maximum of a summary autocorrelation. The lag is in samples at the model's rate.</summary>
internal readonly record struct PeriodPeak(double Lag, double Height)
{
    public double FrequencyHz => ModelRate.Hz / Lag;
}

/// <summary>Finds the periods that a summary autocorrelation suggests.</summary>
internal static class PeriodPeaks
{
    /// <summary>About 4.5 kHz, above which the hair cells no longer follow the waveform.</summary>
    public const int ShortestLag = 10;

    // Any sound, noise too, makes the channels ring for about a millisecond.
    private const int RingingLags = 44;
    private const double StrongestRinging = 0.9;

    /// <summary>
    /// Writes the maxima from a height up in order of lag and returns their number.
    /// A destination half as long as the summary is enough.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static int Find(ReadOnlySpan<float> summary, Span<PeriodPeak> peaks, float lowest = -1)
    {
        int count = 0;
        foreach (int lag in Spans.Maxima(summary, ShortestLag, lowest, stackalloc int[summary.Length / 2]))
        {
            var peak = Nearest(summary, lag);

            // A true period still repeats when the ringing has died away.
            bool mayBeRinging = lag < RingingLags && peak.Height < StrongestRinging;
            for (int repeats = 2; mayBeRinging && (repeats - 1) * peak.Lag < 2 * RingingLags; repeats++)
                peak = peak with { Height = Math.Min(peak.Height, Repeat(summary, peak.Lag, repeats).Height) };
            peaks[count++] = peak;
        }

        return count;
    }

    /// <summary>
    /// Measures a period over as many of its repeats as stay strong. An inharmonic partial shifts every peak by about
    /// the same time, so its pull on the estimate shrinks with their number.
    /// </summary>
    public static PeriodPeak Refine(ReadOnlySpan<float> summary, PeriodPeak peak, int longestLag = int.MaxValue)
    {
        double period = peak.Lag;
        for (int repeats = 2; (repeats + 0.25) * period < Math.Min(longestLag, summary.Length - 1); repeats *= 2)
        {
            var later = Repeat(summary, period, repeats);
            if (later.Height < 0.8 * peak.Height)
                break;
            period = later.Lag / repeats;
        }

        return peak with { Lag = period };
    }

    /// <summary>A shorter period than any in range would otherwise be reported at one of its multiples.</summary>
    public static bool IsAboveRange(ReadOnlySpan<float> summary) =>
        Nearest(summary, ShortestLag - 2) is { Lag: > 2 and < ShortestLag - 0.5, Height: > 0.85 };

    /// <summary>The maximum that lies uphill of a lag, interpolated.</summary>
    public static PeriodPeak Nearest(ReadOnlySpan<float> summary, int lag)
    {
        while (lag > 1 && summary[lag - 1] > summary[lag])
            lag--;
        while (lag < summary.Length - 2 && summary[lag + 1] > summary[lag])
            lag++;
        var (offset, height) = Interpolation.Vertex(summary[lag - 1], summary[lag], summary[lag + 1]);
        return Math.Abs(offset) <= 1 ? new(lag + offset, height) : new(lag, summary[lag]);
    }

    private static PeriodPeak Repeat(ReadOnlySpan<float> summary, double period, int repeats)
    {
        var peak = Nearest(summary, (int)Math.Round(repeats * period));
        return Math.Abs(peak.Lag - repeats * period) < period / 4 ? peak : peak with { Height = 0 };
    }
}
