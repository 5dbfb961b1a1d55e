namespace AuditoryModel;

/// <summary>
/// The equivalent continuous sound level of IEC 61672-1: the level of the mean square pressure. At recorded levels the mean
/// is over the whole signal. A scaled sound loses its silent ends, as it does when it is scaled.
/// </summary>
public sealed record EquivalentLevel : Model
{
    /// <inheritdoc/>
    public override ModelInfo Info => Weighting == FrequencyWeighting.A
        ? Entry("laeq", "dB(A)", "the level of the mean A-weighted power")
        : Entry("leq", "dB", "the level of the mean power");

    /// <summary>The frequency weighting; none by default.</summary>
    public FrequencyWeighting Weighting { get; init => field = Setting.Defined(value, "the frequency weighting"); }

    internal override bool CountsPauses => true;

    internal override ModelInput Input => new PowerInput(Weighting);

    private static ModelInfo Entry(string id, string unit, string scale) => new(
        id, ModelFamily.SoundQuality, Direction.Dissonant, unit, $"{scale}, re 20 µPa", "IEC 61672-1:2013");
}
