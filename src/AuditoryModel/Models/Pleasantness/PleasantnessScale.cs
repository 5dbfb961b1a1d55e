namespace AuditoryModel;

/// <summary>Turns the terms of <see cref="Pleasantness"/> into a rating from 1 to 4.</summary>
/// <param name="Baseline">The sum where every term is 0.</param>
/// <param name="Weights">One for each term, in the order of <see cref="PleasantnessTerms.Names"/>.</param>
internal sealed record PleasantnessScale(double Baseline, double[] Weights)
{
    /// <summary>The bottom of the scale, which noise gets. No rating was behind that choice.</summary>
    public const double Lowest = 1;

    private const double Middle = 2.5;
    private const double HalfRange = Middle - Lowest;

    /// <param name="terms">The terms of the partials.</param>
    /// <param name="tonalShare">The share of the power that lies in them.</param>
    public double Rate(ReadOnlySpan<double> terms, double tonalShare) =>
        double.Lerp(Lowest, Saturate(Sum(terms)), tonalShare);

    /// <summary>Shares that sum to the rating. Those that revision 1 has too come first, in its order.</summary>
    public IReadOnlyList<(string Term, double Share)> Explain(double[] terms, double tonalShare)
    {
        var shares = PleasantnessTerms.Names.Select((name, t) => (name, Weights[t] * terms[t])).ToList();
        double sum = Sum(terms);
        return
        [
            ("baseline", Baseline),
            .. shares.Take(FirstPleasantnessTerms.Count),
            ("noise", Rate(terms, tonalShare) - Saturate(sum)),
            .. shares.Skip(FirstPleasantnessTerms.Count),
            ("saturation", Saturate(sum) - sum),
        ];
    }

    private static double Saturate(double sum) => Middle + HalfRange * Math.Tanh((sum - Middle) / HalfRange);

    private double Sum(ReadOnlySpan<double> terms)
    {
        double sum = Baseline;
        for (int t = 0; t < terms.Length; t++)
            sum += Weights[t] * terms[t];
        return sum;
    }
}
