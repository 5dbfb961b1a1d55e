namespace AuditoryModel;

/// <summary>A chord of a repertoire.</summary>
/// <param name="Bass">The lowest note, in fifths from C.</param>
/// <param name="Semitones">The other notes, above it.</param>
/// <param name="Weight">How much it counts within its group.</param>
internal sealed record Voicing(int Bass, int[] Semitones, double Weight);

/// <summary>One kind of chord in all the keys where it occurs. Its spread is taken across them.</summary>
internal sealed record ChordGroup(double Weight, Voicing[] Voicings);

/// <summary>The chords on which a tuning is judged, and how much each counts.</summary>
public sealed class Repertoire
{
    private const int MostChords = 50_000;
    private static readonly int[] Major = [4, 7], Minor = [3, 7], Diminished = [3, 6];

    // The triads I to vii°, by the place of their roots on the line of fifths.
    private static readonly (int Root, int[] Semitones)[] Triads =
        [(0, Major), (2, Minor), (4, Minor), (-1, Major), (1, Major), (3, Minor), (5, Diminished)];

    private readonly IReadOnlyList<double>? chordWeights;

    private Repertoire(ChordGroup[] groups, IReadOnlyList<double>? chordWeights) =>
        (Groups, this.chordWeights) = (groups, chordWeights);

    /// <summary>How often popular songs use the triads I to vii° (Tong and Tojo 2019, section 4.1).</summary>
    public static IReadOnlyList<double> PopularChords { get; } = [0.86, 0.26, 0.17, 0.73, 0.73, 0.56, 0];

    /// <summary>How often they use each key or its relative minor, in fifths from C, in percent (their Table 3).</summary>
    public static IReadOnlyList<double> PopularKeys { get; } = [15.0, 14.9, 12.9, 8.6, 5.7, 3.8, 3.6, 9.2, 7.3, 4.8, 6.1, 7.9];

    /// <summary>Tong and Tojo's repertoire: the diatonic triads of popular music in its twelve keys.</summary>
    public static Repertoire Popular { get; } = OfKeys(PopularChords, PopularKeys);

    internal ChordGroup[] Groups { get; }

    /// <summary>The diatonic triads in root position.</summary>
    /// <param name="chordWeights">Seven weights, for I to vii°.</param>
    /// <param name="keyWeights">Twelve weights, in fifths from C.</param>
    public static Repertoire OfKeys(IReadOnlyList<double> chordWeights, IReadOnlyList<double> keyWeights)
    {
        Check(chordWeights, 7, "chord weights, for I to vii");
        Check(keyWeights, 12, "key weights, in fifths from C");
        return OfKeys(chordWeights, keyWeights.Select((weight, place) => (place > 6 ? place - 12 : place, weight)));

        static void Check(IReadOnlyList<double> weights, int count, string what)
        {
            if (weights.Count != count || weights.Any(weight => weight is not (>= 0 and < 1e100)) || weights.Sum() == 0)
                throw new BadInputException(Invariant($"there must be {count} {what}: none below 0, and not all 0"));
        }
    }

    /// <summary>
    /// The chords of a piece as they are voiced, each weighted by how long it sounds. Single notes do not count.
    /// </summary>
    /// <param name="chords">The MIDI keys that sound together, and for how many seconds.</param>
    /// <exception cref="BadInputException">No two notes ever sound together.</exception>
    public static Repertoire OfPiece(IEnumerable<(IReadOnlyList<int> Keys, double Seconds)> chords)
    {
        var seconds = new Dictionary<(string Shape, int Bass), double>();
        foreach (var (keys, duration) in chords.Where(chord => chord.Seconds > 0))
        {
            int[] sorted = [.. keys.Distinct().Order()];
            if (sorted.Length < 2)
                continue;
            var chord =
                (string.Concat(sorted.Skip(1).Select(key => (char)(key - sorted[0]))), ((7 * sorted[0] + 5) % 12 + 12) % 12 - 5);
            seconds[chord] = seconds.GetValueOrDefault(chord) + duration;
            if (seconds.Count > MostChords)
                throw new BadInputException(Invariant($"has more than the limit of {MostChords} different chords"));
        }

        return seconds.Count == 0
            ? throw new BadInputException("has no chords: no two pitched notes ever sound together")
            : new([.. seconds.GroupBy(chord => chord.Key.Shape).Select(shape => new ChordGroup(
                shape.Sum(chord => chord.Value),
                [.. shape.Select(chord =>
                    new Voicing(chord.Key.Bass, [.. shape.Key.Select(step => (int)step)], chord.Value))]))], null);
    }

    /// <summary>
    /// The chords of a piece, by the keys of its written notes or else the nearest keys. A score's times are taken as exact.
    /// </summary>
    /// <exception cref="BadInputException">No two notes ever sound together.</exception>
    public static Repertoire OfPiece(Piece piece) => OfPiece(
        from chord in ChordSpans.Of(piece.IsHeard ? piece : Piece.Of(piece.Notes))
        let keys = chord.Notes.Select(note => note.Written?.Midi ?? (int)Math.Round(note.Midi))
        select ((IReadOnlyList<int>)[.. keys], chord.Seconds));

    /// <summary>The triads of one key alone.</summary>
    internal Repertoire InKey(int fifthsFromC) =>
        OfKeys(chordWeights ?? PopularChords, new[] { (fifthsFromC, 1.0) }.AsEnumerable());

    private static Repertoire OfKeys(IReadOnlyList<double> chordWeights, IEnumerable<(int Place, double Weight)> keys) => new(
        [.. Triads.Zip(chordWeights).Where(triad => triad.Second > 0).Select(triad => new ChordGroup(
            triad.Second,
            [.. keys.Where(key => key.Weight > 0)
                .Select(key => new Voicing(key.Place + triad.First.Root, triad.First.Semitones, key.Weight))]))],
        chordWeights);
}
