namespace AuditoryModel;

/// <summary>Quantiles of roughness in fixed memory. A value is taken as the mean of its bin, which is 0.35 % wide.</summary>
internal sealed class RoughnessHistogram
{
    private const int Bins = 4096;
    private const int BinsPerOctave = 200;

    // Below this the bins are of even width.
    private const double KneeAsper = 0.01;
    private readonly long[] counts = new long[Bins];
    private readonly double[] sums = new double[Bins];
    private long count;

    public void Add(double asper)
    {
        int bin = (int)Math.Min(Bins - 1, BinsPerOctave * Math.Log2(1 + asper / KneeAsper));
        counts[bin]++;
        sums[bin] += asper;
        count++;
    }

    /// <summary>Interpolates between the two nearest ranks. There must be a value.</summary>
    public double Quantile(double share)
    {
        double rank = share * (count - 1);
        return double.Lerp(AtRank((long)rank), AtRank((long)Math.Ceiling(rank)), rank - Math.Floor(rank));
    }

    private double AtRank(long rank)
    {
        int bin = 0;
        for (long below = 0; below + counts[bin] <= rank; bin++)
            below += counts[bin];
        return sums[bin] / counts[bin];
    }
}
