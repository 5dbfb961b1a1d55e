namespace AuditoryModel.Tests;

public class ValidationTests : Scratch
{
    [Fact]
    public void The_bootstrap_interval_is_Fishers_on_normal_data()
    {
        var normal = new MathNet.Numerics.Distributions.Normal(new Random(3));
        var validation = Validation.Of(
            Models.SensoryConsonance, normal.Samples().Take(400).Select(x => new RatedValue(x, x + normal.Sample())));
        double z = Math.Atanh(validation.Pearson), margin = 1.96 / Math.Sqrt(400 - 3);
        Assert.Equal(Math.Tanh(z - margin), validation.PearsonLow, 0.015);
        Assert.Equal(Math.Tanh(z + margin), validation.PearsonHigh, 0.015);
    }

    [Fact]
    public void Within_size_a_model_earns_nothing_by_counting_notes()
    {
        var validation = Validation.Of(Models.Sethares, [new(1, 8, 2), new(2, 9, 2), new(11, 1, 3), new(12, 2, 3)]);
        Assert.InRange(validation.Pearson, 0.9, 1);
        Assert.Equal(-1, validation.PearsonWithinSize, 1e-12);
    }

    [Fact]
    public void Dissonance_ratings_are_turned_round_and_unrated_rows_left_out()
    {
        string table = Save("t.csv", "id,chord,dissonance\na,C4 C5,1\nb,C4 E4,2\nc,C4 D4,3\nd,C4 C#4,4\ne,C4 G4,\n");
        var row = Run.Json("evaluate", table, "--model", "hutchinson")[0];
        Assert.StartsWith("model,n,pearson,spearman,pearson_low,pearson_high", row.Fields(), StringComparison.Ordinal);
        Assert.Equal((4, 1), (row.Number("n"), row.Number("spearman")));
        Run.Refuses("has no ratings", "evaluate", Save("u.csv", "id,chord\na,C4\n"));
    }

    [Theory]
    [InlineData(1, null, 3.5)]
    [InlineData(10, null, 20)]
    [InlineData(1, "8", 8)]
    public void A_profile_is_smoothed_by_its_span_or_as_stated(int stepCents, string? stated, double expectedCents)
    {
        double[] cents = [.. Enumerable.Range(0, 41).Select(step => 680.0 + step * stepCents)];
        var sweep = new Sweep(Note.FromMidi(60).EqualTemperedHz) { Timbre = Timbre.Harmonics(6) };
        double[] smoothed = Curve.At(sweep, cents, Models.Hutchinson)[0].Smoothed(expectedCents);
        var rows = cents.Zip(smoothed, (interval, value) => FormattableString.Invariant($"{interval},{-value}\n"));
        string table = Save("profile.csv", "cents,rating\n" + string.Concat(rows));
        string[] option = stated is null ? [] : ["--smooth", stated];
        var row = Run.Json(["evaluate", table, "--model", "hutchinson", "--timbre", "harmonics:6", .. option])[0];
        Assert.Equal(1, row.Number("pearson"), 1e-8);
    }

    // Published correlations of Hutchinson and Knopoff's model; Marjieh and colleagues' best for pure tones is 0.88.
    [TheoryNeeding(Needs.SharedData)]
    [InlineData("johnsonlaird2012_triads.csv", "harmonics:11", 0.62)]
    [InlineData("lahdelma2020_exp1.csv", "harmonics:11", 0.86)]
    [InlineData("eerola2022_register.csv", "harmonics:11", 0.85)]
    [InlineData("dyads/pure.csv", "sine", 0.88)]
    [InlineData("fine/third_3db.csv", "harmonics:10,rolloff=3", 0.58)]
    [InlineData("fine/octave_3db.csv", "harmonics:10,rolloff=3", 0.94)]
    public void Published_figures_reproduce(string table, string timbre, double pearson) => Assert.Equal(
        pearson,
        Run.Json("evaluate", Repository.Shared($"data/listeners/{table}"), "--model", "hutchinson", "--timbre",
            timbre)[0].Number("pearson"), 0.01);
}
