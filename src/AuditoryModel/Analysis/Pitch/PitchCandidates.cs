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

    public PitchCandidates(Chain chain, CochleaSettings ear, PitchRange range, PitchConstants constants)
    {
        this.range = range;
        this.constants = constants;
        int longestLag = Math.Max(LeastLongestLag, (int)(ModelRate.Hz / range.LowHz) + 4);
        correlogram = new(chain, ear, longestLag, constants);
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
        double quietDb = Math.Max(0, constants.QuietDb - relativeDb ?? 0);
        double fallDb = Math.Max(0, correlogram.FallDb(centre) - constants.FallDb);
        double doubt = constants.VoicingPerQuietDb * quietDb + constants.VoicingPerFallDb * fallDb;
        candidates[0] = new(Lag: 1, Height: 0, Math.Min(SurelyVoiced, constants.Voicing + doubt));
        if (relativeDb is null || !correlogram.Fluctuates(centre))
            return;

        var summary = correlogram.Summarise(centre, constants.FindingSeconds, constants.FindingPeriods);
        if (PeriodPeaks.IsAboveRange(summary))
            return;
        double highest = Choose(summary, candidates[1..^1], bonus: 0);
        if (highest > constants.Voicing)
            Measure(correlogram.Summarise(centre, constants.MeasuringSeconds, constants.MeasuringPeriods), candidates[1..^1]);
        if (highest < constants.Voicing + Pitch.WeakestPitch && doubt == 0)
            candidates[^1] = SteadyCandidate(centre);
    }

    /// <summary>Keeps the strongest periods, and returns the greatest height.</summary>
    [MethodImpl(Jit.Kernel)]
    private double Choose(ReadOnlySpan<float> summary, Span<PitchCandidate> candidates, double bonus)
    {
        double highestShorter = 0;
        foreach (var peak in peaks.AsSpan(0, PeriodPeaks.Find(summary, peaks, lowest: 0.1f)))
        {
            if (!range.Holds(peak) || peak.Height <= 0)
                continue;

            // Every multiple of a period is a period too, so the longer pay a little, and more if a shorter is nearly as high.
            double echo = Math.Clamp((highestShorter / peak.Height - 0.7) / 0.3, 0, 1);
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
        }

        return highestShorter;
    }

    /// <summary>Reads each clear period again in a short window, which follows a fast glide more closely.</summary>
    private void Measure(ReadOnlySpan<float> summary, Span<PitchCandidate> candidates)
    {
        foreach (ref var candidate in candidates)
        {
            if (candidate.Height == 0)
                continue;
            var peak = PeriodPeaks.Nearest(summary, (int)Math.Round(candidate.Lag));
            bool isSame = Math.Abs(peak.Lag / candidate.Lag - 1) < 0.1;
            double change = Math.Min(isSame ? peak.Height : summary[(int)candidate.Lag], 1) - Math.Min(candidate.Height, 1);
            candidate = candidate with { Strength = candidate.Strength + constants.MeasuredShare * change };
            if (isSame && peak.Height > 0.8 * candidate.Height)
                candidate = candidate with { Lag = PeriodPeaks.Refine(summary, peak, longestLag: 220).Lag };
        }
    }

    /// <summary>The best period in the long window, on the threshold that a steady sound's pitch has.</summary>
    private PitchCandidate SteadyCandidate(long centre)
    {
        Span<PitchCandidate> best = [PitchCandidate.Unused];
        Choose(correlogram.Summarise(centre, SteadyHalfSeconds, 0), best, constants.Voicing - Pitch.WeakestPitch);
        return best[0].Height < 2 * Pitch.WeakestPitch ? best[0] : PitchCandidate.Unused;
    }
}
