namespace AuditoryModel;

/// <summary>The timed notes of some music, whether they were heard in a recording or read from a score.</summary>
public sealed class Piece
{
    private readonly BeatMark[] marks;

    /// <summary>A score's notes, which must have their <see cref="TimedNote.Written"/> names, and its marks in order.</summary>
    internal Piece(IEnumerable<TimedNote> notes, BeatMark[] marks, Timing timing)
    {
        Notes = [.. notes.OrderBy(note => note.StartSeconds).ThenBy(note => note.FrequencyHz)];
        this.marks = marks;
        Timing = timing;
    }

    /// <summary>In the order of their starts, lowest first.</summary>
    public IReadOnlyList<TimedNote> Notes { get; }

    /// <summary>The sound of the notes; null for a score.</summary>
    public Sound? Recording { get; private init; }

    /// <summary>When each measure starts, with its number; empty unless the piece is a score.</summary>
    public IReadOnlyList<(double Seconds, int Measure)> Barlines => field ??=
    [
        .. marks.Where((mark, index) => index == 0 || mark.Place.Measure != marks[index - 1].Place.Measure)
            .Select(mark => (mark.Seconds, mark.Place.Measure)),
    ];

    internal Timing Timing { get; }

    internal bool HasMeasures => marks.Length > 0;

    internal bool IsHeard => Timing == Timing.Heard;

    /// <summary>The notes that <see cref="NoteFinder"/> hears in a recording, or those that a chord was made from.</summary>
    /// <exception cref="BadInputException">The sound is empty, silent or damaged.</exception>
    public static Piece Of(Sound recording) => recording.WrittenHz is { } writtenHz
        ? new(writtenHz.Select(hz => new TimedNote(0, recording.Seconds, hz)), [], Timing.Exact) { Recording = recording }
        : HeardIn(recording);

    /// <summary>Notes of your own, whose times are taken as exact.</summary>
    public static Piece Of(IEnumerable<TimedNote> notes) => new(notes, [], Timing.Exact);

    /// <summary>The same piece with its written notes at other frequencies. Heard notes stay as they are.</summary>
    /// <param name="tuning">The frequency of a note in Hz, such as <see cref="Keyboard.Hz"/>.</param>
    public Piece InTuning(Func<Note, double> tuning)
    {
        var tuned = Notes.Select(note => note.Written is { } written
            ? note with { FrequencyHz = tuning(written) * (note.FrequencyHz / written.EqualTemperedHz) }
            : note);
        return new(tuned, marks, Timing) { Recording = Recording };
    }

    internal static Piece HeardIn(Sound sound) => new(NoteFinder.Find(sound), [], Timing.Heard) { Recording = sound };

    /// <summary>What sounds between two times, which stay those of the whole piece.</summary>
    internal Piece Between(double startSeconds, double endSeconds)
    {
        var part = Notes
            .Select(note => note with
            {
                StartSeconds = Math.Max(note.StartSeconds, startSeconds),
                EndSeconds = Math.Min(note.EndSeconds, endSeconds),
            })
            .Where(note => note.EndSeconds > note.StartSeconds);
        return new(part, marks, Timing) { Recording = Recording };
    }

    /// <summary>The measure and beat at a time; null unless the piece is a score.</summary>
    public ScorePlace? PlaceAt(double seconds)
    {
        if (marks.Length == 0)
            return null;
        int after = ~marks.AsSpan().BinarySearch(new Moment(seconds + Timing.Exact.GapSeconds));
        var (start, place, beatsPerSecond) = marks[Math.Max(0, after - 1)];
        return place with { Beat = Math.Round(place.Beat + (seconds - start) * beatsPerSecond, 6) };
    }

    /// <summary>Equals no mark, so a search for it finds the first mark after it.</summary>
    private readonly struct Moment(double seconds) : IComparable<BeatMark>
    {
        public int CompareTo(BeatMark other) => seconds < other.Seconds ? -1 : 1;
    }
}
