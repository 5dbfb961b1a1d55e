using MathNet.Numerics.Statistics;

namespace AuditoryModel;

/// <summary>One sound's value under a model, beside what listeners made of it.</summary>
/// <param name="Value">The model's value.</param>
/// <param name="Rating">The listeners' rating; higher is more consonant.</param>
/// <param name="Tones">The number of tones in the chord, where it is known.</param>
public readonly record struct RatedValue(double Value, double Rating, int? Tones = null);

/// <summary>
/// How well a model agrees with listeners. Signs are aligned, so 1 is full agreement; NaN means that nothing varied.
/// </summary>
public sealed class Validation
{
    private const int Resamples = 2000;

    private Validation(Model model, IReadOnlyList<RatedValue> points, int blockLength)
    {
        if (points.Count < 3)
            throw new BadInputException("a correlation needs at least three rated sounds");
        (Model, Points) = (model, points);
        double[] values = [.. points.Select(point => model.Info.AsConsonance(point.Value))],
            ratings = [.. points.Select(point => point.Rating)];
        Pearson = Correlation.Pearson(values, ratings);
        Spearman = Correlation.Pearson(Ranking.Of(values), Ranking.Of(ratings));
        (PearsonLow, PearsonHigh) = Bootstrap(values, ratings, blockLength);

        var sizes = Enumerable.Range(0, points.Count).Where(i => points[i].Tones is not null)
            .GroupBy(i => points[i].Tones).ToList();
        PearsonWithinSize = sizes.Count == 0 ? double.NaN : Correlation.Pearson(Centred(values), Centred(ratings));

        double[] Centred(double[] all) =>
            [.. from size in sizes let mean = size.Average(i => all[i]) from i in size select all[i] - mean];
    }

    /// <summary>The model.</summary>
    public Model Model { get; }

    /// <summary>What was correlated.</summary>
    public IReadOnlyList<RatedValue> Points { get; }

    /// <summary>The correlation of the values with the ratings.</summary>
    public double Pearson { get; }

    /// <summary>The correlation of their ranks.</summary>
    public double Spearman { get; }

    /// <summary>
    /// The lower end of a 95 % percentile interval for <see cref="Pearson"/>, from 2000 seeded resamples of the sounds.
    /// </summary>
    public double PearsonLow { get; }

    /// <summary>Its upper end.</summary>
    public double PearsonHigh { get; }

    /// <summary>The correlation once each chord size's means are taken out, so that counting notes earns nothing.</summary>
    public double PearsonWithinSize { get; }

    /// <summary>A model against ratings of separate sounds.</summary>
    /// <exception cref="BadInputException">There are fewer than three.</exception>
    public static Validation Of(Model model, IEnumerable<RatedValue> points) => new(model, [.. points], blockLength: 1);

    /// <summary>
    /// A curve against a dense profile with one rating for each of its intervals. The curve is smoothed as the published
    /// profiles are, by <see cref="ProfileSmoothingCents"/>.
    /// </summary>
    public static Validation OfProfile(Curve curve, IReadOnlyList<double> ratings) =>
        OfProfile(curve, ratings, ProfileSmoothingCents(curve.Cents));

    /// <summary>
    /// A curve against a profile that was smoothed by a Gaussian of the given standard deviation, or 0 for none. The curve is
    /// smoothed alike. Neighbours are then not independent, so the bootstrap draws runs of five deviations.
    /// </summary>
    /// <exception cref="BadInputException">The smoothing is negative or above 1200 cents.</exception>
    public static Validation OfProfile(Curve curve, IReadOnlyList<double> ratings, double smoothingCents)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(ratings.Count, curve.Cents.Count);
        var values = smoothingCents == 0 ? curve.Values : curve.Smoothed(smoothingCents);
        int run = curve.Cents.Count(cents => cents - curve.Cents[0] < 5 * smoothingCents);
        var points = values.Zip(ratings, (value, rating) => new RatedValue(value, rating));
        return new(curve.Model, [.. points], Math.Clamp(run, 1, Math.Max(1, ratings.Count / 3)));
    }

    /// <summary>
    /// The smoothing that Marjieh and colleagues give a profile over these rising intervals: 3.5 cents if it spans no more
    /// than a semitone, and otherwise 20.
    /// </summary>
    public static double ProfileSmoothingCents(IReadOnlyList<double> intervalsCents) =>
        intervalsCents.Count > 0 && intervalsCents[^1] - intervalsCents[0] <= 100 ? 3.5 : 20;

    private static (double Low, double High) Bootstrap(double[] values, double[] ratings, int blockLength)
    {
        var random = new Random(1);
        double[] x = new double[values.Length], y = new double[values.Length];
        var found = new List<double>();
        for (int resample = 0; resample < Resamples; resample++)
        {
            Job.ThrowIfCancelled();
            for (int i = 0, drawn = 0; i < x.Length; i++)
            {
                drawn = i % blockLength == 0 ? random.Next(x.Length) : (drawn + 1) % x.Length;
                (x[i], y[i]) = (values[drawn], ratings[drawn]);
            }

            if (Correlation.Pearson(x, y) is var r && double.IsFinite(r))
                found.Add(r);
        }

        return (found.QuantileCustom(0.025, QuantileDefinition.R7), found.QuantileCustom(0.975, QuantileDefinition.R7));
    }
}
