namespace AuditoryModel;

/// <summary>How far apart the starts and ends of notes may lie, and still be one change of chord.</summary>
/// <param name="GapSeconds">From one to the next.</param>
/// <param name="SpreadSeconds">From the first to the last.</param>
/// <param name="ShortestSeconds">A shorter span is only the way into the next chord.</param>
internal sealed record Timing(double GapSeconds, double SpreadSeconds, double ShortestSeconds)
{
    /// <summary>Notation, where only rounding parts them.</summary>
    public static Timing Exact { get; } = new(1e-6, 1e-6, 1e-6);

    /// <summary>MIDI, which may have been played by hand.</summary>
    public static Timing Played { get; } = new(0.04, 0.1, 0.02);

    /// <summary>A recording, where an ensemble is looser still, and notes are found to a few frames.</summary>
    public static Timing Heard { get; } = new(0.09, 0.2, 0.065);
}
