using CsCheck;

namespace AuditoryModel.Tests;

public class TrackTests
{
    private static readonly TrackSettings PitchOnly = new() { Models = [] };

    [Theory]
    [InlineData(110, 1, 1, 0.01)]
    [InlineData(110, 1, 8, 0.25)]
    [InlineData(880, -2, 8, 0.01)]
    [InlineData(500, 2, 1, 0.01)]
    public void A_glide_is_within_10_cents_at_its_stated_times(double startHz, double octavesPerSecond, int harmonics, double hop)
    {
        double rate = octavesPerSecond * Math.Log(2);
        var glide = Signals.Of(time =>
            Enumerable.Range(1, harmonics).Sum(n => Signals.Sine(n * startHz, (Math.Exp(rate * time) - 1) / rate) / n), 1.5);
        var inside = Track.Of(glide.AsSound(), PitchOnly with { HopSeconds = hop })
            .Where(frame => frame.Seconds is > 0.035 and < 1.465).ToList();
        Assert.NotEmpty(inside);
        Assert.All(inside, frame => Assert.InRange(frame.PitchHz.CentsFrom(startHz * Math.Exp(rate * frame.Seconds)), 0, 10));
    }

    [Theory]
    [InlineData("A4 3/2", "saw")]
    [InlineData("A4 E5", "saw")]
    [InlineData("C4 G4", "saw")]
    [InlineData("Cmaj", "harmonics:11")]
    [InlineData("A4 A#4", "sine")]
    [InlineData("A3", "comb-noise")]
    public void On_a_steady_sound_the_median_of_sc_is_within_3_of_the_whole(string chord, string timbre)
    {
        var sound = Sound.Of(Chord.Parse(chord), Timbre.Parse(timbre), seconds: 2);
        var summaries = Track.Summarise(Track.Of(sound));
        Assert.Equal(60, summaries[0].Mean, 0.2);
        Assert.Equal(sound.Sc(), summaries[2].Median, 3.0);
    }

    [Theory]
    [InlineData(0.005, 14)]
    [InlineData(0.01, 7)]
    [InlineData(0.035, 2)]
    public void A_models_value_at_a_time_does_not_depend_on_the_hop(double hop, int perLongHop)
    {
        var sound = Signals.Noise(5, 1.5).AsSound();
        var settings = new TrackSettings { Models = [Models.SensoryConsonance, Models.Roughness], HopSeconds = hop };
        Assert.Equal(
            Track.Of(sound, settings with { HopSeconds = 0.07 }).SelectMany(frame => frame.Values),
            Track.Of(sound, settings).Chunk(perLongHop).SelectMany(frames => frames[0].Values));
    }

    [Theory]
    [InlineData(4, 4)]
    [InlineData(8, 8)]
    [InlineData(16, 4)]
    public void The_products_of_a_block_are_the_plain_sums(int lanes, int stride)
    {
        float[] x = Signals.Noise(2, 0.01);
        var products = new float[2 * LagProducts.LagStep];
        var energies = new float[products.Length];
        LagProducts.Add((VectorWidth)lanes, x, frames: 64, stride, weight: 3, products, energies);
        int[] frames = [.. Enumerable.Range(0, 64 / stride).Select(n => n * stride)];
        for (int lag = 0; lag < products.Length; lag++)
        {
            Assert.Equal(3 * frames.Sum(n => (double)x[n] * x[n + lag]), products[lag], 1e-5);
            Assert.Equal(3 * frames.Sum(n => (double)x[n + lag] * x[n + lag]), energies[lag], 1e-5);
        }
    }

    [Theory]
    [InlineData("A2")]
    [InlineData("A3")]
    [InlineData("A4")]
    public void Comb_filtered_noise_has_the_pitch_that_it_has_as_a_steady_sound(string note)
    {
        var sound = Sound.Of(Chord.Parse(note), Timbre.CombNoise, seconds: 2);
        double steadyHz = Pitch.Of(sound).FrequencyHz!.Value;
        Assert.InRange(Track.Of(sound, PitchOnly).Average(frame => frame.PitchHz.CentsFrom(steadyHz) < 50 ? 1.0 : 0), 0.9, 1);
    }

    [Fact]
    public void Silence_in_the_middle_is_null_and_all_else_is_finite()
    {
        float[] samples = [.. Signals.JustFifth, .. new float[44_100], .. Signals.JustFifth];
        Model[] models = [.. Models.All.Where(model => model.Needs.Length == 0 && !model.CountsPauses)];
        var frames = Track.Of(samples.AsSound(), new() { Models = models, HopSeconds = 0.05 }).ToList();
        Assert.Equal(60, frames.Count);
        Assert.All(frames.Where(frame => frame.Seconds is > 1.04 and < 1.96), frame => Assert.All(Measures(frame), Assert.Null));
        Assert.All(frames.Where(frame => frame.Seconds is < 0.99 or > 2.01), frame =>
            Assert.All(Measures(frame), value => Assert.True(double.IsFinite(value!.Value))));
    }

