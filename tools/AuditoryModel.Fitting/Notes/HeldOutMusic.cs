using AuditoryModel.IO;
using static AuditoryModel.Fitting.HeldOutPlayer;

namespace AuditoryModel.Fitting;

/// <summary>Music with known notes, on instruments and pieces that the note finder's fit leaves out.</summary>
internal static class HeldOutMusic
{
    private const int Seed = 1750;
    private const double PieceSeconds = 20;
    private const double LeadInSeconds = 0.25;

    // General MIDI programs, from 0.
    private const int Harpsichord = 6;
    private const int NylonGuitar = 24;
    private const int Viola = 41;
    private const int VoiceOohs = 53;
    private const int FrenchHorn = 60;
    private const int EnglishHorn = 69;
    private const int Recorder = 74;

    /// <summary>G, E minor, C, D, A minor, E, A and G7 in open position, from the lowest string that is played.</summary>
    private static readonly int[][] GuitarChords =
    [
        [43, 47, 50, 55, 59, 67], [40, 47, 52, 55, 59, 64], [48, 52, 55, 60, 64], [45, 50, 57, 62, 66],
        [45, 52, 57, 60, 64], [40, 47, 52, 56, 59, 64], [45, 52, 57, 61, 64], [43, 47, 50, 55, 59, 65],
    ];

    /// <summary>Writes each piece as NAME.wav, and its true notes as NAME.csv.</summary>
    public static void Write(string sharedDataFolder, string fontPath, string outputFolder)
    {
        Directory.CreateDirectory(outputFolder);
        var random = new Random(Seed);
        var player = new HeldOutPlayer(fontPath, Path.Combine(sharedDataFolder, "recordings", "piano"), PieceSeconds + 1);

        OnPiano("piano-fast", Excerpt("bwv846-prelude", firstBeat: 0, beatSeconds: 0.4));
        OnPiano("piano-chorale", Excerpt("bwv269", firstBeat: 0, beatSeconds: 0.65));
        OnFont("guitar-strummed", Strummed());
        OnFont("guitar-picked", Picked());
        OnFont("voices-vibrato", Excerpt("bwv347", firstBeat: 0, beatSeconds: 0.8).Select(note => note with
        {
            Program = VoiceOohs,
            VibratoCents = 30 + 30 * random.NextDouble(),
            VibratoHz = 4.8 + 1.7 * random.NextDouble(),
        }));
        OnFont(
            "quartet-hall",
            InParts(Excerpt("bwv269", firstBeat: 33, beatSeconds: 0.7), [Recorder, EnglishHorn, Viola, FrenchHorn]),
            inHall: true);
        OnFont("harpsichord", InParts(Excerpt("bwv846-prelude", firstBeat: 76, beatSeconds: 0.7), [Harpsichord]));
        OnFont("recorder-line", Melody(random));
        OnFont("chorale-415", InParts(Excerpt("bwv347", firstBeat: 24, beatSeconds: 0.8), [EnglishHorn, Viola, Viola, FrenchHorn])
            .Select(note => note with { DetuneCents = 1200 * Math.Log2(415.0 / 440) }));
        OnFont("drums-rock", RockDrums());
        OnFont("drums-jazz", JazzDrums());
        Save("pink-noise", PinkNoise(random), []);

        PlayedNote[] Excerpt(string piece, double firstBeat, double beatSeconds) =>
            ReadScore(Path.Combine(sharedDataFolder, "midi", piece + ".mid"), firstBeat, beatSeconds);

        void OnPiano(string name, IEnumerable<PlayedNote> score)
        {
            var notes = Perform(score, random);
            Save(name, player.PlayPiano(notes), notes);
        }

        void OnFont(string name, IEnumerable<PlayedNote> score, bool inHall = false)
        {
            var notes = Perform(score, random);
            Save(name, player.PlayFont(notes, inHall), notes);
        }

        void Save(string name, float[] samples, PlayedNote[] notes)
        {
            string path = Path.Combine(outputFolder, name);
            AudioFile.WriteWav(path + ".wav", Signal.FromSamples(samples, ModelRate.Hz).Normalise(0.5), bits: 16);
            var rows = from note in notes
                       where note.Program != DrumKit
                       select Invariant($"{note.StartSeconds:F3},{note.EndSeconds:F3},{note.Key + note.DetuneCents / 100:0.###}");
            File.WriteAllLines(path + ".csv", rows.Prepend("start_s,end_s,midi"));
        }
    }

    /// <summary>Cuts a score to length, and makes its timing and touch uneven.</summary>
    private static PlayedNote[] Perform(IEnumerable<PlayedNote> score, Random random) =>
    [
        .. from note in score
           where note.StartSeconds < PieceSeconds - 0.1
           orderby note.StartSeconds
           select note with
           {
               StartSeconds = LeadInSeconds + note.StartSeconds + 0.012 * random.NextDouble(),
               EndSeconds = LeadInSeconds + Math.Min(note.EndSeconds, PieceSeconds),
               Velocity = note.Velocity + random.Next(-10, 11),
           },
    ];

    private static PlayedNote[] ReadScore(string path, double firstBeat, double beatSeconds)
    {
        var (_, ticksPerBeat, tracks) = MidiTrack.ReadFile(File.ReadAllBytes(path));
        return
        [
            .. from track in tracks
               from strike in track
               where strike.IsStrike && Seconds(strike) >= 0
               let release = track.First(end => end.IsRelease && end.Tick > strike.Tick && end.Number == strike.Number)
               select new PlayedNote(Seconds(strike), Seconds(release), strike.Number),
        ];

        double Seconds(MidiMessage message) => ((double)message.Tick / ticksPerBeat - firstBeat) * beatSeconds;
    }

