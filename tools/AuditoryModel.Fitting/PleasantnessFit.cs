using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace AuditoryModel.Fitting;

internal sealed record PleasantnessConstants(PleasantnessTerms Terms, PleasantnessScale Scale);

/// <summary>
/// Chooses the terms' three shape constants from a grid, and their weights, to maximise the mean correlation with the sets.
/// Each experiment has a scale of its own, so only correlations can be pooled; the result is then put on Bowling's scale.
/// </summary>
internal sealed class PleasantnessFit
{
    /// <summary>Bowling's set is the only one with the audio that was heard, and counts as much as ten others.</summary>
    private const double BowlingWeight = 10;

    private const int Folds = 10;
    private const int Count = PleasantnessTerms.Count;

    /// <summary>Each constant shapes one term, so these few give the terms for every mixture of their values.</summary>
    private static readonly PleasantnessTerms[] Levels =
    [
        new(RoughestErb: 0.3, ToleranceCents: 18, SharpHz: 2500),
        new(RoughestErb: 0.325, ToleranceCents: 20, SharpHz: 3000),
        new(RoughestErb: 0.35, ToleranceCents: 22, SharpHz: 3500),
    ];

    /// <summary>Every choice of a level for each term. The other three have no shape to choose.</summary>
    private static readonly int[][] Grid =
    [
        .. from interference in Enumerable.Range(0, Levels.Length)
           from harmony in Enumerable.Range(0, Levels.Length)
           from sharpness in Enumerable.Range(0, Levels.Length)
           select new[] { interference, harmony, 0, 0, sharpness, 0 },
    ];

    private readonly List<RatingSet> sets;

    /// <summary>For each set and sound, the terms at each level.</summary>
    private readonly (double[][] Terms, double TonalShare)[][] measured;

    /// <summary>For each set, a row per sound and a column for each level and term, smoothed as the ratings are.</summary>
    private readonly Matrix<double>[] columns;

    public PleasantnessFit(List<RatingSet> sets)
    {
        this.sets = sets;
        measured = [.. sets.Select(set => Cores.Map(set.Sounds, sound => PleasantnessInput.MeanTerms(sound, Levels)))];
        columns = [.. sets.Select((set, s) => Matrix<double>.Build.DenseOfColumnArrays(
            from level in Enumerable.Range(0, Levels.Length)
            from term in Enumerable.Range(0, Count)
            select set.AsRated([.. measured[s].Select(sound => sound.Terms[level][term])])))];
    }

    /// <summary>The constants from all the sounds.</summary>
    public PleasantnessConstants Fit()
    {
        var (point, scale) = Fit((_, _) => true);
        var terms = new PleasantnessTerms(
            Levels[point[0]].RoughestErb, Levels[point[1]].ToleranceCents, Levels[point[4]].SharpHz);
        return new(terms, scale);
    }

    /// <summary>The correlation on Bowling's chords when each is predicted by a fit that did not see its tenth of them.</summary>
    public double CrossValidate()
    {
        int[] fold = [.. Combinatorics.GeneratePermutation(sets[0].Ratings.Length, new Random(1)).Select(place => place % Folds)];
        double[][] byFold =
            [.. Enumerable.Range(0, Folds).Select(held => Predict(Fit((set, row) => set > 0 || fold[row] != held), 0))];
        return Correlation.Pearson(fold.Select((held, row) => byFold[held][row]), sets[0].Ratings);
    }

    /// <summary>For each set, the correlation from a fit to all the others.</summary>
    public double[] LeaveEachSetOut() =>
        [.. sets.Select((held, s) => Correlation.Pearson(Predict(Fit((set, _) => set != s), s), held.Ratings))];

    /// <summary>
    /// Setting the gradient of Σ weight·r to zero gives a linear system, which is solved again until it settles.
    /// </summary>
    private static (Vector<double> Weights, double Score) FitWeights(Moments[] sets)
    {
        var weights = Solve(sets, set => set.Weight, set => set.Weight);
        for (int step = 0; step < 12; step++)
        {
            var current = weights;
            weights = Solve(
                sets,
                set => set.Weight * Math.Max(0.01, set.Correlation(current)) / set.Variance(current),
                set => set.Weight / Math.Sqrt(set.Variance(current)));
        }

        return (weights, sets.Sum(set => set.Weight * set.Correlation(weights)));
    }

