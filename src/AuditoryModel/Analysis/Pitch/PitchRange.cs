namespace AuditoryModel;

/// <summary>The pitches that are searched for. A range as narrow as two semitones works.</summary>
public sealed record PitchRange
{
    /// <summary>A range within 25 to 4500 Hz.</summary>
    /// <exception cref="BadInputException">It is empty, or reaches beyond those.</exception>
    public PitchRange(double lowHz, double highHz)
    {
        LowHz = BadInputException.Within(lowHz, Pitch.LowestHz, Pitch.HighestHz, "the lowest pitch", "Hz");
        HighHz = BadInputException.Within(highHz, Pitch.LowestHz, Pitch.HighestHz, "the highest pitch", "Hz");
        if (lowHz >= highHz)
            throw new BadInputException(Invariant($"the lowest pitch ({lowHz} Hz) must lie below the highest ({highHz} Hz)"));
    }

    /// <summary>All that the ear's model can find, from 25 Hz: the default for a steady sound.</summary>
    public static PitchRange Whole { get; } = new(Pitch.LowestHz, Pitch.HighestHz);

    /// <summary>From 40 Hz: the default for a track.</summary>
    public static PitchRange Tracked { get; } = new(40, Pitch.HighestHz);

    /// <summary>The lowest pitch.</summary>
    public double LowHz { get; }

    /// <summary>The highest pitch.</summary>
    public double HighHz { get; }

    /// <summary>A period is known to a few cents when it is chosen, so one on the edge is let in.</summary>
    internal bool Holds(PeriodPeak peak) => peak.FrequencyHz >= LowHz / 1.003 && peak.FrequencyHz <= HighHz * 1.003;
}
