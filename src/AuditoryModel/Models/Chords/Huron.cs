namespace AuditoryModel;

/// <summary>Aggregate dyadic consonance: the sum of a rating for each pair of a chord's pitch classes (Huron 1994).</summary>
public sealed record Huron : TwelveToneModel
{
    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("huron"), ModelFamily.Chord, Direction.Consonant, "none",
        "2.22 for a major or minor triad, 0 for an octave, -1.43 for a semitone", "Huron 1994");

    /// <summary>By interval class, from the semitone to the tritone.</summary>
    private static ReadOnlySpan<double> Ratings => [-1.428, -0.582, 0.594, 0.386, 1.240, -0.453];

    private protected override double Rate(ReadOnlySpan<int> semitones)
    {
        var chord = PitchClassSet.Of(semitones);
        double sum = 0;
        for (int high = 1; high < PitchClassSet.Classes; high++)
        {
            for (int low = 0; low < high; low++)
            {
                int intervalClass = Math.Min(high - low, PitchClassSet.Classes - (high - low));
                if (chord.Contains(low) && chord.Contains(high))
                    sum += Ratings[intervalClass - 1];
            }
        }

        return sum;
    }
}
