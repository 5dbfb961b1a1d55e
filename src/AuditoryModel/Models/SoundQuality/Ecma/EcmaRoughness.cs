namespace AuditoryModel;

/// <summary>
/// Roughness by Sottek's hearing model, ECMA-418-2:2025, for one ear. A whole sound has the 90th percentile of its
/// roughness over time, and needs 0.32 s. It depends on level.
/// </summary>
public sealed record EcmaRoughness : Model
{
    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("ecma-roughness"), ModelFamily.SoundQuality, Direction.Dissonant, "asper",
        "0 for a pure tone, 1 for 1 kHz at 60 dB fully modulated at 70 Hz", "ECMA-418-2:2025");

    /// <summary>The field in which the sound is heard; free by default.</summary>
    public SoundField Field { get; init => field = Setting.Defined(value, "the sound field"); }

    internal override int NewestRevision => 2;

    internal override bool CountsPauses => Revision > 1;

    internal override ModelInput Input => new EcmaInput(Field, KeepsAudibleEnds: Revision > 1);
}
