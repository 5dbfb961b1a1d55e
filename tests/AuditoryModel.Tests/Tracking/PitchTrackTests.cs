using AuditoryModel.Fitting;

namespace AuditoryModel.Tests;

public class PitchTrackTests
{
    private static readonly TrackSettings PitchOnly = new() { Models = [] };

    private static PitchData Data => new(Repository.Shared("data/recordings"));

    /// <summary>The bounds are Praat's figures on the same samples, with ten points added to its pitch at 0 dB.</summary>
    [TheoryNeeding(Needs.SharedData)]
    [InlineData(double.PositiveInfinity, 0.783, 0.938)]
    [InlineData(10, 0.739, 0.922)]
    [InlineData(0, 0.526, 0.773)]
    public void On_speech_that_chose_no_constant_it_is_ahead_of_Praat(double noiseDb, double pitch, double voicing)
    {
        var score = PitchData.Score(Data.Speech(heldOut: true, noiseDb), PitchConstants.Fitted);
        Assert.InRange(score.Pitch, pitch, 1);
        Assert.InRange(score.Voicing, voicing, 1);
    }

    [FactNeeding(Needs.SharedData)]
    public void A_sung_melody_and_piano_notes_agree_with_their_labels()
    {
        var sung = PitchData.Score([Data.Song], PitchConstants.Fitted);
        Assert.InRange(sung.Pitch, 0.98, 1);
        Assert.InRange(sung.Voicing, 0.96, 1);
        Assert.InRange(PitchData.Score(Data.Piano(), PitchConstants.Fitted).Pitch, 0.97, 1);
    }

    [Fact]
    public void Steady_tones_over_the_whole_range_are_within_3_cents() => Assert.All(Enumerable.Range(0, 97), step =>
    {
        double hz = 41 * Math.Pow(4400 / 41.0, step / 96.0);
        foreach (var timbre in new[] { Timbre.Sine, Timbre.Saw })
        {
            var frames = Track.Of(Sound.Of(Chord.FromHz(hz), timbre, 0.5), PitchOnly).Skip(15).Take(20);
            Assert.All(frames, frame => Assert.True(frame.PitchHz.CentsFrom(hz) < 3, $"{timbre} at {hz} gave {frame.PitchHz}"));
        }
    });

    [Theory]
    [InlineData(4900)]
    [InlineData(6000)]
    [InlineData(8000)]
    [InlineData(11_000)]
    public void A_sine_above_the_range_has_no_pitch(double hz) => Assert.All(
        Track.Of(Sound.Of(Chord.FromHz(hz), Timbre.Sine), PitchOnly).Skip(10).SkipLast(10), frame => Assert.Null(frame.PitchHz));

    [Fact]
    public void The_pitch_at_a_time_is_the_same_for_any_multiple_of_10_ms_as_the_hop()
    {
        var sound = ((float[])[.. Signals.Noise(1), .. Signals.Saws([200], 0.5)]).AsSound();
        Assert.Equal(
            Track.Of(sound, PitchOnly).Chunk(25).Select(frames => frames[0].PitchHz),
            Track.Of(sound, PitchOnly with { HopSeconds = 0.25 }).Select(frame => frame.PitchHz));
    }

    [Theory]
    [InlineData("220", 208, 233, 220)]
    [InlineData("3000", 2830, 3180, 3000)]
    [InlineData("30", 25, 100, 30)]
    [InlineData("200 300", 170, 250, 200)]
    [InlineData("220", 300, 400, 0)]
    public void Both_commands_keep_to_the_range_that_is_given(string tones, double lowHz, double highHz, double expectedHz)
    {
        string[] sound = ["--chord", tones, "--pitch-low", Invariant($"{lowHz}"), "--pitch-high", Invariant($"{highHz}")];
        var steady = Run.Json(["pitch", .. sound])[0].GetProperty("frequency_hz");
        var tracked = Run.Json(["track", .. sound, "--model", "none"])[50].GetProperty("pitch_hz");
        Assert.All([steady, tracked], found =>
            Assert.Equal(
                expectedHz, found.ValueKind == System.Text.Json.JsonValueKind.Null ? 0 : found.GetDouble(), 0.01 * expectedHz));
    }

    [Fact]
    public void The_pitch_does_not_depend_on_the_models_beside_it()
    {
        var sound = Sound.Of(Chord.Parse("A3"), Timbre.CombNoise);
        var beside = new TrackSettings { Models = [Models.SensoryConsonance, Models.Periodicity] };
        Assert.Equal(
            Track.Of(sound, PitchOnly).Select(frame => frame.PitchHz), Track.Of(sound, beside).Select(frame => frame.PitchHz));
    }

    [Fact]
    public void An_empty_range_is_refused() =>
        Run.Refuses("must lie below", "pitch", "--chord", "A4", "--pitch-low", "500", "--pitch-high", "400");
}
