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

    [Fact]
    public void Mistakes_get_one_line()
    {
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
