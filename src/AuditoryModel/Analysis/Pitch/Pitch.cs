namespace AuditoryModel;

/// <summary>How the period is chosen among the maxima of the summary autocorrelation.</summary>
public enum PitchRule
{
    /// <summary>
    /// The first maximum within 90 % of the highest, with the channels weighted more evenly.
    /// A bar or a bowl, whose partials are no harmonics, has the pitch of its lowest mode.
    /// </summary>
    Strongest,

    /// <summary>The paper's wording: the first maximum after lag 0 of the plain sum. It is often octaves too high.</summary>
    FirstMaximum,
}

/// <summary>The pitch of a steady sound (steps 9 and 10 of Skovenborg and Nielsen's pitch model).</summary>
public sealed record Pitch
{
    /// <summary>Noise reaches about 0.15, and comb-filtered noise, the weakest pitch in the paper, 0.3.</summary>
    internal const double WeakestPitch = 0.24;

    private const double NearlyHighest = 0.9;
    private const double BassHz = 64;

    /// <summary>A mode is one sinusoid, so its own channels repeat at least this well.</summary>
    private const double ClearMode = 0.7;

    private Pitch(double? frequencyHz, double strength)
    {
        FrequencyHz = frequencyHz;
        Strength = strength;
    }

    /// <summary>The lowest pitch that can be found.</summary>
    public static double LowestHz => 25;

    /// <summary>The highest pitch that can be found.</summary>
    public static double HighestHz => 4500;

    /// <summary>The pitch, or null where the sound has none from <see cref="LowestHz"/> to <see cref="HighestHz"/>.</summary>
    public double? FrequencyHz { get; }

    /// <summary>The height of the autocorrelation at the period, from 0 for noise to 1 for an exactly periodic sound.</summary>
    public double Strength { get; }

    /// <summary>The pitch of a sound.</summary>
    /// <exception cref="BadInputException">The sound is silent, or shorter than 0.06 s.</exception>
    public static Pitch Of(Sound sound) => Of(Correlogram.Of(sound), PitchRule.Strongest);

    /// <summary>The pitch that a correlogram shows.</summary>
    public static Pitch Of(Correlogram correlogram, PitchRule rule) => Of(correlogram, rule, PitchRange.Whole);

    /// <summary>
    /// The pitch that a correlogram shows within a range. A tone above it repeats at a multiple of its period too.
    /// </summary>
    public static Pitch Of(Correlogram correlogram, PitchRule rule, PitchRange range)
    {
        if (rule == PitchRule.FirstMaximum)
            return FirstMaximum(correlogram.Snapshot(whitening: 0), range);

        var periodic = Strongest(correlogram, range);
        if (correlogram.Modes is not { } modes)
            return periodic;

        // A weak period is that of a noise, whose few partials say nothing against it.
        bool isChance = periodic is { FrequencyHz: { } hz, Strength: >= ClearMode } && modes.RepeatByChance(hz);
        return isChance || modes.Outweigh(periodic.FrequencyHz)
            ? OfMode(correlogram, modes.Lowest.FrequencyHz, periodic, range)
            : periodic;
    }

    /// <summary>A mode's strength is read in the channels that the higher modes leave alone.</summary>
    private static Pitch OfMode(Correlogram correlogram, double modeHz, Pitch periodic, PitchRange range)
    {
        var mode = new PeriodPeak(ModelRate.Hz / modeHz, Height: 0);
        if (modeHz > HighestHz)
            return new(null, 0);
        if (!range.Holds(mode))
            return periodic;
        float[] low = correlogram.Snapshot(Correlogram.Whitening, belowHz: 1.5 * modeHz);
        double strength = Math.Clamp(low.ElementAtOrDefault((int)Math.Round(mode.Lag)), 0, 1);
        if (strength >= ClearMode)
            return new(modeHz, strength);

        // An unclear partial far under the period is a knock or a rumble. Elsewhere neither can be trusted.
        return periodic.FrequencyHz > 2 * modeHz ? periodic : new(null, 0);
    }

    private static Pitch Strongest(Correlogram correlogram, PitchRange range)
    {
        float[] summary = correlogram.Snapshot(Correlogram.Whitening);
        var peaks = Peaks(summary, range);
        double highest = peaks.Length == 0 ? 0 : peaks.Max(peak => peak.Height);

        // In a shorter window noise repeats better by chance.
        if (highest < WeakestPitch * Math.Sqrt((double)CochleaSpectra.Window / correlogram.Window))
            return new(null, Math.Max(highest, 0));
        if (PeriodPeaks.IsAboveRange(summary))
            return new(null, 0);
        return Sharpen(correlogram, summary, peaks.First(peak => peak.Height >= NearlyHighest * highest), range);
    }

    private static PeriodPeak[] Peaks(float[] summary, PitchRange range)
    {
        var buffer = new PeriodPeak[summary.Length / 2];
        return Array.FindAll(buffer[..PeriodPeaks.Find(summary, buffer)], range.Holds);
    }

    /// <summary>
    /// Reads the period again from the lowest harmonics where they are clear. A tuning fork's clang is not among them,
    /// nor are the sharp upper partials of a piano's bass string, which can be wrong by a third.
    /// </summary>
    private static Pitch Sharpen(Correlogram correlogram, float[] summary, PeriodPeak period, PitchRange range)
    {
        bool isBass = period.FrequencyHz < BassHz;
        float[] low = correlogram.Snapshot(Correlogram.Whitening, belowHz: Math.Max(3.5 * period.FrequencyHz, 250));
        var lowPeriod = Peaks(low, range)
            .Where(peak => Math.Abs(peak.Lag / period.Lag - 1) < (isBass ? 0.35 : 0.05))
            .DefaultIfEmpty()
            .MaxBy(peak => peak.Height);
        double strength = Math.Min(1, period.Height);
        if (lowPeriod.Height > Math.Max(period.Height, 0.8))
            return new(PeriodPeaks.Refine(low, lowPeriod).FrequencyHz, strength);
        return new(isBass && strength < 0.6 ? null : PeriodPeaks.Refine(summary, period).FrequencyHz, strength);
    }

    private static Pitch FirstMaximum(float[] summary, PitchRange range)
    {
        for (int lag = 1; lag < summary.Length - 1; lag++)
        {
            if (summary[lag] > summary[lag - 1] && summary[lag] >= summary[lag + 1])
            {
                var peak = PeriodPeaks.Nearest(summary, lag);
                if (range == PitchRange.Whole || range.Holds(peak))
                    return new(peak.FrequencyHz, Math.Clamp(peak.Height, 0, 1));
            }
        }

        return new(null, 0);
    }
}
