using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>The periods that the ear's output suggests at one moment, and how likely it is that there is none.</summary>
internal sealed class PitchCandidates
{
    /// <summary>The shortest sound that has a pitch, in samples: 60 ms.</summary>
    public const int ShortestSound = 2646;

    /// <summary>A pitch too weak for a short window, as that of comb-filtered noise, can still be clear in a long one.</summary>
    private const double SteadyHalfSeconds = 0.07;

    /// <summary>However quiet a frame is, one that is this periodic is voiced.</summary>
    private const double SurelyVoiced = 0.92;

    /// <summary>Periods are checked and refined over their repeats, so the lags reach this far whatever the range.</summary>
    private const int LeastLongestLag = 500;

    // A period of 220 Hz pays nothing for its length.
    private const double BassHz = 80;
    private const double OctavesFromBassToFree = 1.46;

    private readonly RunningCorrelogram correlogram;
    private readonly PitchConstants constants;
    private readonly PitchRange range;
    private readonly PeriodPeak[] peaks;

    /// <summary>The best period of the moment before; 0 if it had none.</summary>
    private double heldLag;

    public PitchCandidates(Chain chain, CochleaSettings ear, PitchRange range, PitchConstants constants, long origin)
    {
        this.range = range;
        this.constants = constants;
        int longestLag = Math.Max(LeastLongestLag, (int)(ModelRate.Hz / range.LowHz) + 4);
        correlogram = new(chain, ear, longestLag, constants, origin);
        peaks = new PeriodPeak[longestLag];
    }

    /// <summary>How many samples past a moment the sound must have been fed, apart from the outer ear's delay.</summary>
    public int Ahead => correlogram.Ahead(SteadyHalfSeconds);

    /// <summary>Takes the block that the chain has just run.</summary>
    public void Advance() => correlogram.Advance();

    /// <param name="centre">The sample of the sound on which the window is centred.</param>
    /// <param name="relativeDb">The moment's level above that of the whole sound; null in silence.</param>
    /// <param name="candidates">Receives "no pitch" and then the strongest periods.</param>
    [MethodImpl(Jit.Kernel)]
    public void Find(long centre, double? relativeDb, Span<PitchCandidate> candidates)
    {
        candidates.Fill(PitchCandidate.Unused);
        candidates[0] = new(Lag: 1, Height: 0, SurelyVoiced);
        double earlierLag = heldLag;
        heldLag = 0;
        if (relativeDb is null || !correlogram.Fluctuates(centre))
            return;
        var summary = correlogram.Summarise(centre, constants.HalfWindowSeconds, constants.HalfWindowPeriods);
        if (PeriodPeaks.IsAboveRange(summary))
            return;

        var periods = candidates[1..^1];
        var best = Choose(summary, periods, bonus: 0, earlierLag);
        heldLag = best.Lag;
        double doubt = Doubt(centre, relativeDb.Value, ModelRate.Hz / best.Lag);
        candidates[0] = new(Lag: 1, best.Height, Math.Min(SurelyVoiced, constants.Voicing + doubt));
        foreach (ref var period in periods)
        {
            if (period.Height == 0)
                continue;
            var refined = PeriodPeaks.Refine(summary, new(period.Lag, period.Height), RefinedLags(period.Lag));
            period = period with { Lag = refined.Lag };
        }

        if (best.Height < constants.Voicing + Pitch.WeakestPitch && doubt < Pitch.WeakestPitch)
            candidates[^1] = SteadyCandidate(centre);
    }

    /// <summary>A short period is measured over its repeats within 5 ms, and one under 1.4 ms within 10.</summary>
    private static int RefinedLags(double lag) => lag < 60 ? 440 : 220;

    /// <summary>
    /// A piano's strings beat, so a held note's fundamental can fade under its octave for a while. What is left of the odd
    /// harmonics still spoils the shorter period several times as much as anything spoils the true one.
    /// </summary>
    private static bool RepeatsFarBetter(double height, double shorterHeight) =>
        1 - shorterHeight > 3 * Math.Max(1 - height, 0.01);

    /// <summary>How much more periodic a frame must be for being quiet.</summary>
    private double Doubt(long centre, double relativeDb, double fundamentalHz)
    {
        var (syllableDb, phraseDb) = correlogram.Levels.Fall((double)centre / ModelRate.Hz, fundamentalHz);
        return constants.VoicingPerQuietDb * Math.Max(0, constants.QuietDb - relativeDb)
            + constants.VoicingPerSyllableDb * Math.Max(0, syllableDb - constants.SyllableFallDb)
            + constants.VoicingPerPhraseDb * Math.Max(0, phraseDb - constants.PhraseFallDb);
    }

    /// <summary>Keeps the strongest periods, and returns the best.</summary>
    [MethodImpl(Jit.Kernel)]
    private PitchCandidate Choose(ReadOnlySpan<float> summary, Span<PitchCandidate> candidates, double bonus, double earlierLag)
    {
        var best = PitchCandidate.Unused;
        double highestShorter = 0;
        foreach (var peak in peaks.AsSpan(0, PeriodPeaks.Find(summary, peaks, lowest: 0.1f)))
        {
            if (!range.Holds(peak) || peak.Height <= 0)
                continue;

            // Every multiple of a period is a period too, so the longer pay a little, and more if a shorter is nearly as high.
            double echo = Math.Clamp((highestShorter / peak.Height - 0.7) / 0.3, 0, 1);
            if (Math.Abs(peak.Lag - earlierLag) < 0.01 * earlierLag && RepeatsFarBetter(peak.Height, highestShorter))
                echo = 0;
            double bassOctaves = Math.Log2(BassHz / peak.FrequencyHz);
            double cost = constants.CostPerOctave * (bassOctaves + OctavesFromBassToFree) + constants.CostOfEcho * echo
                + constants.CostPerBassOctave * Math.Max(0, bassOctaves) * (1 - peak.Height);
            double strength = Math.Min(peak.Height, 1) - cost + bonus;
            highestShorter = Math.Max(highestShorter, peak.Height);
            int weakest = 0;
            for (int state = 1; state < candidates.Length; state++)
                weakest = candidates[state].Strength < candidates[weakest].Strength ? state : weakest;
            if (strength > candidates[weakest].Strength)
                candidates[weakest] = new(peak.Lag, peak.Height, strength);
            if (strength > best.Strength)
                best = candidates[weakest];
        }

        return best;
    }

    /// <summary>The best period in the long window, on the threshold that a steady sound's pitch has.</summary>
    private PitchCandidate SteadyCandidate(long centre)
    {
        Span<PitchCandidate> best = [PitchCandidate.Unused];
        Choose(correlogram.Summarise(centre, SteadyHalfSeconds, 0), best, constants.Voicing - Pitch.WeakestPitch, 0);
        return best[0].Height < 2 * Pitch.WeakestPitch ? best[0] : PitchCandidate.Unused;
    }
}
