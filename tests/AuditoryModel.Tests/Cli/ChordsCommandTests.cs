namespace AuditoryModel.Tests;

public sealed class ChordsCommandTests : Scratch
{
    private const string Cadence = "**kern\n*M3/4\n*MM60\n4G 4B 4d\n=1\n2.c 2.e 2.g\n==\n*-\n";

    [Fact]
    public void A_score_has_its_measures_and_beats_and_the_values_of_its_chords()
    {
        var rows = Run.Json("chords", Save("cadence", Cadence), "--model", "hutchinson", "--timbre", "piano");
        Assert.Equal("start_s,end_s,midi,notes,name,measure,beat,hutchinson", rows[0].Fields());
        Assert.Equal(["55 59 62", "60 64 67"], rows.Select(row => row.Text("midi")));
        Assert.Equal(
            [(0, 0, 3), (1, 1, 1)], rows.Select(row => (row.Number("start_s"), row.Number("measure"), row.Number("beat"))));
        var alone = Run.Json("consonance", "--chord", "C4 E4 G4", "--model", "hutchinson", "--timbre", "piano");
        Assert.Equal(alone[0].Number("value"), rows[1].Number("hutchinson"), 1e-9);
    }

    [Fact]
    public void A_tuning_moves_the_notes_of_a_score_from_standard_input()
    {
        byte[] score = System.Text.Encoding.UTF8.GetBytes(Cadence);
        var rows = Run.WithInput(score, "notes", "-", "--tuning", "just", "--start", "1", "--format", "json").Rows;
        Assert.Equal(["C4", "E4", "G4"], rows.Select(row => row.Text("note")));
        Assert.Equal(1.25, rows[1].Number("frequency_hz") / rows[0].Number("frequency_hz"), 1e-6);
    }

    [Fact]
    public void A_recording_has_no_measures_and_silence_has_no_chords()
    {
        var rows = Run.Json("chords", Save("a.wav", Signals.Saws([220, 261.63, 329.63], belowHz: 5000)), "--model", "none");
        Assert.Equal("start_s,end_s,midi,notes,name", Assert.Single(rows).Fields());
        Assert.Equal("Am", rows[0].Text("name"));
        Assert.Empty(Run.Json("chords", Save("silence.wav", new float[44_100])));
    }

    [Theory]
    [InlineData("C4 5/4 3/2")]
    [InlineData("C3 C4 G4 C5")]
    [InlineData("440 445")]
    public void A_typed_chord_keeps_its_notes(string chord)
    {
        string[] options = ["--chord", chord, "--tuning", "pythagorean", "--model", "hutchinson"];
        var row = Assert.Single(Run.Json(["chords", "--from-notes", .. options]));
        Assert.Equal(Run.Json(["consonance", .. options])[0].Number("value"), row.Number("hutchinson"), 1e-9);
    }

    [Theory]
    [InlineData("--full-scale", "100")]
    [InlineData("--intonation", "keys")]
    [InlineData("--note-names", "german")]
    public void An_option_that_a_score_cannot_use_is_named(string option, string value) => Assert.Contains(
        $"{option} has no effect", Run.Ok("chords", Save("a.krn", Cadence), option, value).Error, StringComparison.Ordinal);

