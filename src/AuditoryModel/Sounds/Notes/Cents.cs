namespace AuditoryModel;

/// <summary>Conversions between frequency ratios and cents, of which an octave has 1200.</summary>
public static class Cents
{
    /// <summary>The size of a frequency ratio in cents.</summary>
    public static double FromRatio(double ratio) => 1200 * Math.Log2(ratio);

    /// <summary>The frequency ratio of an interval.</summary>
    public static double ToRatio(double cents) => Math.Pow(2, cents / 1200);
}
