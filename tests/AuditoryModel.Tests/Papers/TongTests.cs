namespace AuditoryModel.Tests;

/// <summary>Tong and Tojo (2019).</summary>
public class TongTests
{
    /// <summary>
    /// The paper's tables are this many times what its formulas give. It was fitted to equal temperament's 0.9276.
    /// </summary>
    private const double Factor = 2.2942;

    [Fact]
    public void All_96_cells_of_Table_2_reproduce_within_1_percent()
    {
        var cells = Repository.PaperTable("tong")
            .SelectMany(row =>
                new TriadIndex().Keys(Temperaments.Find(row["temperament"])!).Zip(Repository.Numbers(row["table_2_by_fifths"])))
            .ToList();
        Assert.Equal(96, cells.Count);
        Assert.Equal("C G D A E B F# C# G# D# A# F", string.Join(' ', cells.Take(12).Select(cell => cell.First.Key)));
        Assert.All(cells, cell => Assert.Equal(1, Factor * cell.First.Value!.Value / cell.Second, 0.01));
    }

    [Theory]
    [InlineData("sanfen-sunyi", 0.9274)]
    [InlineData("pythagorean", 0.9294)]
    [InlineData("just", 0.8924)]
    [InlineData("equal", 0.9276)]
    [InlineData("meantone", 0.9074)]
    [InlineData("meantone-conventional", 0.9064)]
    [InlineData("werckmeister3", 0.9181)]
    [InlineData("kirnberger2", 0.9034)]
    public void Table_4_follows_from_weights_in_the_wrong_order(string name, double correctedMean)
    {
        var row = Repository.PaperTable("tong").Single(row => row["temperament"] == name);

        // Table 3 lists its weights by fifths, and Table 4 gives them to the keys in chromatic order.
        double[] misordered = [.. Enumerable.Range(0, 12).Select(place => Repertoire.PopularKeys[7 * place % 12])];
        var printed = new TriadIndex { Repertoire = Repertoire.OfKeys(Repertoire.PopularChords, misordered) }.Score(
            Temperaments.Find(name)!);
        Assert.Equal(row.Number("table_4_mean"), Factor * printed.Mean, 0.001);
        Assert.Equal(row.Number("table_4_deviation"), Factor * printed.Spread, 0.001);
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

        static void Check(string name, int degree, double ratio) =>
            Assert.Equal(ratio, Cents.ToRatio(Temperaments.Find(name)!.CentsAt(degree)), 1e-10);
    }
}
