using AuditoryModel.Fitting;
using MathNet.Numerics.Statistics;

namespace AuditoryModel.Tests;

public class HarmonyTests
{
    private static readonly HarmonySettings NoModels = new() { Models = [] };

    [Theory]
    [InlineData("C4 E4 G4", "C")]
    [InlineData("G3 A3 C4 E4", "Am7/G")]
    [InlineData("C4 E4 G4 A4", "C6")]
    [InlineData("E3 C4 G4 C5", "C/E")]
    [InlineData("F3 G3 B3 D4", "G7/F")]
    [InlineData("D4 F4 Ab4 B4", "Bdim7/D")]
    [InlineData("E4 G#4 C5", "Caug/E")]
    [InlineData("Eb3 Bb3", "Eb5")]
    [InlineData("G3 C4", null)]
    [InlineData("C4 C#4 D4", null)]
    [InlineData("C4", null)]
    public void Chords_have_their_usual_symbols(string notes, string? symbol) =>
        Assert.Equal(symbol, ChordNamer.Symbol([.. Chord.Parse(notes).Notes.Select(note => note!.Value)]));

    [Fact]
    public void Every_symbol_reads_back_with_the_notes_that_it_names()
    {
        int named = 0;
        for (int classes = 0; classes < 1 << 11; classes++)
        {
            int[] keys = [62, .. Enumerable.Range(0, 11).Where(step => (classes >> step & 1) == 1).Select(step => 63 + step)];
            if (ChordNamer.Symbol(Array.ConvertAll(keys, Note.FromMidi)) is not { } symbol)
                continue;
            named++;

            // D7 alone would be read as a note. A seventh chord may be named without its fifth.
            string text = symbol is [_, >= '5' and <= '9'] ? symbol.Insert(1, ":") : symbol;
            int[] read = [.. Chord.Parse(text).Notes.Select(note => note!.Value.Midi % 12)];
            Assert.Equal(2, read[0]);
            Assert.Empty(keys.Select(key => key % 12).Except(read));
            Assert.InRange(read.Except(keys.Select(key => key % 12)).Count(), 0, 1);
        }

        Assert.True(named > 40);
    }

    [Fact]
    public void A_span_lasts_while_the_same_notes_sound_and_a_rest_has_none()
    {
        var piece = Piece.Of([Key(60, 0, 2), Key(60, 0, 1), Key(64, 0, 0.5), Key(64, 0.5, 1), Key(67, 1, 2), Key(72, 3, 4)]);
        Assert.Equal(["0-1 C4 E4", "1-2 C4 G4", "3-4 C5"], Spans(piece));
    }

    [Fact]
    public void Onsets_a_little_apart_make_one_chord_and_quick_notes_stay_apart()
    {
        TimedNote[] strums = [Key(48, 0, 1), Key(55, 0.02, 0.99), Key(64, 0.04, 1.03), Key(50, 1, 2), Key(65, 1.02, 2.02)];
        Assert.Equal(["0.02-1 C3 G3 E4", "1-2 D3 F4"], Spans(new(strums, [], Timing.Played)));
        var run = Enumerable.Range(0, 8).Select(step => Key(60 + step, 0.03 * step, 0.03 * (step + 1)));
        Assert.Equal(8, Spans(new(run, [], Timing.Played)).Length);
    }

    [Fact]
    public void The_summary_weighs_each_chord_by_its_length()
    {
        // Huron's table gives a fifth 1.24, and a semitone -1.428.
        var piece = Piece.Of([Key(60, 0, 4), Key(67, 0, 3), Key(61, 3, 4)]);
        var summary = Assert.Single(Harmony.Of(piece, new() { Models = [Models.Huron] }).Summarise());
        Assert.Equal((3 * 1.24 - 1.428) / 4, summary.Mean, 1e-3);
        Assert.Equal((1.24 + 1.428) * Math.Sqrt(3) / 4, summary.Spread, 1e-3);
        Assert.Equal((2, 4), (summary.Chords, summary.Seconds));
    }

