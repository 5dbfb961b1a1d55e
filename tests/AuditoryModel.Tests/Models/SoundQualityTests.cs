namespace AuditoryModel.Tests;

public class SoundQualityTests
{
    private const int Rate = 48_000;
    private static readonly Model[] Three = [new Loudness(), new Sharpness(), new Tonalness()];

    [FactNeeding(Needs.SharedData)]
    public void Loudness_and_sharpness_are_within_1_percent_of_MoSQITo()
    {
        var rows = Repository.SharedRows("reference/sound_quality_expected.csv");
        Assert.NotEmpty(rows);
        foreach (var row in rows)
        {
            double a = row.Number("a");
            double b = row.Number("b");
            double c = row.Number("c");
            Func<double, double> waveform = row["kind"] switch
            {
                "am" => t => (1 + c * Signals.Sine(b, t)) * Signals.Sine(a, t),
                "fm" => t => Math.Sin(2 * Math.PI * a * t + c / b * Signals.Sine(b, t)),
                _ => t => Enumerable.Range(1, (int)c).Sum(n => (Signals.Sine(n * a, t) + Signals.Sine(n * b, t)) / n),
            };
            double[] values = Models.Measure(At(row.Number("level_db"), waveform, 2), Three[..2]);
            Assert.Equal(1, values[0] / row.Number("loudness"), 0.01);
            Assert.Equal(1, values[1] / row.Number("sharpness"), 0.01);
        }
    }

    [Fact]
    public void The_spectrum_of_ISO_signal_1_has_its_loudness()
    {
        double[] levelsDb =
            [-60, -60, 78, 79, 89, 72, 80, 89, 75, 87, 85, 79, 86, 80, 71, 70, 72, 71, 72, 74, 69, 65, 67, 77, 68, 58, 45, 30];
        var cores = new double[CoreLoudness.Bands];
        new CoreLoudness(SoundField.Free).Of(Array.ConvertAll(levelsDb, db => Math.Pow(10, db / 10)), cores);
        Assert.Equal(1, LoudnessPattern.Sone(cores) / 83.296, 0.001);
    }

    [Theory]
    [InlineData(250, 80, 14.655)]
    [InlineData(1000, 60, 4.019)]
    [InlineData(4000, 40, 1.549)]
    public void The_tones_of_ISO_signals_2_to_4_are_within_its_tolerance(double hz, double db, double sone) =>
        Assert.Equal(1, new Loudness().Measure(At(db, t => Signals.Sine(hz, t), 10)) / sone, 0.05);

    [Theory]
    [InlineData(0.01, 4.300)]
    [InlineData(0.05, 5.975)]
    [InlineData(0.5, 8.077)]
    public void The_pulses_of_ISO_signals_10_to_12_peak_within_its_tolerance(double seconds, double peakSone)
    {
        // The shape of the standard's recordings: a flat top 1.5 ms short of the duration, between Gaussian edges.
        const double EdgeSeconds = 0.00167;
        double halfTop = (seconds - 0.0015) / 2;
        double amplitude = Math.Sqrt(2) * Math.Pow(10, 70 / 20.0);
        double Envelope(double t) => Math.Exp(-Math.Pow(Math.Max(0, Math.Abs(t - 0.3) - halfTop) / EdgeSeconds, 2));
        var loudness = new TimeVaryingLoudness(SoundField.Free);
        loudness.Feed(Signals.Of(t => amplitude * Envelope(t) * Signals.Sine(1000, t)));
        Assert.Equal(1, Enumerable.Range(0, 1000).Max(n => loudness.SoneAt(44 * n)) / peakSone, 0.05);
    }

    [Theory]
    [InlineData(920, 1080, 1.00)]
    [InlineData(2320, 2700, 1.78)]
    [InlineData(3700, 4400, 2.82)]
    [InlineData(6400, 7700, 5.52)]
    public void Critical_bands_of_noise_at_4_sone_are_within_the_tolerance_of_DIN(double lowHz, double highHz, double acum)
    {
        var sound = Band(lowHz, highHz);
        for (int pass = 0; pass < 3; pass++)
            sound = sound.At(Level.Rms(sound.Level.Db + 10 * Math.Log2(4 / new Loudness().Measure(sound))));
        Assert.Equal(1, new Sharpness().Measure(sound) / acum, 0.05);
    }

