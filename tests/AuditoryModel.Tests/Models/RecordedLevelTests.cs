namespace AuditoryModel.Tests;

/// <summary>Calibrated recordings, in which a full-scale sine has 100 dB SPL.</summary>
public class RecordedLevelTests : Scratch
{
    private const int Rate = 44_100;
    private static readonly Level Recorded = Level.FullScale(100);

    /// <summary>IEC 61672-1's table, at the exact third octaves from 20 Hz to 16 kHz.</summary>
    private static readonly double[] AWeightsDb =
    [
        -50.5, -44.7, -39.4, -34.6, -30.2, -26.2, -22.5, -19.1, -16.1, -13.4, -10.9, -8.6, -6.6, -4.8, -3.2,
        -1.9, -0.8, 0, 0.6, 1, 1.2, 1.3, 1.2, 1, 0.5, -0.1, -1.1, -2.5, -4.3, -6.6,
    ];

    [Theory]
    [InlineData(8000, 0)]
    [InlineData(44_100, 0)]
    [InlineData(48_000, 1.5)]
    [InlineData(96_000, 0.7)]
    public void Equivalent_levels_are_within_a_tenth_of_a_dB_of_the_IEC_table(int rate, double phase)
    {
        foreach (var (band, weightDb) in AWeightsDb.Index().Where(one => ThirdOctaveHz(one.Index) < 0.4 * rate))
        {
            double hz = ThirdOctaveHz(band);
            var samples = new float[hz < 50 ? 5 * rate : rate];
            for (int n = 0; n < samples.Length; n++)
                samples[n] = (float)(0.1 * Math.Sin(2 * Math.PI * hz * n / rate + phase));
            double[] db = Models.Measure(Sound.Of(Signal.FromSamples(samples, rate)).At(Recorded), [Models.Leq, Models.Laeq]);
            Assert.Equal(80, db[0], 0.1);
            Assert.Equal(80 + weightDb, db[1], 0.1);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(7)]
    [InlineData(29)]
    public void Their_tracks_are_too(int band)
    {
        var tone = Signals.Of(time => 0.1 * Signals.Sine(ThirdOctaveHz(band), time)).AsSound().At(Recorded);
        Assert.All(Track.Of(tone, new() { Models = [Models.Leq, Models.Laeq], HopSeconds = 0.1 }), frame =>
        {
            Assert.Equal(80, frame.Values[0]!.Value, 0.1);
            Assert.Equal(80 + AWeightsDb[band], frame.Values[1]!.Value, 0.1);
        });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void A_tone_for_a_tenth_of_a_recording_has_a_tenth_of_the_power_whatever_the_offset(double startSeconds)
    {
        string take = Save("take.wav", Signals.Of(time => 0.05 + Tone(time - startSeconds, 1), 10));
        Assert.All(Run.Json("consonance", take, "--model", "leq,laeq", "--full-scale", "100"), row =>
            Assert.Equal(70, row.Number("value"), 0.02));
    }

    [Fact]
    public void The_mean_power_of_a_track_is_the_equivalent_level()
    {
        var beep = Signals.Of(time => Tone(time - 1, 0.3), 3).AsSound().At(Recorded);
        var powers = Track.Of(beep, new() { Models = [Models.Laeq] })
            .Select(frame => frame.Values[0] is { } db ? Math.Pow(10, db / 10) : 0);
        Assert.Equal(70, 10 * Math.Log10(powers.Average()), 0.02);
    }

    [Theory]
    [InlineData(48_000)]
    [InlineData(96_000)]
    public void A_track_has_no_level_in_the_digital_silence_at_its_end(int rate)
    {
        var beep = Signals.Of(time => time < 0.2 ? 0.01 + Tone(time, 0.2) : 0, 1.5, rate).AsSound(rate).At(Recorded);
        Assert.All(Track.Of(beep, new() { Models = [Models.Leq, Models.Laeq] }).Skip(50), frame =>
            Assert.Equal([null, null], frame.Values));
    }

    [Theory]
    [InlineData(0, 1, false)]
    [InlineData(0.5, 2, true)]
    [InlineData(0, 0.5, true)]
    public void A_calibrator_with_rumble_or_clipping_gets_a_warning(double rumble, double limit, bool warns)
    {
        var tone = Signals.Of(time => Math.Clamp(Signals.Sine(1003, time) + rumble * Signals.Sine(20, time), -limit, limit));
        var warnings = new List<string>();
        using (Warnings.Listen(warnings.Add))
            Level.FromCalibrator(tone.AsSound(), 94);
        Assert.Equal(warns, warnings.Exists(warning => warning.Contains("pure tone", StringComparison.Ordinal)));
    }

    [Fact]
    public void Samples_in_pascals_have_their_level()
    {
        var pascal = Signals.Of(time => Math.Sqrt(2) * Signals.Sine(1000, time)).AsSound();
        Assert.Equal(20 * Math.Log10(1 / 20e-6), Models.Leq.Measure(pascal.At(Level.FullScale(90.97))), 0.01);
    }

    // The stationary method hears the mean spectrum, which a steady tone of the same energy also has.
    [Theory]
    [InlineData(0.5)]
    [InlineData(6.5)]
    public void Audible_noise_around_a_burst_counts(double startSeconds)
    {
        double steadySone = Models.Loudness.Measure(InNoise(time => Tone(time, 8) / 4));
        var burst = InNoise(time => Tone(time - startSeconds, 1) * Signals.Sine(0.5, time - startSeconds));
        Assert.Equal(1, Models.Loudness.Measure(burst) / steadySone, 0.02);
        Assert.Equal(8, burst.AudibleExtent.SoundingSeconds, 0.001);
    }

    [Fact]
    public void Revision_1_hears_the_burst_alone()
    {
        var alone = Signals.Of(time => Tone(time, 1)).AsSound().At(Recorded);
        var burst = InNoise(time => Tone(time - 3, 1));
        Assert.Equal(1, Models.Find("loudness@1").Measure(burst) / Models.Loudness.Measure(alone), 0.05);
    }

    [Fact]
    public void The_auditory_models_say_that_they_leave_it_out()
    {
        string take = Save("take.wav", InNoise(time => Tone(time - 3, 1)).Signal.ToArray());
        Assert.Contains("leave those ends out", Run.Ok("consonance", take, "--full-scale", "100").Error);
        Assert.DoesNotContain("leave those ends out", Run.Ok("consonance", take).Error);
    }

    [Fact]
    public void Inaudible_ends_are_still_left_out()
    {
        var alone = Signals.Of(time => Tone(time, 1)).AsSound().At(Recorded);
        var padded = Signals.Of(time => Tone(time - 1, 1) + 3e-6 * Signals.Sine(300, time), 3).AsSound().At(Recorded);
        Assert.Equal(1, Models.Loudness.Measure(padded) / Models.Loudness.Measure(alone), 0.002);
    }

    [Fact]
    public void N5_of_beeps_is_the_same_in_digital_silence_as_over_an_inaudible_hum()
    {
        Summary Beeps(double hum, Model model)
        {
            var beeps = Signals.Of(time => Tone(time % 2 - 0.5, 0.05) + hum * Signals.Sine(50, time), 4).AsSound().At(Recorded);
            return Track.Summarise(Track.Of(beeps, new() { Models = [model] }))[2];
        }

        // 50 Hz at 10 dB is 30 dB below the threshold of hearing.
        var overHum = Beeps(3e-5, Models.Loudness);
        var inSilence = Beeps(0, Models.Loudness);
        Assert.Equal(1, inSilence.Percentile95 / overHum.Percentile95, 0.005);
        Assert.Equal(400, inSilence.Count);
        Assert.Equal(0, inSilence.Median, 0.001);
        Assert.Equal(400, Beeps(0, Models.EcmaRoughness).Count);
        Assert.True(Beeps(0, Models.Find("loudness@1")).Count < 40);
    }

    [Fact]
    public void A_scaled_sound_counts_its_pauses_but_not_its_ends()
    {
        var beeps = Signals.Of(time => Tone(time - 1, 0.5) + Tone(time - 2.5, 0.5), 4).AsSound();
        Model[] models = [Models.Loudness, Models.Sharpness, Models.Leq];
        var frames = Track.Of(beeps, new() { Models = models, HopSeconds = 0.1 }).ToList();
        Assert.All([.. frames[5].Values, .. frames[35].Values], Assert.Null);
        Assert.Equal(0, frames[22].Values[0]!.Value, 0.001);
        Assert.All(frames[22].Values.Skip(1), Assert.Null);
    }

    [Fact]
    public void A_live_stream_counts_a_pause_after_a_beep_that_falls_between_its_frames()
    {
        using var beep = Signals.Of(time => Tone(time - 0.4, 0.05), 2).AsSound().Signal.Open();
        var frames = Track.OfLive(beep, Rate, new() { Models = [Models.Loudness], HopSeconds = 1 }, Level.Default);
        Assert.Equal([false, true], frames.Select(frame => frame.Values[0] is not null));
    }

    [Fact]
    public void Scaled_sounds_are_not_compared_by_their_one_level()
    {
        string table = Save("table.csv", "id,chord,rating\na,A4 E5,3\nb,A4 Bb4,1\nc,A4 C5,2\n");
        Assert.DoesNotContain("leq", Run.Json("evaluate", table).Select(row => row.Text("model")));
        Assert.Contains("leq", Run.Json("evaluate", table, "--full-scale", "70").Select(row => row.Text("model")));
    }

    [Fact]
    public void The_field_reaches_every_model_that_defines_it()
    {
        string[] command = ["consonance", "--chord", "A5 Bb5", "--model", "sound-quality"];
        var changed = Run.Json(command).Zip(Run.Json([.. command, "--field", "diffuse"]))
            .Where(pair => pair.First.Number("value") != pair.Second.Number("value"));
        Assert.Equal(
            ["loudness", "sharpness", "tonalness", "ecma-roughness", "aures"], changed.Select(pair => pair.First.Text("model")));
        Assert.Contains("--field", Run.Ok("consonance", "--chord", "A4", "--field", "diffuse").Error);
    }

    [Fact]
    public void A_batch_records_the_field_only_if_it_is_diffuse_and_keeps_its_revision()
    {
        Directory.CreateDirectory(At("in"));
        Save("in/take.wav", Signals.JustFifth);
        string[] command = ["batch", At("in"), "-o", At("out.csv"), "--full-scale", "100", "--model"];
        Run.Ok([.. command, "loudness@1", "--field", "free"]);
        Assert.DoesNotContain("field", File.ReadAllText(At("out.csv.jsonl")), StringComparison.OrdinalIgnoreCase);
        Run.Refuses("field unset, not Diffuse", [.. command, "loudness", "--field", "diffuse"]);
        Assert.Contains("revision 1 of loudness", Run.Ok([.. command, "loudness"]).Error);
    }

    private static double ThirdOctaveHz(int band) => 1000 * Math.Pow(10, (band - 17) / 10.0);

    /// <summary>1 kHz at 80 dB, from time 0.</summary>
    private static double Tone(double time, double seconds) => time >= 0 && time < seconds ? 0.1 * Signals.Sine(1000, time) : 0;

    /// <summary>Eight seconds over uniform white noise at 33 dB.</summary>
    private static Sound InNoise(Func<double, double> waveform)
    {
        var random = new Random(1);
        var samples = new float[8 * Rate];
        for (int n = 0; n < samples.Length; n++)
            samples[n] = (float)(waveform((double)n / Rate) + 1.1e-3 * (random.NextDouble() - 0.5));
        return samples.AsSound().At(Recorded);
    }
}