    /// <summary>Shares the notes among instruments, from the top down, by how many others sound above each.</summary>
    private static IEnumerable<PlayedNote> InParts(PlayedNote[] score, int[] programs) =>
        from note in score
        let above = score.Count(other =>
            other.Key > note.Key && other.StartSeconds <= note.StartSeconds && other.EndSeconds > note.StartSeconds)
        select note with { Program = programs[Math.Min(above, programs.Length - 1)] };

    /// <summary>Down, down-up, up-down-up; an upstroke catches only the top four strings.</summary>
    private static IEnumerable<PlayedNote> Strummed() => OnGuitar(quaverSeconds: 0.29, strings =>
        from quaver in (int[])[0, 2, 3, 5, 6, 7]
        let stroke = quaver % 2 == 0 ? Enumerable.Range(0, strings) : Enumerable.Range(strings - 4, 4).Reverse()
        from pluck in stroke.Index()
        select (quaver + 0.04 * pluck.Index, pluck.Item));

    private static IEnumerable<PlayedNote> Picked() => OnGuitar(quaverSeconds: 0.24, strings =>
        new[] { 0, strings - 3, strings - 2, strings - 1, 1, strings - 2, strings - 3, strings - 1 }
            .Select((course, quaver) => ((double)quaver, course)));

    /// <summary>A chord to the bar. A string rings until it is plucked again or the hand moves.</summary>
    private static IEnumerable<PlayedNote> OnGuitar(
        double quaverSeconds, Func<int, IEnumerable<(double Quaver, int Course)>> pattern) =>
        from bar in Enumerable.Range(0, 12)
        let chord = GuitarChords[bar % GuitarChords.Length]
        let plucks = pattern(chord.Length).ToArray()
        from pluck in plucks
        let end = plucks.Where(next => next.Course == pluck.Course && next.Quaver > pluck.Quaver)
            .Select(next => next.Quaver).FirstOrDefault(8)
        select new PlayedNote(
            (8 * bar + pluck.Quaver) * quaverSeconds, (8 * bar + end) * quaverSeconds, chord[pluck.Course], NylonGuitar);

    /// <summary>A random walk in F major over the compass of a treble recorder, with a breath after each long note.</summary>
    private static IEnumerable<PlayedNote> Melody(Random random)
    {
        int[] scale = [65, 67, 69, 70, 72, 74, 76, 77, 79, 81, 82, 84, 86, 88, 89];
        int[] steps = [-7, -4, -2, -1, -1, -1, 1, 1, 1, 2, 3, 7];
        double[] lengthsSeconds = [0.14, 0.14, 0.14, 0.28, 0.28, 0.42, 0.84];
        int degree = 4;
        for (double start = 0; start < PieceSeconds;)
        {
            double seconds = random.GetItems(lengthsSeconds, 1)[0];
            double breathSeconds = seconds > 0.5 ? 0.2 : 0;
            yield return new(start, start + seconds - breathSeconds, scale[degree], Recorder);
            start += seconds;
            degree += random.GetItems([.. steps.Where(step => degree + step >= 0 && degree + step < scale.Length)], 1)[0];
        }
    }

    private static IEnumerable<PlayedNote> RockDrums() => Drums(stepSeconds: 0.125,
    [
        (49, "x..............................."), // crash cymbal
        (42, "..x.x.x.x.x.x...x.x.x.x........."), // closed hi-hat
        (46, "..............x................."), // open hi-hat
        (38, "....x.......x.......x...xx......"), // snare
        (48, "..........................xx...."), // high tom
        (45, "............................xx.."), // low tom
        (41, "..............................xx"), // floor tom
        (36, "x.......x.x.....x.....x........."), // bass drum
    ]);

    private static IEnumerable<PlayedNote> JazzDrums() => Drums(stepSeconds: 0.14,
    [
        (55, "x..................................."), // splash cymbal
        (51, "x..x.xx..x.xx..x.xx..x.xx..x........"), // ride cymbal
        (53, "..................x................."), // ride bell
        (44, "...x.....x.....x.....x.....x.....x.."), // pedal hi-hat
        (38, ".....x........x.....x.....x..x......"), // snare
        (50, "..............................xx...."), // high tom
        (47, "................................xx.."), // middle tom
        (43, "..................................xx"), // floor tom
        (35, "x..........x............x..........."), // bass drum
    ]);

    private static IEnumerable<PlayedNote> Drums(double stepSeconds, (int Key, string Hits)[] pattern) =>
        from step in Enumerable.Range(0, (int)(PieceSeconds / stepSeconds))
        from drum in pattern
        where drum.Hits[step % drum.Hits.Length] == 'x'
        select new PlayedNote(step * stepSeconds, (step + 1) * stepSeconds, drum.Key, DrumKit);

    /// <summary>Voss's method: a sum of white noises, each held twice as long as the last.</summary>
    private static float[] PinkNoise(Random random)
    {
        var samples = new float[ModelRate.Samples(PieceSeconds)];
        for (int hold = 1; hold <= 2048; hold *= 2)
        {
            float value = 0;
            for (int n = 0; n < samples.Length; n++)
            {
                if (n % hold == hold / 2)
                    value = random.NextSingle() - 0.5f;
                samples[n] += value;
            }
        }

        return samples;
    }
}
