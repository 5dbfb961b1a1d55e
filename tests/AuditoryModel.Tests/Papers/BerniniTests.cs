namespace AuditoryModel.Tests;

/// <summary>Bernini and Talamucci (2014).</summary>
public class BerniniTests
{
    // The paper's own just, meantone, Werckmeister III and equal scales, in its rounded cents.
    private static readonly double[][] Scales =
    [
        [0, 71, 204, 316, 386, 498, 568, 702, 814, 884, 1018, 1088],
        [0, 75.5, 193, 310.5, 386, 503.5, 579, 696.5, 814, 889.5, 1007, 1082.5],
        [0, 90, 192, 294, 390, 498, 588, 696, 792, 888, 996, 1092],
        [0, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1100],
    ];

    // Chords are in semitones from middle C. Table 6 prints e-g-d' for e-g-c', and ab-g-c' for eb-g-c'.
    [Theory]
    [InlineData(2, "0 4 7", "102.08 107.58 110.08 110.72")]
    [InlineData(2, "1 5 8", "130.26 130.23 110.31 109.92")]
    [InlineData(2, "2 6 9", "121.67 106.30 111.55 109.43")]
    [InlineData(2, "3 7 10", "100.31 106.03 108.07 109.23")]
    [InlineData(2, "4 8 11", "108.75 111.59 108.07 109.30")]
    [InlineData(2, "5 9 12", "100.54 106.40 102.69 109.55")]
    [InlineData(2, "6 10 13", "109.14 112.67 110.31 110.05")]
    [InlineData(2, "7 11 14", "101.69 107.60 113.01 110.76")]
    [InlineData(3, "0 3 7", "103.35 108.97 116.70 112.77")]
    [InlineData(3, "1 4 8", "132.91 132.73 110.31 112.07")]
    [InlineData(3, "2 5 9", "120.51 107.90 110.68 111.64")]
    [InlineData(3, "3 6 10", "111.07 114.09 112.05 111.49")]
    [InlineData(3, "4 7 11", "101.84 107.74 107.71 111.48")]
    [InlineData(3, "5 8 12", "102.05 108.04 112.27 111.72")]
    [InlineData(3, "6 9 13", "102.31 108.38 110.31 112.15")]
    [InlineData(3, "7 10 14", "103.09 109.13 114.95 112.75")]
    [InlineData(4, "0 4 7 10", "224.44 229.18 229.34 229.46")]
    [InlineData(4, "2 5 9 12", "210.47 205.75 203.55 206.52")]
    [InlineData(4, "2 5 8 12", "223.21 230.33 232.74 231.52")]
    [InlineData(4, "0 4 7 11", "210.08 219.42 222.43 227.19")]
    [InlineData(4, "1 4 7 10", "245.81 251.89 251.56 248.50")]
    [InlineData(4, "0 3 7 11", "235.94 240.69 249.86 247.79")]
    [InlineData(5, "-1 2 5", "132.71 133.01 134.29 133.81")]
    [InlineData(5, "2 5 11", "115.02 113.11 120.25 122.67")]
    [InlineData(6, "4 7 12", "103.84 109.04 111.65 112.79")]
    [InlineData(6, "-1 2 7", "106.16 111.36 116.75 115.07")]
    [InlineData(6, "6 9 14", "120.31 110.03 115.44 113.83")]
    [InlineData(6, "5 9 14", "115.94 102.36 105.87 107.91")]
    [InlineData(6, "3 7 12", "95.95 101.77 111.69 107.08")]
    public void Tables_2_to_6_reproduce_within_1_5_percent(int table, string semitones, string printed) =>
        Assert.All(Scales.Zip(Repository.Numbers(printed)), cell =>
        {
            var cents = Repository.Numbers(semitones).Select(step => 1200 * Math.Floor(step / 12) + cell.First[((int)step + 12) % 12]);
            double ours = Models.Bernini.Measure(Sound.Of(Chord.FromHz([.. cents.Select(c => 261.6 * Cents.ToRatio(c))]), Timbre.Piano));
            Assert.True(Math.Abs(ours / cell.Second - 1) < 0.015, $"Table {table}: {ours} against {cell.Second}");
        });

    [Fact]
    public void Six_harmonics_give_Plomp_and_Levelts_order_of_intervals()
    {
        string[] order = ["2/1", "3/2", "5/3", "4/3", "6/5", "5/4"];
        Assert.Equal(order, order.Reverse().OrderBy(ratio => Models.PlompLevelt.Measure(Sound.Of(Chord.Parse($"250 {ratio}"), Timbre.Harmonics(6)))));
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
