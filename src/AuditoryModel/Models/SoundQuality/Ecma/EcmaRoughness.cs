namespace AuditoryModel;

/// <summary>
/// Roughness by Sottek's hearing model, ECMA-418-2:2025, for one ear in a frontal free field. A whole sound has the 90th
/// percentile of its roughness over time, and needs 0.32 s. It depends on level.
/// </summary>
public sealed record EcmaRoughness : Model
{
    /// <inheritdoc/>
    public override ModelInfo Info => new(
        "ecma-roughness", ModelFamily.SoundQuality, Direction.Dissonant, "asper",
        "0 for a pure tone, 1 for 1 kHz at 60 dB fully modulated at 70 Hz", "ECMA-418-2:2025");

    internal override ModelInput Input => EcmaInput.Default;
}
