namespace AuditoryModel;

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

    /// <summary>The pitch by which heard notes are named; 440 Hz by default.</summary>
    public double A4Hz { get; init => field = BadInputException.Within(value, 100, 2000, "the pitch of A4", "Hz"); } = 440;
}
