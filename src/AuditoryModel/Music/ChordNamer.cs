namespace AuditoryModel;

/// <summary>
/// Finds the symbol of some notes, in the form that <see cref="Chord.Parse(string, Func{Note, double})"/> reads.
/// </summary>
internal static class ChordNamer
{
    /// <summary>
    /// Qualities by their semitones above the root. Those before <see cref="Invertible"/> may stand on any of their notes;
    /// the rest would be misread that way, and need their root in the bass.
    /// </summary>
    private static readonly (string Symbol, int Classes)[] Qualities =
    [
        Quality("", 4, 7), Quality("m", 3, 7), Quality("dim", 3, 6), Quality("aug", 4, 8), Quality("7", 4, 7, 10),
        Quality("m7", 3, 7, 10), Quality("maj7", 4, 7, 11), Quality("m7b5", 3, 6, 10), Quality("dim7", 3, 6, 9),
        Quality("sus4", 5, 7), Quality("7", 4, 10), Quality("mMaj7", 3, 7, 11), Quality("9", 2, 4, 7, 10),
        Quality("add9", 2, 4, 7), Quality("7sus4", 5, 7, 10),
        Quality("5", 7), Quality("sus2", 2, 7), Quality("6", 4, 7, 9), Quality("m6", 3, 7, 9), Quality("m7", 3, 10),
        Quality("maj7", 4, 11), Quality("m9", 2, 3, 7, 10), Quality("maj9", 2, 4, 7, 11), Quality("7b9", 1, 4, 7, 10),
        Quality("madd9", 2, 3, 7), Quality("7#5", 4, 8, 10), Quality("7b5", 4, 6, 10),
    ];

    private static readonly int Invertible = Array.FindIndex(Qualities, quality => quality.Symbol == "5");

    /// <summary>The notes are lowest first. A root in the bass wins, and after it the earlier quality.</summary>
    public static string? Symbol(Note[] notes)
    {
        var bass = notes[0];
        int sounding = notes.Aggregate(0, (classes, note) => classes | 1 << ClassOf(note));
        foreach (var (symbol, classes) in Qualities)
        {
            // The spelling of a score tells the root of a chord that divides the octave equally.
            bool isSymmetric = symbol is "dim7" or "aug";
            var root = isSymmetric ? SpelledRoot(notes, symbol) : bass;
            if (ClassesAbove(root, sounding) == classes)
                return Spell(root, symbol, bass);
        }

        foreach (var (symbol, classes) in Qualities.AsSpan(0, Invertible))
        {
            foreach (var root in notes)
            {
                if (ClassesAbove(root, sounding) == classes)
                    return Spell(root, symbol, bass);
            }
        }

        return null;
    }

    /// <summary>Stacked thirds span 9 fifths down from a diminished seventh's root, and 8 up from an augmented triad's.</summary>
    private static Note SpelledRoot(Note[] notes, string symbol)
    {
        var flattest = notes.MinBy(note => note.Fifths);
        var sharpest = notes.MaxBy(note => note.Fifths);
        return (symbol, sharpest.Fifths - flattest.Fifths) switch
        {
            ("dim7", 9) => sharpest,
            ("aug", 8) => flattest,
            _ => notes[0],
        };
    }

    private static string Spell(Note root, string symbol, Note bass) =>
        PitchClass(root) + symbol + ((bass.Midi - root.Midi) % 12 == 0 ? "" : "/" + PitchClass(bass));

    private static string PitchClass(Note note) => (note with { Octave = 0 }).ToString()[..^1];

    private static int ClassOf(Note note) => (note.Midi % 12 + 12) % 12;

    /// <summary>Turns a bit for each pitch class above C into one for each above a root.</summary>
    private static int ClassesAbove(Note root, int classes) => (classes | classes << 12) >> ClassOf(root) & 0xFFF;

    private static (string, int) Quality(string symbol, params int[] semitones) => (symbol, semitones.Sum(step => 1 << step) + 1);
}