    private static Vector<double> Solve(Moments[] sets, Func<Moments, double> left, Func<Moments, double> right)
    {
        var matrix = sets.Select(set => left(set) * set.Covariance).Aggregate((a, b) => a + b);
        var vector = sets.Select(set => right(set) * set.WithRatings).Aggregate((a, b) => a + b);
        return matrix.Solve(vector).Normalize(2);
    }

    /// <summary>
    /// Fits everything to the sounds that <paramref name="uses"/> picks by set and row. Without Bowling's ratings, the sum is
    /// spread over its chords as a rating scale's would be, since the saturation needs some scale.
    /// </summary>
    private (int[] Point, PleasantnessScale Scale) Fit(Func<int, int, bool> uses)
    {
        int[][] rows = [.. sets.Select((set, s) => Enumerable.Range(0, set.Ratings.Length).Where(row => uses(s, row)).ToArray())];
        Moments[] moments =
            [.. Enumerable.Range(0, sets.Count).Where(s => rows[s].Length > 0).Select(s => MomentsOf(s, rows[s]))];
        var best = Cores.Map(Grid, point => (Point: point, Fit: FitWeights([.. moments.Select(set => set.At(point))])))
            .MaxBy(candidate => candidate.Fit.Score);

        double[] sums =
            [.. measured[0].Select(sound => best.Fit.Weights * Vector<double>.Build.Dense(At(best.Point, sound.Terms)))];
        double slope = 0.5 / sums.StandardDeviation();
        double baseline = 2.5 - slope * sums.Mean();
        if (rows[0].Length > 0)
        {
            (baseline, slope) = MathNet.Numerics.Fit.Line(
                [.. rows[0].Select(row => sums[row])], [.. rows[0].Select(row => sets[0].Ratings[row])]);
        }

        return (best.Point, new(baseline, [.. best.Fit.Weights * slope]));
    }

    private static double[] At(int[] point, double[][] termsByLevel) => [.. point.Select((level, t) => termsByLevel[level][t])];

    private Moments MomentsOf(int set, int[] rows)
    {
        var x = Matrix<double>.Build.DenseOfRowVectors(rows.Select(columns[set].Row));
        var means = x.ColumnSums() / rows.Length;
        x = x.MapIndexed((_, column, value) => value - means[column], Zeros.Include);
        var y = Vector<double>.Build.Dense(rows.Length, row => sets[set].Ratings[rows[row]]);
        return new(
            set == 0 ? BowlingWeight : 1, x.TransposeThisAndMultiply(x) / rows.Length,
            x.TransposeThisAndMultiply(y) / rows.Length / y.PopulationStandardDeviation());
    }

    private double[] Predict((int[] Point, PleasantnessScale Scale) fit, int set) =>
        sets[set].AsRated([.. measured[set].Select(sound => fit.Scale.Rate(At(fit.Point, sound.Terms), sound.TonalShare))]);

    /// <summary>A set's weight, the covariance of its terms, and their covariance with its standardised ratings.</summary>
    private sealed record Moments(double Weight, Matrix<double> Covariance, Vector<double> WithRatings)
    {
        public double Variance(Vector<double> weights) => weights * (Covariance * weights);

        public double Correlation(Vector<double> weights) => weights * WithRatings / Math.Sqrt(Variance(weights));

        /// <summary>Of the columns for all levels, those of one point of the grid.</summary>
        public Moments At(int[] point) => new(
            Weight,
            Matrix<double>.Build.Dense(Count, Count, (a, b) => Covariance[point[a] * Count + a, point[b] * Count + b]),
            Vector<double>.Build.Dense(Count, t => WithRatings[point[t] * Count + t]));
    }
}
