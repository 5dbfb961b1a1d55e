namespace AuditoryModel;

/// <summary>A ratio of small whole numbers, such as 3/2.</summary>
/// <param name="Numerator">The upper tone.</param>
/// <param name="Denominator">The lower tone.</param>
public readonly record struct SimpleRatio(int Numerator, int Denominator)
{
    /// <summary>The size of the interval.</summary>
    public double Cents => AuditoryModel.Cents.FromRatio((double)Numerator / Denominator);

    /// <summary>
    /// The ratio that names an interval best, with the smaller term up to 16. Some ratio is near anything, so each
    /// doubling of the product of the terms counts as 8 cents of distance.
    /// </summary>
    public static SimpleRatio Nearest(double cents)
    {
        double size = Math.Min(Math.Abs(cents), 24_000);
        var best = Enumerable.Range(1, 16)
            .Select(below => new SimpleRatio((int)Math.Round(below * AuditoryModel.Cents.ToRatio(size)), below))
            .MinBy(ratio => Math.Abs(ratio.Cents - size) + 8 * Math.Log2((double)ratio.Numerator * ratio.Denominator));
        return cents < 0 ? new(best.Denominator, best.Numerator) : best;
    }

    /// <summary>The ratio with a slash.</summary>
    public override string ToString() => Invariant($"{Numerator}/{Denominator}");
}
