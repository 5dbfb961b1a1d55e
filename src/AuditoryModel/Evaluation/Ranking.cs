using MathNet.Numerics.Statistics;

namespace AuditoryModel;

/// <summary>Ranks in which values that differ only by rounding are tied, as an interval and its inversion can be.</summary>
internal static class Ranking
{
    private const double SameShare = 1e-10;

    /// <summary>The lowest value has rank 1, and ties share their mean.</summary>
    public static double[] Of(IEnumerable<double> values)
    {
        double[] tied = [.. values];
        int[] order = [.. Enumerable.Range(0, tied.Length).OrderBy(index => tied[index])];
        foreach (var (lower, upper) in order.Zip(order.Skip(1)))
        {
            if (tied[upper] - tied[lower] <= SameShare * Math.Abs(tied[lower]))
                tied[upper] = tied[lower];
        }

        return tied.Ranks(RankDefinition.Average);
    }
}
