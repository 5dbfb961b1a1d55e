namespace AuditoryModel;

/// <summary>
/// The rating that listeners are expected to give, from the waveform alone: a weighted sum of six terms over the spectrum
/// of frames of 0.37 s, bent to stay between 1 and 4. Notes are synthesised first, and the cochlea is not run. The constants
/// are fitted to listeners' ratings by <c>tools/AuditoryModel.Fitting</c>. Revision 1 has five terms and no bounds.
/// </summary>
public sealed record Pleasantness : Model
{
    internal static readonly PleasantnessTerms Terms = new(RoughestErb: 0.325, ToleranceCents: 22, SharpHz: 3500);

    internal static readonly PleasantnessScale Scale =
        new(Baseline: 5.595, Weights: [-5.614, 4.664, 0.746, -2.290, -3.108, 0.174]);

    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("pleasantness"), ModelFamily.Composite, Direction.Consonant, "rating",
        Revision == 1
            ? "listeners' expected rating, from about 1 (harsh) to 4; a bright timbre such as saw scores 1 to 2 less"
            : "listeners' expected rating, between 1 (harsh) and 4",
        "AuditoryModel");

    internal override int NewestRevision => 2;

    internal override ModelInput Input => Revision == 1 ? FirstPleasantness.Input : PleasantnessInput.Default;

    /// <summary>The <see cref="Shares"/> of the newest revision.</summary>
    /// <exception cref="BadInputException">The sound is silent, or shorter than 0.1 s.</exception>
    public static IReadOnlyList<(string Term, double Share)> Explain(Sound sound) => Models.Pleasantness.Shares(sound);

    /// <summary>
    /// What each term adds to a sound's value: <c>baseline</c>, <c>interference</c>, <c>harmony</c>, <c>periodicity</c>,
    /// <c>spread</c>, <c>sharpness</c> and <c>noise</c>, and from revision 2 <c>slow_beats</c> and <c>saturation</c>.
    /// They sum to the value.
    /// </summary>
    /// <exception cref="BadInputException">The sound is silent, or shorter than 0.1 s.</exception>
    public IReadOnlyList<(string Term, double Share)> Shares(Sound sound)
    {
        if (Revision == 1)
            return FirstPleasantness.Explain(sound);
        var (terms, tonalShare) = PleasantnessInput.MeanTerms(sound, [Terms]);
        return Scale.Explain(terms[0], tonalShare);
    }

    internal override double Read(PartialSet partials) => FirstPleasantness.Read(partials);
}
