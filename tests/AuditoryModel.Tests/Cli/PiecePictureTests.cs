using System.Xml.Linq;

namespace AuditoryModel.Tests;

public class PiecePictureTests : Scratch
{
    [Fact]
    public void A_score_is_drawn_with_its_chords_measures_and_directions()
    {
        string[] texts = Drawn(Score(chords: 8), "--model", "hutchinson,harmonicity");
        Assert.Equal(4, texts.Count(text => text == "Am"));
        Assert.Contains("Measure", texts);
        Assert.Equal(
            ["higher is more dissonant", "higher is more consonant"],
            texts.Where(text => text.StartsWith("higher", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_long_score_has_a_running_mean_and_no_names()
    {
        string[] texts = Drawn(Score(chords: 600), "--model", "hutchinson");
        Assert.DoesNotContain("Am", texts);
        Assert.Contains(texts, text => text.Contains("the mean over", StringComparison.Ordinal));
    }

    [Fact]
    public void A_recording_is_drawn_over_seconds_even_without_models_or_notes()
    {
        string[] texts = Drawn(Save("take.wav", Signals.Saws([220, 275, 330])), "--model", "none");
        Assert.Contains("A", texts);
        Assert.Contains("Time (s)", texts);
        Assert.Contains("it can take none of these chords", Drawn(Save("silent.wav", new float[44_100])));
    }

    [Fact]
    public void A_score_has_a_small_report_of_its_own()
    {
        string score = Score(chords: 8);
        Run.Ok("report", score, "-o", At("score.html"));
        Assert.InRange(new FileInfo(At("score.html")).Length, 1, 50_000);
        Run.Refuses("a report of its own", "report", score, "--chord", "C4 E4", "-o", At("both.html"));
        Run.Refuses("another timbre", "report", score, "--timbre", "comb-noise", "--model", "sc", "-o", At("noise.html"));
        Run.Refuses("before the start", "report", score, "--start", "100", "-o", At("none.html"));
    }

    private string[] Drawn(params string[] args)
    {
        Run.Ok(["chords", .. args, "--plot", At("chords.svg")]);
        var texts = XDocument.Load(At("chords.svg")).Descendants().Where(element => element.Name.LocalName == "text");

        // ScottPlot writes each label twice in the same place.
        return [.. texts.DistinctBy(text => text.ToString()).Select(text => text.Value.Trim())];
    }

    /// <summary>C major and A minor in turn, a second each.</summary>
    private string Score(int chords)
    {
        int[][] keys = [[60, 64, 67], [57, 60, 64]];
        var notes = Enumerable.Range(0, chords)
            .SelectMany(n => keys[n % 2].Select(key => new TimedNote(n, n + 1, Note.FromMidi(key).EqualTemperedHz)));
        NoteFile.WriteMidi(At("score.mid"), [.. notes]);
        return At("score.mid");
    }
}
