namespace AuditoryModel;

/// <summary>
/// The rating that listeners are expected to give, from the waveform alone: a weighted sum of five terms over the partials found
/// in frames of 0.37 s. Notes are synthesised first. The constants are fitted to listeners' ratings by
/// <c>tools/AuditoryModel.Fitting</c>.
/// </summary>
public sealed record Pleasantness : Model
{
    /// <summary>
    /// A frame without partials, such as noise, gets the bottom of the scale. No rating was behind that choice.
    /// </summary>
    private const double NoiseRating = 1;

    internal const double Baseline = 2.218;

    internal static readonly PleasantnessTerms Terms = new(Compression: 0.6, RoughestErb: 0.3, ToleranceCents: 20, SharpHz: 3000);

    internal static readonly double[] Weights = [-3.581, 3.698, 1.176, -1.746, -3.129];

    /// <inheritdoc/>
    public override ModelInfo Info => new(
        "pleasantness", ModelFamily.Auditory, Direction.Consonant, "rating",
        "listeners' expected rating, from about 1 (harsh) to 4; a bright timbre such as saw scores 1 to 2 less",
        "AuditoryModel");

    /// <summary>
    /// What each term adds to a sound's value: <c>baseline</c>, <c>interference</c>, <c>harmony</c>, <c>periodicity</c>,
    /// <c>spread</c>, <c>sharpness</c> and <c>noise</c>. They sum to the value.
    /// </summary>
    /// <exception cref="BadInputException">The sound is silent, or shorter than 0.1 s.</exception>
    public static IReadOnlyList<(string Term, double Share)> Explain(Sound sound)
    {
        var sums = new double[PleasantnessTerms.Count];
        double total = 0, noise = 0;
        PartialFrames.Scan(sound, (partials, energy) =>
        {
            Span<double> terms = stackalloc double[PleasantnessTerms.Count];
            Terms.Of(partials, terms);
            (total, noise) = (total + energy, noise + (partials.Count == 0 ? energy : 0));
            for (int t = 0; t < terms.Length; t++)
                sums[t] += energy * terms[t];
        }, longest: PartialFrames.Shortest);
        return
        [
            ("baseline", Baseline),
            .. PleasantnessTerms.Names.Select((name, t) => (name, Weights[t] * sums[t] / total)),
            ("noise", (NoiseRating - Baseline) * noise / total),
        ];
    }

    internal override ModelInput Input { get; } =
        PartialsInput.Peaks with { TakesNotes = false, LongestFrame = PartialFrames.Shortest };

    internal override double Read(PartialSet partials)
    {
        Span<double> terms = stackalloc double[PleasantnessTerms.Count];
        Terms.Of(partials, terms);
        double rating = partials.Count == 0 ? NoiseRating : Baseline;
        for (int t = 0; t < terms.Length; t++)
            rating += Weights[t] * terms[t];
        return rating;
    }
}
