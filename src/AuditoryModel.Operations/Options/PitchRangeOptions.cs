namespace AuditoryModel.Operations;

/// <summary>The pitches that are searched for.</summary>
internal sealed class PitchRangeOptions(PitchRange standard)
{
    private readonly NumberOption low = new("pitch-low", "HZ", "The lowest pitch to look for", standard.LowHz);
    private readonly NumberOption high = new("pitch-high", "HZ", "The highest pitch to look for", standard.HighHz);

    public Option[] All => [low, high];

    public PitchRange Read() => new(low.Value, high.Value);
}
