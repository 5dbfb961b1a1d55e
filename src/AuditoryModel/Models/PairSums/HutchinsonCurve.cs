using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// Plomp and Levelt's curve as Hutchinson and Knopoff use it: <c>g = ((y/Peak)·e^(1 - y/Peak))²</c> up to <c>y = Cutoff</c>,
/// where y is the distance between two partials in critical bands of <c>BandFactor·f^BandExponent</c> Hz at their mean f.
/// </summary>
/// <param name="BandFactor">1.72 in the paper.</param>
/// <param name="BandExponent">0.65 in the paper.</param>
/// <param name="Peak">The roughest distance, 0.25.</param>
/// <param name="Cutoff">The distance beyond which partials do not interact, 1.2.</param>
public readonly record struct HutchinsonCurve(double BandFactor, double BandExponent, double Peak, double Cutoff)
{
    /// <summary>The curve with the paper's constants.</summary>
    public static HutchinsonCurve Standard => new(1.72, 0.65, 0.25, 1.2);

    /// <summary>The curve, if it has a width, a peak and a reach. A default one has none.</summary>
    internal HutchinsonCurve Checked()
    {
        BadInputException.Within(BandFactor, 0.001, 10_000, "the curve's band factor");
        BadInputException.Within(BandExponent, 0, 1, "the curve's band exponent");
        BadInputException.Within(Peak, 0.001, 100, "the curve's peak");
        BadInputException.Within(Cutoff, 0.001, double.PositiveInfinity, "the curve's cutoff");
        return this;
    }

    [MethodImpl(Jit.Inline)]
    internal Vector<double> Distance(double lowHz, Vector<double> highHz, out bool isLast)
    {
        var low = new Vector<double>(lowHz);
        var y = (highHz - low) * Simd.Exp(-BandExponent * Simd.Log((low + highHz) * 0.5)) * (1 / BandFactor);
        isLast = y[Vector<double>.Count - 1] > Cutoff;
        return y;
    }

    [MethodImpl(Jit.Inline)]
    internal Vector<double> At(Vector<double> y)
    {
        var x = y * (1 / Peak);
        var root = x * Simd.Exp(Vector<double>.One - x);
        return Vector.ConditionalSelect(Vector.GreaterThan(y, new(Cutoff)), default, root * root);
    }
}
