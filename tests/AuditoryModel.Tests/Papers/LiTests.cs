namespace AuditoryModel.Tests;

/// <summary>Li, "Finding an Alternative to the 12-Tone Equal Temperament".</summary>
public class LiTests
{
    [Fact]
    public void Table_1_reproduces_but_for_four_cells()
    {
        string[] columns = [.. Purity.Intervals.Select(interval => interval.Name), "mean"];
        var differences = Repository.PaperTable("li").SelectMany(row =>
        {
            double[] ours = [.. Purity.Errors(Temperaments.Equal((int)row.Number("notes"))).Where(error => error.Degree == 0)
                .Select(error => error.ErrorCents)];
            return ours.Append(ours.Average(Math.Abs)).Zip(columns.Select(row.Number), columns)
                .Where(cell => Math.Abs(cell.First - cell.Second) > 0.001)
                .Select(cell => Invariant($"{row["notes"]} {cell.Third} {cell.First:0.0000}"));
        });

        // In 10 tones the step nearest to 6/5 is 360 cents, not the table's 240. The mean for 17 is 400/17.
        Assert.Equal(["10 minor third 44.3587", "10 major sixth -44.3587", "10 mean 29.5725", "17 mean 23.5294"], differences);
    }

    [Theory]
    [InlineData("equal", 6, 1.00)]
    [InlineData("werckmeister3", 22, 3.67)]
    [InlineData("vallotti", 27, 4.50)]
    [InlineData("19edo", 9, 1.00)]
    [InlineData("li-p1", 18, 2.00)]
    [InlineData("li-p2", 51, 5.67)]
    [InlineData("li-p3", 49, 5.44)]
    [InlineData("li-p4", 49, 5.44)]
    public void Table_2_counts_the_distinct_intervals(string name, int distinct, double ratio)
    {
        Assert.Equal(distinct, Purity.DistinctIntervals(Temperaments.Find(name)!));
        Assert.Equal(ratio, Purity.KeyColour(Temperaments.Find(name)!), 0.005);
    }

    [Theory]
    [InlineData("werckmeister3", "fifth", 0, 8, 5.865)]
    [InlineData("werckmeister3", "major third", 3.91, 2, 21.51)]
    [InlineData("vallotti", "fifth", 0, 6, 3.91)]
    [InlineData("li-p1", "major sixth", 0, 18, 2.82)]
    [InlineData("li-p1", "major third", 5.29, 5, 8.11)]
    [InlineData("li-p1", "fifth", 5.29, 6, 8.11)]
    [InlineData("li-p2", "fifth", 0, 7, 19.59)]
    [InlineData("li-p2", "major third", 1.351, 8, 17.678)]
    [InlineData("li-p2", "major sixth", 1.351, 12, 1.914)]
    [InlineData("li-p3", "fifth", 0, 3, 11.43)]
    [InlineData("li-p3", "major third", 1.351, 4, 12.78)]
    [InlineData("li-p4", "major third", 4.359, 4, 10.073)]
    public void The_quoted_errors_hold(string name, string interval, double least, int howManyLeast, double most)
    {
        double[] errors = Errors(name, interval);
        Assert.Equal(howManyLeast, errors.Count(error => Math.Abs(error - least) < 0.005));
        Assert.Equal(least, errors.Min(), 0.005);
        Assert.Equal(most, errors.Max(), 0.005);
    }

    [Fact]
    public void The_other_quoted_figures_hold()
    {
        Assert.Equal(0, Errors("li-p1", "minor third")[0]);
        Assert.Equal(2, Errors("li-p2", "fifth").Count(error => error > 19.5));
        Assert.Equal(14, Errors("li-p2", "major third").Count(error => error < 13.6863));
        Assert.InRange(Errors("li-p3", "major sixth").Max(), 0, 1.5);
        Assert.InRange(Errors("li-p4", "major sixth").Max(), 0, 1);
        Assert.Equal(9.323, Errors("li-p4", "fifth").Max(), 0.001);
    }

    [Fact]
    public void The_family_holds_equal_temperament_at_one_end() =>
        Assert.All(Temperaments.Find("li:a=-0.148187")!.Degrees.Index(), degree =>
            Assert.Equal(1200.0 * degree.Index / 19, degree.Item.Cents, 1e-4));

    private static double[] Errors(string name, string interval) =>
        [.. Purity.Errors(Temperaments.Find(name)!).Where(error => error.Interval == interval)
            .Select(error => Math.Abs(error.ErrorCents))];
}
