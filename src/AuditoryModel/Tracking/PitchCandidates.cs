namespace AuditoryModel;

/// <summary>The periods that one short window of the cochlea's output suggests.</summary>
internal sealed class PitchCandidates(Chain chain, CochleaSettings ear)
{
    /// <summary>64 ms: two and a half periods of 40 Hz, yet short enough for speech and song.</summary>
    public const int Window = 2816;

    /// <summary>The most by which a window is moved to make up for the delay of the channels.</summary>
    public const int LongestDelay = 900;

    private const int LongestLag = 1103, DelayTolerance = 40;

    // Noise reaches about 0.3 in so short a window. A sound 20 dB below the whole must be more periodic to count as voiced.
    private const double Voicing = 0.45, QuietDb = -20, VoicingPerQuietDb = 0.03, CostPerOctave = 0.02, CostOfEcho = 0.15;
    private readonly MomentarySummary moment =
        new(chain.FineStructure!, Window, LongestLag, Array.ConvertAll(chain.Layout.CentresHz, hz => Tilt(ear, hz)));

    private readonly PeriodPeak[] peaks = new PeriodPeak[LongestLag / 2 + 1];
    private int delay;

    /// <param name="centre">The sample of the sound on which the window is centred.</param>
    /// <param name="relativeDb">The window's level above that of the whole sound; null in silence.</param>
    /// <param name="candidates">Receives "no pitch" and then the strongest periods.</param>
    public void Find(long centre, double? relativeDb, Span<(double Hz, double Strength)> candidates)
    {
        candidates.Fill((1, double.NegativeInfinity));
        candidates[0].Strength = Voicing + VoicingPerQuietDb * Math.Max(0, QuietDb - relativeDb ?? 0);
        if (relativeDb is null)
            return;

        // A gliding pitch would be late by the delay of the channels that carry it, which is known only once they are read.
        long start = centre + chain.Delay - Window / 2;
        int used = delay;
        delay = (int)Math.Min(moment.MoveTo(start + used), LongestDelay);
        if (Math.Abs(delay - used) > DelayTolerance)
            moment.MoveTo(start + delay);
        var summary = moment.Summarise();
        if (PeriodPeaks.IsAboveRange(summary))
            return;

        double highestShorter = 0;
        foreach (var peak in peaks.AsSpan(0, PeriodPeaks.Find(summary, peaks)))
        {
            // Every multiple of a period is a period too, so the longer pay a little, and more if a shorter is nearly as high.
            double echo = peak.Height > 0 ? Math.Clamp((highestShorter / peak.Height - 0.7) / 0.3, 0, 1) : 0;
            double strength = Math.Min(peak.Height, 1) - CostPerOctave * Math.Log2(peak.Lag / 200) - CostOfEcho * echo;
            highestShorter = Math.Max(highestShorter, peak.Height);
            int weakest = 1;
            for (int state = 2; state < candidates.Length; state++)
                weakest = candidates[state].Strength < candidates[weakest].Strength ? state : weakest;
            if (strength > candidates[weakest].Strength)
                candidates[weakest] = (peak.FrequencyHz, strength);
        }
    }

    /// <summary>
    /// Undoes much of the ear's weighting, which would let the hiss of a voiced consonant drown its low fundamental.
    /// </summary>
    private static float Tilt(CochleaSettings ear, double centreHz) => (float)(1 / ear.OuterEar.Gain(Math.Clamp(centreHz, 100, 4000)));
}
