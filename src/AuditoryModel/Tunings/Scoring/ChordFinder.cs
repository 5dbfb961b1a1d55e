namespace AuditoryModel;

/// <summary>
/// Finds a repertoire's chords in a tuning. Twelve notes that resemble a keyboard are taken key by key. In any other
/// tuning the bass is reached by its nearest fifths, and each upper note is the one nearest to a pure interval.
/// </summary>
internal sealed class ChordFinder
{
    /// <summary>Further from pure than a quarter tone, an interval is heard as another.</summary>
    private const double Tolerance = 50;

    private static readonly double[] Pure = [.. Temperaments.Find("just")!.Degrees.Select(degree => degree.Cents)];
    private readonly PitchSet pitches;
    private readonly bool isKeyboard;

    /// <exception cref="BadInputException">The tuning has no octave.</exception>
    public ChordFinder(Tuning tuning)
    {
        pitches = new(tuning);
        if (Math.Abs(pitches.Nearest(1200) - 1200) > Tolerance / 2)
            throw new BadInputException("has no octave, so keys and their chords mean nothing in it");
        double[] offsets = [.. Enumerable.Range(0, 13).Select(key => pitches[key] - 100 * key)];
        isKeyboard = pitches.Count == 12 && offsets.Max() - offsets.Min() < 2 * Tolerance;
    }

    /// <summary>A pure interval of any number of semitones.</summary>
    public static double PureCents(int semitones) => 1200 * (semitones / 12) + Pure[semitones % 12];

    /// <summary>The pitch class of a place on the line of fifths.</summary>
    public static int Key(int fifthsFromC) => (7 * fifthsFromC % 12 + 12) % 12;

    /// <summary>The upper notes' intervals above the bass.</summary>
    /// <exception cref="BadInputException">The tuning has nothing near one of them.</exception>
    public double[] CentsAboveBass(Voicing chord)
    {
        int key = Key(chord.Bass);
        if (isKeyboard)
            return Array.ConvertAll(chord.Semitones, step => pitches[key + step] - pitches[key]);
        double bass = 0;
        for (int step = 0; step < Math.Abs(chord.Bass); step++)
        {
            bass = Near(bass, Math.Sign(chord.Bass) * PureCents(7), "fifth");
            bass = pitches.Nearest(bass - 1200 * Math.Floor(bass / 1200));
        }

        return Array.ConvertAll(chord.Semitones, step =>
            Near(bass, PureCents(step), (step % 12) switch
            {
                3 => "minor third",
                4 => "major third",
                7 => "fifth",
                _ =>
                "interval"
            }) - bass);
    }

    private double Near(double from, double pureCents, string name)
    {
        double found = pitches.Nearest(from + pureCents);
        return Math.Abs(found - from - pureCents) <= Tolerance
            ? found
            : throw new BadInputException(Invariant(
                $"lacks a {name} within {Tolerance} cents of pure where a chord needs one, so the index means nothing"));
    }
}
