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
    public override string Needs => "two written notes or more, or notes held in a recording";

    internal override ModelInput Input => NotesInput.Default;

    internal override double Read(double[] notesHz)
    {
        if (notesHz.Length < 2)
            return double.NaN;

        var distinctHz = DistinctNotes.Of(notesHz, stackalloc double[notesHz.Length]);
        double leastHz = distinctHz[^1] - distinctHz[0];
        for (int t = 1; t < distinctHz.Length; t++)
            leastHz = Math.Min(leastHz, distinctHz[t] - distinctHz[t - 1]);
        return leastHz;
    }
}
