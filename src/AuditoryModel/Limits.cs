namespace AuditoryModel;

/// <summary>The largest inputs that are accepted. Anything beyond is refused with a <see cref="BadInputException"/>.</summary>
public static class Limits
{
    /// <summary>The lowest sample rate, in Hz.</summary>
    public static int MinSampleRate => 1000;

    /// <summary>The highest sample rate, in Hz.</summary>
    public static int MaxSampleRate => 768_000;

    /// <summary>The most channels in an audio file.</summary>
    public static int MaxAudioChannels => 256;

    /// <summary>The most gammatone channels in a cochlea.</summary>
    public static int MaxCochleaChannels => 512;

    /// <summary>The lowest fundamental of a tone, in Hz: just under MIDI note 0.</summary>
    public static double MinToneHz => 8;

    /// <summary>The highest fundamental of a tone, in Hz.</summary>
    public static double MaxToneHz => 22_000;

    /// <summary>The most tones in a chord.</summary>
    public static int MaxTones => 256;

    /// <summary>The most partials in a sound.</summary>
    public static int MaxPartials => 20_000;

    /// <summary>The most points on a curve or surface.</summary>
    public static int MaxCurvePoints => 200_000;

    /// <summary>The most notes in a tuning, and the most entries in a keyboard map.</summary>
    public static int MaxTuningNotes => 4096;

    /// <summary>The longest synthesised sound, in seconds.</summary>
    public static double MaxSynthesisSeconds => 7200;

    /// <summary>The largest table or Scala file, in bytes.</summary>
    public static int MaxTextBytes => 32 << 20;

    /// <summary>The most rows in a table.</summary>
    public static int MaxTableRows => 250_000;

    /// <summary>The largest MIDI file, in bytes. An opera takes about one megabyte.</summary>
    public static int MaxMidiBytes => 4 << 20;

    /// <summary>The largest score in bytes, and the most that a compressed one may unpack to.</summary>
    public static int MaxScoreBytes => 128 << 20;

    /// <summary>The most notes in a score. A symphony has about 50 000.</summary>
    public static int MaxScoreNotes => 1_000_000;
}
