using System.Globalization;

namespace AuditoryModel;

/// <summary>
/// How often each type of chord occurs in a corpus. A type is the pitch classes above the bass, each note taken at the
/// nearest semitone from the bass, so neither the key, the pitch of A4 nor just tuning changes it.
/// </summary>
public sealed class ChordCounts : IEquatable<ChordCounts>
{
    /// <summary>The bass is always there, and each of the other eleven pitch classes may be.</summary>
    private const int Types = 1 << (PitchClassSet.Classes - 1);

    /// <summary>Whole numbers up to this are exact as doubles.</summary>
    internal const long MostChords = 1_000_000_000_000_000;

    private readonly long[] counts = new long[Types];

    internal ChordCounts(IEnumerable<(PitchClassSet Type, long Count)> counted)
    {
        foreach (var (type, count) in counted)
        {
            BadInputException.Within(count, 0, MostChords, "a count");
            counts[Place(type)] += count;
            Total += count;
            BadInputException.Within(Total, 0, MostChords, "the sum of the counts");
        }

        if (Total == 0)
            throw new BadInputException("the corpus has no chords");
    }

    /// <summary>The 74,093 chords of the McGill Billboard corpus (Burgoyne, Wild and Fujinaga 2011).</summary>
    public static ChordCounts Billboard { get; } = new(BillboardChords.Counted());

    /// <summary>The number of chords in the corpus.</summary>
    public long Total { get; }

    /// <summary>Chords with their counts. Those of one type add up.</summary>
    /// <exception cref="BadInputException">A count is negative, or there are no chords.</exception>
    public static ChordCounts Of(IEnumerable<(Chord Chord, long Count)> chords) =>
        new(chords.Select(one => (TypeOf([.. one.Chord.FrequenciesHz]), one.Count)));

    /// <summary>The <see cref="Harmony.Chords"/> of some pieces. Each counts once, however long it lasts.</summary>
    /// <exception cref="BadInputException">There are no chords.</exception>
    public static ChordCounts Of(IEnumerable<Piece> pieces) => new(pieces
        .SelectMany(piece => Harmony.Of(piece, new() { Models = [] }).Chords)
        .Select(chord => (TypeOf([.. chord.Notes.Select(note => note.FrequencyHz)]), 1L)));

    /// <summary>How often a chord's type occurs.</summary>
    public long CountOf(Chord chord) => counts[Place(TypeOf([.. chord.FrequenciesHz]))];

    /// <summary>Whether every type has the same count in both.</summary>
    public bool Equals(ChordCounts? other) => other is not null && counts.AsSpan().SequenceEqual(other.counts);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ChordCounts);

    /// <inheritdoc/>
    public override int GetHashCode() => Total.GetHashCode();

    /// <summary>The total and a digest of the counts, by which a batch knows them again.</summary>
    public override string ToString()
    {
        // FNV-1a, of 64 bits.
        ulong digest = 0xCBF29CE484222325;
        foreach (char c in string.Join(' ', counts.Select(count => count.ToString(CultureInfo.InvariantCulture))))
            digest = unchecked((digest ^ c) * 0x100000001B3);
        return Invariant($"{Total} chords (digest {digest:x16})");
    }

    internal static PitchClassSet TypeOf(ReadOnlySpan<double> notesHz)
    {
        double bassHz = double.PositiveInfinity;
        foreach (double hz in notesHz)
            bassHz = Math.Min(bassHz, hz);

        // An exact quarter-tone goes up in every key, whatever rounding left of it.
        const double HalfUp = 0.5 + 1e-9;
        PitchClassSet type = default;
        foreach (double hz in notesHz)
            type = type.With((int)(Cents.FromRatio(hz / bassHz) / 100 + HalfUp));
        return type;
    }

    /// <summary>One is added to every count, so that a type which never occurs has a value too.</summary>
    internal double LogProbability(ReadOnlySpan<double> notesHz) =>
        Math.Log((counts[Place(TypeOf(notesHz))] + 1.0) / (Total + Types));

    private static int Place(PitchClassSet type) => type.Bits >> 1;
}
