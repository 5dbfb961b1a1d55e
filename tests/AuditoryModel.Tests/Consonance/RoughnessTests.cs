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
    public void It_grows_with_depth_and_level_and_noise_is_rough_only_when_modulated()
    {
        Assert.InRange(Math.Log2(Asper(1000, 70) / Asper(1000, 70, depth: 0.5)), 1.3, 2);
        Assert.InRange(Asper(1000, 70, levelDb: 80) / Asper(1000, 70, levelDb: 40), 2.5, 3.5);

        float[] noise = Signals.Noise(1, 2),
            modulated = [.. noise.Select((x, n) => x * (1 + (float)Signals.Sine(70, n / 44_100.0)))];
        Assert.InRange(Models.Roughness.Measure(noise.AsSound()), 0, 0.2);
        Assert.InRange(Models.Roughness.Measure(modulated.AsSound()), 1, 6);
    }

    [Fact]
    public void Periodicity_is_1_for_a_just_chord_lower_for_a_cluster_and_near_0_for_noise()
    {
        Assert.Equal(1, Models.Periodicity.Measure(Sound.Of(Chord.Parse("400 500 600"), Timbre.Saw)), 0.005);
        Assert.InRange(Models.Periodicity.Measure(Sound.Of(Chord.Parse("C4 C#4 F#4 A#4"), Timbre.Saw)), 0.2, 0.8);
        Assert.InRange(Models.Periodicity.Measure(Signals.Noise(1).AsSound()), 0, 0.15);
    }

    private static double Asper(double carrierHz, double rateHz, double depth = 1, double levelDb = 60) =>
        Models.Roughness.Measure(
            Sound.Of(Chord.FromHz(carrierHz), Timbre.AmplitudeModulated(rateHz, depth)).At(Level.Rms(levelDb)));
}
