using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace AuditoryModel.Tests;

public class NoiseCeilingTests
{
    /// <summary>Shrout and Fleiss (1979), tables 2 and 4: ICC(3,4) and ICC(1,4).</summary>
    [Theory]
    [InlineData(true, 0.91)]
    [InlineData(false, 0.44)]
    public void Its_square_is_the_published_intraclass_correlation(bool named, double icc)
    {
        int[][] ratings = [[9, 2, 5, 8], [6, 1, 3, 2], [8, 4, 6, 8], [7, 1, 2, 6], [10, 5, 6, 9], [6, 2, 4, 7]];
        double? ceiling = NoiseCeiling.Of(ratings.Select(
            sound => sound.Select((rating, judge) => new ListenerRating(named ? Invariant($"{judge}") : null, rating)).ToList()));
        Assert.Equal(icc, Math.Pow(ceiling!.Value, 2), 0.005);
    }

    [Fact]
    public void It_is_what_the_truth_scores_when_each_sound_has_a_few_of_the_listeners()
    {
        var random = new Random(1);
        double[] offsets = [.. Normal.Samples(random, 0, 2).Take(10)];
        double[] truth = [.. Normal.Samples(random, 0, 1).Take(4000)];
        var sounds = Array.ConvertAll(truth, value => Enumerable.Range(0, 10)
            .OrderBy(_ => random.Next())
            .Take(random.Next(3, 9))
            .Select(who => new ListenerRating(Invariant($"{who}"), Normal.Sample(random, value + offsets[who], 1)))
            .ToList());
        double achieved = Correlation.Pearson(truth, sounds.Select(sound => sound.Average(one => one.Rating)));
        Assert.Equal(achieved, NoiseCeiling.Of(sounds)!.Value, 0.02);
    }
}
