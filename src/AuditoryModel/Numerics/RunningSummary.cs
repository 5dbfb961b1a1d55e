namespace AuditoryModel;

/// <summary>
/// Gathers a <see cref="Summary"/> of any number of values in bounded memory. The means take in every value. The
/// percentiles come from a uniform sample (Vitter's algorithm R), which no rhythm in the values can bias as a stride could.
/// </summary>
internal sealed class RunningSummary
{
    private const int MostKept = 1 << 18;

    private readonly List<float> kept = [];

    // Seeded, so that the same values always give the same summary.
    private readonly Random random = new(1);
    private long count;
    private double sum;
    private double weightedSum;
    private double totalWeight;

    /// <summary>Adds a value, unless it is null.</summary>
    public void Add(double? value, double weight)
    {
        if (value is not { } known)
            return;
        count++;
        sum += known;
        weightedSum += weight * known;
        totalWeight += weight;
        if (kept.Count < MostKept)
        {
            kept.Add((float)known);
            return;
        }

        long place = random.NextInt64(count);
        if (place < MostKept)
            kept[(int)place] = (float)known;
    }

    public Summary ToSummary() => Summary.Of(kept.Select(value => (double)value)) with
    {
        Count = int.CreateSaturating(count),
        Mean = sum / count,
        WeightedMean = weightedSum / totalWeight,
    };
}
