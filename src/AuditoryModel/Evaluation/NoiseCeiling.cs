using MathNet.Numerics.Statistics;

namespace AuditoryModel;

/// <summary>What one listener made of a sound.</summary>
/// <param name="Listener">Who it was; null if that is not known.</param>
/// <param name="Rating">Higher is more consonant.</param>
public readonly record struct ListenerRating(string? Listener, double Rating);

/// <summary>The correlation with mean ratings that a perfect model can expect, given how the listeners disagree.</summary>
public static class NoiseCeiling
{
    private const int FittingRounds = 100;

    /// <summary>
    /// The square root of the reliability of the sounds' means, with a rating taken as sound + listener + error. Where
    /// everyone rated everything, that reliability is ICC(3,k) of Shrout and Fleiss (1979); without names, ICC(1,k).
    /// </summary>
    /// <param name="sounds">For each sound, one rating from each of its listeners.</param>
    /// <returns>From 0 to 1; null if no sound has two ratings or the means do not vary.</returns>
    public static double? Of(IEnumerable<IReadOnlyList<ListenerRating>> sounds)
    {
        var rated = sounds.Where(sound => sound.Count > 0).ToList();
        double[] means = [.. rated.Select(sound => sound.Average(one => one.Rating))];
        Deviation[] deviations =
        [
            .. rated.SelectMany(
                (sound, index) => sound.Select(one => new Deviation(index, one.Listener, one.Rating - means[index]))),
        ];
        int freedom = deviations.Length - rated.Count;
        if (freedom == 0 || !(means.Variance() > 0))
            return null;

        double withinVariance = deviations.Sum(one => one.Value * one.Value) / freedom;
        double meanInverseCount = rated.Average(sound => 1.0 / sound.Count);
        double noise = withinVariance * meanInverseCount;
        int[][] byListener = Groups(deviations, one => one.Listener);
        int errorFreedom = freedom - (byListener.Length - 1);
        if (errorFreedom > 0 && deviations.All(one => one.Listener is not null))
        {
            // A listener's offset moves the means apart only as far as the sounds had different listeners.
            double errorVariance = ResidualSquares(deviations, byListener) / errorFreedom;
            double shared = byListener.Sum(own => Math.Pow(own.Sum(i => 1.0 / rated[deviations[i].Sound].Count), 2));
            double offsetShare = (rated.Count * meanInverseCount - shared / rated.Count) / (rated.Count - 1);
            noise = errorVariance * meanInverseCount + (withinVariance - errorVariance) * offsetShare;
        }

        return Math.Sqrt(Math.Clamp(1 - noise / means.Variance(), 0, 1));
    }

    private static int[][] Groups<TKey>(Deviation[] deviations, Func<Deviation, TKey> key) =>
        [.. Enumerable.Range(0, deviations.Length).GroupBy(i => key(deviations[i])).Select(group => group.ToArray())];

    /// <summary>Least squares for sound + listener, by taking out the means of each in turn.</summary>
    private static double ResidualSquares(Deviation[] deviations, int[][] byListener)
    {
        double[] residuals = Array.ConvertAll(deviations, one => one.Value);
        int[][] groups = [.. byListener, .. Groups(deviations, one => one.Sound)];
        for (int round = 0; round < FittingRounds; round++)
        {
            foreach (int[] group in groups)
            {
                double mean = group.Average(i => residuals[i]);
                foreach (int i in group)
                    residuals[i] -= mean;
            }
        }

        return residuals.Sum(residual => residual * residual);
    }

    private readonly record struct Deviation(int Sound, string? Listener, double Value);
}
