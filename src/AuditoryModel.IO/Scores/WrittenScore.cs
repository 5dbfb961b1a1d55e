namespace AuditoryModel.IO;

/// <summary>
/// What a reader finds in a score, with times in quarter notes from its start. Things may be added in any order.
/// </summary>
internal sealed class WrittenScore
{
    /// <summary>As in MIDI, where no tempo is given.</summary>
    private const double StandardQuartersPerMinute = 120;

    private readonly List<(double Start, double End, Note Note, double Cents)> notes = [];
    private readonly List<Bar> bars = [];
    private readonly List<(double Start, double QuartersPerMinute)> tempos = [];

    /// <summary>Adds a note at sounding pitch, with its ties joined. <paramref name="cents"/> is any microtonal rest.</summary>
    public void AddNote(double start, double end, Note note, double cents = 0)
    {
        if (notes.Count == Limits.MaxScoreNotes)
            throw new BadInputException(Invariant($"has more than the limit of {Limits.MaxScoreNotes} notes"));
        notes.Add((start, end, note, cents));
    }

    /// <summary>Starts a measure. <paramref name="missing"/> is how many quarters a pickup lacks at its start.</summary>
    public void AddMeasure(double start, int number, int numerator, double denominator, double missing = 0)
    {
        bool isCompound = numerator > 3 && numerator % 3 == 0;
        bars.Add(new(start, number, QuartersPerBeat: (isCompound ? 12.0 : 4.0) / denominator, missing));
    }

    /// <summary>Of several at one time, the last holds.</summary>
    public void AddTempo(double start, double quartersPerMinute) => tempos.Add((start, quartersPerMinute));

    public Piece ToPiece(Timing timing)
    {
        var stretches = new List<Stretch> { new(0, 0, 60 / StandardQuartersPerMinute) };
        foreach (var (start, quartersPerMinute) in tempos.OrderBy(tempo => tempo.Start))
            stretches.Add(new(start, stretches[^1].SecondsAt(start), 60 / quartersPerMinute));
        double[] stretchStarts = [.. stretches.Select(stretch => stretch.Start)];
        Bar[] sorted = [.. bars.OrderBy(bar => bar.Start)];
        double[] barStarts = Array.ConvertAll(sorted, bar => bar.Start);
        BeatMark[] marks = sorted.Length == 0 ? [] : [.. barStarts.Union(stretchStarts).Order().Select(Mark)];
        return new(notes.Select(Timed), marks, timing);

        Stretch StretchAt(double quarters) => stretches[LastAtOrBefore(stretchStarts, quarters)];

        TimedNote Timed((double Start, double End, Note Note, double Cents) note) => new(
            StretchAt(note.Start).SecondsAt(note.Start), StretchAt(note.End).SecondsAt(note.End),
            note.Note.EqualTemperedHz * Cents.ToRatio(note.Cents))
        {
            Written = note.Note,
        };

        BeatMark Mark(double quarters)
        {
            var bar = sorted[LastAtOrBefore(barStarts, quarters)];
            var stretch = StretchAt(quarters);
            var place = new ScorePlace(bar.Number, 1 + (quarters - bar.Start + bar.Missing) / bar.QuartersPerBeat);
            return new(stretch.SecondsAt(quarters), place, 1 / (stretch.SecondsPerQuarter * bar.QuartersPerBeat));
        }
    }

    private static int LastAtOrBefore(double[] starts, double quarters) =>
        Math.Max(0, ~Array.BinarySearch(starts, quarters, Comparer<double>.Create((start, time) => start <= time ? -1 : 1)) - 1);

    private readonly record struct Bar(double Start, int Number, double QuartersPerBeat, double Missing);

    /// <summary>A stretch of one tempo.</summary>
    private readonly record struct Stretch(double Start, double StartSeconds, double SecondsPerQuarter)
    {
        public double SecondsAt(double quarters) => StartSeconds + (quarters - Start) * SecondsPerQuarter;
    }
}