    [Fact]
    public void A_diffuse_field_adds_3_dB_at_1_kHz()
    {
        double diffuse = new Loudness { Field = SoundField.Diffuse }.Measure(At(60, t => Signals.Sine(1000, t)));
        Assert.Equal(1, diffuse / new Loudness().Measure(At(63, t => Signals.Sine(1000, t))), 0.02);
    }

    [Fact]
    public void Tonalness_falls_from_1_for_a_tone_to_under_a_tenth_for_noise()
    {
        float[] noise = Signals.Noise(1);
        float[] tone = Signals.Of(t => Signals.Sine(1000, t));
        double[] gains = [0, 0.01, 0.03, 0.1, 0.3, 1, 3, 10];
        double[] values = Array.ConvertAll(
            gains, gain => new Tonalness().Measure(tone.Zip(noise, (a, b) => (float)(a + gain * b)).ToArray().AsSound()));
        Assert.Equal(1, values[0], 0.05);
        Assert.All(values.Zip(values.Skip(1)), pair => Assert.True(pair.First > pair.Second));
        Assert.InRange(new Tonalness().Measure(noise.AsSound()), 0, 0.1);
    }

    [Fact]
    public void A_band_of_noise_is_the_less_tonal_the_wider_it_is()
    {
        double[] widthsHz = [10, 30, 100, 1000];
        double[] values = Array.ConvertAll(widthsHz, hz => new Tonalness().Measure(Band(1000 - hz / 2, 1000 + hz / 2)));
        Assert.All(values.Zip(values.Skip(1)), pair => Assert.True(pair.First > pair.Second));
    }

    [Theory]
    [InlineData(-20, QualityWarnings.Inaudible)]
    [InlineData(180, QualityWarnings.Overloaded)]
    public void A_short_sound_outside_the_range_has_values_and_a_warning(double db, string expected)
    {
        var warnings = new List<string>();
        using var listening = Warnings.Listen(warnings.Add);
        var noise = Signals.Noise(2, 0.1).AsSound().At(Level.Rms(db));
        foreach (var sound in new[] { At(db, t => Signals.Sine(1000, t), 0.1), noise })
            Assert.All(Models.Measure(sound, Three), value => Assert.InRange(value, 0, 1e6));
        Assert.Equal([expected], warnings);
    }

    [Fact]
    public void A_steady_sound_is_tracked_at_its_value_from_a_file_and_live()
    {
        var sound = Signals.Saws([440], 2).AsSound();
        double[] steady = Models.Measure(sound, Three);
        var settings = new TrackSettings { Models = Three, HopSeconds = 0.05 };
        var live = new List<double?[]>();
        var tracker = new Tracker(44_100, settings, Level.Default, frame => live.Add([.. frame.Values]));
        tracker.Push(sound.Signal.ToArray());
        foreach (var values in new[] { live[20], Track.Of(sound, settings).ElementAt(20).Values })
            Assert.All(steady.Zip(values), pair => Assert.Equal(1, pair.Second!.Value / pair.First, 0.02));
    }

    [Fact]
    public void Every_vector_width_passes_what_the_transfer_functions_say()
    {
        // The slow swell keeps the onset out of the far bands.
        float[] samples = Signals.Of(t => 4 / Math.Sqrt(3) * Math.Pow(Signals.Sine(0.5, t), 2) * Signals.Sine(900, t));
        foreach (var width in Enum.GetValues<VectorWidth>())
        {
            var bank = new ThirdOctaveBank(width: width);
            bank.Feed(samples);
            double[] powers = bank.Finish();
            for (int band = 10; band < 22; band++)
                Assert.Equal(1, powers[band] / ThirdOctaveFilters.PowerResponse(band, 900), 0.002);
        }
    }

    private static Sound At(double db, Func<double, double> waveform, double seconds = 1) =>
        Signals.Of(waveform, seconds, Rate).AsSound(Rate).At(Level.Rms(db));

    private static Sound Band(double lowHz, double highHz)
    {
        const int Count = 100;
        var random = new Random(1);
        double[] phases = [.. Enumerable.Range(0, Count).Select(_ => 2 * Math.PI * random.NextDouble())];
        double Hz(int n) => double.Lerp(lowHz, highHz, (n + 0.5) / Count);
        return At(60, t => Enumerable.Range(0, Count).Sum(n => Math.Sin(2 * Math.PI * Hz(n) * t + phases[n])));
    }
}
