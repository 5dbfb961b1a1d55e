using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace AuditoryModel.Fitting;

internal sealed record PleasantnessConstants(PleasantnessTerms Terms, double[] Weights, double Baseline);

/// <summary>
/// Chooses the terms' four shape constants from a grid, and their weights, to maximise the mean correlation with the sets.
/// Each experiment has a scale of its own, so only correlations can be pooled; the result is then put on Bowling's scale.
/// </summary>
internal sealed class PleasantnessFit
{
    /// <summary>
    /// Bowling's set is the only one with the audio that was heard, and counts as much as the other ten together.
    /// </summary>
    private const double BowlingWeight = 10;

    private const int Folds = 10;

    private static readonly PleasantnessTerms[] Grid =
    [
        .. from compression in new[] { 0.5, 0.6, 0.7 }
           from roughest in new[] { 0.25, 0.275, 0.3, 0.325 }
           from tolerance in new[] { 16.0, 20, 24 }
           from sharp in new[] { 1500.0, 2000, 3000 }
           select new PleasantnessTerms(compression, roughest, tolerance, sharp),
    ];

    private readonly List<RatingSet> sets;

    /// <summary>For each set and point of the grid, a row of terms per sound.</summary>
    private readonly Matrix<double>[][] terms;

    public PleasantnessFit(List<RatingSet> sets)
    {
        this.sets = sets;
        terms = [.. sets.Select(set =>
        {
            double[][][] bySound = Cores.Map(set.Sounds, TermsOverGrid);
            return Grid.Select((_, g) => Matrix<double>.Build.DenseOfColumnArrays(
                Enumerable.Range(0, PleasantnessTerms.Count)
                    .Select(t => set.AsRated([.. bySound.Select(sound => sound[g][t])])))).ToArray();
        })];
    }

    /// <summary>Fits everything to the sounds that <paramref name="uses"/> picks by set and row.</summary>
    public PleasantnessConstants Fit(Func<int, int, bool> uses)
    {
        int[][] rows = [.. sets.Select((set, s) => Enumerable.Range(0, set.Ratings.Length).Where(row => uses(s, row)).ToArray())];
        var best = Cores.Map([.. Enumerable.Range(0, Grid.Length)], g => (Point: g, Fit: FitWeights(
            [.. Enumerable.Range(0, sets.Count).Where(s => rows[s].Length > 0).Select(s => MomentsOf(s, g, rows[s]))])))
                .MaxBy(point => point.Fit.Score);

        var raw = terms[0][best.Point] * best.Fit.Weights;
        var (baseline, scale) = rows[0].Length == 0
            ? (0, 1)
            : MathNet.Numerics.Fit.Line([.. rows[0].Select(row => raw[row])], [.. rows[0].Select(row => sets[0].Ratings[row])]);
        return new(Grid[best.Point], [.. best.Fit.Weights * scale], baseline);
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

    private static double[][] TermsOverGrid(Sound sound)
    {
        double[][] sums = Array.ConvertAll(Grid, _ => new double[PleasantnessTerms.Count]);
        double[] frame = new double[PleasantnessTerms.Count];
        double total = 0;
        PartialFrames.Scan(sound, (partials, energy) =>
        {
            total += energy;
            foreach (var (point, sum) in Grid.Zip(sums))
            {
                point.Of(partials, frame);
                for (int t = 0; t < sum.Length; t++)
                    sum[t] += energy * frame[t];
            }
        }, longest: PartialFrames.Shortest);
        return Array.ConvertAll(sums, sum => Array.ConvertAll(sum, value => value / total));
    }

    /// <summary>
    /// Setting the gradient of Σ weight·r to zero gives a linear system, which is solved again until it settles.
    /// </summary>
    private static (Vector<double> Weights, double Score) FitWeights(Moments[] sets)
    {
        var weights = sets.Select(set => set.Weight * set.Covariance).Aggregate((a, b) => a + b)
            .Solve(sets.Select(set => set.Weight * set.WithRatings).Aggregate((a, b) => a + b));
        for (int step = 0; step < 30; step++)
        {
            var current = weights;
            weights = sets.Select(set => set.Weight * Math.Max(0.01, set.Correlation(current)) / set.Variance(current)
                * set.Covariance).Aggregate((a, b) => a + b)
                .Solve(sets.Select(set => set.Weight / Math.Sqrt(set.Variance(current)) * set.WithRatings)
                .Aggregate((a, b) => a + b))
                .Normalize(2);
        }

        return (weights, sets.Sum(set => set.Weight * set.Correlation(weights)));
    }

    private Moments MomentsOf(int set, int point, int[] rows)
    {
        var x = Matrix<double>.Build.Dense(rows.Length, PleasantnessTerms.Count, (row, t) => terms[set][point][rows[row], t]);
        var means = x.ColumnSums() / rows.Length;
        x = x.MapIndexed((_, t, value) => value - means[t], Zeros.Include);
        var y = Vector<double>.Build.Dense(rows.Length, row => sets[set].Ratings[rows[row]]);
        return new(
            set == 0 ? BowlingWeight : 1, x.TransposeThisAndMultiply(x) / rows.Length,
            x.TransposeThisAndMultiply(y) / rows.Length / y.PopulationStandardDeviation());
    }

    private double[] Predict(PleasantnessConstants constants, int set) =>
        [.. terms[set][Array.IndexOf(Grid, constants.Terms)] * Vector<double>.Build.Dense(constants.Weights)
            + constants.Baseline];

    /// <summary>A set's weight, the covariance of its terms, and their covariance with its standardised ratings.</summary>
    private sealed record Moments(double Weight, Matrix<double> Covariance, Vector<double> WithRatings)
    {
        public double Variance(Vector<double> weights) => weights * (Covariance * weights);

        public double Correlation(Vector<double> weights) => weights * WithRatings / Math.Sqrt(Variance(weights));
    }
}
