namespace AuditoryModel;

/// <summary>
/// Zwicker's loudness by ISO 532-1: the stationary method for a whole sound, and the time-varying method in a track.
/// </summary>
public sealed record Loudness : Model
{
    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("loudness"), ModelFamily.SoundQuality, Direction.Dissonant, "sone",
        "1 for a 1 kHz tone at 40 dB SPL, doubling with each 10 dB more", "ISO 532-1:2017");

    /// <summary>The field in which the sound is heard; free by default.</summary>
    public SoundField Field { get; init => field = Setting.Defined(value, "the sound field"); }

    internal override int NewestRevision => 2;

    internal override bool CountsPauses => Revision > 1;

    internal override ModelInput Input => new LoudnessInput(Field, KeepsAudibleEnds: Revision > 1);
}
