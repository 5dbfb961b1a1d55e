namespace AuditoryModel.Tests;

/// <summary>Bernini and Talamucci (2014).</summary>
public class BerniniTests
{
    [Fact]
    public void Tables_2_to_6_reproduce_within_1_5_percent()
    {
        var chords = Repository.PaperTable("bernini");
        Assert.Equal(29, chords.Count);
        foreach (var scale in Repository.PaperTable("bernini-scales"))
        {
            double[] degrees = Repository.Numbers(scale["cents"]);
            double Hz(double step) => 261.6 * Cents.ToRatio(1200 * Math.Floor(step / 12) + degrees[((int)step + 12) % 12]);
            Assert.All(chords, row =>
            {
                var chord = Chord.FromHz([.. Repository.Numbers(row["semitones_from_c4"]).Select(Hz)]);
                Assert.Equal(1, Models.Bernini.Measure(Sound.Of(chord, Timbre.Piano)) / row.Number(scale["scale"]), 0.015);
            });
        }
    }

    [Fact]
    public void Six_harmonics_give_Plomp_and_Levelts_order_of_intervals()
    {
        string[] order = ["2/1", "3/2", "5/3", "4/3", "6/5", "5/4"];
        Assert.Equal(
            order, order.Reverse()
                .OrderBy(ratio => Models.PlompLevelt.Measure(Sound.Of(Chord.Parse($"250 {ratio}"), Timbre.Harmonics(6)))));
    }

    [Theory]
    [InlineData(57)]
    [InlineData(77)]
    public void With_Kameokas_setting_the_roughest_distance_follows_the_level(double eachDb)
    {
        var sweep = new Sweep(440) { Timbre = Timbre.Sine, ToCents = 400, StepCents = 0.5, Level = Level.Rms(eachDb + 3.0103) };
        var curve = Curve.Of(sweep, Models.Bernini with { Kameoka = true })[0];
        double roughestHz = 440 * (Cents.ToRatio(curve.Cents.Zip(curve.Values).MaxBy(point => point.Second).First) - 1);
        Assert.Equal(1, roughestHz / ((1 + (eachDb - 57) / 40) * 2.27 * Math.Pow(440, 0.477)), 0.03);
    }
}