    [Fact]
    public void Noise_is_unvoiced() =>
        Assert.All(Track.Of(Signals.Noise(4, 3).AsSound(), PitchOnly), frame => Assert.Null(frame.PitchHz));

    [Fact]
    public void A_moment_of_subharmonic_does_not_drop_the_octave()
    {
        var tone = Signals.Of(time => Signals.Sine(300, time) + 0.5 * Signals.Sine(600, time)
            + (time is > 0.5 and < 0.53 ? 0.5 * Signals.Sine(450, time) : 0));
        Assert.All(Track.Of(tone.AsSound(), PitchOnly).Skip(5).SkipLast(5), frame =>
            Assert.InRange(frame.PitchHz.CentsFrom(300), 0, 100));
    }

    [Theory]
    [InlineData(220, 440)]
    [InlineData(440, 220)]
    public void A_true_leap_of_an_octave_is_followed_on_time(double fromHz, double toHz)
    {
        float[] leap = [.. Signals.Saws([fromHz], 0.5), .. Signals.Saws([toHz], 0.5)];
        var clear = Track.Of(leap.AsSound(), PitchOnly).Where(frame => Math.Abs(frame.Seconds - 0.5) is > 0.025 and < 0.4);
        Assert.All(clear, frame => Assert.InRange(frame.PitchHz.CentsFrom(frame.Seconds < 0.5 ? fromHz : toHz), 0, 10));
    }

    [Fact]
    public void Pushed_frames_do_not_depend_on_the_blocks_and_come_within_the_stated_latency() =>
        Property.Holds(Gen.Select(Gen.Int, Property.OneOf(16_000, 44_100, 48_000), Property.OneOf(0.01, 0.07, 0.9)), 6, example =>
        {
            var (seed, rate, hop) = example;
            float[] samples = [.. Signals.Noise(seed, 0.5), .. Signals.JustFifth];
            Assert.Equal(Push(_ => int.MaxValue, timed: false), Push(random => 1 + random.Next(300), timed: true));

            List<double?> Push(Func<Random, int> size, bool timed)
            {
                var (seen, random, start) = (new List<double?>(), new Random(seed), 0);
                Tracker? tracker = null;
                tracker = new(rate, new() { Models = [Models.SensoryConsonance, Models.Hutchinson], HopSeconds = hop },
                    Level.Default, frame =>
                {
                    seen.AddRange(Measures(frame));
                    Assert.True(!timed || (double)start / rate <= Math.Max(frame.Seconds, 0.24) + tracker!.LatencySeconds);
                });
                for (int count; start < samples.Length; start += count)
                    tracker.Push(samples.AsSpan(start, count = Math.Min(size(random), samples.Length - start)));
                tracker.Finish();
                return seen;
            }
        });

    [Fact]
    public void Pushing_allocates_nothing_once_running()
    {
        int frames = 0;
        var tracker = new Tracker(48_000, new() { Models = Models.All }, Level.Default, _ => frames++);
        tracker.Push(Signals.JustFifth);
        float[] block = Signals.JustFifth;
        long before = GC.GetAllocatedBytesForCurrentThread();
        tracker.Push(block);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.InRange(frames, 150, 184);
    }

    [Theory]
    [InlineData(1e-4)]
    [InlineData(1)]
    public void A_live_stream_finds_its_level_or_keeps_a_calibrated_one(float gain)
    {
        float[] samples =
            [.. new float[20_000], .. Signals.JustFifth.Select(x => gain * x), .. Signals.JustFifth.Select(x => gain * x)];
        double recordedDb = 110 + 10 * Math.Log10(2 * samples[20_000..].Average(x => (double)x * x));
        Assert.Equal(60, Live(Level.Default).LevelDb!.Value, 0.3);
        Assert.Equal(87.2, Live(Level.Default).Values[0]!.Value, 0.6);
        Assert.Equal(recordedDb, Live(Level.FullScale(110)).LevelDb!.Value, 0.05);

        TrackFrame Live(Level level) =>
            Track.OfLive(Signal.FromSamples(samples, 44_100).Open(), 44_100, new(), level).ElementAt(200);
    }

    private static double?[] Measures(TrackFrame frame) => [frame.LevelDb, frame.PitchHz, .. frame.Values];
}
