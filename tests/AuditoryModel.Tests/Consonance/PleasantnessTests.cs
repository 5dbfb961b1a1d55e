using AuditoryModel.Fitting;

namespace AuditoryModel.Tests;

public class PleasantnessTests : Scratch
{
    /// <summary>5 % of the scale from 1 to 4.</summary>
    private const double Tolerance = 0.15;

    public static TheoryData<string> Chords =>
        ["C4 C#4", "C4 E4", "C4 F#4", "C4 G4", "C4 B4", "Cmaj", "Cm", "Cdim", "Cdom7", "C6 E6 G6"];

    [FactNeeding(Needs.SharedData)]
    public void The_fit_gives_the_constants_in_use_and_holds_out_of_sample()
    {
        var sets = RatingSet.Load(Repository.Shared("data/listeners"));
        var fit = new PleasantnessFit(sets);
        var constants = fit.Fit((_, _) => true);
        Assert.Equal(Pleasantness.Terms.ToString(), constants.Terms.ToString());
        Assert.All(Pleasantness.Weights.Append(Pleasantness.Baseline).Zip(constants.Weights.Append(constants.Baseline)), pair =>
            Assert.Equal(pair.Second, pair.First, 0.01));

        Assert.InRange(fit.CrossValidate(), 0.85, 1);
        double hutchinson = sets.Skip(1).Average(set => set.Correlations([Models.Hutchinson])[0]);
        Assert.InRange(fit.LeaveEachSetOut().Skip(1).Average(), hutchinson + 0.05, 1);
    }

    [Theory]
    [MemberData(nameof(Chords))]
    public void Duration_and_noise_40_dB_down_move_it_by_under_5_percent(string chord)
    {
        float[] samples = Render(chord, 1), noise = Signals.Noise(1);
        float gain = 0.01f * MathF.Sqrt(samples.Sum(x => x * x) / noise.Sum(x => x * x));
        double expected = Rating(samples);
        Assert.All(new[] { 0.5, 2, 4 }, seconds => Assert.Equal(expected, Rating(Render(chord, seconds)), Tolerance));
        Assert.Equal(expected, Rating([.. samples.Zip(noise, (x, hiss) => x + gain * hiss)]), Tolerance);
    }

    // Partials that coincide exactly add or cancel by their phases, which changes the spectrum itself; see docs/validation.md.
    [Theory]
    [MemberData(nameof(Chords))]
    public void Phase_moves_it_by_under_5_percent_where_no_partials_coincide(
        string chord) => Assert.All(Enumerable.Range(0, 4), seed =>
    {
        var random = new Random(seed);
        var partials = Spectrum.Partials(Sound.Of(Chord.Parse(chord), Timbre.Harmonics(11)))
            .Select(p => (p, Phase: 7 * random.NextDouble())).ToList();
        var scrambled = Signals.Of(
            time => partials.Sum(one => one.p.Amplitude * Math.Sin(2 * Math.PI * one.p.FrequencyHz * time + one.Phase)));
        Assert.Equal(Rating(Render(chord, 1)), Rating(scrambled), Tolerance);
    });

    [TheoryNeeding(Needs.Ffmpeg)]
    [MemberData(nameof(Chords))]
    public void MP3_at_192_kbit_moves_it_by_under_5_percent(string chord)
    {
        string coded = Shell.Ffmpeg(Save("chord.wav", Render(chord, 1)), "-b:a 192k", At("chord.mp3"));
        Assert.Equal(Rating(Render(chord, 1)), Models.Pleasantness.Measure(AudioFile.Read(coded)), Tolerance);
    }

    [Fact]
    public void It_hears_only_the_waveform_and_its_shares_sum_to_it()
    {
        var chord = Sound.Of(Chord.Parse("Cm7"), Timbre.Piano);
        Assert.Equal(Models.Pleasantness.Measure(chord), Rating(chord.Signal.ToArray()));
        var row = Run.Json("explain", "--chord", "Cm7", "--timbre", "piano")[0];
        Assert.Equal(
            Models.Pleasantness.Measure(chord), row.EnumerateObject().Skip(2).Sum(share => share.Value.GetDouble()), 1e-8);
    }

    [Fact]
    public void The_terms_of_a_pure_fifth_are_their_formulas()
    {
        var terms = new double[PleasantnessTerms.Count];
        Pleasantness.Terms.Of(PartialSet.Of(Sound.Of(Chord.FromHz(200, 300), Timbre.Sine).Tones!, Level.Default), terms);

        // Among six harmonics 3/2 occurs twice and the unison six times; the two partials repeat every 10 ms.
        double distance = 100 / (0.3 * 24.7 * (4.37 * 0.25 + 1));
        double[] expected =
            [distance * Math.Exp(1 - distance) / Math.Sqrt(2), Math.Log(1 + 2.0 / 6), 1, Math.Log2(1.5) / 2, 6e-5];
        Assert.All(expected.Zip(terms), pair => Assert.Equal(pair.First, pair.Second, 1e-3));
    }

    private static float[] Render(string chord, double seconds) =>
        Sound.Of(Chord.Parse(chord), Timbre.Harmonics(11), seconds).Signal.Normalise(0.7).ToArray();

    private static double Rating(float[] samples) => Models.Pleasantness.Measure(samples.AsSound());
}
