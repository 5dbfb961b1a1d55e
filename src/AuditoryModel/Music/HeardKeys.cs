using System.Numerics;

namespace AuditoryModel;

/// <summary>The twelve keys to the octave that the notes of a piece were aimed at, and how they are spelled.</summary>
internal sealed class HeardKeys
{
    /// <summary>In semitones. A note further than this from every key is not one of the twelve.</summary>
    private const double MostOffKey = 0.4;

    /// <summary>A recorded quartet wavered by 6 cents, and pianos, guitars and a harpsichord by 1 to 4.</summary>
    private const double LeastWaverCents = 4;

    /// <summary>Notes that scatter about the keys with a deviation of 22 cents have a mean resultant of this length.</summary>
    private const double LeastAgreement = 0.4;

    /// <summary>In semitones, how far the keys lie above those of A4 = 440 Hz.</summary>
    private readonly double shift;
    private readonly int flattestFifths;

    /// <summary>Players are seldom at just the stated pitch, so the keys follow their mean, by up to half a semitone.</summary>
    public HeardKeys(IReadOnlyList<TimedNote> notes, double a4Hz)
    {
        double stated = PitchGrid.MidiOfHz(a4Hz) - 69;
        double seconds = notes.Sum(Seconds);
        var resultant = notes.Aggregate(
            Complex.Zero, (sum, note) => sum + Complex.FromPolarCoordinates(Seconds(note), 2 * Math.PI * (note.Midi - stated)));
        shift = stated + resultant.Phase / (2 * Math.PI);
        AreAimedAt = resultant.Magnitude > LeastAgreement * seconds
            && 2 * notes.Where(note => note.WaverCents > LeastWaverCents).Sum(Seconds) > seconds;

        // The major scale that holds most of the notes runs from a fifth below its tonic to five above.
        var byFifths = notes.ToLookup(note => FifthsFrom(0, Key(note)), Seconds);
        int tonic = Enumerable.Range(-5, 12).OrderBy(Math.Abs)
            .MaxBy(key => Enumerable.Range(key + 11, 7).Sum(place => (decimal)byFifths[place % 12].Sum()));
        flattestFifths = tonic - 3;
    }

    /// <summary>
    /// Whether the notes waver around the keys, so that their offsets are the players' scatter and not a tuning.
    /// </summary>
    public bool AreAimedAt { get; }

    /// <summary>The nearest key, spelled as the key of the piece would spell it.</summary>
    public Note Name(TimedNote note) =>
        note.Written ?? new Note('C', 0, 4).Above(FifthsFrom(flattestFifths, Key(note)), Key(note) - 60);

    public bool IsOnKey(TimedNote note) => note.Written is not null || Math.Abs(note.Midi - shift - Key(note)) <= MostOffKey;

    private static double Seconds(TimedNote note) => note.EndSeconds - note.StartSeconds;

    /// <summary>A key's place on the line of fifths, among the twelve places from the one given.</summary>
    private static int FifthsFrom(int first, int key) => first + ((7 * key - first) % 12 + 12) % 12;

    private int Key(TimedNote note) => (int)Math.Round(note.Midi - shift);
}
