namespace AuditoryModel;

/// <summary>
/// A tuning at a pitch: it gives every note its frequency. Pass <see cref="Hz(Note)"/> to
/// <see cref="Chord.Parse(string, Func{Note, double})"/>.
/// </summary>
public sealed class Keyboard
{
    private static readonly Note A4 = new('A', 0, 4);
    private readonly double referenceCents;
    private readonly int? fifthSteps;
    private readonly double[]? tableHz;

    /// <summary>
    /// The tuning with C on degree 0. If it has a chain of fifths within an octave, notes lie where their spelling puts them
    /// on it, so that in 19 tones C♯ is not D♭. Otherwise each key of the piano takes the next degree.
    /// A tuning with <see cref="Tuning.KeysHz"/> keeps them, transposed as a whole.
    /// </summary>
    public Keyboard(Tuning tuning, double a4Hz)
        : this(tuning, new KeyboardMap { ReferenceHz = a4Hz, FirstKey = int.MinValue, LastKey = int.MaxValue })
    {
        if (tuning.KeysHz is { } keysHz)
        {
            double shift = a4Hz / (keysHz[A4.Midi] ?? A4.EqualTemperedHz);
            tableHz = [.. keysHz.Select((hz, key) => shift * (hz ?? Note.FromMidi(key).EqualTemperedHz))];
            return;
        }

        int notes = tuning.Notes;
        int steps = (int)Math.Round(notes * Math.Log2(1.5));
        bool spells = notes != 12 && 2 * steps > notes && 5 * steps < 3 * notes && 7 * steps >= 4 * notes;
        if (!spells || Math.Abs(tuning.PeriodCents - 1200) > 50)
            return;
        fifthSteps = steps;
        referenceCents = tuning.CentsAt(SpelledDegree(A4, steps));
    }

    /// <summary>The tuning through a map, which takes notes by their MIDI keys.</summary>
    /// <exception cref="BadInputException">The tuning has no notes, or the map's reference key is silent.</exception>
    public Keyboard(Tuning tuning, KeyboardMap map)
    {
        if (tuning.Notes == 0)
            throw new BadInputException($"{tuning.Name} has no notes");
        (Tuning, Map) = (tuning, map);
        referenceCents = tuning.CentsAt(
            map.Degree(map.ReferenceKey)
                ?? throw new BadInputException(Invariant($"the map's reference key {map.ReferenceKey} is unmapped")));
    }

    /// <summary>The tuning.</summary>
    public Tuning Tuning { get; }

    /// <summary>Whether notes are placed by their spelling rather than by their keys.</summary>
    public bool FollowsSpelling => fifthSteps is not null;

    private KeyboardMap Map { get; }

    /// <summary>The frequency of a MIDI key; null if it is silent. Keys outside the map's range stay equal-tempered.</summary>
    public double? KeyHz(int key) =>
        FollowsSpelling ? Hz(Note.FromMidi(key))
        : tableHz is not null ? (key >= 0 && key < tableHz.Length ? tableHz[key] : null)
        : key < Map.FirstKey || key > Map.LastKey ? Note.FromMidi(key).EqualTemperedHz
        : Map.Degree(key) is { } degree ? DegreeHz(degree) : null;

    /// <summary>The frequency of a note.</summary>
    /// <exception cref="BadInputException">The note is silent in the map, or the tuning has no room for accidentals.</exception>
    public double Hz(Note note)
    {
        if (fifthSteps is not { } steps)
        {
            return KeyHz(note.Midi)
                ?? throw new BadInputException(Invariant($"{note} (key {note.Midi}) is unmapped in the keyboard map"));
        }

        return note.Sharps != 0 && 7 * steps == 4 * Tuning.Notes
            ? throw new BadInputException($"{Tuning.Name} has no sharps or flats, so it has no {note}")
            : DegreeHz(SpelledDegree(note, steps));
    }

    /// <summary>So many fifths up from C4, then down by the octaves that twelve keys would need.</summary>
    private int SpelledDegree(Note note, int steps) =>
        steps * note.Fifths + Tuning.Notes * ((note.Midi - 60 - 7 * note.Fifths) / 12);

    private double DegreeHz(long degree) => Map.ReferenceHz * Cents.ToRatio(Tuning.CentsAt(degree) - referenceCents);
}
