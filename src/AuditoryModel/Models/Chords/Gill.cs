namespace AuditoryModel;

/// <summary>
/// The share of the harmonics of a chord's common fundamental that its notes have (Gill and Purves 2009). The notes are
/// tuned justly above the bass.
/// </summary>
public sealed record Gill : TwelveToneModel
{
    // 1/1, 16/15, 9/8, 6/5, 5/4, 4/3, 7/5, 3/2, 8/5, 5/3, 9/5 and 15/8, as powers of 2, 3, 5 and 7.
    private static readonly Powers[] JustScale =
    [
        new(0, 0, 0, 0), new(4, -1, -1, 0), new(-3, 2, 0, 0), new(1, 1, -1, 0), new(-2, 0, 1, 0), new(2, -1, 0, 0),
        new(0, 0, -1, 1), new(-1, 1, 0, 0), new(3, 0, -1, 0), new(0, -1, 1, 0), new(0, 2, -1, 0), new(-3, 1, 1, 0),
    ];

    /// <inheritdoc/>
    public override ModelInfo Info => new(
        IdOf("gill"), ModelFamily.Chord, Direction.Consonant, "none",
        "1 for an octave, 0.47 for a major triad, 0.13 for a semitone", "Gill and Purves 2009");

    /// <summary>
    /// A harmonic belongs to a note if it has at least the note's power of each prime. Those powers are independent over the
    /// whole numbers, so the share is a sum over a few of them, however long the pattern of harmonics takes to repeat.
    /// </summary>
    private protected override double Rate(ReadOnlySpan<int> semitones)
    {
        Span<Powers> notes = stackalloc Powers[semitones.Length];
        Powers least = default;
        Powers most = default;
        for (int t = 0; t < notes.Length; t++)
        {
            var ratio = JustScale[semitones[t] % PitchClassSet.Classes];
            notes[t] = ratio with { Two = ratio.Two + semitones[t] / PitchClassSet.Classes };
            least = least.Combine(notes[t], Math.Min);
            most = most.Combine(notes[t], Math.Max);
        }

        double share = 0;
        for (int three = least.Three; three <= most.Three; three++)
        {
            for (int five = least.Five; five <= most.Five; five++)
            {
                for (int seven = least.Seven; seven <= most.Seven; seven++)
                {
                    share += ShareWithPower(3, three, least.Three, most.Three)
                        * ShareWithPower(5, five, least.Five, most.Five)
                        * ShareWithPower(7, seven, least.Seven, most.Seven)
                        * ShareHeld(notes, new(least.Two, three, five, seven));
                }
            }
        }

        return share;
    }

    /// <summary>The share of harmonics with just this power of a prime. The highest power stands for all above it too.</summary>
    private static double ShareWithPower(double prime, int power, int least, int most) =>
        Math.Pow(prime, least - power) * (power == most ? 1 : 1 - 1 / prime);

    /// <summary>Of the harmonics with the same odd powers as the given lowest one, the share that some note has.</summary>
    private static double ShareHeld(ReadOnlySpan<Powers> notes, Powers lowest)
    {
        double share = 0;
        foreach (var note in notes)
        {
            if (note.Three <= lowest.Three && note.Five <= lowest.Five && note.Seven <= lowest.Seven)
                share = Math.Max(share, Math.ScaleB(1, lowest.Two - note.Two));
        }

        return share;
    }

    private readonly record struct Powers(int Two, int Three, int Five, int Seven)
    {
        public Powers Combine(Powers other, Func<int, int, int> pick) =>
            new(pick(Two, other.Two), pick(Three, other.Three), pick(Five, other.Five), pick(Seven, other.Seven));
    }
}
