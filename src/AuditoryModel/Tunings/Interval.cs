using System.Numerics;

namespace AuditoryModel;

/// <summary>An interval of a tuning: an exact ratio, or a size in cents.</summary>
public readonly record struct Interval
{
    private Interval(double cents, BigInteger numerator, BigInteger denominator) =>
        (Cents, Numerator, Denominator) =
            (BadInputException.Within(cents, -1e6, 1e6, "an interval", "cents"), numerator, denominator);

    /// <summary>Its size.</summary>
    public double Cents { get; }

    /// <summary>The ratio's upper term, or 0 for an interval in cents.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The ratio's lower term, or 0 for an interval in cents.</summary>
    public BigInteger Denominator { get; }

    /// <summary>Whether it is an exact ratio.</summary>
    public bool IsRatio => !Denominator.IsZero;

    /// <summary>An interval of any size.</summary>
    public static Interval FromCents(double cents) => new(cents + 0.0, 0, 0);

    /// <summary>An exact ratio of positive terms, which are kept as they are given.</summary>
    public static Interval FromRatio(BigInteger numerator, BigInteger denominator)
    {
        if (numerator <= 0 || denominator <= 0)
            throw new BadInputException("both terms of a ratio must be above 0");
        double ratio = (double)numerator / (double)denominator;
        double octaves = double.IsNormal(ratio)
            ? Math.Log2(ratio)
            : BigInteger.Log(numerator, 2) - BigInteger.Log(denominator, 2);
        return new(1200 * octaves, numerator, denominator);
    }

    /// <summary>As Scala writes it: <c>3/2</c>, or cents with a decimal point and as many digits as read back exactly.</summary>
    public override string ToString()
    {
        if (IsRatio)
            return Invariant($"{Numerator}/{Denominator}");
        string shortest = Invariant($"{Cents:R}");
        return shortest.Contains('E', StringComparison.Ordinal) ? Invariant($"{Cents:F340}").TrimEnd('0')
            : shortest.Contains('.', StringComparison.Ordinal) ? shortest
            : shortest + ".0";
    }
}
