using System.Text.RegularExpressions;
using CsCheck;

namespace AuditoryModel.Tests;

public class PitchTests
{
    [Fact]
    public void Sines_from_55_to_4000_Hz_are_within_a_cent() => Assert.All(Enumerable.Range(0, 41), step =>
    {
        double hz = 55 * Math.Pow(4000 / 55.0, step / 40.0);
        Assert.InRange(Pitch.Of(Signals.Of(time => Signals.Sine(hz, time), 0.4).AsSound()).FrequencyHz.CentsFrom(hz), 0, 1);
    });

    [Theory]
    [InlineData(15)]
    [InlineData(4900)]
    [InlineData(6000)]
    [InlineData(8000)]
    [InlineData(11_000)]
    public void A_sine_out_of_range_has_no_pitch_rather_than_a_wrong_one(double hz) =>
        Assert.Null(Pitch.Of(Signals.Of(time => Signals.Sine(hz, time)).AsSound()).FrequencyHz);

    [Fact]
    public void White_noise_has_no_pitch() => Property.Holds(Gen.Select(Gen.Int, Gen.Double[0.25, 1.5]), 20, example =>
        Assert.Null(Pitch.Of(Signals.Noise(example.Item1, example.Item2).AsSound()).FrequencyHz));

    [Fact]
    public void Comb_filtered_noise_has_the_pitch_of_its_delay() =>
        Property.Holds(Gen.Select(Gen.Int, Gen.Int[100, 400]), 10, example =>
        {
            var (seed, delay) = example;
            float[] noise = Signals.Noise(seed);
            float[] echoed = [.. noise.Zip(noise.Skip(delay), (a, b) => a + b)];
            Assert.InRange(Pitch.Of(echoed.AsSound()).FrequencyHz.CentsFrom(44_100.0 / delay), 0, 15);
        });

    [Theory]
    [InlineData(110, "0 0 0 1 1 1")]
    [InlineData(220, "0.1 1 0.2 0.5 0.1 0.3")]
    [InlineData(440, "0.1 1 0.2 0.5 0.1 0.3")]
    [InlineData(200, "0 0 0 0 0 0 0 0 1 1 1")]
    public void A_weak_or_missing_fundamental_keeps_its_octave(double hz, string harmonics)
    {
        double[] amplitudes = Repository.Numbers(harmonics);
        var tone = Signals.Of(time => amplitudes.Index().Sum(h => h.Item * Signals.Sine((h.Index + 1) * hz, time)), 0.5);
        Assert.InRange(Pitch.Of(tone.AsSound()).FrequencyHz.CentsFrom(hz), 0, 2);
    }

    [Theory]
    [InlineData(27.5)]
    [InlineData(32.7)]
    [InlineData(49)]
    public void A_stiff_bass_string_with_a_weak_fundamental_is_within_50_cents(double hz)
    {
        var tone = Signals.Of(time => Enumerable.Range(1, 60).Sum(n =>
            Math.Sin(2 * Math.PI * n * hz * Math.Sqrt(1 + 3e-4 * n * n) * time + n * n) / n / (1 + Math.Pow(90 / (n * hz), 4))));
        Assert.InRange(Pitch.Of(tone.AsSound()).FrequencyHz.CentsFrom(hz), 0, 50);
    }

    [Fact]
    public void The_papers_literal_rule_stops_at_a_strong_upper_harmonic()
    {
        var correlogram = Correlogram.Of(Signals.Of(time => 0.3 * Signals.Sine(500, time) + Signals.Sine(1000, time)).AsSound());
        Assert.InRange(Pitch.Of(correlogram, PitchRule.FirstMaximum).FrequencyHz.CentsFrom(1000), 0, 30);
        Assert.InRange(Pitch.Of(correlogram, PitchRule.Strongest).FrequencyHz.CentsFrom(500), 0, 1);
    }

    [FactNeeding(Needs.SharedData)]
    public void Every_recorded_note_is_within_13_cents_of_its_name()
    {
        var notes = Directory.GetFiles(Repository.Shared("data/recordings"), "*.wav", SearchOption.AllDirectories)
            .Select(file => (File: file, Name: file.EndsWith("fork.wav", StringComparison.Ordinal)
                ? "A4"
                : Regex.Match(Path.GetFileName(file), @"[A-G]s?\d").Value))
            .Where(note => note.Name.Length > 0)
            .ToList();
        Assert.Equal(22, notes.Count);
        Assert.All(notes, note => Assert.InRange(
            Pitch.Of(AudioFile.Read(note.File)).FrequencyHz.CentsFrom(Chord.Parse(note.Name).FrequenciesHz[0]), 0, 13));
    }
}