    [Fact]
    public void A_tuning_on_top_of_pitch_bends_gets_a_warning()
    {
        Assert.Empty(Run.Ok("notes", Save("a.krn", Cadence), "--tuning", "meantone", "-o", At("bent.mid")).Error);
        Assert.Empty(Run.Ok("chords", At("bent.mid")).Error);
        var run = Run.Ok("chords", At("bent.mid"), "--tuning", "meantone");
        Assert.Contains("on 6 of its notes", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Equal_values_have_no_spread()
    {
        string score = Save("a.krn", "**kern\n12c 12e\n4r\n20c 20e\n4r\n28c 28e\n*-\n");
        Assert.All(Run.Json("chords", score, "--summary"), row => Assert.Equal(0, row.Number("spread")));
    }

    [Fact]
    public void Mistakes_get_one_line()
    {
        string score = Save("b.krn", Cadence);
        Run.Refuses("ends at 4 s, before the start", "chords", score, "--start", "10");
        Run.Refuses("needs a model", "chords", score, "--summary", "--model", "none");
        Run.Refuses("batch --chords", "chords", score, score);
        Run.Refuses("as --midi", "temperament", "show", score);
        Run.Refuses("line 1: has spaces between", "chords", Save("spaces.krn", "**kern  **kern\n4c  4e\n*-  *-\n"));
        Run.Refuses("must come after the start", "chords", Save("a.krn", Cadence), "--start", "2", "--end", "1");
        Run.Refuses("'auditory chords'", "evaluate", Save("a.mxl", MusicXml.Mxl(MusicXml.Score())));
        var run = Run.Ok("chords", Save("a.wav", Signals.JustFifth), "--tuning", "meantone");
        Assert.Contains("--tuning has no effect", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_batch_of_scores_gives_their_summaries_and_resumes()
    {
        string score = Save("cadence.krn", Cadence);
        Save("damaged.mid", "MThd");
        string[] batch = ["batch", Folder, "-o", At("out.csv"), "--model", "hutchinson"];
        Run.Refuses("1 of 2 sounds failed", batch);
        string[] lines = File.ReadAllLines(At("out.csv"));
        string[] summary =
            Run.Ok("chords", score, "--model", "hutchinson", "--summary", "--format", "csv").Output.Split('\n')[1].Split(',');
        Assert.Equal("sound,model,value,error,revision,spread", lines[0]);
        Assert.Equal($"cadence.krn,hutchinson,{summary[1]},,{summary[^1]},{summary[2]}", lines[1]);
        Assert.Contains("already done", Run.Of(batch).Error, StringComparison.Ordinal);
        Assert.Equal(lines, File.ReadAllLines(At("out.csv")));
    }

    [Theory]
    [InlineData("cadence.krn")]
    [InlineData("fifth.wav")]
    public void A_batch_plays_a_piece_in_the_timbre_of_its_row_and_again_when_that_changes(string file)
    {
        Save("cadence.krn", Cadence);
        Save("fifth.wav", Signals.JustFifth);
        string[] options = ["--model", "hutchinson", "--from-notes"];
        foreach (string timbre in (string[])["sine", "piano"])
        {
            Run.Ok(["batch", Save("t.csv", $"id,file,timbre\na,{file},{timbre}\n"), "-o", At("out.csv"), "--chords", .. options]);
            double alone = Run.Json(["chords", At(file), "--summary", "--timbre", timbre, .. options])[0].Number("mean");
            string value = File.ReadAllLines(At("out.csv"))[1].Split(',')[2];
            Assert.Equal(alone, double.Parse(value, System.Globalization.CultureInfo.InvariantCulture), 1e-9);
        }
    }

    [Fact]
    public void A_batch_of_scores_that_gains_a_recording_says_how_to_go_on()
    {
        Save("cadence.krn", Cadence);
        string[] batch = ["batch", Folder, "-o", At("out.csv"), "--model", "hutchinson"];
        Run.Ok(batch);
        Save("fifth.wav", Signals.JustFifth);
        Run.Refuses("add --chords", batch);
        Assert.Contains("1 of 2 sounds were already done", Run.Ok([.. batch, "--chords"]).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Beside_recordings_a_batch_takes_scores_only_when_told()
    {
        Save("cadence.krn", Cadence);
        Save("fifth.wav", Signals.JustFifth);
        string[] batch = ["batch", Folder, "-o", At("out.csv"), "--model", "hutchinson"];
        Assert.Contains("--chords takes the scores too", Run.Ok(batch).Error, StringComparison.Ordinal);
        Run.Refuses("other settings", [.. batch, "--chords"]);
        Run.Ok([.. batch, "--chords", "--restart"]);
        Assert.Equal(["sound", "cadence.krn", "fifth.wav"], File.ReadLines(At("out.csv")).Select(line => line.Split(',')[0]));
    }
}
