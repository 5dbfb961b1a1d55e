using System.Xml.Linq;
using AuditoryModel.Plots;

namespace AuditoryModel.Tests;

public class LabelTests : Scratch
{
    /// <summary>A V whose left arm is slightly the higher, so that its correlations with the index are just below 0.</summary>
    private static readonly double[] Valley = [.. Enumerable.Range(0, 400).Select(index => Math.Abs(index - 199.6))];

    [Theory]
    [InlineData(-0.004, "0 0.00")]
    [InlineData(-0.006, "-0.01 -0.01")]
    [InlineData(-100.0, "-100 -100.00")]
    [InlineData(double.NegativeInfinity, "-Infinity -Infinity")]
    public void Only_a_number_that_rounds_to_zero_loses_its_sign(double value, string expected) =>
        Assert.Equal(expected, LabelText.Invariant($"{value:0.##} {value:F2}"));

    [Fact]
    public void A_users_text_keeps_its_sign() => Assert.Equal("-0 0", LabelText.Invariant($"{"-0"} {-0.0}"));

    [Fact]
    public void A_grid_shows_a_slightly_negative_correlation_as_zero()
    {
        var comparison = new Comparison(
            [Models.Sethares, Models.Hutchinson],
            [.. Valley.Select((value, index) => (Invariant($"sound {index}"), new[] { index, value }))]);
        string[] texts = Texts(ComparisonFigures.Comparison(comparison));

        Assert.InRange(comparison.Agreements()[0].Spearman, -0.0049, -1e-6);
        Assert.DoesNotContain("-0", texts);
        Assert.Contains("0", texts);
    }

    [Fact]
    public void A_title_shows_a_slightly_negative_correlation_as_zero()
    {
        var validation = Validation.Of(Models.SensoryConsonance, Valley.Select((value, index) => new RatedValue(index, value)));

        Assert.InRange(validation.Pearson, -0.0049, -1e-6);
        Assert.Contains("Auditory: r = 0.00", Texts(ComparisonFigures.Listeners([validation])));
    }

    private string[] Texts(Figure figure)
    {
        figure.Save(At("figure.svg"));
        var nodes = XDocument.Load(At("figure.svg")).Descendants();
        return [.. nodes.Where(node => node.Name.LocalName == "text").Select(node => node.Value.Trim())];
    }
}
