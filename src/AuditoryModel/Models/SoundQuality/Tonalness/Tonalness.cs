namespace AuditoryModel;

/// <summary>
/// Aures's tonalness: how far a sound is heard as tones rather than noise.
/// </summary>
public sealed record Tonalness : Model
{
    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("tonalness"), ModelFamily.SoundQuality, Direction.Consonant, "tu",
        "1 for a 1 kHz tone at 60 dB SPL, near 0 for noise", "Aures 1985; Terhardt, Stoll and Seewann 1982");

    /// <summary>The field in which the sound is heard; free by default.</summary>
    public SoundField Field { get; init => field = Setting.Defined(value, "the sound field"); }

    internal override int NewestRevision => 2;

    internal override ModelInput Input => new TonalnessInput(Field, KeepsAudibleEnds: Revision > 1);
}
