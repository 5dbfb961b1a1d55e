namespace AuditoryModel.IO;

/// <summary>Reads a Standard MIDI File as a score.</summary>
internal sealed class MidiScore
{
    private const int SetTempo = 0x51;
    private const int TimeSignature = 0x58;
    private const int KeySignature = 0x59;
    private const double StandardQuartersPerMinute = 120;

    // A few bytes can hold a rest of years. The beats of the last measure run on.
    private const int MostMeasures = 20_000;

    private readonly WrittenScore score = new();
    private readonly bool isInFrames;
    private readonly double ticksPerQuarter;
    private readonly bool isKeysOnly;
    private long firstTick;
    private int measures;

    private MidiScore(byte[] bytes, bool isKeysOnly)
    {
        this.isKeysOnly = isKeysOnly;
        var (format, division, tracks) = MidiTrack.ReadFile(bytes);

        // A division with its top bit set gives frames per second and ticks per frame, and has no tempo or metre.
        isInFrames = division >= 0x8000;
        ticksPerQuarter = isInFrames ? (256 - (division >> 8)) * (division & 0xFF) * 60 / StandardQuartersPerMinute : division;

        // In format 2 each track is a piece of its own; otherwise they play together.
        IEnumerable<IEnumerable<MidiMessage>> pieces = format == 2 ? tracks : [tracks.SelectMany(track => track)];
        foreach (var events in pieces.Where(events => events.Any()))
            AddPiece([.. events.OrderBy(message => message.Tick)]);
    }

    /// <summary>The header's length follows its name, which text or samples may hold by chance.</summary>
    public static bool Begins(ReadOnlySpan<byte> head) =>
        MidiTrack.FindHeader(head) is var start && (start == 0 || (start > 0 && head[(start + 4)..] is [0, 0, 0, 6, ..]));

    public static WrittenScore Read(byte[] bytes) => new MidiScore(bytes, isKeysOnly: false).score;

    /// <summary>Without bends and measures.</summary>
    public static WrittenScore ReadKeys(byte[] bytes) => new MidiScore(bytes, isKeysOnly: true).score;

    private void AddPiece(MidiMessage[] events)
    {
        AddNotes(events);
        if (!isInFrames)
            AddTempos(events);
        if (!isInFrames && !isKeysOnly)
            AddMeasures(events);
        firstTick += events[^1].Tick;
    }

    private double Quarters(double tick) => (firstTick + tick) / ticksPerQuarter;

    private void AddNotes(MidiMessage[] events)
    {
        var signatures = new Queue<MidiMessage>(events.Where(message => message.MetaType == KeySignature));
        int? flattest = null;
        foreach (var note in MidiPlayer.Play(events).OrderBy(note => note.Start))
        {
            while (signatures.TryPeek(out var next) && next.Tick <= note.Start)
                flattest = FlattestNote(signatures.Dequeue().Data.Span) ?? flattest;
            double bend = isKeysOnly ? 0 : note.BendSemitones;

            // A quarter tone keeps the name of its key.
            int steps = Math.Sign(bend) * (int)Math.Ceiling(Math.Abs(bend) - 0.5);
            score.AddNote(Quarters(note.Start), Quarters(note.End), Spell(note.Key + steps, flattest), 100 * (bend - steps));
        }
    }

    /// <summary>In fifths from C. The twelve notes of C major run from E♭ to G♯, and those of A minor from B♭ to D♯.</summary>
    private static int? FlattestNote(ReadOnlySpan<byte> signature) =>
        signature is [var sharps, <= 1 and var isMinor] && (sbyte)sharps is >= -7 and <= 7 ? (sbyte)sharps - 3 + isMinor : null;

    private static Note Spell(int key, int? flattest) => flattest is { } first
        ? new Note('C', 0, -1).Above(fifths: first + ((7 * key - first) % 12 + 12) % 12, semitones: key)
        : Note.FromMidi(key);

    private void AddTempos(MidiMessage[] events)
    {
        score.AddTempo(Quarters(0), StandardQuartersPerMinute);
        foreach (var message in events.Where(message => message.MetaType == SetTempo))
        {
            int microseconds = message.Data.Span is [var high, var middle, var low]
                ? high << 16 | middle << 8 | low
                : throw MidiTrack.Damaged("a tempo does not have three bytes");
            score.AddTempo(Quarters(message.Tick), 60e6 / Math.Max(1, microseconds));
        }
    }

    /// <summary>A new metre starts a measure. One that is only stated again does not.</summary>
    private void AddMeasures(MidiMessage[] events)
    {
        var metre = (Numerator: 4, Denominator: 4);
        long start = 0;
        foreach (var message in events.Where(message => message.MetaType == TimeSignature))
        {
            if (message.Data.Span is not [> 0 and var numerator, <= 7 and var power, ..] || metre == (numerator, 1 << power))
                continue;
            AddUntil(message.Tick);
            metre = (numerator, 1 << power);
            start = message.Tick;
        }

        AddUntil(events[^1].Tick);

        void AddUntil(long end)
        {
            double length = 4 * ticksPerQuarter * metre.Numerator / metre.Denominator;
            for (double tick = start; tick < end && measures < MostMeasures; tick += length)
                score.AddMeasure(Quarters(tick), ++measures, metre.Numerator, metre.Denominator);
        }
    }
}
