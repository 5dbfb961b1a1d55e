namespace AuditoryModel;

/// <summary>How far the nearest interval above a degree is from pure.</summary>
/// <param name="Interval">The pure interval's name.</param>
/// <param name="Degree">The lower note.</param>
/// <param name="ErrorCents">Above 0 where the tuning's interval is wide.</param>
public readonly record struct IntervalError(string Interval, int Degree, double ErrorCents);

/// <summary>Li's measures of a tuning: the purity of its consonant intervals, and its key colour.</summary>
public static class Purity
{
    /// <summary>Intervals closer than this are one. Scala files round their pitches to a thousandth of a cent or finer.</summary>
    private const double SameCents = 0.005;

    /// <summary>The six consonant intervals, in the order of Li's Table 1.</summary>
    public static IReadOnlyList<(string Name, SimpleRatio Ratio)> Intervals { get; } =
    [
        ("fifth", new(3, 2)), ("fourth", new(4, 3)), ("major third", new(5, 4)),
        ("minor third", new(6, 5)), ("major sixth", new(5, 3)), ("minor sixth", new(8, 5)),
    ];

    /// <summary>The error of each consonant interval above each degree.</summary>
    /// <exception cref="BadInputException">The tuning has no notes or no period.</exception>
    public static IReadOnlyList<IntervalError> Errors(Tuning tuning)
    {
        var pitches = new PitchSet(tuning);
        return
        [
            .. from interval in Intervals
               from degree in Enumerable.Range(0, tuning.Notes)
               let pure = tuning.CentsAt(degree) + interval.Ratio.Cents
               select new IntervalError(interval.Name, degree, Math.Round(pitches.Nearest(pure) - pure, 7) + 0.0),
        ];
    }

    /// <summary>The number of different intervals that span from one step to half the notes.</summary>
    public static int DistinctIntervals(Tuning tuning)
    {
        if (tuning.Notes < 2 || tuning.PeriodCents == 0)
            return 0;
        var pitches = new PitchSet(tuning);
        var sizes = new double[pitches.Count / 2 * pitches.Count];
        for (int i = 0; i < sizes.Length; i++)
            sizes[i] = pitches[i % pitches.Count + i / pitches.Count + 1] - pitches[i % pitches.Count];
        Array.Sort(sizes);
        int count = 0;
        double latest = double.NegativeInfinity;
        foreach (double size in sizes)
            (count, latest) = size - latest > SameCents ? (count + 1, size) : (count, latest);
        return count;
    }

    /// <summary>The distinct intervals over those of the equal temperament with as many notes: 1 means no key colour.</summary>
    public static double KeyColour(Tuning tuning) => (double)DistinctIntervals(tuning) / (tuning.Notes / 2);
}
