using MathNet.Numerics.Statistics;

namespace AuditoryModel;

/// <summary>The centre and spread of some values, such as repeated takes or the frames of a track.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="Mean">Their mean.</param>
/// <param name="Median">Their median.</param>
/// <param name="Percentile5">The 5th percentile, interpolated as NumPy and R do by default.</param>
/// <param name="Percentile95">The 95th percentile.</param>
public sealed record Summary(int Count, double Mean, double Median, double Percentile5, double Percentile95)
{
    /// <summary>
    /// In a track, the mean with each frame weighted by its power, so that pauses hardly count. Otherwise the plain mean.
    /// </summary>
    public double WeightedMean { get; init; } = Mean;

    /// <summary>Summarises values; with none, every figure is NaN.</summary>
    public static Summary Of(IEnumerable<double> values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return new(sorted.Length, ArrayStatistics.Mean(sorted), Quantile(0.5), Quantile(0.05), Quantile(0.95));

        double Quantile(double share) => SortedArrayStatistics.QuantileCustom(sorted, share, QuantileDefinition.R7);
    }
}
