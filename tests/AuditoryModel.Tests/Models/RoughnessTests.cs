using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace AuditoryModel.Tests;

public class RoughnessTests
{
    [Fact]
    public void The_tone_that_defines_the_asper_gives_1() => Assert.Equal(1, Asper(1000, 70), 0.05);

    [Theory]
    [InlineData(30)]
    [InlineData(70)]
    [InlineData(125)]
    [InlineData(250)]
    [InlineData(1000)]
    [InlineData(8000)]
    public void A_steady_tone_is_not_rough_even_at_a_frequency_that_would_be_as_a_beat(double hz) =>
        Assert.InRange(Models.Roughness.Measure(Sound.Of(Chord.FromHz(hz), Timbre.Sine)), 0, 0.02);

    [FactNeeding(Needs.SharedData)]
    public void It_follows_Zwicker_and_Fastls_curves_on_every_carrier()
    {
        var carriers = Repository.SharedRows("data/listeners/am_roughness.csv")
            .Where(row => row.Number("modulation_hz") is >= 15 and <= 250)
            .GroupBy(row => row.Number("carrier_hz"), row =>
                Asper(row.Number("carrier_hz"), row.Number("modulation_hz")) - row.Number("asper"))
            .ToList();
        Assert.Equal(7, carriers.Count);
        Assert.All(carriers, errors => Assert.InRange(Math.Sqrt(errors.Average(error => error * error)), 0, 0.1));
    }

    [Fact]
    public void It_grows_with_depth_and_level()
    {
        Assert.InRange(Math.Log2(Asper(1000, 70) / Asper(1000, 70, depth: 0.5)), 1.3, 2);
        Assert.InRange(Asper(1000, 70, levelDb: 80) / Asper(1000, 70, levelDb: 40), 2.5, 3.5);
    }

    [Theory]
    [InlineData(0.5, 20)]
    [InlineData(0.6, 5)]
    [InlineData(1, 5)]
    [InlineData(10, 1)]
    public void Noise_is_rough_only_when_modulated(double seconds, int seeds)
    {
        for (int seed = 1; seed <= seeds; seed++)
        {
            float[] white = Signals.Noise(seed, seconds);
            float[] modulated = [.. white.Select((x, n) => x * (1 + (float)Signals.Sine(70, n / 44_100.0)))];
            Assert.InRange(Models.Roughness.Measure(At70Db(white)), 0, 0.04);
            Assert.InRange(Models.Roughness.Measure(At70Db(Pink(white))), 0, 0.1);
            Assert.InRange(Models.Roughness.Measure(At70Db(modulated)), 1.4, 1.8);
        }
    }

    [Fact]
    public void Nor_is_noise_rough_in_a_track()
    {
        float[] white = Signals.Noise(1, 3);
        Assert.InRange(TrackedMedian(Models.Roughness, At70Db(white)), 0, 0.04);
        Assert.InRange(TrackedMedian(Models.Roughness, At70Db(Pink(white))), 0, 0.1);
    }

    // The figures are those that release 1.0 prints. The cochlea's rounding differs between processors.
    [Fact]
    public void Revision_1_gives_the_values_of_release_1_0()
    {
        var noise = new float[88_200];
        long state = 1;
        for (int n = 0; n < noise.Length; n++)
        {
            state = state * 48_271 % int.MaxValue;
            noise[n] = (float)((double)state / int.MaxValue - 0.5);
        }

        double[] notesHz = [261.63, 329.63, 392];
        float[] triad = Signals.Of(
            time => 0.1 * notesHz.Sum(hz => Enumerable.Range(1, 6).Sum(n => Signals.Sine(n * hz, time) / n)), 2);
        var model = Models.Find("roughness@1");
        Assert.Equal("roughness@1", model.Info.Id);
        Assert.Equal(0.177451077, model.Measure(noise.AsSound()), 1e-5);
        Assert.Equal(0.3249971122, TrackedMedian(model, noise.AsSound()), 1e-5);
        Assert.Equal(0.5283080815, model.Measure(triad.AsSound()), 1e-5);
        Assert.Equal(0.5305040181, TrackedMedian(model, triad.AsSound()), 1e-5);
    }

    [Fact]
    public void Periodicity_is_1_for_a_just_chord_lower_for_a_cluster_and_near_0_for_noise()
    {
        Assert.Equal(1, Models.Periodicity.Measure(Sound.Of(Chord.Parse("400 500 600"), Timbre.Saw)), 0.005);
        Assert.InRange(Models.Periodicity.Measure(Sound.Of(Chord.Parse("C4 C#4 F#4 A#4"), Timbre.Saw)), 0.2, 0.8);
        Assert.InRange(Models.Periodicity.Measure(Signals.Noise(1).AsSound()), 0, 0.15);
    }

    private static Sound At70Db(float[] samples) => samples.AsSound().At(Level.Rms(70));

    private static double TrackedMedian(Model model, Sound sound) =>
        Track.Summarise(Track.Of(sound, new() { Models = [model], HopSeconds = 0.1 }))[2].Median;

    /// <summary>White noise with its power falling as 1/f from 20 Hz.</summary>
    private static float[] Pink(float[] white)
    {
        var spectrum = Array.ConvertAll(white, sample => new Complex(sample, 0));
        Fourier.Forward(spectrum);
        for (int bin = 0; bin < spectrum.Length; bin++)
            spectrum[bin] /= Math.Sqrt(Math.Max(20, Math.Min(bin, white.Length - bin) * 44_100.0 / white.Length));
        Fourier.Inverse(spectrum);
        return Array.ConvertAll(spectrum, sample => (float)sample.Real);
    }

    private static double Asper(double carrierHz, double rateHz, double depth = 1, double levelDb = 60) =>
        Models.Roughness.Measure(
            Sound.Of(Chord.FromHz(carrierHz), Timbre.AmplitudeModulated(rateHz, depth)).At(Level.Rms(levelDb)));
}
