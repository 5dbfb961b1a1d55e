namespace AuditoryModel;

/// <summary>What a designed tuning must keep to.</summary>
public sealed record DesignLimits
{
    /// <summary>The largest spread; any if null.</summary>
    public double? MaxSpread
    {
        get;
        init => field = value is null or >= 0
            ? value
            : throw new BadInputException(Invariant(
                $"the limit on spread cannot be below 0, which is equal temperament's; it is {value}"));
    }

    /// <summary>The furthest that any of the twelve fifths may be from pure, in cents; any if null.</summary>
    public double? MaxFifthErrorCents
    {
        get;
        init => field = value is null or >= 0
            ? value
            : throw new BadInputException(Invariant($"the limit on a fifth's error must be 0 cents or more, not {value}"));
    }

    /// <summary>The seed of the search. The same seed gives the same tuning.</summary>
    public int Seed { get; init; }
}

/// <summary>Searches for the most consonant tuning of twelve notes in a pure octave.</summary>
public sealed class TuningDesigner
{
    /// <summary>No key moves further than this from equal temperament on C, or it would become another note.</summary>
    internal const double MostCents = 35;

    private const int Starts = 12, Corrections = 4;
    private const double Work = 3e7, Slack = 1e-12;
    private static readonly double EqualFifthError = Cents.FromRatio(1.5) - 700;
    private readonly TriadIndex index;
    private readonly double[][] catalogue;
    private readonly TuningScore[] scores;
    private readonly DyadEstimate estimate;
    private readonly double[] offsetsAtEqual;

    /// <summary>Prepares to design for a model, timbre and repertoire.</summary>
    public TuningDesigner(TriadIndex index)
    {
        this.index = index;
        catalogue = [.. Temperaments.All.Where(tuning => tuning.Notes == 12)
            .Select(tuning => Enumerable.Range(0, 12).Select(key => tuning.CentsAt(key) - 100 * key).ToArray())];
        scores = Cores.Map(catalogue, Exact);
        estimate = new(index, catalogue);
        offsetsAtEqual = estimate.OffsetsAt(new double[12]);
    }

    /// <summary>The best tuning found within the limits. It is never worse than a catalogued one that keeps to them.</summary>
    /// <exception cref="BadInputException">No tuning can keep to the limits.</exception>
    public Tuning Design(DesignLimits limits) => Design(limits, Starts);

    /// <summary>The best attainable scores, from no spread to that of the best tuning without a limit.</summary>
    public IReadOnlyList<TuningScore> Front(int points = 12)
    {
        BadInputException.Within(points, 2, 1000, "the number of points");
        var job = Job.Begin();
        var free = Job.Run(job, 1.0 / points, () => index.Score(Design(new())));
        var front = new List<TuningScore>();
        for (int point = 0; point < points; point++)
        {
            using var part = job?.Part(point == points - 1 ? 0 : 1.0 / points);
            double share = (double)point / (points - 1);
            var score = point == points - 1
                ? free
                : index.Score(Design(new() { MaxSpread = free.Spread * share * share }, starts: 4));
            if (front.Count == 0 || Badness(score) < Badness(front[^1]))
                front.Add(score);
        }

        return front;
    }

    internal static Tuning FromDeviations(double[] deviations, string description = "") => Temperaments.InOctave(
        "designed", description,
        Enumerable.Range(1, 11).Select(key => Interval.FromCents(Math.Round(100 * key + deviations[key], 9))));

    private static double FifthError(double[] deviations, int key) =>
        deviations[(key + 7) % 12] - deviations[key] - EqualFifthError;

    /// <summary>Counts only as a tie-break, which gives even fifths to the notes that a piece never plays.</summary>
    private static double Unevenness(double[] deviations)
    {
        double sum = 0;
        for (int key = 0; key < 12; key++)
            sum += FifthError(deviations, key) * FifthError(deviations, key);
        return sum;
    }

    private static bool IsAllowed(double[] deviations, DesignLimits limits)
    {
        double mostError = limits.MaxFifthErrorCents + 1e-9 ?? double.MaxValue;
        for (int key = 0; key < 12; key++)
        {
            if (Math.Abs(deviations[key]) > MostCents || Math.Abs(FifthError(deviations, key)) > mostError)
                return false;
        }

        return true;
    }

    private Tuning Design(DesignLimits limits, int starts)
    {
        if (!IsAllowed(new double[12], limits))
        {
            throw new BadInputException(
                "no twelve fifths can all be nearer to pure than equal temperament's 1.956 cents; raise the limit");
        }

        double mostSpread = limits.MaxSpread ?? double.MaxValue, range = scores.Max(Badness) - scores.Min(Badness);
        int steps = (int)Math.Clamp(Work / estimate.Cost, 2000, 60_000);
        var candidates = catalogue.Zip(scores)
            .Where(known => IsAllowed(known.First, limits) && known.Second.Spread <= mostSpread + Slack).ToList();
        const double SearchShare = 0.8;
        var job = Job.Begin();
        var searched = Job.Run(job, SearchShare, () => Cores.Map([.. Enumerable.Range(0, starts)], start => Annealing.Minimise(
            candidates[start % candidates.Count].First, Cost(offsetsAtEqual), range / 4, steps,
            new(unchecked(limits.Seed * 1000 + start)))));
        using var polish = job?.Part(1 - SearchShare);

        // The best finds are polished against an estimate that is made exact where they lie.
        var polished = Cores.Map([.. searched.OrderBy(found => found.Cost).Take(2)], found =>
        {
            var random = new Random(limits.Seed);
            var tried = new List<(double[] First, TuningScore Second)>();
            for (double[] at = found.Deviations; tried.Count < Corrections;)
            {
                at = Annealing.Minimise(at, Cost(estimate.OffsetsAt(at)), heat: 0, steps / 4, random).Deviations;
                tried.Add(WithinLimits(at, limits));
            }

            return tried;
        });
        var (best, score) = candidates.Concat(polished.SelectMany(tried => tried)).MinBy(candidate => Badness(candidate.Second));
        return FromDeviations(best, Invariant(
            $"Designed for {index.Model} on {index.Timbre} tones: mean {score.Mean:G5}, spread {score.Spread:G4}"));

        Func<double[], double> Cost(double[] offsets)
        {
            double[] work = estimate.NewWork();
            return deviations => IsAllowed(deviations, limits) && estimate.Score(deviations, offsets, work) is var estimated
                ? Badness(estimated) + 2 * Math.Max(0, estimated.Spread - mostSpread) + 1e-8 * range * Unevenness(deviations)
                : double.PositiveInfinity;
        }
    }

    /// <summary>Rounds a tuning, and draws it towards equal temperament, which keeps to every limit, until it does too.</summary>
    private (double[], TuningScore) WithinLimits(double[] deviations, DesignLimits limits)
    {
        for (double pull = 0; ; pull = Math.Min(1, 3 * pull + 1e-4))
        {
            double[] drawn = Array.ConvertAll(deviations, cents => Math.Round(cents * (1 - pull), 4));
            if (IsAllowed(drawn, limits) && Exact(drawn) is var score && !(score.Spread > limits.MaxSpread))
                return (drawn, score);
        }
    }

    private TuningScore Exact(double[] deviations) => index.Score(FromDeviations(deviations));

    private double Badness(TuningScore score) => -index.Model.Info.AsConsonance(score.Mean);
}
