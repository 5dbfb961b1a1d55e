namespace AuditoryModel;

/// <summary>A note that sounds for a time.</summary>
/// <param name="StartSeconds">When it starts.</param>
/// <param name="EndSeconds">When it ends.</param>
/// <param name="FrequencyHz">Its fundamental; for a recording, the mean over its length.</param>
public sealed record TimedNote(double StartSeconds, double EndSeconds, double FrequencyHz)
{
    /// <summary>The MIDI key with a fraction, where 69 is 440 Hz.</summary>
    public double Midi => PitchGrid.MidiOfHz(FrequencyHz);

    /// <summary>
    /// The mean level of its harmonics in dB SPL; null if it was not heard in a recording. A partial that two notes share
    /// counts for both.
    /// </summary>
    public double? LevelDb { get; init; }

    /// <summary>The note as a score spells it, at sounding pitch; null if it was heard in a recording.</summary>
    public Note? Written { get; init; }

    /// <summary>How sure it is that the note sounds, from 0 to 1.</summary>
    public double Confidence { get; init; } = 1;

    /// <summary>The interquartile range of its pitch over its length.</summary>
    internal double WaverCents { get; init; }
}
