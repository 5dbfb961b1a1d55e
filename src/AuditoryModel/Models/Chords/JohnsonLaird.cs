namespace AuditoryModel;

/// <summary>
/// Tonal dissonance, a rank by three principles in order of weight: the scale that holds the chord, whether it has a major
/// triad, and whether it is built of thirds (Johnson-Laird, Kang and Leong 2012).
/// </summary>
public sealed record JohnsonLaird : TwelveToneModel
{
    private static readonly PitchClassSet MajorScale = PitchClassSet.Of(0, 2, 4, 5, 7, 9, 11);
    private static readonly PitchClassSet HarmonicMinorScale = PitchClassSet.Of(0, 2, 3, 5, 7, 8, 11);
    private static readonly PitchClassSet MajorTriad = PitchClassSet.Of(0, 4, 7);

    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("johnson-laird"), ModelFamily.Chord, Direction.Dissonant, "rank",
        "1 for a major triad, 3 for a minor one, 12 for a cluster in no scale", "Johnson-Laird, Kang and Leong 2012");

    private protected override double Rate(ReadOnlySpan<int> semitones)
    {
        var chord = PitchClassSet.Of(semitones);
        int rank = IsBuiltOfThirds(chord) ? 1 : 2;
        if (MajorScale.HoldsInSomeKey(chord))
            return chord.HoldsInSomeKey(MajorTriad) ? rank : rank + 2;
        return HarmonicMinorScale.HoldsInSomeKey(chord) ? rank + 6 : rank + 10;
    }

    private static bool IsBuiltOfThirds(PitchClassSet chord)
    {
        for (int root = 0; root < PitchClassSet.Classes; root++)
        {
            if (chord.Contains(root) && Stacks(chord.Without(root), root, mayOmit: true))
                return true;
        }

        return false;
    }

    /// <summary>Whether thirds piled on a note reach all the remaining ones. One note of the pile may be left out.</summary>
    private static bool Stacks(PitchClassSet remaining, int top, bool mayOmit)
    {
        if (remaining.Count == 0)
            return true;
        for (int next = top + 3; next <= top + 4; next++)
        {
            bool sounds = remaining.Contains(next);
            if ((sounds || mayOmit) && Stacks(remaining.Without(next), next, mayOmit && sounds))
                return true;
        }

        return false;
    }
}
