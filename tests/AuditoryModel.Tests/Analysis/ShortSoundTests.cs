namespace AuditoryModel.Tests;

public class ShortSoundTests : Scratch
{
    [Theory]
    [InlineData(0.06)]
    [InlineData(0.1)]
    [InlineData(0.17)]
    [InlineData(0.23)]
    public void A_short_note_has_its_pitch_within_10_cents_and_noise_has_none(double seconds)
    {
        foreach (double hz in new[] { 82.4, 110, 220, 523.3, 1047, 3000 })
        {
            foreach (var timbre in new[] { Timbre.Sine, Timbre.Saw })
            {
                var note = Sound.Of(Chord.FromHz(hz), timbre, seconds);
                Assert.True(Pitch.Of(note).FrequencyHz.CentsFrom(hz) < 10, $"{timbre} at {hz} gave {Pitch.Of(note).FrequencyHz}");
                Assert.InRange(Track.Of(note).ElementAt((int)(50 * seconds)).PitchHz.CentsFrom(hz), 0, 10);
            }
        }

        Assert.All(Enumerable.Range(0, 20), seed => Assert.Null(Pitch.Of(Signals.Noise(seed, seconds).AsSound()).FrequencyHz));
    }

    [Fact]
    public void The_models_that_fit_answer_and_the_others_say_what_they_need()
    {
        string take = Save("take.wav", Signals.Saws([440, 470], 0.15));
        var all = Run.Ok("consonance", take, "--model", "all", "--format", "json");
        Assert.Contains("hutchinson", all.Rows.Select(row => row.Text("model")));
        Assert.Contains("sc, roughness, periodicity (too short: 0.24 s is needed)", all.Error);
        Run.Refuses("for sc it is too short", "consonance", take, "--model", "sc,hutchinson");

        var track = Run.Ok("track", take, "--format", "json");
        Assert.All(track.Rows, row => Assert.Equal(System.Text.Json.JsonValueKind.Null, row.GetProperty("sc").ValueKind));
        Assert.Contains("0.38 s", track.Error);
    }

    [Fact]
    public void Under_60_ms_is_refused() => Run.Refuses("0.06 s is needed", "pitch", "--chord", "A4", "--duration", "0.05");
}
