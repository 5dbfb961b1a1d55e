namespace AuditoryModel;

/// <summary>
/// The constants of pitch tracking, one set for speech, song and instruments. <c>tools/AuditoryModel.Fitting</c> chose them.
/// </summary>
internal sealed record PitchConstants
{
    public static PitchConstants Fitted { get; } = new();

    /// <summary>The corner of the two one-pole filters that take the steady level out of each channel.</summary>
    public double HighPassHz { get; init; } = 15;

    /// <summary>A channel is divided by its share of the strongest one's power to this exponent.</summary>
    public double Whitening { get; init; } = 0.3;

    /// <summary>Channels above this frequency count less.</summary>
    public double TiltHz { get; init; } = 700;

    /// <summary>The exponent with which they do.</summary>
    public double Tilt { get; init; } = 1;

    /// <summary>The share of the outer ear's gain, in dB, that is undone.</summary>
    public double EarUndone { get; init; } = 0.75;

    /// <summary>A block is divided by its power to this exponent, so that a loud neighbour does not drown it.</summary>
    public double Levelling { get; init; } = 0.72;

    /// <summary>Half the window is this long, and longer by <see cref="HalfWindowPeriods"/>.</summary>
    public double HalfWindowSeconds { get; init; } = 0.0075;

    public double HalfWindowPeriods { get; init; } = 0.41;

    /// <summary>The strength of "no pitch" in a loud frame.</summary>
    public double Voicing { get; init; } = 0.3;

    /// <summary>Below this level, relative to the whole sound, a frame must be more periodic to be voiced.</summary>
    public double QuietDb { get; init; } = -5.1;

    public double VoicingPerQuietDb { get; init; } = 0.0059;

    /// <summary>The top of the lowest of the <see cref="BandLevels"/>.</summary>
    public double LowestBandHz { get; init; } = 840;

    /// <summary>So must a frame whose fundamental's band lies this far below the peak of its syllable.</summary>
    public double SyllableFallDb { get; init; } = 5;

    public double VoicingPerSyllableDb { get; init; } = 0.02;

    /// <summary>How fast that peak is forgotten.</summary>
    public double SyllableDecayDbPerSecond { get; init; } = 80;

    /// <summary>The same three for the peak of its phrase.</summary>
    public double PhraseFallDb { get; init; } = 10;

    public double VoicingPerPhraseDb { get; init; } = 0.02;

    public double PhraseDecayDbPerSecond { get; init; } = 6;

    /// <summary>What a period pays for each octave of its length.</summary>
    public double CostPerOctave { get; init; } = 0.028;

    /// <summary>What it pays besides for each octave below 80 Hz, where a creaking voice repeats.</summary>
    public double CostPerBassOctave { get; init; } = 0.17;

    /// <summary>What it pays if a shorter one is as high.</summary>
    public double CostOfEcho { get; init; } = 0.15;

    /// <summary>What the path pays for a step in pitch, at a hop of 10 ms.</summary>
    public double JumpCostPerOctave { get; init; } = 0.7;

    /// <summary>What it pays where voicing starts or ends.</summary>
    public double VoicingChangeCost { get; init; } = 0.38;
}
