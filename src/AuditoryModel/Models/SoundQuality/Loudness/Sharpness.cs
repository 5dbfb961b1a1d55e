namespace AuditoryModel;

/// <summary>
/// Sharpness by DIN 45692: how high on the Bark scale the loudness lies.
/// </summary>
public sealed record Sharpness : Model
{
    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("sharpness"), ModelFamily.SoundQuality, Direction.Dissonant, "acum",
        "1 for a critical band of noise at 1 kHz and 60 dB SPL, more for brighter sounds", "DIN 45692:2009");

    /// <summary>The field in which the sound is heard; free by default.</summary>
    public SoundField Field { get; init => field = Setting.Defined(value, "the sound field"); }

    internal override int NewestRevision => 2;

    internal override ModelInput Input => new LoudnessInput(Field, KeepsAudibleEnds: Revision > 1);
}
