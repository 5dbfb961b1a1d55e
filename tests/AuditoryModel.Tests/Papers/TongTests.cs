namespace AuditoryModel.Tests;

/// <summary>Tong and Tojo (2019).</summary>
public class TongTests
{
    /// <summary>The paper's tables are this many times what its formulas give. It was fitted to equal temperament's 0.9276.</summary>
    private const double Factor = 2.2942;

    [Theory]
    [InlineData("sanfen-sunyi", "0.9407 0.9478 0.9478 0.9478 0.9478 0.9478 0.9478 0.9250 0.8969 0.8521 0.8678 0.8956")]
    [InlineData("pythagorean", "0.9478 0.9478 0.9250 0.8969 0.8521 0.8678 0.8956 0.9407 0.9478 0.9478 0.9478 0.9478")]
    [InlineData("just", "0.8366 0.8514 0.9008 0.9811 1.0003 1.0151 0.9735 0.9215 0.8366 0.8514 0.8560 0.8720")]
    [InlineData("equal", "0.9276 0.9276 0.9276 0.9276 0.9276 0.9276 0.9276 0.9276 0.9276 0.9276 0.9276 0.9276")]
    [InlineData("meantone", "0.8598 0.8598 0.9120 0.9926 1.0365 1.0544 1.0055 0.9382 0.8598 0.8598 0.8598 0.8598")]
    [InlineData("meantone-conventional", "0.8598 0.8598 0.8598 0.8598 0.9120 0.9926 1.0365 1.0544 1.0055 0.9382 0.8598 0.8598")]
    [InlineData("werckmeister3", "0.8861 0.9084 0.9251 0.9261 0.9325 0.9385 0.9487 0.9478 0.9433 0.9321 0.9051 0.8865")]
    [InlineData("kirnberger2", "0.8668 0.8463 0.8744 0.9161 0.9443 0.9417 0.9435 0.9453 0.9485 0.9478 0.9380 0.9096")]
    public void Table_2_reproduces_within_1_percent(string name, string byFifths)
    {
        var keys = new TriadIndex().Keys(Temperaments.Find(name)!);
        Assert.Equal("C G D A E B F# C# G# D# A# F", string.Join(' ', keys.Select(key => key.Key)));
        Assert.All(keys.Zip(Repository.Numbers(byFifths)), cell => Assert.Equal(1, Factor * cell.First.Value!.Value / cell.Second, 0.01));
    }

    [Theory]
    [InlineData("sanfen-sunyi", 0.9245, 0.0446, 0.9274)]
    [InlineData("pythagorean", 0.9277, 0.0425, 0.9294)]
    [InlineData("just", 0.8981, 0.0868, 0.8924)]
    [InlineData("equal", 0.9276, 0.0000, 0.9276)]
    [InlineData("meantone", 0.9154, 0.0917, 0.9074)]
    [InlineData("meantone-conventional", 0.9267, 0.0972, 0.9064)]
    [InlineData("werckmeister3", 0.9227, 0.0284, 0.9181)]
    [InlineData("kirnberger2", 0.9120, 0.0491, 0.9034)]
    public void Table_4_follows_from_weights_in_the_wrong_order(string name, double mean, double deviation, double correctedMean)
    {
        // Table 3 lists its weights by fifths, and Table 4 gives them to the keys in chromatic order.
        double[] misordered = [.. Enumerable.Range(0, 12).Select(place => Repertoire.PopularKeys[7 * place % 12])];
        var printed = new TriadIndex { Repertoire = Repertoire.OfKeys(Repertoire.PopularChords, misordered) }.Score(Temperaments.Find(name)!);
        Assert.Equal(mean, Factor * printed.Mean, 0.001);
        Assert.Equal(deviation, Factor * printed.Spread, 0.001);
        Assert.Equal(correctedMean, Factor * new TriadIndex().Score(Temperaments.Find(name)!).Mean, 0.0001);
    }

    [Fact]
    public void The_circles_give_the_ratios_of_Table_1()
    {
        Check("werckmeister3", 2, 64 * Math.Sqrt(2) / 81);
        Check("werckmeister3", 4, 256 * Math.Pow(2, 0.25) / 243);
        Check("werckmeister3", 10, 16.0 / 9);
        Check("kirnberger2", 1, 135.0 / 128);
        Check("kirnberger2", 8, 128.0 / 81);
        Check("kirnberger2", 9, 3 * Math.Sqrt(5) / 4);
        Check("meantone", 1, 8 / Math.Pow(5, 1.25));
        Check("meantone-conventional", 8, 25.0 / 16);
        Check("sanfen-sunyi", 5, Math.Pow(3, 11) / Math.Pow(2, 17));
        Check("pythagorean", 1, 256.0 / 243);

        static void Check(string name, int degree, double ratio) => Assert.Equal(ratio, Cents.ToRatio(Temperaments.Find(name)!.CentsAt(degree)), 1e-10);
    }
}
