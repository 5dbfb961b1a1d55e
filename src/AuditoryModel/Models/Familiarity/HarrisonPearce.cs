namespace AuditoryModel;

/// <summary>
/// Harrison and Pearce's (2020) composite of interference, harmonicity, familiarity and the number of notes, with the weights
/// that they fitted to Bowling's ratings. Notes are given 11 harmonics whatever their timbre, and a repeated note counts once.
/// </summary>
public sealed record HarrisonPearce : Model
{
    private const double Intercept = 0.6284347;
    private const double NoteWeight = 0.4222677;
    private const double InterferenceWeight = -1.6200103;
    private const double HarmonicityWeight = 1.7799236;
    private const double FamiliarityWeight = 0.0892235;
    private const int Harmonics = 11;

    private Familiarity familiarity = new();

    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("harrison-pearce"), ModelFamily.Chord, Direction.Consonant, "rating",
        CountsNotes
            ? "Bowling's scale, from about 1 for a harsh chord to 4"
            : "Bowling's scale of 1 to 4, less 0.42 for each note",
        "Harrison and Pearce 2020");

    /// <summary>The counts behind familiarity; <see cref="ChordCounts.Billboard"/> by default.</summary>
    public ChordCounts Corpus { get => familiarity.Corpus; init => familiarity = new() { Corpus = value }; }

    /// <summary>Whether the term for the number of notes is added; true by default, as in the paper.</summary>
    public bool CountsNotes { get; init; } = true;

    /// <inheritdoc/>
    public override string Needs => familiarity.Needs;

    internal override ModelInput Input => NotesInput.Default;

    internal override double Read(double[] notesHz)
    {
        double[] distinctHz = [.. DistinctNotes.Of(notesHz, new double[notesHz.Length])];
        var timbre = Timbre.Harmonics(Harmonics);
        var partials = PartialSet.Of(Array.ConvertAll(distinctHz, hz => new Tone(hz, timbre.Partials(hz)!, null)), Level.Default);
        return Intercept
            + (CountsNotes ? NoteWeight * distinctHz.Length : 0)
            + InterferenceWeight * Models.Hutchinson.Read(partials)
            + HarmonicityWeight * Models.Harmonicity.Read(partials)
            + FamiliarityWeight * familiarity.Read(distinctHz);
    }
}
