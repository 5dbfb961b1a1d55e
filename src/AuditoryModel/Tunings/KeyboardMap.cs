namespace AuditoryModel;

/// <summary>
/// Which degree of a tuning each MIDI key plays, as in a Scala <c>.kbm</c> file. By default: one degree per key.
/// </summary>
public sealed record KeyboardMap
{
    /// <summary>
    /// The degree for each key of a repeating pattern, or null for a silent key. Empty means one degree per key.
    /// </summary>
    public IReadOnlyList<int?> Pattern { get; init; } = [];

    /// <summary>The lowest key that is retuned.</summary>
    public int FirstKey { get; init; }

    /// <summary>The highest key that is retuned.</summary>
    public int LastKey { get; init; } = 127;

    /// <summary>The key at which the pattern starts.</summary>
    public int MiddleKey { get; init; } = 60;

    /// <summary>The key whose frequency is given.</summary>
    public int ReferenceKey { get; init; } = 69;

    /// <summary>Its frequency.</summary>
    public double ReferenceHz
    {
        get;
        init => field = BadInputException.Within(value, 0.001, 100_000, "the reference frequency", "Hz");
    } = 440;

    /// <summary>The degrees by which each repeat of the pattern rises: the formal octave.</summary>
    public int DegreesPerPattern { get; init; }

    /// <summary>The degree that a key plays, or null if it is silent.</summary>
    public long? Degree(int key)
    {
        long offset = (long)key - MiddleKey;
        if (Pattern.Count == 0)
            return offset;
        long repeats = (long)Math.Floor((double)offset / Pattern.Count);
        return Pattern[(int)(offset - repeats * Pattern.Count)] + repeats * DegreesPerPattern;
    }

    /// <summary>Whether two maps have the same settings and pattern.</summary>
    public bool Equals(KeyboardMap? other) => other is not null && Header == other.Header && Pattern.SequenceEqual(other.Pattern);

    /// <inheritdoc/>
    public override int GetHashCode() => Header.GetHashCode();

    private (int, int, int, int, double, int) Header =>
        (FirstKey, LastKey, MiddleKey, ReferenceKey, ReferenceHz, DegreesPerPattern);
}
