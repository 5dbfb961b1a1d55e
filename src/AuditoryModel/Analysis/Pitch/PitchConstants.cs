namespace AuditoryModel;

/// <summary>
/// The constants of pitch tracking, one set for speech, song and instruments. <c>tools/AuditoryModel.Fitting</c> chose them.
/// </summary>
internal sealed record PitchConstants
{
    public static PitchConstants Fitted { get; } = new();

    /// <summary>The corner of the two one-pole filters that take the steady level out of each channel.</summary>
    public double HighPassHz { get; init; } = 25;

    /// <summary>A channel is divided by its share of the strongest one's power to this exponent.</summary>
    public double Whitening { get; init; } = 0.3;

    /// <summary>Channels above this frequency count less.</summary>
    public double TiltHz { get; init; } = 1000;

    /// <summary>The exponent with which they do.</summary>
    public double Tilt { get; init; } = 1;

    /// <summary>A block is divided by its power to this exponent, so that a loud neighbour does not drown it.</summary>
    public double Levelling { get; init; } = 0.52;

    /// <summary>Half the window in which periods are found is this, and <see cref="FindingPeriods"/>.</summary>
    public double FindingSeconds { get; init; } = 0.011;

    public double FindingPeriods { get; init; } = 0.5;

    /// <summary>Half the shorter window in which a clear period is measured is this, and <see cref="MeasuringPeriods"/>.</summary>
    public double MeasuringSeconds { get; init; } = 0.006;

    public double MeasuringPeriods { get; init; } = 0.81;

    /// <summary>How far a period's height in that window takes the place of its height in the longer one.</summary>
    public double MeasuredShare { get; init; } = 0.3;

    /// <summary>The strength of "no pitch" in a loud frame.</summary>
    public double Voicing { get; init; } = 0.4;

    /// <summary>Below this level, relative to the whole sound, a frame must be more periodic to be voiced.</summary>
    public double QuietDb { get; init; } = -10;

    public double VoicingPerQuietDb { get; init; } = 0.015;

    /// <summary>So must one that lies this far below the latest peak of the activity, as the ring after a vowel does.</summary>
    public double FallDb { get; init; } = 7.1;

    public double VoicingPerFallDb { get; init; } = 0.01;

    /// <summary>How fast that peak is forgotten.</summary>
    public double PeakDecayDbPerSecond { get; init; } = 38;

    /// <summary>What a period pays for each octave of its length.</summary>
    public double CostPerOctave { get; init; } = 0.016;

    /// <summary>What it pays besides for each octave below 80 Hz, where a creaking voice repeats.</summary>
    public double CostPerBassOctave { get; init; } = 0.17;

    /// <summary>What it pays if a shorter one is as high.</summary>
    public double CostOfEcho { get; init; } = 0.15;

    /// <summary>What the path pays for a step in pitch, at a hop of 10 ms.</summary>
    public double JumpCostPerOctave { get; init; } = 0.98;

    /// <summary>What it pays where voicing starts or ends.</summary>
    public double VoicingChangeCost { get; init; } = 0.38;
}
