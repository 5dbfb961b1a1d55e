using CsCheck;

namespace AuditoryModel.Tests;

public class SensoryConsonanceTests
{
    private static readonly Gen<double[]> Chords = Gen.Double[6.5, 11.5].Select(octaves => Math.Pow(2, octaves)).Array[1, 4];

    [FactNeeding(Needs.SharedData)]
    public void Matches_every_row_of_the_reference_table() =>
        Assert.All(Repository.SharedRows("reference/sc_expected.csv"), row =>
        {
            var dyad = Sound.Of(Chord.FromHz(row.Number("lower_hz"), row.Number("upper_hz")), Timbre.Parse(row["timbre"]));
            Assert.Equal(row.Number("sc"), dyad.Sc(), 0.006);
        });

    [Fact]
    public void Matches_the_plain_float64_model_on_arbitrary_chords() =>
        Property.Holds(Gen.Select(Chords, Gen.Bool), 6, example =>
        {
            var (tones, pure) = example;
            float[] samples = pure
                ? Signals.Of(time => tones.Sum(hz => Signals.Sine(hz, time)), 0.35)
                : Signals.Saws(tones, 0.35);
            Assert.Equal(
                PlainCochlea.Sc(samples), Sound.Of(Chord.FromHz(tones), pure ? Timbre.Sine : Timbre.Saw, 0.35).Sc(), 0.1);
        });

    [Fact]
    public void Matches_the_plain_float64_model_on_noise() =>
        Assert.Equal(PlainCochlea.Sc(Signals.Noise(3, 0.5)), Signals.Noise(3, 0.5).AsSound().Sc(), 0.1);

    [Fact]
    public void Does_not_depend_on_the_vector_width() => Property.Holds(Chords, 4, tones =>
    {
        var sound = Sound.Of(Chord.FromHz(tones), Timbre.Saw, 0.5);
        foreach (var width in Enum.GetValues<VectorWidth>())
            Assert.Equal(sound.Sc(), Models.SensoryConsonance.Read(SteadyAnalysis.Of(sound, new(), Readouts.Beats, width)), 0.01);
    });

    [Fact]
    public void Does_not_depend_on_the_block_size() =>
        Property.Holds(Gen.Select(Gen.Int, Property.OneOf(44_100, 48_000)), 6, example =>
        {
            var (seed, rate) = example;
            float[] samples = Signals.Noise(seed, 0.6);
            Assert.Equal(samples.AsSound(rate).Sc(), Sound.Of(Signals.InRandomBlocks(samples, rate, seed)).Sc(), 1e-5);
        });

    [Fact]
    public void Does_not_depend_on_the_gain() => Property.Holds(Gen.Double[-30, 30], 8, exponent =>
        Assert.Equal(
            Signals.JustFifth.AsSound().Sc(),
            Array.ConvertAll(Signals.JustFifth, x => (float)(x * Math.Pow(10, exponent))).AsSound().Sc(), 0.01));

    [Fact]
    public void Is_identical_on_any_number_of_threads() => Property.Holds(Gen.Select(Gen.Int, Gen.Int[2, 5]), 2, example =>
    {
        var sound = Signals.Noise(example.Item1, seconds: 40).AsSound();
        Assert.Equal(On(1), On(example.Item2));

        double On(int threads)
        {
            using var cap = Cores.Limit(threads);
            return sound.Sc();
        }
    });

    [Fact]
    public void The_seams_between_segments_of_a_long_sound_leave_no_trace() =>
        Assert.Equal(Signals.JustFifth.AsSound().Sc(), Sound.Of(Chord.FromHz(440, 660), Timbre.Saw, seconds: 30).Sc(), 0.05);

    [Fact]
    public void Twenty_decibels_more_take_40_off_a_sound_far_above_the_floor()
    {
        var noise = Signals.Noise(5).AsSound();
        Assert.Equal(noise.Sc() - 40, noise.At(Level.Rms(80)).Sc(), 0.01);
    }

    [Fact]
    public void A_full_scale_sine_has_the_stated_level()
    {
        var halfScale = Signals.Of(time => 0.5 * Signals.Sine(200, time)).AsSound();
        Assert.Equal(halfScale.At(Level.Rms(100 - 6.0206)).Sc(), halfScale.At(Level.FullScale(100)).Sc(), 0.05);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.3, 0)]
    [InlineData(0, 2e-4)]
    public void Silence_or_room_tone_at_the_ends_and_a_DC_offset_change_nothing(float offset, float roomTone)
    {
        float[] pad = Array.ConvertAll(Signals.Noise(2, 0.73), x => roomTone * x);
        float[] padded = Array.ConvertAll([.. pad, .. Signals.JustFifth, .. pad, .. pad], x => x + offset);
        Assert.Equal(Signals.JustFifth.AsSound().Sc(), padded.AsSound().Sc(), 0.05);
    }

    [Theory]
    [InlineData(8000)]
    [InlineData(16_000)]
    [InlineData(22_050)]
    [InlineData(44_101)]
    [InlineData(48_000)]
    [InlineData(96_000)]
    [InlineData(192_000)]
    public void Another_rate_gives_the_SC_and_pitch_of_the_same_band_at_44_1_kHz(int rate)
    {
        double belowHz = Math.Min(rate, 44_100) / 2.0;
        Sound native = Signals.Saws([440, 660], 0.6, 44_100, belowHz).AsSound(),
            other = Signals.Saws([440, 660], 0.6, rate, belowHz).AsSound(rate);
        Assert.Equal(native.Sc(), other.Sc(), 0.5);
        Assert.InRange(Pitch.Of(other).FrequencyHz.CentsFrom(220), 0, 0.5);
    }

    [Fact]
    public void The_length_that_the_message_asks_for_is_enough()
    {
        var error = Assert.Throws<BadInputException>(() => Signals.JustFifth[..8820].AsSound().Sc());
        Assert.Contains("0.24 s is needed", error.Message, StringComparison.Ordinal);
        Assert.Equal(87, Signals.JustFifth[..10_584].AsSound().Sc(), 1.0);
    }
}
