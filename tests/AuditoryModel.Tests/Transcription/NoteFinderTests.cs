using AuditoryModel.Fitting;

namespace AuditoryModel.Tests;

public class NoteFinderTests
{
    public static TheoryData<double[]> SteadyChords =>
    [
        [220, 275, 330],
        [262, 327.5, 393, 458.5],
        [415, 415 * Math.Pow(2, 4 / 12.0), 415 * Math.Pow(2, 7 / 12.0)],
        [196, 196 * Math.Pow(2, 6 / 19.0), 196 * Math.Pow(2, 11 / 19.0), 196 * Math.Pow(2, 16 / 19.0)],
        [452.9, 570.6],
        [130.81, 196, 246.94, 293.66, 369.99, 440],
        [27.5],
        [4186.01],
    ];

    [Theory]
    [MemberData(nameof(SteadyChords))]
    public void Steady_tones_are_found_within_3_cents(double[] frequenciesHz)
    {
        var notes =
            NoteFinder.Find(Signals.Saws(frequenciesHz, belowHz: 10_000).AsSound()).OrderBy(note => note.FrequencyHz).ToList();
        Assert.Equal(frequenciesHz.Length, notes.Count);
        Assert.All(
            notes.Zip(frequenciesHz), pair => Assert.InRange(Signals.CentsFrom(pair.First.FrequencyHz, pair.Second), 0, 3));
    }

    [Fact]
    public void A_line_gives_one_note_at_a_time_each_where_it_was_played()
    {
        double[] keys = [60, 62, 64, 65, 67, 72, 71, 59, 48];
        var notes = NoteFinder.Find(keys.SelectMany(key => Saw(key, 0.25)).ToArray().AsSound());
        Assert.Equal(keys, notes.Select(note => Math.Round(note.Midi)));
        foreach (var (index, note) in notes.Index())
        {
            Assert.Equal(0.25 * index, note.StartSeconds, 0.05);
            Assert.Equal(0.25 * (index + 1), note.EndSeconds, 0.05);
        }
    }

    [Fact]
    public void A_note_that_is_struck_again_is_two_notes()
    {
        float[] struck = [.. Saw(57, 0.5).Select((sample, n) => sample * MathF.Exp(-3f * n / 44_100))];
        var notes = NoteFinder.Find(((float[])[.. struck, .. struck]).AsSound());
        Assert.Equal([57, 57], notes.Select(note => Math.Round(note.Midi)));
    }

    [Fact]
    public void Vibrato_is_one_note_at_its_centre()
    {
        // The frequency swings by 3 %, or half a semitone, six times a second.
        float[] samples = Signals.Of(time => Enumerable.Range(1, 8)
            .Sum(n => Signals.Sine(n * 440, time + 0.03 * Signals.Sine(6, time) / (12 * Math.PI)) / n), seconds: 2);
        Assert.Equal(69, Assert.Single(NoteFinder.Find(samples.AsSound())).Midi, 0.1);
    }

    [Fact]
    public void A_note_has_the_level_of_its_sound_and_the_time_of_its_part()
    {
        float[] sine = Signals.Of(time => 0.1 * Signals.Sine(500, time));
        var signal = Signal.FromReader(() => Signal.FromSamples(sine, 44_100).Open(), 44_100, startSeconds: 7);
        var note = Assert.Single(NoteFinder.Find(Sound.Of(signal).At(Level.FullScale(100))));
        Assert.Equal(80, note.LevelDb!.Value, 0.5);
        Assert.Equal(7, note.StartSeconds, 0.05);
    }

    [Fact]
    public void Noise_has_no_notes() => Assert.Empty(NoteFinder.Find(Signals.Noise(seed: 1, seconds: 5).AsSound()));

    [Fact]
    public void Notes_cross_the_joins_of_segments_and_are_the_same_on_any_number_of_cores()
    {
        var sound = Enumerable.Range(0, 6).SelectMany(step => Saw(60 + step, 5)).ToArray().AsSound();
        using var two = Cores.Limit(2);
        var shared = NoteFinder.Find(sound);
        using var one = Cores.Limit(1);
        Assert.Equal(shared, NoteFinder.Find(sound));
        Assert.Equal([60, 61, 62, 63, 64, 65], shared.Select(note => Math.Round(note.Midi)));
    }

    [FactNeeding(Needs.SharedData)]
    public void The_quartet_is_heard_as_well_as_the_manual_says() => Assert.InRange(
        NoteReport.OfMusic(Repository.Shared("data/music"), NoteFinder.Find).Average(piece => piece.Score.FMeasure), 0.89, 1);

    [FactNeeding(Needs.SharedData)]
    public void Nine_in_ten_of_Bowlings_chords_within_an_octave_are_exact()
    {
        var chords = NoteReport.OfBowling(Repository.Shared("data"), NoteFinder.Find).Where(chord => !chord.SpansOctave);
        Assert.InRange(chords.Average(chord => chord.IsExact ? 1 : 0), 0.9, 1);
    }

    [Fact]
    public void The_score_counts_unisons_once_and_allows_50_cents()
    {
        TimedNote[] found = [new(0, 1, 440), new(0, 1, 441), new(0, 1, 880)];
        Assert.Equal(new(Right: 1, Found: 2, Played: 3), NoteScore.Of(found, [(0.5, [69.4, 69.4, 81.6]), (1.5, [69])]));
    }

    private static float[] Saw(double key, double seconds) => Signals.Saws([PitchGrid.HzOfMidi(key)], seconds, belowHz: 3000);
}
