using Xunit.Abstractions;

namespace AuditoryModel.Tests;

public class EcmaRoughnessTests(ITestOutputHelper log)
{
    private static readonly EcmaRoughness Ecma = new();

    public static TheoryData<int> Lanes => [4, 8, 16];

    [TheoryNeeding(Needs.SharedData)]
    [MemberData(nameof(Lanes))]
    public void Every_width_agrees_with_an_independent_program(int lanes)
    {
        var rows = Repository.SharedRows("reference/sound_quality_expected.csv");
        Assert.NotEmpty(rows);
        foreach (var row in rows)
        {
            var waveform = Waveform(row["kind"], row.Number("a"), row.Number("b"), row.Number("c"));
            var sound = Signals.Of(waveform, 2, 48_000).AsSound(48_000).At(Level.Rms(row.Number("level_db")));
            double expected = row.Number("ecma-roughness");
            double actual = EcmaInput.Default.Steady(sound, (VectorWidth)lanes);
            log.WriteLine($"{string.Join(' ', row.Values)}: {actual:F4}");
            Assert.Equal(expected, actual, 0.001);
        }
    }

    [Theory]
    [InlineData(1000, 1.0041)]
    [InlineData(4000, 0.7188)]
    public void A_diffuse_field_agrees_with_sottek_hearing_model(double carrierHz, double asper)
    {
        var sound = Signals.Of(Waveform("am", carrierHz, 70, 1), 1, 48_000).AsSound(48_000);
        Assert.Equal(asper, new EcmaRoughness { Field = SoundField.Diffuse }.Measure(sound), 0.003);
    }

    [Theory]
    [InlineData(0.5945, new[] { 70.0 })]
    [InlineData(0.2395, new[] { 53.0, 70, 89 })]
    [InlineData(0.1972, new[] { 41.0, 53, 70, 89, 101 })]
    public void Modulation_shared_among_unrelated_rates_is_less_rough_as_in_sottek_hearing_model(double asper, double[] ratesHz)
    {
        double depth = 0.6 / Math.Sqrt(ratesHz.Length);
        double Envelope(double t) => 1 + depth * ratesHz.Select((hz, k) => Math.Sin(2 * Math.PI * hz * t + k * k)).Sum();
        var sound = Signals.Of(t => Envelope(t) * Signals.Sine(1000, t), 2, 48_000).AsSound(48_000);
        Assert.Equal(asper, Ecma.Measure(sound), 0.001);
    }

    [Fact]
    public void The_reference_sound_has_1_asper() => Assert.Equal(1, Ecma.Measure(Reference(2).AsSound()), 0.0025);

    [Theory]
    [InlineData(40)]
    [InlineData(63)]
    [InlineData(100)]
    public void A_loud_bass_tone_is_smooth(double hz)
    {
        var tone = Signals.Of(time => Signals.Sine(hz, time), 4).AsSound().At(Level.Rms(90));
        Assert.InRange(Ecma.Measure(tone), 0, 0.02);
    }

    [Theory]
    [InlineData(-20)]
    [InlineData(60)]
    [InlineData(180)]
    public void Every_level_gives_a_finite_value(double db)
    {
        float[] clicks = new float[ModelRate.Hz];
        clicks[100] = 1;
        clicks[^100] = -1;
        float[] huge = [.. Reference(0.5).Select(sample => 1e8f * sample)];
        foreach (float[] samples in new[] { clicks, huge, Signals.Noise(1) })
        {
            Assert.InRange(Ecma.Measure(samples.AsSound().At(Level.Rms(db))), 0, double.MaxValue);
            Assert.InRange(Ecma.Measure(samples.AsSound().At(Level.FullScale(db))), 0, double.MaxValue);
        }
    }

    [Theory]
    [InlineData(8000)]
    [InlineData(44_100)]
    [InlineData(48_000)]
    public void A_sound_needs_sixteen_frames(int rate)
    {
        float[] samples = Signals.Of(time => (2 + Signals.Sine(70, time)) * Math.Cos(Math.PI * rate * time), 1, rate);
        int shortest = rate * 32 / 100;

        // The outermost sample at each end counts as silence.
        Assert.InRange(Ecma.Measure(samples[..(shortest + 2)].AsSound(rate)), 0, double.MaxValue);
        var error = Assert.Throws<BadInputException>(() => Ecma.Measure(samples[..(shortest + 1)].AsSound(rate)));
        Assert.Contains("too short", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.01)]
    [InlineData(0.37)]
    public void A_track_has_the_frames_of_the_whole_sound_at_any_hop(double hopSeconds)
    {
        var sound = Signals.Of(time => (1 + time / 3 * Signals.Sine(70, time)) * Math.Cos(6000 * time), 3).AsSound();
        var frames = new List<double>();
        var stream = new EcmaStream(VectorWidths.Best, SoundField.Free, (_, asper) => frames.Add(asper));
        using var reader = sound.Extent.OpenWhole(sound.Level);
        var pressure = new float[sound.Extent.WholeLength];
        stream.Feed(pressure.AsSpan(0, reader.Fill(pressure)));
        var track = Track.Of(sound, new() { Models = [Ecma], HopSeconds = hopSeconds });
        foreach (var frame in track.Where(frame => frame.Seconds is > 0.25 and < 2.7))
            Assert.Equal(frames[(int)Math.Round(frame.Seconds * ModelRate.Hz) / 882], frame.Values[0]);
    }

    [Fact]
    public void A_steady_sound_tracks_at_its_steady_value_whether_live_or_not()
    {
        float[] samples = Reference(2);
        var settings = new TrackSettings { Models = [Ecma] };
        Assert.Equal(1, Track.Summarise(Track.Of(samples.AsSound(), settings))[^1].Median, 0.02);

        var live = new List<double>();
        var tracker = new Tracker(ModelRate.Hz, settings, Level.Default, frame => live.Add(frame.Values[0]!.Value));
        tracker.Push(samples);
        tracker.Finish();
        Assert.Equal(1, Summary.Of(live).Median, 0.02);
    }

    [Fact]
    public void A_live_track_recovers_from_silence()
    {
        double? last = null;
        var settings = new TrackSettings { Models = [Ecma] };
        var tracker = new Tracker(ModelRate.Hz, settings, Level.Default, frame => last = frame.Values[0]);
        tracker.Push(new float[ModelRate.Hz]);
        tracker.Push(Reference(3));
        Assert.Equal(1, Assert.NotNull(last), 0.02);
    }

    [Fact]
    public void A_running_stream_allocates_nothing()
    {
        float[] noise = [.. Signals.Noise(1).Select(sample => 1e4f * sample)];
        var histogram = new RoughnessHistogram();
        var stream = new EcmaStream(VectorWidths.Best, SoundField.Free, (_, asper) => histogram.Add(asper));
        stream.Feed(noise);
        stream.Feed(Reference(1));
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int second = 0; second < 5; second++)
            stream.Feed(noise);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static float[] Reference(double seconds) => Signals.Of(Waveform("am", 1000, 70, 1), seconds);

    private static Func<double, double> Waveform(string kind, double a, double b, double c) => kind switch
    {
        "am" => time => (1 + c * Signals.Sine(b, time)) * Signals.Sine(a, time),
        "fm" => time => Math.Sin(2 * Math.PI * a * time + c / b * Signals.Sine(b, time)),
        _ => time => Enumerable.Range(1, (int)c).Sum(n => (Signals.Sine(n * a, time) + Signals.Sine(n * b, time)) / n),
    };
}
