namespace AuditoryModel;

/// <summary>A locally most consonant interval.</summary>
/// <param name="Cents">Its size.</param>
/// <param name="Value">The model's value there.</param>
/// <param name="Near">The simple ratio that names it best.</param>
public readonly record struct Extremum(double Cents, double Value, SimpleRatio Near);

/// <summary>One model's values over a swept dyad.</summary>
public sealed class Curve
{
    private const double RefinedCents = 0.01;
    private readonly double[] cents;
    private readonly double[] values;

    private Curve(Sweep sweep, Model model, double[] cents, double[] values) =>
        (Sweep, Model, this.cents, this.values) = (sweep, model, cents, values);

    /// <summary>What was swept.</summary>
    public Sweep Sweep { get; }

    /// <summary>What was measured.</summary>
    public Model Model { get; }

    /// <summary>The intervals.</summary>
    public IReadOnlyList<double> Cents => cents;

    /// <summary>The value at each interval.</summary>
    public IReadOnlyList<double> Values => values;

    /// <summary>The curves of several models, computed together on all cores.</summary>
    /// <exception cref="BadInputException">The sweep has too many points, or leaves the range of tones.</exception>
    public static IReadOnlyList<Curve> Of(Sweep sweep, params IReadOnlyList<Model> models) => At(sweep, sweep.Steps(), models);

    /// <summary>The values under a Gaussian with the given standard deviation.</summary>
    public double[] Smoothed(double deviationCents) =>
        Interpolation.Smooth(cents, values, BadInputException.Within(deviationCents, 0.001, 1200, "the smoothing", "cents"));

    /// <summary>
    /// The locally most consonant intervals, the ends included, each refined to 0.01 cents between its neighbours.
    /// </summary>
    /// <param name="prominence">
    /// How far one must stand out, as a share of the curve's range. If null it is 15 % for an auditory or composite model, whose
    /// curve ripples as partials cross channels and bins, and 0.01 % for the others.
    /// </param>
    public IReadOnlyList<Extremum> Extrema(double? prominence = null)
    {
        bool ripples = Model.Info.Family is ModelFamily.Auditory or ModelFamily.Composite or ModelFamily.SoundQuality;
        double share = BadInputException.Within(prominence ?? (ripples ? 0.15 : 1e-4), 0, 1, "the prominence");
        double[] heights = Array.ConvertAll(values, Model.Info.AsConsonance);
        double least = share * (heights.Max() - heights.Min());
        return Cores.Map([.. Enumerable.Range(0, heights.Length).Where(i => FallsAway(i, -1) && FallsAway(i, 1))], Refine);

        // Of equal heights, the first is the peak.
        bool FallsAway(int peak, int direction)
        {
            int i = peak + direction;
            for (; i >= 0 && i < heights.Length && heights[peak] - heights[i] <= least; i += direction)
            {
                if (heights[i] > heights[peak] || (heights[i] == heights[peak] && direction < 0))
                    return false;
            }

            return true;
        }
    }

    /// <summary>The curves at any rising intervals, in place of the sweep's steps.</summary>
    public static IReadOnlyList<Curve> At(Sweep sweep, IEnumerable<double> intervalsCents, params IReadOnlyList<Model> models)
    {
        double[] cents = [.. intervalsCents];
        BadInputException.Within(cents.Length, 1, Limits.MaxCurvePoints, "the number of points");
        if (cents.Zip(cents.Skip(1)).Any(pair => pair.Second < pair.First))
            throw new BadInputException("the intervals of a curve must rise");
        double[][] points = Cores.Map(cents, interval => Models.Measure(sweep.SoundAt(interval), models));
        return [.. models.Select((model, m) => new Curve(sweep, model, cents, Array.ConvertAll(points, point => point[m])))];
    }

    /// <summary>A golden-section search, which needs no smoothness: the best points are cusps.</summary>
    private Extremum Refine(int index)
    {
        const double Golden = 0.381966;
        double low = cents[Math.Max(0, index - 1)], high = cents[Math.Min(cents.Length - 1, index + 1)];
        double best = cents[index], value = values[index], exact = SimpleRatio.Nearest(best).Cents;
        if (exact > low && exact < high && exact != best)
            Try(exact);
        while (high - low > RefinedCents)
            Try(high - best > best - low ? best + Golden * (high - best) : best - Golden * (best - low));
        return new(best, value, SimpleRatio.Nearest(best));

        void Try(double probe)
        {
            double found = Model.Measure(Sweep.SoundAt(probe));
            if (Model.Info.AsConsonance(found) > Model.Info.AsConsonance(value))
                (best, probe, value) = (probe, best, found);
            (low, high) = probe < best ? (probe, high) : (low, probe);
        }
    }
}
