using AuditoryModel.Fitting;
using CsCheck;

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
        var (terms, scale) = fit.Fit();
        Assert.Equal(Pleasantness.Terms.ToString(), terms.ToString());
        Assert.Equal(scale.Baseline, Pleasantness.Scale.Baseline, 0.005);
        Assert.All(scale.Weights.Zip(Pleasantness.Scale.Weights), pair => Assert.Equal(pair.First, pair.Second, 0.005));

        double[] outOfSample = fit.LeaveEachSetOut();
        Assert.InRange(fit.CrossValidate(), 0.86, 1);
        Assert.InRange(PleasantnessReport.Mean(sets, outOfSample, fine: false), 0.84, 1);
        Assert.InRange(PleasantnessReport.Mean(sets, outOfSample, fine: true), 0.7, 1);
    }

    [Theory]
    [InlineData("saw")]
    [InlineData("piano")]
    [InlineData("harmonics:6")]
    public void The_fifth_and_the_common_triads_lead_in_three_registers(string timbre) =>
        Assert.InRange(PleasantnessChecks.LeastMargin(Models.Pleasantness, Timbre.Parse(timbre)), 0.05, 3);

    [Theory]
    [InlineData("saw")]
    [InlineData("piano")]
    [InlineData("harmonics:6")]
    [InlineData("harmonics:11")]
    public void A_cent_moves_it_by_under_3_percent_where_partials_merge(string timbre) =>
        Assert.All([0, 366, 682, 1180], from => Assert.InRange(
            PleasantnessChecks.LargestStep(Models.Pleasantness, Timbre.Parse(timbre), root: 60, from, from + 40), 0, 0.09));

    [Theory]
    [InlineData("saw")]
    [InlineData("piano")]
    [InlineData("harmonics:6")]
    [InlineData("harmonics:11")]
    public void Phase_moves_it_by_under_10_percent_where_partials_coincide(string timbre) =>
        Assert.All(["C4 C4", "C4 C5", "C4 3/2", "C4 5/4 3/2", "C4 3/2 2/1"], chord =>
            Assert.InRange(PleasantnessChecks.PhaseRange(Models.Pleasantness, Timbre.Parse(timbre), chord), 0, 0.3));

    [Fact]
    public void It_stays_between_1_and_4() => Property.Holds(
        Gen.Select(Gen.Double[20, 15_000], Gen.Double[0.001, 1], (hz, a) => new Partial(hz, a)).Array[1, 40], 30, partials =>
            Assert.InRange(Models.Pleasantness.Measure(Sound.Of(partials)), 1, 4));

    [Fact]
    public void Noise_and_tones_above_its_band_are_at_the_bottom()
    {
        Assert.InRange(Rating(Signals.Noise(1)), 1, 1.1);
        Assert.Equal(1, Rating(Signals.Of(time => Signals.Sine(15_000, time))));
    }

    // The mean of two equal partials is their middle, and their standard deviation is half their distance.
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2.5)]
    public void A_line_is_as_wide_as_its_partials_are_apart(double apartHz)
    {
        const double Middle = 0.5 * PartialFrames.Shortest / ModelRate.Hz;

        // In quadrature at the middle of the frame, the powers of the two add.
        float[] pair = Signals.Of(time =>
            Math.Sin(2 * Math.PI * 1000 * (time - Middle)) + Math.Cos(2 * Math.PI * (1000 + apartHz) * (time - Middle)));
        var frame = pair.AsSpan(0, PartialFrames.Shortest);
        var lines = new LineFinder(frame.Length).Find(frame, new HalfRateFilter(frame.Length).Apply(frame));
        Assert.Equal(1, lines.Count);
        Assert.Equal(1000 + apartHz / 2, lines.Hz[0], 0.01);
        Assert.Equal(apartHz, lines.WidthHz[0], 0.05);
    }

    // The figures are those that release 1.0 prints.
    [Fact]
    public void Revision_1_is_explained_as_release_1_0_explains_it()
    {
        double[] expected = [3.395067, 2.218, -2.071481, 4.570113, 0.688473, -1.90017, -0.1098684, 0];
        var row = Run.Json("explain", "--chord", "Cm7", "--timbre", "piano", "--model", "pleasantness@1")[0];
        var shares = row.EnumerateObject().Skip(1).Select(field => field.Value.GetDouble());
        Assert.Equal(expected, shares, (a, b) => Math.Abs(a - b) < 1e-5);
        Assert.StartsWith(row.Fields(), Run.Json("explain", "--chord", "Cm7")[0].Fields(), StringComparison.Ordinal);
        Run.Refuses("has no terms", "explain", "--chord", "Cm7", "--model", "sc");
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

    [Theory]
    [MemberData(nameof(Chords))]
    public void Phase_moves_it_by_under_5_percent_where_no_partials_coincide(string chord) =>
        Assert.InRange(PleasantnessChecks.PhaseRange(Models.Pleasantness, Timbre.Harmonics(11), chord), 0, Tolerance);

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
    public void The_terms_of_revision_1_for_a_pure_fifth_are_their_formulas()
    {
        var terms = new double[FirstPleasantnessTerms.Count];
        FirstPleasantness.Terms.Of(PartialSet.Of(Sound.Of(Chord.FromHz(200, 300), Timbre.Sine).Tones!, Level.Default), terms);

        // Among six harmonics 3/2 occurs twice and the unison six times; the two partials repeat every 10 ms.
        double distance = 100 / (0.3 * 24.7 * (4.37 * 0.25 + 1));
        double[] expected =
            [distance * Math.Exp(1 - distance) / Math.Sqrt(2), Math.Log(1 + 2.0 / 6), 1, Math.Log2(1.5) / 2, 6e-5];
        Assert.All(expected.Zip(terms), pair => Assert.Equal(pair.First, pair.Second, 1e-3));
    }

    [Fact]
    public void The_terms_of_a_pure_fifth_are_their_formulas()
    {
        var shape = new PleasantnessTerms(RoughestErb: 0.3, ToleranceCents: 20, SharpHz: 3000);
        double[] terms = PleasantnessInput.MeanTerms(Sound.Of(Chord.FromHz(200, 300), Timbre.Sine), [shape]).Terms[0];

        // Among eight harmonics 3/2 occurs twice; the two partials repeat every 10 ms.
        double low = 1 / (1 + 0.1 * 0.1);
        double high = 1 / (1 + 0.15 * 0.15);
        double pair = low * high / (low * low + high * high);
        double distance = 100 / (0.3 * 24.7 * (4.37 * 0.25 + 1));
        double interference = Math.Cbrt(pair * Math.Pow(distance * Math.Exp(1 - distance), 2) + 1e-3);
        double[] expected = [interference, Math.Log(1 + pair * 2 / 6), 1, double.Hypot(Math.Log2(1.5) / 2, 0.1), 6e-5, 0];
        Assert.Equal(expected, terms, (a, b) => Math.Abs(a - b) < 1e-3);
    }

    private static float[] Render(string chord, double seconds) =>
        Sound.Of(Chord.Parse(chord), Timbre.Harmonics(11), seconds).Signal.Normalise(0.7).ToArray();

    private static double Rating(float[] samples) => Models.Pleasantness.Measure(samples.AsSound());
}