    [Fact]
    public void Models_of_sound_hear_the_steady_part_and_are_empty_where_it_is_too_short()
    {
        float[] fifth = Signals.Saws([220, 330], seconds: 1.5, belowHz: 8000);
        float[] samples = [.. fifth, .. Signals.Saws([247, 294], seconds: 0.25, belowHz: 8000)];
        var harmony = Harmony.Of(Piece.Of(samples.AsSound()), new() { Models = [Models.SensoryConsonance, Models.Huron] });
        Assert.Equal(["A3 E4", "B3 D4"], harmony.Chords.Select(chord => string.Join(' ', chord.NoteNames)));
        Assert.Equal(fifth.AsSound().Sc(), harmony.Chords[0].Values[0]!.Value, 1.0);
        Assert.Null(harmony.Chords[1].Values[0]);
        Assert.NotNull(harmony.Chords[1].Values[1]);
    }

    [Theory]
    [InlineData(Intonation.Auto, "A3 5/4 3/2")]
    [InlineData(Intonation.Keys, "A3 C#4 E4")]
    public void Steady_tones_keep_their_tuning_unless_they_are_put_on_the_keys(Intonation intonation, string heardAs)
    {
        var piece = Piece.Of(Signals.Saws([220, 275, 330], belowHz: 8000).AsSound());
        var harmony = Harmony.Of(piece, new() { Models = [Models.Harmonicity], FromNotes = true, Intonation = intonation });
        double written = Models.Harmonicity.Measure(Sound.Of(Chord.Parse(heardAs), Timbre.Saw));
        Assert.Equal(written, Assert.Single(harmony.Chords).Values[0]!.Value, 0.002 * written);
    }

    [FactNeeding(Needs.SharedData)]
    public void The_quartets_held_chords_follow_their_true_notes()
    {
        var settings = new HarmonySettings
        {
            Models = [Models.Hutchinson, Models.Harmonicity, Models.Pleasantness],
            Timbre = Timbre.Parse("harmonics:11"),
            FromNotes = true,
        };
        var pairs = new List<(double[] True, IReadOnlyList<double?> Found)>();
        foreach (string file in Directory.GetFiles(Repository.Shared("data/music"), "*.flac"))
        {
            var found = Harmony.Of(Piece.Of(AudioFile.Read(file)), settings).Chords;
            var frames = NoteScore.ReadFrames(Path.ChangeExtension(file, ".csv"), seconds: 0);
            var played = Piece.Of(frames.Zip(frames.Skip(1)).SelectMany(pair =>
                pair.First.Midis.Select(midi => Key(Math.Round(midi), pair.First.Seconds, pair.Second.Seconds))));
            var chords = Harmony.Of(played, settings).Chords;
            foreach (var held in chords.Where(chord => chord is { Notes.Count: > 2, Seconds: > 0.25 }))
            {
                double middle = (held.StartSeconds + held.EndSeconds) / 2;
                pairs.Add(([.. held.Values.OfType<double>()], found.Last(chord => chord.StartSeconds <= middle).Values));
            }
        }

        double[] least = [0.92, 0.91, 0.95];
        Assert.All(Enumerable.Range(0, least.Length), m => Assert.InRange(
            Correlation.Pearson(pairs.Select(pair => pair.True[m]), pairs.Select(pair => pair.Found[m]!.Value)), least[m], 1));
    }

    private static TimedNote Key(double midi, double start, double end) => new(start, end, PitchGrid.HzOfMidi(midi));

    private static string[] Spans(Piece piece) =>
    [
        .. Harmony.Of(piece, NoModels).Chords
            .Select(chord => Invariant($"{chord.StartSeconds}-{chord.EndSeconds} {string.Join(' ', chord.NoteNames)}")),
    ];
}
