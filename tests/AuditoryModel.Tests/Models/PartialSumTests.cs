using CsCheck;

namespace AuditoryModel.Tests;

public class PartialSumTests
{
    [FactNeeding(Needs.SharedData)]
    public void Chords_match_the_R_package_incon() => Assert.All(Repository.SharedRows("reference/chords_expected.csv"), row =>
    {
        var chord = Chord.FromHz([.. Repository.Numbers(row["midi"]).Select(key => Note.FromMidi((int)key).EqualTemperedHz)]);
        foreach (string id in row.Keys.Skip(1))
        {
            Assert.Equal(
                row.Number(id), Models.Find(id).Measure(Sound.Of(chord, Timbre.Harmonics(11))),
                id == "harmonicity" ? 0.005 : 1e-5 * row.Number(id));
        }
    });

    [FactNeeding(Needs.SharedData)]
    public void Explicit_partials_match_incon() => Assert.All(Repository.SharedRows("reference/partials_expected.csv"), row =>
    {
        var sound =
            Sound.Of(Repository.Numbers(row["hz"]).Zip(Repository.Numbers(row["amplitudes"]), (hz, a) => new Partial(hz, a)));
        foreach (string id in row.Keys.Skip(2))
            Assert.Equal(row.Number(id), Models.Find(id).Measure(sound), 1e-5 * Math.Abs(row.Number(id)));
    });

    [Fact]
    public void The_vector_sums_equal_plain_double_loops() =>
        Property.Holds(
            Gen.Select(Gen.Double[30, 12_000], Gen.Double[0.001, 2], (hz, a) => new Partial(hz, a)).Array[1, 90], 30, partials =>
                Assert.All(PlainPairSums.All, plain =>
                    Assert.Equal(plain.Value(partials), Models.Find(plain.Key).Measure(Sound.Of(partials)), 1e-8)));

    // Points of the 40 and 80 phon contours of ISO 226:2003.
    [Theory]
    [InlineData(100, 64.4, 40)]
    [InlineData(1000, 40, 40)]
    [InlineData(4000, 36.6, 40)]
    [InlineData(63, 98.4, 80)]
    [InlineData(8000, 91.4, 80)]
    public void Loudness_levels_follow_ISO_226(double hz, double dbSpl, double phon)
    {
        Assert.Equal(phon, EqualLoudness.ToPhon(hz, dbSpl), 0.15);
        Assert.Equal(dbSpl, EqualLoudness.ToDbSpl(hz, phon), 0.15);
        Assert.Equal(0, EqualLoudness.ToPhon(hz, EqualLoudness.ThresholdDb(hz) - 10));
    }

    [Fact]
    public void Extrema_are_refined_to_the_ratios_where_partials_coincide()
    {
        var harmonic =
            Curve.Of(new(440) { Timbre = Timbre.Harmonics(6, ratio: 0.88), StepCents = 7 }, Models.Sethares)[0].Extrema();
        Assert.Equal(701.955, harmonic.Single(point => point.Near == new SimpleRatio(3, 2)).Cents, 0.01);

        // Partials 2 and 3 of a series stretched to 2.1 meet at 2.1^log2(3/2).
        var sweep = new Sweep(440) { Timbre = Timbre.Harmonics(6, ratio: 0.88, octave: 2.1), ToCents = 1400 };
        double[] scale = [.. Curve.Of(sweep, Models.Sethares)[0].Extrema().Select(point => point.Cents)];
        Assert.Contains(scale, cents => Math.Abs(cents - 701.955 * Math.Log2(2.1)) < 0.02);
        Assert.Contains(scale, cents => Math.Abs(cents - Cents.FromRatio(2.1)) < 0.02);
    }

    [Fact]
    public void A_surface_of_cross_tone_pairs_is_the_sum_of_its_three_dyads()
    {
        var model = Models.Vassilakis with { CrossToneOnly = true };
        var sweep = new Sweep(263) { Timbre = Timbre.Harmonics(5, ratio: 0.9), StepCents = 100 };
        double dyads = model.Measure(sweep.SoundAt(400)) + model.Measure(sweep.SoundAt(700))
            + model.Measure((sweep with { BaseHz = 263 * Cents.ToRatio(400) }).SoundAt(300));
        Assert.Equal(dyads, TriadSurface.Of(sweep, model)[0][7, 4], 1e-9);
    }

    [Fact]
    public void A_comparison_aligns_signs_and_finds_where_the_families_part()
    {
        Model[] models = [Models.SensoryConsonance, Models.Sethares];
        var comparison = new Comparison(models, [("a", [90, 1]), ("b", [60, 2]), ("c", [30, 4]), ("d", [0, 0])]);
        Assert.Equal(-0.2, comparison.Agreements()[0].Spearman, 1e-12);
        Assert.Equal(new("d", ModelFamily.PartialSum, 1, ModelFamily.Auditory, 4), comparison.Disagreements()[0]);
    }

    [Fact]
    public void Takes_get_their_mean_and_median()
    {
        double[] values = [.. Run.Json(Run.Words("consonance --takes --model blatnik --chord Cmaj --chord Cm --chord Cdim7"))
            .Select(row => row.Number("value"))];
        Assert.Equal(values[..3].Average(), values[3], 1e-6);
        Assert.Equal(values[..3].Order().ElementAt(1), values[4]);
    }
}
