namespace AuditoryModel;

/// <summary>The ratios n/d in lowest terms with n·d up to a limit, in order of size. They are listed at first use.</summary>
internal sealed class TenneySeries(int mostProduct) : IEquatable<TenneySeries>
{
    private readonly Lazy<(double[] Cents, double[] LogWeights)> ratios = new(() => List(mostProduct));

    public int MostProduct { get; } = (int)BadInputException.Within(mostProduct, 100, 100_000, "the greatest product");

    /// <summary>The Shannon entropy, in nats, of which ratio an interval is taken for.</summary>
    public double Entropy(double cents, double spreadCents)
    {
        // Further off, a Gaussian is below 1e-10 of its height at the nearest ratio.
        const double ReachSpreads = 7;
        var (sizes, logWeights) = ratios.Value;
        int above = Math.Clamp(PlaceOf(sizes, cents), 1, sizes.Length - 1);
        double nearest = Math.Min(Math.Abs(sizes[above] - cents), Math.Abs(sizes[above - 1] - cents)) / spreadCents;
        double reachCents = spreadCents * double.Hypot(nearest, ReachSpreads);
        double total = 0;
        double weightedLogs = 0;
        for (int i = PlaceOf(sizes, cents - reachCents); i < sizes.Length && sizes[i] <= cents + reachCents; i++)
        {
            // Counting from the nearest ratio keeps the sum from vanishing in a wide gap.
            double distance = (sizes[i] - cents) / spreadCents;
            double logWeight = logWeights[i] - (distance * distance - nearest * nearest) / 2;
            double weight = Math.Exp(logWeight);
            total += weight;
            weightedLogs += weight * logWeight;
        }

        return Math.Max(0, Math.Log(total) - weightedLogs / total);
    }

    public bool Equals(TenneySeries? other) => MostProduct == other?.MostProduct;

    public override bool Equals(object? obj) => Equals(obj as TenneySeries);

    public override int GetHashCode() => MostProduct;

    private static int PlaceOf(ReadOnlySpan<double> sizes, double cents)
    {
        int index = sizes.BinarySearch(cents);
        return index < 0 ? ~index : index;
    }

    private static (double[] Cents, double[] LogWeights) List(int mostProduct)
    {
        List<double> sizes = [];
        List<double> logWeights = [];

        // No spread reaches from the unison down to 1/2.
        for (int denominator = 1; denominator * denominator <= 2 * mostProduct; denominator++)
        {
            for (int numerator = (denominator + 1) / 2; numerator * denominator <= mostProduct; numerator++)
            {
                if (!AreCoprime(numerator, denominator))
                    continue;
                sizes.Add(Cents.FromRatio((double)numerator / denominator));
                logWeights.Add(-Math.Log(numerator * denominator) / 2);
            }
        }

        (double[] Cents, double[] LogWeights) series = ([.. sizes], [.. logWeights]);
        Array.Sort(series.Cents, series.LogWeights);
        return series;
    }

    private static bool AreCoprime(int a, int b) => b == 0 ? a == 1 : AreCoprime(b, a % b);
}
