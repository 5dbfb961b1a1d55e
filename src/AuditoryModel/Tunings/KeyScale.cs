namespace AuditoryModel;

/// <summary>Finds the scale in a table of keys' frequencies.</summary>
internal static class KeyScale
{
    /// <summary>Rounding to the steps of a MIDI tuning dump can part two equal intervals by 0.012 cents.</summary>
    private const double ToleranceCents = 0.02;

    private const int MiddleKey = 60;

    /// <summary>The degrees above middle C up to the period, and whether all the keys repeat at it.</summary>
    public static (Interval[] Degrees, bool Repeats) Find(IReadOnlyList<double?> keysHz)
    {
        // Writers clamp the keys that lie beyond the range of MIDI, so those at its ends say nothing of the scale.
        int[] keys = [.. Enumerable.Range(0, keysHz.Count).Where(key => keysHz[key] is > 8.2 and < 12_500)];
        if (keys.Length < 2)
            throw new BadInputException("tunes fewer than two keys within the range of MIDI");
        double[] cents = Array.ConvertAll(keys, key => 1200 * Math.Log2(keysHz[key]!.Value));
        int tonic = Math.Min(keys.Count(key => key < MiddleKey), keys.Length - 2);
        int[] periods = [.. Enumerable.Range(1, keys.Length - 1).Where(Repeats)];

        // Equal steps repeat at every key, so an octave comes first, even a stretched one.
        int notes = periods.Where(count => Math.Abs(Span(0, count) - 1200) < ToleranceCents)
            .Concat(periods.Where(count => count == 12 && IsNearOctave(Span(0, count))))
            .Concat(periods.Where(count => 2 * count <= keys.Length))
            .FirstOrDefault();
        bool repeats = notes > 0;
        if (!repeats)
            notes = Enumerable.Range(1, keys.Length - 1 - tonic).MinBy(count => Math.Abs(Span(tonic, count) - 1200));

        double period = Span(repeats ? 0 : tonic, notes);
        var within = Enumerable.Range(tonic + 1, notes - 1)
            .Select(index => (index < cents.Length ? cents[index] : cents[index - notes] + period) - cents[tonic]);
        var last = Math.Abs(period - 1200) < ToleranceCents ? Interval.FromRatio(2, 1) : Rounded(period);
        return ([.. within.Select(Rounded), last], repeats);

        double Span(int from, int count) => cents[from + count] - cents[from];

        bool Repeats(int count) => Enumerable.Range(0, cents.Length - count)
            .All(from => Math.Abs(Span(from, count) - Span(0, count)) < ToleranceCents);
    }

    private static bool IsNearOctave(double cents) => Math.Abs(cents - 1200) < 50;

    /// <summary>Drops the noise of the way from cents to hertz and back.</summary>
    private static Interval Rounded(double cents) => Interval.FromCents(Math.Round(cents, 8));
}
