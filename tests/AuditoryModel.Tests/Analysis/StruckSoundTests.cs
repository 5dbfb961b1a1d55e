namespace AuditoryModel.Tests;

public class StruckSoundTests
{
    private const string FreeBar = "1 2.756 5.404 8.933";

    private static readonly TrackSettings PitchOnly = new() { Models = [] };

    /// <summary>The second to fourth have the modes of a sampled glockenspiel, and the fifth those of a marimba.</summary>
    [Theory]
    [InlineData(440, FreeBar, "1 1 1 1")]
    [InlineData(523.25, "1 2.74 5.307 7.949 12.86", "0.16 0.02 1 0.35 0.3")]
    [InlineData(880, "1 2.749 5.307 6.904 8.702 10.53", "0.35 0.3 0.3 1 0.14 0.35")]
    [InlineData(1108.73, "1 2.763 5.312 6.37 8.692", "0.3 0.13 0.04 1 0.13")]
    [InlineData(65.41, "1 3.992 9.506", "1 0.25 0.06")]
    [InlineData(110, FreeBar, "0.3 1 0.7 0.4")]
    [InlineData(220, "1 2.83 5.42 8.77", "1 0.8 0.5 0.3")]
    [InlineData(1865, "1 1.593 2.136 2.296 2.653", "1 0.8 0.6 0.5 0.4")]
    [InlineData(740, "1 1.73 2.33 3.91 4.11", "1 0.8 0.6 0.5 0.4")]
    public void A_bar_bowl_or_plate_has_the_pitch_of_its_lowest_mode(double hz, string ratios, string amplitudes)
    {
        var pitch = Pitch.Of(Struck(hz, ratios, amplitudes));
        Assert.InRange(pitch.FrequencyHz.CentsFrom(hz), 0, 1);
        Assert.InRange(pitch.Strength, Pitch.WeakestPitch, 1);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(8)]
    public void A_bar_is_found_wherever_it_is_struck_in_room_noise(double atSeconds)
    {
        double[] modesHz = [.. Repository.Numbers(FreeBar).Select(ratio => 523 * ratio)];
        var bar = Signals.Of(
            time => time < atSeconds ? 0 : Math.Exp(2 * (atSeconds - time)) * modesHz.Sum(hz => Signals.Sine(hz, time)), 10);
        float[] room = [.. bar.Zip(Signals.Noise(seed: 1, seconds: 10), (tone, noise) => tone + 0.1f * noise)];
        Assert.InRange(Pitch.Of(room.AsSound()).FrequencyHz.CentsFrom(523), 0, 1);
    }

    [Theory]
    [InlineData(200, "9 11 13 15", "1 1 1 1")]
    [InlineData(100, "2 5", "1 1")]
    [InlineData(200, "3 5 7", "1 1 1")]
    [InlineData(440, "0.1136 1", "1 1")]
    [InlineData(165, "0.3636 1 2 3 4", "1 1 0.5 0.3 0.25")]
    [InlineData(2489, "0.052 0.14 0.27 1", "0.2 0.03 0.03 1")]
    public void A_missing_fundamental_or_a_note_over_hum_or_a_knock_is_no_bar(double hz, string ratios, string amplitudes) =>
        Assert.InRange(Pitch.Of(Struck(hz, ratios, amplitudes)).FrequencyHz.CentsFrom(hz), 0, 10);

    [Theory]
    [InlineData(440, FreeBar, "1 0.6 0.4 0.25")]
    [InlineData(220, "1 2 2.4 3 4 5 6 8", "0.6 0.8 1 0.3 1 0.3 0.6 0.4")]
    [InlineData(220, "1 2 2.37 3.02 4 5.03 5.34 6.1", "0.6 0.8 1 0.3 1 0.3 0.3 0.6")]
    public void A_recorded_bar_or_bell_as_a_timbre_keeps_every_partial_at_its_ratio(double hz, string ratios, string amplitudes)
    {
        var partials = Spectrum.ToTimbre(Struck(hz, ratios, amplitudes), "struck").Partials(1)!;
        Assert.Equal(Repository.Numbers(ratios), partials.Select(p => p.FrequencyHz), (a, b) => Math.Abs(a - b) < 0.001);
        Assert.Equal(Repository.Numbers(amplitudes), partials.Select(p => p.Amplitude), (a, b) => Math.Abs(a - b) < 0.01);
    }

    [FactNeeding(Needs.SharedData)]
    public void A_recorded_piano_F4_is_tracked_in_its_octave_throughout() => Assert.All(
        Track.Of(AudioFile.Read(Repository.Shared("data/recordings/piano/F4.wav")), PitchOnly).Skip(1),
        frame => Assert.InRange(frame.PitchHz.CentsFrom(349.23), 0, 50));

    [Fact]
    public void A_held_note_keeps_its_octave_while_its_fundamental_fades_under_the_second_harmonic()
    {
        var note = Signals.Of(time => Math.Max(0.1, 1 - time) * Signals.Sine(349, time) + Signals.Sine(698, time), 2);
        Assert.All(Frames(note)[5..^5], frame => Assert.InRange(frame.PitchHz.CentsFrom(349), 0, 50));
    }

    [Fact]
    public void A_slur_up_an_octave_is_followed()
    {
        var slur = Signals.Of(time => Signals.Sine(698, time) + Signals.Sine(time < 0.5 ? 349 : 1396, time));
        Assert.All(Frames(slur)[55..^5], frame => Assert.InRange(frame.PitchHz.CentsFrom(698), 0, 50));
    }

    [Fact]
    public void Pitch_strength_is_1_for_a_tone_low_for_noise_and_empty_in_silence()
    {
        var frames = Frames([.. Signals.Saws([220]), .. Signals.Noise(1), .. new float[44_100]]);
        Assert.All(frames[10..90], frame => Assert.InRange(frame.PitchStrength!.Value, 0.98, 1));
        Assert.All(frames[110..190], frame => Assert.InRange(frame.PitchStrength!.Value, 0, 0.5));
        Assert.All(frames[250..], frame => Assert.Null(frame.PitchStrength));
    }

    [Fact]
    public void Pitch_strength_is_the_last_row_of_a_summary()
    {
        var rows = Run.Json("track", "--chord", "A3", "--summary");
        Assert.Equal(["level_db", "pitch_hz", "sc", "pitch_strength"], rows.Select(row => row.Text("measure")));
        Assert.InRange(rows[^1].Number("median"), 0.98, 1);
    }

    private static TrackFrame[] Frames(float[] samples) => [.. Track.Of(samples.AsSound(), PitchOnly)];

    private static Sound Struck(double hz, string ratios, string amplitudes)
    {
        (double Ratio, double Amplitude)[] modes = [.. Repository.Numbers(ratios).Zip(Repository.Numbers(amplitudes))];
        return Signals.Of(time => Math.Exp(-2 * time) * modes.Sum(mode => mode.Amplitude * Signals.Sine(mode.Ratio * hz, time)))
            .AsSound();
    }
}
