namespace AuditoryModel;

/// <summary>
/// The partials that decide whether a sound is named by its period or, like a bar or a bowl, by its lowest mode. A few
/// unrelated modes nearly repeat at some period by chance, and that period is not heard.
/// </summary>
internal sealed class Modes
{
    private const double ProminentDb = -22;

    /// <summary>Below this a partial counts 12 dB less in each octave, so that hum is not taken for a mode.</summary>
    private const double HumHz = 150;

    /// <summary>The two halves of a split mode, or a mode and a period that agree, are within this ratio.</summary>
    private const double SameRatio = 1.03;

    /// <summary>How far a harmonic may lie from its place, as a share of the fundamental.</summary>
    private const double Tolerance = 0.08;

    /// <summary>The highest harmonic that the ear resolves.</summary>
    private const int HighestResolved = 7;

    /// <summary>Of a longer recording, only so much is searched.</summary>
    private const double LongestSeconds = 6;

    private readonly Partial[] partials;
    private readonly Partial[] prominent;

    /// <param name="partials">At least one, in order of frequency.</param>
    public Modes(Partial[] partials)
    {
        this.partials = partials;
        double least = partials.Max(Weight) * Math.Pow(10, ProminentDb / 20);
        prominent = Array.FindAll(partials, partial => Weight(partial) >= least);
        Lowest = prominent
            .TakeWhile(partial => partial.FrequencyHz < SameRatio * prominent[0].FrequencyHz)
            .MaxBy(partial => partial.Amplitude);
    }

    /// <summary>The lowest prominent partial.</summary>
    public Partial Lowest { get; }

    /// <summary>Nothing of a fifth of its amplitude follows the lowest mode until well past its octave.</summary>
    private bool StandsAlone => !Above(SameRatio, 2.2).Any(partial => partial.Amplitude > Lowest.Amplitude / 5);

    /// <summary>A thin free bar's second and third modes lie at 2.756 and 5.404; a thick bar's and a bowl's are near.</summary>
    private bool IsFreeBar => Above(2.55, 2.95).Any() && Above(4.4, 5.8).Any();

    /// <summary>The modes where a sound is loudest; null if it has no partials, or is too short.</summary>
    public static Modes? Of(Sound sound)
    {
        using var unreported = Job.Begin()?.Part(0);
        bool isLongRecording = sound.Tones is null && sound.Extent.SoundingSeconds > LongestSeconds;
        try
        {
            var searched = isLongRecording ? Sound.Of(sound.Extent.Loudest(LongestSeconds)) : sound;
            var partials = Spectrum.Loudest(searched, resolves: false);
            return partials.Length == 0 ? null : new(partials);
        }
        catch (BadInputException error) when (error.IsTooShort || error.IsSilent)
        {
            // The loudest stretch holds only a click.
            return null;
        }
    }

    /// <summary>Whether the lowest mode is the pitch, in place of the period that was found, if any was.</summary>
    public bool Outweigh(double? periodHz)
    {
        if (!StandsAlone)
            return false;
        if (periodHz is not { } hz)
            return IsFreeBar;
        if (HasRunOfHarmonics(hz))
            return false;

        // A partial under the period may be another source, such as a hammer's knock.
        if (hz > SameRatio * Lowest.FrequencyHz)
            return IsFreeBar && hz < 6 * Lowest.FrequencyHz;
        return !AreHarmonicsOf(hz) || (hz * SameRatio < Lowest.FrequencyHz && !ImplyMissing(hz));
    }

    /// <summary>A period far below all the partials is heard only in the beats of neighbouring harmonics.</summary>
    public bool RepeatByChance(double periodHz) => Lowest.FrequencyHz > (HighestResolved + 0.5) * periodHz
        && !prominent.Zip(prominent.Skip(1), (low, high) => (high.FrequencyHz - low.FrequencyHz) / periodHz)
            .Any(harmonicsApart => harmonicsApart is > 0.5 and < 2.5);

    /// <summary>Whether a fundamental is heard in the partials, sounding or not.</summary>
    public bool Support(double fundamentalHz) => HasRunOfHarmonics(fundamentalHz)
        || (AreHarmonicsOf(fundamentalHz) && Harmonic(Lowest, fundamentalHz) <= 3 && !Outweigh(fundamentalHz));

    private static double Weight(Partial partial) => partial.Amplitude * Math.Min(1, Math.Pow(partial.FrequencyHz / HumHz, 2));

    /// <summary>The number of the harmonic that a partial is; 0 if it is none.</summary>
    private static int Harmonic(Partial partial, double fundamentalHz)
    {
        double ratio = partial.FrequencyHz / fundamentalHz;
        return Math.Abs(ratio - Math.Round(ratio)) < Tolerance ? (int)Math.Round(ratio) : 0;
    }

    private IEnumerable<Partial> Above(double lowRatio, double highRatio) => partials.Where(partial =>
        partial.FrequencyHz > lowRatio * Lowest.FrequencyHz && partial.FrequencyHz < highRatio * Lowest.FrequencyHz);

    private bool AreHarmonicsOf(double fundamentalHz) => prominent.All(partial => Harmonic(partial, fundamentalHz) > 0);

    private bool HasRunOfHarmonics(double fundamentalHz)
    {
        var numbers = prominent.Select(partial => Harmonic(partial, fundamentalHz)).ToHashSet();
        return numbers.Any(n => n > 0 && numbers.Contains(n + 1) && numbers.Contains(n + 2));
    }

    /// <summary>Whether a harmonic low enough for the ear to resolve is one that the lowest mode would not have.</summary>
    private bool ImplyMissing(double fundamentalHz)
    {
        int lowest = Harmonic(Lowest, fundamentalHz);
        return prominent.Any(partial => Harmonic(partial, fundamentalHz) is <= HighestResolved and var n && n % lowest != 0);
    }
}
