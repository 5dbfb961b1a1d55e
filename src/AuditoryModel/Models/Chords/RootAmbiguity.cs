namespace AuditoryModel;

/// <summary>How many pitch classes compete to be a chord's root (Parncutt 1988, with his later weights).</summary>
public sealed record RootAmbiguity : TwelveToneModel
{
    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("root-ambiguity"), ModelFamily.Chord, Direction.Dissonant, "none",
        "1.45 for one note, 1.87 for a major triad, 3.46 for all twelve", "Parncutt 1988");

    /// <summary>The power to which the number of competing roots is raised; 0.5 by default.</summary>
    public double Exponent { get; init => field = BadInputException.Within(value, 0.01, 10, "the exponent"); } = 0.5;

    /// <summary>The support that a note gives to a root, by its semitones above it.</summary>
    private static ReadOnlySpan<int> Support => [10, 0, 1, 0, 3, 0, 0, 5, 0, 0, 2, 0];

    private protected override double Rate(ReadOnlySpan<int> semitones)
    {
        var chord = PitchClassSet.Of(semitones);
        double total = 0;
        double strongest = 0;
        for (int root = 0; root < PitchClassSet.Classes; root++)
        {
            int weight = 0;
            for (int interval = 0; interval < Support.Length; interval++)
                weight += chord.Contains(root + interval) ? Support[interval] : 0;
            total += weight;
            strongest = Math.Max(strongest, weight);
        }

        return Math.Pow(total / strongest, Exponent);
    }
}
