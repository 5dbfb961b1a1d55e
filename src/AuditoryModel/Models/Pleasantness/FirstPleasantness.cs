namespace AuditoryModel;

/// <summary>Revision 1 of <see cref="Pleasantness"/>: a weighted sum of five terms. Its values never change.</summary>
internal static class FirstPleasantness
{
    private const double Baseline = 2.218;

    private static readonly double[] Weights = [-3.581, 3.698, 1.176, -1.746, -3.129];

    public static FirstPleasantnessTerms Terms { get; } =
        new(Compression: 0.6, RoughestErb: 0.3, ToleranceCents: 20, SharpHz: 3000);

    public static ModelInput Input { get; } =
        PartialsInput.Peaks with { TakesNotes = false, LongestFrame = PartialFrames.Shortest };

    public static double Read(PartialSet partials)
    {
        Span<double> terms = stackalloc double[FirstPleasantnessTerms.Count];
        Terms.Of(partials, terms);
        double rating = partials.Count == 0 ? PleasantnessScale.Lowest : Baseline;
        for (int t = 0; t < terms.Length; t++)
            rating += Weights[t] * terms[t];
        return rating;
    }

    public static IReadOnlyList<(string Term, double Share)> Explain(Sound sound)
    {
        var sums = new double[FirstPleasantnessTerms.Count];
        double total = 0;
        double noise = 0;
        PartialFrames.Scan(sound, (partials, energy) =>
        {
            Span<double> terms = stackalloc double[FirstPleasantnessTerms.Count];
            Terms.Of(partials, terms);
            total += energy;
            noise += partials.Count == 0 ? energy : 0;
            for (int t = 0; t < terms.Length; t++)
                sums[t] += energy * terms[t];
        }, longest: PartialFrames.Shortest);
        return
        [
            ("baseline", Baseline),
            .. FirstPleasantnessTerms.Names.Select((name, t) => (name, Weights[t] * sums[t] / total)),
            ("noise", (PleasantnessScale.Lowest - Baseline) * noise / total),
        ];
    }
}
