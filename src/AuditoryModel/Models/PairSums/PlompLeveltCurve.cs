using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>Plomp and Levelt's figures as the polynomials of Bernini and Talamucci (2014, equations 1 and 2).</summary>
internal static class PlompLeveltCurve
{
    /// <summary>The distance in critical bands at which the polynomial is roughest.</summary>
    public const double Roughest = 0.2347;

    /// <summary>The end of the polynomial's range.</summary>
    public const double Widest = 1.2;

    private const double FittedUpToHz = 5500;

    /// <summary>
    /// The distance in critical bands. Above 5500 Hz, where the fit ends, a band keeps its share of the frequency.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<double> Distance(double lowHz, Vector<double> highHz)
    {
        Vector<double> low = new(lowHz), mean = (low + highHz) * 0.5, x = Vector.MinNative(mean, new(FittedUpToHz));
        var band = Step(Step(Step(Step(new(3.5803e-13), x, -7.0515e-9), x, 5.2393e-5), x, 0.0257), x, 91.43);
        return (highHz - low) * x / (band * mean);
    }

    /// <summary>One minus the consonance. The polynomial passes 1 slightly near its end, and is held there.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<double> Dissonance(Vector<double> h, double cutoff)
    {
        var consonance = Step(Step(Step(Step(Step(new(-6.8823), h, 29.693), h, -48.808), h, 36.422), h, -10.461), h, 0.9994);
        return Vector.ConditionalSelect(
            Vector.GreaterThan(h, new(cutoff)), default, Vector.MaxNative(Vector<double>.One - consonance, default));
    }

    [MethodImpl(Jit.Inline)]
    private static Vector<double> Step(Vector<double> sum, Vector<double> x, double coefficient) =>
        Simd.MulAdd(sum, x, new(coefficient));
}
