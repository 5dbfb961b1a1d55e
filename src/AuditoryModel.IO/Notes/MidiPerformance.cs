namespace AuditoryModel.IO;

/// <summary>The messages that play timed notes. A bend moves a whole channel, so notes are dealt out by their bends.</summary>
internal sealed class MidiPerformance
{
    public const short TicksPerBeat = 960;

    private const int TicksPerSecond = 2 * TicksPerBeat;

    // A delta time has 28 bits, which hold 38 hours.
    private const double LatestSeconds = 38 * 3600;
    private const int DrumChannel = 9;
    private const int BendRangeSemitones = 2;
    private const int NoBend = 8192;

    // With the rounding of a bend, this is still under a cent.
    private const double SameBendSemitones = 0.0098;
    private const int LoudestVelocity = 110;
    private const int PlainVelocity = 80;

    private readonly Channel[] channels =
        [.. Enumerable.Range(0, 16).Where(number => number != DrumChannel).Select(number => new Channel(number))];
    private readonly List<(int Tick, byte[] Message)> setUp = [];
    private readonly List<(int Tick, byte[] Message)> played = [];

    /// <summary>In order of time. Notes are taken by their starts, so at one tick a note ends before another starts.</summary>
    public static List<(int Tick, byte[] Message)> Of(IEnumerable<TimedNote> notes)
    {
        TimedNote[] ordered = [.. notes.OrderBy(note => note.StartSeconds)];
        double? loudestDb = ordered.Max(note => note.LevelDb);
        var performance = new MidiPerformance();
        foreach (var note in ordered)
            performance.Play(note, Velocity(note.LevelDb - loudestDb));
        return [.. performance.setUp, .. performance.played.OrderBy(one => one.Tick)];
    }

    /// <summary>General MIDI's recommended curve is 40·log10(velocity) dB.</summary>
    private static int Velocity(double? relativeDb) =>
        relativeDb is { } db ? Math.Max(1, (int)Math.Round(LoudestVelocity * Math.Pow(10, db / 40))) : PlainVelocity;

    private static int Tick(double seconds) => (int)Math.Round(seconds * TicksPerSecond);

    private void Play(TimedNote note, int velocity)
    {
        if (note.Midi is not (>= -0.49 and <= 127.49))
            throw new BadInputException(Invariant($"a note of {note.FrequencyHz:0.##} Hz lies beyond the MIDI keys 0 to 127"));
        int key = (int)Math.Round(note.Midi);
        int start = Tick(BadInputException.Within(note.StartSeconds, 0, LatestSeconds, "a note's start", "s"));
        int end = Tick(BadInputException.Within(note.EndSeconds, note.StartSeconds, LatestSeconds, "a note's end", "s"));
        end = Math.Max(end, start + 1);
        double bend = Math.Abs(note.Midi - key) <= SameBendSemitones ? 0 : note.Midi - key;

        // A channel cannot sound one key twice.
        var nearest = channels.Where(one => one.Bend is not null && one.KeyEnds[key] <= start).MinBy(Error);
        var channel = nearest is not null && Error(nearest) <= SameBendSemitones ? nearest : Retune(start, bend);
        if (channel is null)
        {
            Warnings.Give("more notes sound at once than MIDI's 15 channels can tune; the file mistunes or merges some");
            channel = nearest;
        }

        if (channel is null)
            return;
        played.Add((start, channel.Message(0x90, key, velocity)));
        played.Add((end, channel.Message(0x80, key, 64)));
        channel.KeyEnds[key] = end;
        channel.End = Math.Max(channel.End, end);

        double Error(Channel one) => Math.Abs(key + one.Bend!.Value - note.Midi);
    }

    /// <summary>Bends the channel that has been silent longest, since a bend also moves the notes that are dying away.</summary>
    private Channel? Retune(int tick, double bend)
    {
        var channel = channels.MinBy(one => one.End)!;
        if (channel.End > tick)
            return null;
        if (channel.Bend is null)
        {
            // The piano; registered parameter 0, which is the bend range; then no parameter.
            setUp.Add((0, channel.Message(0xC0, 0)));
            (int Number, int Value)[] controls = [(101, 0), (100, 0), (6, BendRangeSemitones), (38, 0), (101, 127), (100, 127)];
            setUp.AddRange(controls.Select(control => (0, channel.Message(0xB0, control.Number, control.Value))));
        }

        int wheel = NoBend + (int)Math.Round(NoBend * bend / BendRangeSemitones);
        if (channel.Bend is not null || wheel != NoBend)
            played.Add((tick, channel.Message(0xE0, wheel & 0x7F, wheel >> 7)));
        channel.Bend = bend;
        return channel;
    }

    private sealed class Channel(int number)
    {
        /// <summary>In semitones; null until the channel is used.</summary>
        public double? Bend { get; set; }

        /// <summary>The tick at which its last note ends.</summary>
        public int End { get; set; }

        public int[] KeyEnds { get; } = new int[128];

        public byte[] Message(int status, params int[] data) => [(byte)(status | number), .. data.Select(value => (byte)value)];
    }
}
