namespace AuditoryModel;

/// <summary>At which frequencies the notes heard in a recording are given to the models.</summary>
public enum Intonation
{
    /// <summary>
    /// On the keys if the pitches waver around them, as those of voices, strings and winds do; otherwise as heard.
    /// </summary>
    Auto,

    /// <summary>At their own frequencies, so the values follow the players' tuning too.</summary>
    Heard,

    /// <summary>On the nearest keys, so the values follow the harmony alone, as a score's do.</summary>
    Keys,
}

/// <summary>How the chords of a piece are measured.</summary>
public sealed record HarmonySettings
{
    /// <summary>The models; <c>hutchinson</c> and <c>harmonicity</c> by default. With none, the chords are only listed.</summary>
    public IReadOnlyList<Model> Models { get; init; } = [AuditoryModel.Models.Hutchinson, AuditoryModel.Models.Harmonicity];

    /// <summary>The timbre in which notes are played to the models; <see cref="Timbre.Saw"/> by default.</summary>
    public Timbre Timbre { get; init; } = Timbre.Saw;

    /// <summary>The level at which they are played. A recording has its own.</summary>
    public Level Level { get; init; } = Level.Default;

    /// <summary>Whether every model takes the notes found in a recording, rather than listening to it.</summary>
    public bool FromNotes { get; init; }

    /// <summary>Whether heard notes keep their frequencies when the models take them.</summary>
    public Intonation Intonation { get; init => field = Setting.Defined(value, "the intonation"); }

    /// <summary>
    /// The frequency in Hz of a key that a heard note is put on; equal temperament at <see cref="A4Hz"/> if null.
    /// </summary>
    public Func<Note, double>? Tuning { get; init; }

    /// <summary>The pitch by which heard notes are named; 440 Hz by default.</summary>
    public double A4Hz { get; init => field = BadInputException.Within(value, 100, 2000, "the pitch of A4", "Hz"); } = 440;
}
