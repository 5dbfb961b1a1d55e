namespace AuditoryModel;

/// <summary>
/// The least distance between a chord's fundamentals (Bowling, Purves and Gill 2018). A repeated note counts once, and a
/// bare unison is 0.
/// </summary>
public sealed record Bowling : Model
{
    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("bowling"), ModelFamily.Chord, Direction.Consonant, "Hz",
        "62 for a major triad on C4 and 16 for a semitone there; twice that an octave up", "Bowling, Purves and Gill 2018");

    /// <inheritdoc/>
    public override string Needs => "two written notes or more";

    internal override double Read(PartialSet partials)
    {
        if (partials.FundamentalsHz is not { Length: > 1 } writtenHz)
            return double.NaN;

        var notesHz = DistinctNotes.Of(writtenHz, stackalloc double[writtenHz.Length]);
        double leastHz = notesHz[^1] - notesHz[0];
        for (int t = 1; t < notesHz.Length; t++)
            leastHz = Math.Min(leastHz, notesHz[t] - notesHz[t - 1]);
        return leastHz;
    }
}
