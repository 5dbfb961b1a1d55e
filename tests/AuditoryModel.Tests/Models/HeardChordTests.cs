using System.Globalization;

namespace AuditoryModel.Tests;

/// <summary>The models of notes, given recordings.</summary>
public class HeardChordTests : Scratch
{
    [Theory]
    [InlineData(440)]
    [InlineData(427.5)]
    public void A_recording_has_the_twelve_tone_values_of_its_notes_at_any_pitch(double a4Hz)
    {
        Model[] models = [Models.Gill, Models.RootAmbiguity, Models.Huron, Models.JohnsonLaird];
        var written = Sound.Of(Chord.FromHz(a4Hz / 2, a4Hz * 5 / 8, a4Hz * 3 / 4), Timbre.Saw);
        Assert.Equal(Models.Measure(written, models), Models.Measure(written.AsRecording(), models));
        Assert.Equal(a4Hz / 8, Models.Bowling.Measure(written.AsRecording()), 1.0);
    }

    /// <summary>Each note is its frequency, start and end, in a sound of 10 s.</summary>
    [Theory]
    [InlineData("200 0 10, 300 0 10, 400 2 3", "200 300")]
    [InlineData("200 0 10, 299 0 4, 301 5 9", "200 300")]
    [InlineData("200 0 10, 250 0 7, 300 0 5", "200 250 300")]
    [InlineData("200 0 10, 250 0 10, 300 0 5, 333 5 10", null)]
    [InlineData("200 0 10, 300 0 2, 333 2 4, 375 4 6, 400 6 8", null)]
    [InlineData("200 0 10, 250 0 10, 300 0 4", "200 250 300")]
    [InlineData("200 0 10, 400.5 0 10, 810 0 10", "200 400 810")]
    [InlineData("200 0 6, 300 5 10", null)]
    [InlineData("200 0 1", null)]
    public void The_chord_is_what_sounds_together_for_most_of_the_time(string notes, string? expected)
    {
        TimedNote[] timed = [.. notes.Split(", ").Select(Numbers).Select(note => new TimedNote(note[1], note[2], note[0]))];
        Assert.Equal(expected is null ? null : Numbers(expected), HeldChord.Of(timed, soundingSeconds: 10));

        static double[] Numbers(string text) => [.. text.Split(' ').Select(x => double.Parse(x, CultureInfo.InvariantCulture))];
    }

    [Fact]
    public void Noise_and_changing_harmony_are_refused()
    {
        string change = Save("change.wav", [.. Signals.Saws([220, 275, 330]), .. Signals.Saws([247, 294, 370])]);
        Run.Refuses("huron needs written notes", "consonance", change, "--model", "huron");
        Run.Refuses("stolzenburg needs", "consonance", Save("noise.wav", Signals.Noise(1)), "--model", "stolzenburg");
    }

    [Fact]
    public void A_lone_note_stands_for_an_octave_where_a_model_needs_two()
    {
        var run = Run.Ok("consonance", Save("lone.wav", Signals.Saws([220])), "--model", "bowling", "--format", "json");
        Assert.Equal(220, run.Rows[0].Number("value"), 1.0);
        Assert.Contains("with its octave", run.Error);
        Run.Refuses("bowling needs two", "consonance", "--chord", "A3", "--model", "bowling");
    }

    [Fact]
    public void Written_notes_are_not_listened_for_in_any_timbre()
    {
        var run = Run.Ok("consonance", "--chord", "Cmaj", "--timbre", "string", "--model", "huron", "--format", "json");
        Assert.Equal(2.22, run.Rows[0].Number("value"), 1e-9);
        Assert.Empty(run.Error);
    }

    [Fact]
    public void The_notes_are_named_once_for_a_sound_and_in_one_line_for_a_corpus()
    {
        Directory.CreateDirectory(At("in"));
        string[] takes = [.. Enumerable.Range(10, 11).Select(n => Save($"in/{n}.wav", Signals.JustFifth))];
        Assert.Matches(
            @"^auditory: note: .+10.wav: .*heard: A4\S* E5\S*\n$",
            Run.Ok("consonance", takes[0], "--model", "huron,gill").Error);
        Assert.Matches(
            @"^auditory: note: 10.wav: .*heard: A4.* 10 more recordings.*\n$",
            Run.Ok("batch", At("in"), "-o", At("all.csv"), "--model", "huron").Error);
    }

    [Fact]
    public void A_refusal_by_release_1_1_stays_until_it_is_retried()
    {
        Directory.CreateDirectory(At("in"));
        Save("in/take.wav", Signals.JustFifth);
        string[] command = ["batch", At("in"), "-o", At("b.csv"), "--model", "sethares,stolzenburg"];
        Run.Ok(command);
        string measured = File.ReadAllText(At("b.csv"));
        using (var stream = new MemoryStream(File.ReadAllBytes(At("b.csv.jsonl"))))
        {
            var (header, results) = BatchRecord.Read(stream);
            var refused = results[0] with { Values = [1, double.NaN], Refusals = [null, "needs written notes"] };
            BatchRecord.Write(At("b.csv.jsonl"), header, [refused]);
        }

        Assert.Contains("--retry-errors", Run.Of(command).Error);
        Assert.Contains("needs written notes", File.ReadAllText(At("b.csv")));
        Run.Ok([.. command, "--retry-errors"]);
        Assert.Equal(measured, File.ReadAllText(At("b.csv")));
    }
}
