namespace AuditoryModel;

/// <summary>
/// The natural logarithm of the probability of a chord's type in a corpus (Harrison and Pearce 2020). It is the negative of
/// their unfamiliarity, so that a commoner chord scores higher.
/// </summary>
public sealed record Familiarity : Model
{
    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("familiarity"), ModelFamily.Chord, Direction.Consonant, "nat",
        "by the Billboard corpus, -0.78 for a major triad, -2.27 for a minor one, and -11.24 for a chord that never occurs",
        "Harrison and Pearce 2020");

    /// <summary>The counts; <see cref="ChordCounts.Billboard"/> by default.</summary>
    public ChordCounts Corpus { get => field ?? ChordCounts.Billboard; init => field = UnlessDefault(value); }

    /// <inheritdoc/>
    public override string Needs => "written notes or held recorded ones";

    internal override ModelInput Input => NotesInput.Default;

    internal override double Read(double[] notesHz) => Corpus.LogProbability(notesHz);

    /// <summary>The default is held as null, so that the catalogue does not build it for commands that never read it.</summary>
    private static ChordCounts? UnlessDefault(ChordCounts corpus) => ChordCounts.Billboard.Equals(corpus) ? null : corpus;
}
