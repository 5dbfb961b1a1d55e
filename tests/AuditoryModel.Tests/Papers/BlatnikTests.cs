using MathNet.Numerics.Statistics;

namespace AuditoryModel.Tests;

/// <summary>Blatnik (2011).</summary>
public class BlatnikTests
{
    [Theory]
    [InlineData(125, 19.8)]
    [InlineData(250, 22.2)]
    [InlineData(500, 26.9)]
    [InlineData(1000, 36.4)]
    [InlineData(2000, 55.4)]
    public void Table_7_gives_the_roughest_beat_rate_of_two_pure_tones(double hz, double beatsHz)
    {
        // His steps of 0.1 cents, which at 2 kHz are 0.12 Hz.
        var curve = Curve.Of(new(hz) { Timbre = Timbre.Sine, ToCents = 300, StepCents = 0.1 }, Models.Blatnik)[0];
        double roughest = curve.Cents.Zip(curve.Values).MaxBy(point => point.Second).First;
        Assert.Equal(beatsHz, hz * (Cents.ToRatio(roughest) - 1), 0.06);
    }

    // The table omits a shallow minimum at 1.77 and 1.75, and prints the first row's 1.49 as 1.48.
    [Theory]
    [InlineData(0, "1 2")]
    [InlineData(1, "1 1.49 2")]
    [InlineData(2, "1 1.31 1.50 1.72 2")]
    [InlineData(3, "1 1.23 1.33 1.50 1.69 2")]
    [InlineData(4, "1 1.25 1.33 1.50 1.67 1.77 2")]
    [InlineData(5, "1 1.20 1.25 1.33 1.50 1.67 1.75 2")]
    public void Table_8_gives_the_consonant_ratios_for_each_number_of_overtones(int overtones, string ratios)
    {
        var model = Models.Sethares with { Curve = Models.Blatnik.Curve, CrossToneOnly = true };
        var curve = Curve.Of(new(261.626) { Timbre = Timbre.Harmonics(overtones + 1, ratio: 0.88), StepCents = 1 }, model)[0];
        Assert.Equal(
            Repository.Numbers(ratios), curve.Extrema(prominence: 0).Select(point => Math.Round(Cents.ToRatio(point.Cents), 2)));
    }

    [FactNeeding(Needs.SharedData)]
    public void Piano_dyads_rank_like_the_keyboard_of_Table_9()
    {
        double[] keyboard = [1.019, 0.762, 0.477, 0.338, 0.176, 0.245, 0.064, 0.155, 0.147, 0.262, 0.461, 0.003];
        double[] ours = [.. "Cs4 D4 Ds4 E4 F4 Fs4 G4 Gs4 A4 As4 B4 C5".Split(' ')
            .Select(upper => Models.Blatnik.Measure(Piano("C4").Zip(Piano(upper), (a, b) => a + b).ToArray().AsSound()))];
        Assert.InRange(Correlation.Spearman(keyboard, ours), 0.9, 1);

        static float[] Piano(string note) =>
            AudioFile.Read(Repository.Shared($"data/recordings/piano/{note}.wav")).Signal.ToArray();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_recording_follows_equations_7_and_12_from_its_onset(int revision)
    {
        var model = Models.Blatnik with { Revision = revision };

        // Both tones lie on bins. Half the amplitude is a quarter of the power, so 2^(3 + 2·log10(1/4)) sones.
        const double Low = 600 * 44_100.0 / 65_536, High = 640 * 44_100.0 / 65_536,
            X = 0.24 * (High - Low) / (0.0207 * Low + 18.96);
        float[] take = [.. new float[30_000], .. Signals.Of(time => Signals.Sine(Low, time) + 0.5 * Signals.Sine(High, time), 2)];
        double expected = Math.Pow(2, 3 + 2 * Math.Log10(0.25)) * (Math.Exp(-3.51 * X) - Math.Exp(-5.75 * X));
        Assert.Equal(expected, model.Measure(take.AsSound()), 1e-4);

        // Against a take with √10 times the amplitude, every loudness is a quarter.
        var inSet = model.ForSet([take.AsSound(), Array.ConvertAll(take, x => MathF.Sqrt(10) * x).AsSound()]);
        Assert.Equal(expected / 4, inSet.Measure(take.AsSound()), 1e-4);
    }

    [Fact]
    public void The_struck_string_sounds_at_its_nominal_pitch()
    {
        Assert.InRange(Pitch.Of(Sound.Of(new StruckString().Simulate(0.5))).FrequencyHz.CentsFrom(261.63), 0, 1);
        Assert.InRange(Pitch.Of(Sound.Of(Chord.Parse("A2"), Timbre.Parse("string"))).FrequencyHz.CentsFrom(110), 0, 1);
    }

    [Theory]
    [InlineData(8)]
    [InlineData(5)]
    public void A_string_struck_at_one_nth_has_a_weak_nth_harmonic(int n)
    {
        var partials = Spectrum.Partials(Sound.Of(new StruckString { StrikePosition = 1.0 / n }.Simulate(1.5)));
        Assert.InRange(Harmonic(n), 0, Math.Min(Harmonic(n - 1), Harmonic(n + 1)) / 10);
        Assert.InRange(Harmonic(n + 1), 0.002, 1);

        double Harmonic(int number) =>
            partials.FirstOrDefault(p => Math.Abs(p.FrequencyHz / StruckString.NominalHz - number) < 0.01).Amplitude;
    }

    [Fact]
    public void A_faster_hammer_makes_a_brighter_tone()
    {
        double[] centroids = [.. new[] { 0.5, 1, 2, 4, 8 }.Select(speed =>
        {
            var partials =
                Spectrum.Partials(Sound.Of(Chord.Parse("C4"), new StruckString { HammerMetresPerSecond = speed }.ToTimbre()));
            return partials.Sum(p => p.FrequencyHz * p.Amplitude) / partials.Sum(p => p.Amplitude);
        })];
        Assert.All(centroids.Zip(centroids.Skip(1)), pair =>
            Assert.True(pair.Second > 1.05 * pair.First, string.Join(' ', centroids)));
    }
}
